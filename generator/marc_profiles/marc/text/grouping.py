"""Gathers lines into records, and refuses text that holds none."""

import re
from collections.abc import Iterator

from ..limits import MAX_RECORD_SIZE
from ..messages import error, not_marc
from ..record import InputError
from .connexion import parse_labels
from .conventions import SPACE
from .group import CONTINUATION_INDENT, Group
from .lines import clean, parse_tagged, split_lines

_LONGEST_PREAMBLE = 1024 * 1024
_FEWEST_LABELS = 4
_STARTS_SUBFIELD = re.compile(r"(?:\$\$|[$|ǂ‡_])[a-z0-9]|[a-z0-9]\|")
_TAG_ALONE = re.compile(r"[0-9]{3}(?![^ \t])")


class _Gatherer:
    def __init__(self) -> None:
        self.group = Group()
        self.ended: Group | None = None
        self.ignored = ""  # the first line skipped since the last field

    def take(self, raw: str, ends: int) -> bool:
        """Takes a line that comes `ends` line ends after the last. False if it is blank."""
        group = self.group
        line = clean(raw)
        text = line.lstrip(SPACE)
        if not text:
            if raw == "\xa0\xa0" and group.in_data() and group.awaits_value():
                group.parts[-1].append("_")  # Blacklight's blank indicator
                return True
            return False
        indent = len(line) - len(text)
        adjacent = ends <= (group.spacing or 1) and not self.ignored
        if text[0] != "=" and group.awaits_value() and not _TAG_ALONE.match(text):
            group.continue_field(text)
            return True
        tagged = parse_tagged(text)
        if tagged and not (adjacent and group.is_wrapped_text(tagged, indent)):
            if group.is_ended_by(tagged, ends):
                self.end_group()
            self.keep_ignored()
            self.group.add(tagged, ends, indent)
            return True
        continues = adjacent and group.in_data()
        indented = indent >= group.indent + CONTINUATION_INDENT
        if continues and (indented or _STARTS_SUBFIELD.match(text)):
            group.continue_field(text)
        elif labels := parse_labels(text, expected=not group.has_data):
            self.take_labels(labels)
        elif continues and re.search("[^-=_*~`#. \t]", text):
            group.continue_field(text)
            group.joined = group.joined or group.tags[-1]
        else:
            self.ignored = self.ignored or text
        return True

    def take_labels(self, labels: dict[str, str]) -> None:
        if self.group.has_data or any(label in self.group.labels for label in labels):
            self.end_group()
        self.keep_ignored()
        self.group.labels |= labels
        self.group.is_marc = self.group.is_marc or len(self.group.labels) >= _FEWEST_LABELS

    def keep_ignored(self) -> None:
        self.group.ignored, self.ignored = self.group.ignored or self.ignored, ""

    def end_group(self) -> None:
        group, self.group = self.group, Group()
        if group.is_marc:
            self.ended = group
        elif group.tags:
            self.group.ignored = group.ignored or group.tags[0] + group.parts[0][0]


def group_lines(texts: Iterator[str]) -> Iterator[Group]:
    gatherer = _Gatherer()
    opening: list[str] = []
    found = False
    size = ends = 0
    for line, following in split_lines(texts):
        if line and gatherer.take(line, ends):
            ends = 0
            if len(opening) < 5:
                opening.append(line[:2000])
        gatherer.group.written.append(line + "\n" * following)
        if gatherer.ended:
            yield gatherer.ended
            gatherer.ended, found, size = None, True, 0
        ends += following
        size += len(line) + following
        if size > MAX_RECORD_SIZE:
            raise error("record-too-large")
        if size > _LONGEST_PREAMBLE and not found and not gatherer.group.is_marc:
            raise _refuse(opening)
    gatherer.keep_ignored()
    if gatherer.group.is_marc:
        yield gatherer.group
    elif not found:
        raise _refuse(opening)


def _refuse(opening: list[str]) -> InputError:
    if re.search("[\0-\x08]", "".join(opening)):
        return not_marc("binary")
    rows = [re.sub('"[^"]*"', "", line) for line in opening[-2:]]
    for separator in ",;\t":
        if len(rows) == 2 and rows[0].count(separator) == rows[1].count(separator) > 0:
            return not_marc("spreadsheet")
    return not_marc("text")
