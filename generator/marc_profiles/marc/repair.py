"""The repairs that every form needs, so that a record reads the same in each of them."""

import re
from collections.abc import Sequence

from .fixed_fields import FILL, is_collapsed_008, restore_008, restore_leader
from .messages import MESSAGES, damaged, loss, note, unknown_layout, unreadable
from .record import DELIMITER, Loss, Notice, Record, Result

OTHER_RECORD_TYPES: dict[str, str] = MESSAGES["otherRecordTypes"]

# Fewer fields than this can look odd by chance.
ENOUGH_FIELDS = 5

_INDICATORS = " 0123456789"
_SOUND_STARTS = frozenset(one + two + DELIMITER for one in _INDICATORS for two in _INDICATORS)
_BLANK_MARK = re.compile(r"[\xa0#^\\_]")
_LANGUAGE = re.compile(r"[A-Za-z]{3}|[ |]{3}")
_TAG = re.compile("[ -~]{3}")
_MOST_TAGS_NAMED = 8
_UNKNOWN_TAG = "???"
_CODE_REPAIRS = ("missing-subfield-code", "bad-subfield-code")
_NO_CODE = re.compile(f"..{DELIMITER}(?:[?]|a[^ 0-9A-Za-z][a-z0-9])").match
_NOT_PRINTABLE = re.compile("[^ -~]+")
_DIRECTION_MARKS = re.compile("[\u200e\u200f\u202a-\u202e]")
# A diacritic of MARC-8 has by now moved behind the ampersand, which it took for its letter.
_REFERENCE = re.compile(
    "&([\u0300-\u036f\ufe20-\ufe23]*)#x(?:(D[89AB][0-9A-F]{2});&#x(D[C-F][0-9A-F]{2})|([0-9A-F]{4,5}));",
    re.IGNORECASE,
)


def finish_record(
    leader: str | None,
    tags: list[str],
    values: list[str],
    notices: list[Notice],
    known_losses: Sequence[Loss] = (),
    sound: bool = False,
) -> Result:
    """Makes a Record of decoded fields. It may change `values` and `notices`.

    `sound` says that the control fields come first, and that each data field starts as it should.
    """
    losses = [*known_losses]
    if not leader and tags[:1] in (["LDR"], ["000"]):
        leader, tags, values = values[0], tags[1:], values[1:]
    if leader is None or not leader.strip(" \t\r\n"):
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
    all_tags = "".join(tags)
    numeric = all_tags.isascii() and all_tags.encode().isdigit()
    if not numeric:
        tags = [repair_tag(tag, notices) for tag in tags]
    if leader[9] == " " and "#x" in "".join(values):
        values = [_REFERENCE.sub(_referred_to, value) for value in values]
    for index, tag in enumerate(tags):
        if tag < "010":
            if tag in ("006", "007", "008"):
                value = values[index] = _plain_blanks(values[index], notices)
                if tag == "008" and len(value) < 40 and not other_type:
                    values[index] = _repair_008(value, notices, losses)
        elif sound:
            break
        elif values[index][:3] not in _SOUND_STARTS:
            values[index] = _repair_data_field(tag, values[index], notices)
    if notices and _is_repaired_throughout(tags, values, notices):
        return unknown_layout("parts")
    if not numeric and (lettered := [*dict.fromkeys(tag for tag in tags if not tag.isdigit())]):
        note(notices, "non-numeric-tags", ", ".join(lettered[:_MOST_TAGS_NAMED]))
    if other_type:
        note(notices, "non-bibliographic", other_type, leader[6])
    return Record(leader, tags, values, tuple(notices), tuple(losses))


def _is_repaired_throughout(tags: list[str], values: list[str], notices: list[Notice]) -> bool:
    """A fault that every field has is a way of writing MARC that we do not know."""
    data = [value for tag, value in zip(tags, values, strict=True) if tag >= "010"]
    if len(data) < ENOUGH_FIELDS:
        return False
    codes = {notice.code for notice in notices}
    if "missing-indicators" in codes and "245" in tags and all(v[:2] == "  " for v in data):
        return True
    if not codes.isdisjoint(_CODE_REPAIRS) and 2 * sum(map(bool, map(_NO_CODE, data))) > len(data):
        return True
    return 2 * tags.count(_UNKNOWN_TAG) > len(tags)


def repair_tag(given: str, notices: list[Notice]) -> str:
    """Three characters. A program that takes tags for numbers drops their leading zeros."""
    tag = given.strip(" ")
    if re.fullmatch("[0-9]{1,2}|00[0-9]{2}", tag):
        tag = tag.zfill(3)[-3:]
    elif _TAG.fullmatch(given):
        return given
    elif not _TAG.fullmatch(tag):
        tag = _UNKNOWN_TAG
    note(notices, "bad-tag", _shown(given), tag)
    return tag


def repair_code(given: str, notices: list[Notice]) -> str:
    """One character, for a form that gives subfield codes apart."""
    if len(given) == 1:
        return given
    note(notices, "bad-subfield-code", _shown(given))
    return "?"


def _shown(text: str) -> str:
    return _NOT_PRINTABLE.sub("?", text)[:20]


def _referred_to(reference: re.Match[str]) -> str:
    """What MARC-8 has no code for is written as &#x201C; in its place."""
    diacritics, high, low, single = reference.groups()
    if high:
        return bytes.fromhex(high + low).decode("utf-16-be") + diacritics
    code = int(single, 16)
    return reference[0] if code < 0x20 or 0xD800 <= code <= 0xDFFF else chr(code) + diacritics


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
    if delimiter and len(bare := _DIRECTION_MARKS.sub("", start)) == 2:
        start = bare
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
