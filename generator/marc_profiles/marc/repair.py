"""The repairs that every form needs, so that a record reads the same in each of them."""

import re
from collections.abc import Sequence

from .fixed_fields import FILL, is_collapsed_008, restore_008, restore_leader
from .messages import MESSAGES, damaged, loss, note, unreadable
from .record import DELIMITER, Loss, Notice, Record, Result

OTHER_RECORD_TYPES: dict[str, str] = MESSAGES["otherRecordTypes"]

_INDICATORS = " 0123456789"
_SOUND_STARTS = frozenset(one + two + DELIMITER for one in _INDICATORS for two in _INDICATORS)
_BLANK_MARK = re.compile(r"[\xa0#^\\_]")
_LANGUAGE = re.compile(r"[A-Za-z]{3}|[ |]{3}")
_TAG = re.compile("[ -~]{3}")
_MOST_TAGS_NAMED = 8


def finish_record(
    leader: str | None,
    tags: list[str],
    values: list[str],
    notices: list[Notice],
    known_losses: Sequence[Loss] = (),
) -> Result:
    """Makes a Record of decoded fields. It may change `values` and `notices`."""
    losses = [*known_losses]
    if leader is None:
        leader = FILL * 24
        losses.insert(0, loss("LDR", "absent"))
        note(notices, "missing-leader")
    leader = _plain_blanks(leader, notices)
    if len(leader) != 24:
        restored = restore_leader(leader, notices)
        if restored is None:
            return unreadable("short-leader" if len(leader) < 24 else "long-leader", len(leader))
        leader = restored
    if not tags:
        return damaged("no-fields")
    other_type = OTHER_RECORD_TYPES.get(leader[6])
    for index, tag in enumerate(tags):
        if tag < "010":
            if tag in ("006", "007", "008"):
                value = values[index] = _plain_blanks(values[index], notices)
                if tag == "008" and len(value) < 40 and not other_type:
                    values[index] = _repair_008(value, notices, losses)
        elif values[index][:3] not in _SOUND_STARTS:
            values[index] = _repair_data_field(tag, values[index], notices)
    all_tags = "".join(tags)
    if not (all_tags.isascii() and all_tags.encode().isdigit()):
        if not all(map(_TAG.fullmatch, tags)):
            return damaged("tag")
        lettered = [*dict.fromkeys(tag for tag in tags if not tag.isdigit())]
        note(notices, "non-numeric-tags", ", ".join(lettered[:_MOST_TAGS_NAMED]))
    if other_type:
        note(notices, "non-bibliographic", other_type, leader[6])
    return Record(leader, tags, values, tuple(notices), tuple(losses))


def indicator_pair(first: str | None, second: str | None, notices: list[Notice]) -> str:
    """The indicators of a form that gives them apart, where either may be absent."""
    if first and second and len(first) == len(second) == 1:
        return first + second
    if not first or not second:
        note(notices, "missing-indicators")
    return "".join((given or "").strip(" ")[:1] or " " for given in (first, second))


def _plain_blanks(text: str, notices: list[Notice]) -> str:
    if not _BLANK_MARK.search(text):
        return text
    if "\xa0" in text:
        note(notices, "nbsp")
        text = text.replace("\xa0", " ")
    plain = _BLANK_MARK.sub(" ", text)
    if plain != text:
        note(notices, "hash-blanks")
    return plain


def _repair_008(value: str, notices: list[Notice], losses: list[Loss]) -> str:
    if is_collapsed_008(value):
        return restore_008(value, notices, losses)
    # With no language code in its place, it is not the end that is missing.
    if not _LANGUAGE.match(value, 35):
        return value
    note(notices, "short-008", len(value))
    return value.ljust(40)


def _repair_data_field(tag: str, value: str, notices: list[Notice]) -> str:
    start, delimiter, rest = value.partition(DELIMITER)
    if not delimiter and not (tag.isascii() and tag.isdigit()):
        return value
    if len(start) < 2:
        note(notices, "missing-indicators")
        start = start.ljust(2)
    elif len(start) > 2:
        if not re.match(r"[ 0-9#\\_]{2}", start):
            note(notices, "missing-indicators")
            start = "  " + start
        if start[2:].strip(" "):
            note(notices, "missing-subfield-code")
            start = f"{start[:2]}{DELIMITER}a{start[2:]}"
        else:
            start = start[:2]
    return _plain_blanks(start[:2], notices) + start[2:] + delimiter + rest
