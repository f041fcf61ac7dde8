"""Splits text into lines, and tells what one line is."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..limits import MAX_RECORD_SIZE
from ..messages import error
from .conventions import BLANK_INDICATORS, CONVENTIONS, SPACE

LEADER = "LDR"

_LINE = re.compile(r"([^\n]*)(\n+)")
_INVISIBLE = "\ufeff\u200b\u200e\u200f\u202a\u202c\x0c\x1a\0"
_ODD_SPACE = re.compile("[\xa0\u2002-\u200a\u202f\udca0]")
_BLACKLIGHT_BLANK = re.compile("(?<![^ ])\xa0\xa0(?= (?:[0-9] |\xa0\xa0 )?[a-z0-9]\\| )")
_MARCEDIT = re.compile(r"=([0-9A-Za-z]{3})(?![A-Za-z])(.*)", re.DOTALL)
_ALEPH = re.compile(r"([0-9]{9})[ \t]([0-9A-Za-z]{3})([^\t]{0,2}?)[ \t]{1,3}L(?:[ \t]|$)(.*)")
_LEADER = re.compile(rf"(?i)=?({'|'.join(CONVENTIONS['leaderLabels'])}):?(?![^ \t0-9*])(.*)")
_BARE_LEADER = re.compile(r"(?:[0-9*]{5}[ a-z]|[acdnp])[a-z].{2,5}[0-9* ]{5}.{1,3}45.{0,2}[ \t]*$")
_NUMERIC_TAG = re.compile(rf"([0-9]{{3}})(?::(?=[ \t]))?(?![^ \t0-9$|ǂ‡{BLANK_INDICATORS}])(.*)")
_LETTERED_TAG = re.compile(r"([A-Z][A-Z0-9]{2})([ \t].*)")
_FIRST_SUBFIELD = re.compile(r"[ \t]*(?:[^ \t][ \t]*){0,2}?(?:\$\$|[$|ǂ‡])[a-z0-9]")


class Tagged(NamedTuple):
    """A line that starts with a tag."""

    tag: str
    rest: str
    style: str = "display"  # or "marcedit" or "aleph"
    label: str = ""  # the word before a leader, or Aleph's system number


def split_lines(texts: Iterator[str]) -> Iterator[tuple[str, int]]:
    """Each line, and how many line ends follow it."""
    held: list[str] = []
    size = 0
    after_return = False
    for text in texts:
        skip = after_return and text.startswith("\n")
        after_return = text.endswith("\r")
        text = text[skip:].replace("\r\n", "\n").replace("\r", "\n")
        cut = text.rfind("\n") + 1
        if cut:
            for line, ends in _LINE.findall("".join([*held, text[:cut]])):
                yield line, len(ends)
            held, size = [], 0
        held.append(text[cut:])
        size += len(text) - cut
        if size > MAX_RECORD_SIZE:
            raise error("record-too-large")
    yield "".join(held), 0


def clean(line: str) -> str:
    """Removes what a web page adds. In MarcEdit's own files, no-break spaces are data."""
    if line[:1] == "=" and line[4:6] == "  ":
        return line
    line = line.strip(_INVISIBLE)
    if line.isascii() or (line[:1] == "=" and line[4:6] == "  "):
        return line
    return _ODD_SPACE.sub(" ", _BLACKLIGHT_BLANK.sub("_", line))


def parse_tagged(text: str) -> Tagged | None:
    """Reads a line from which the indentation has been taken."""
    if match := _MARCEDIT.match(text):
        tag = match[1] if match[1].upper() not in (LEADER, "000") else LEADER
        return Tagged(tag, match[2], "marcedit", "=")
    if match := _ALEPH.match(text):
        number, tag, indicators, data = match.groups()
        tag = tag.upper()
        if data.startswith("$$"):
            data = indicators.ljust(2).replace(" ", "_") + data
        return Tagged(tag, " " + data, "aleph", number)
    if _BARE_LEADER.match(text):
        return Tagged(LEADER, " " + text)
    if (match := _LEADER.match(text)) and _could_be_leader(match[2]):
        return Tagged(LEADER, match[2], label=match[1].upper())
    if match := _NUMERIC_TAG.match(text):
        return Tagged(match[1], match[2])
    match = _LETTERED_TAG.match(text)
    if match and (match[1] in CONVENTIONS["letteredTags"] or starts_with_subfield(match[2])):
        return Tagged(match[1], match[2])
    return None


def starts_with_subfield(rest: str) -> bool:
    return bool(_FIRST_SUBFIELD.match(rest))


def _could_be_leader(rest: str) -> bool:
    """Tells a leader from wrapped text that starts with the word "leader"."""
    rest = rest.strip(SPACE)
    return not rest or (len(rest) < 60 and bool(re.search("[0-9*]{2}", rest)))
