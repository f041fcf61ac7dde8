"""Reads the values that a MARC address names in a record."""

import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from unicodedata import normalize

from ..marc.address import Address, is_control, parse_address
from ..marc.record import DELIMITER, Record
from .rules import Json

SPACE = " \t\r\n\xa0"
_END_PUNCTUATION = " .,;:/"
_MAX_FIELDS = 256
_SPACES, _NOT_SPACE = f"[{SPACE}]*", f"[^{DELIMITER}{SPACE}]"
_REST = f"[^{DELIMITER}]*+"  # This reads to the end of a subfield, and never backtracks.
_TRIMMED_TEXT = f"{_SPACES}({_NOT_SPACE}(?:[^{DELIMITER}]*{_NOT_SPACE})?)"


class Fields(dict[str, list[str]]):
    """A record's raw field values by tag, each looked up when it is first asked for."""

    __slots__ = ("record",)

    def __init__(self, record: Record) -> None:
        self.record = record

    def __missing__(self, tag: str) -> list[str]:
        leader, tags, values, _, _ = self.record
        found, at = [], -1
        for _ in range(tags.count(tag)):
            at = tags.index(tag, at + 1)
            found.append(values[at])
        self[tag] = [leader] if tag == "LDR" else found
        return self[tag]


@cache
def value_reader(address: Address) -> Callable[[str], list[str]]:
    """Returns a function that lists the values at an address in one raw field."""
    start, end = address.start, address.end
    if end:
        return lambda field: [field[start:end]] if len(field) >= end else []
    if is_control(address.field):
        return lambda field: [field]
    if address.code:
        return _subfield_reader(f"{DELIMITER}{address.code}{_TRIMMED_TEXT}")
    subfields = _subfield_reader(f"{DELIMITER}[^{DELIMITER}]{_TRIMMED_TEXT}")
    return lambda field: [" ".join(texts)] if (texts := subfields(field)) else []


def subfields_reader(addresses: Sequence[str], test: Json) -> Callable[[str], list[str]]:
    """Returns a function that lists a field's values in several subfields, in the field's order."""
    return _subfield_reader(subfields_pattern(addresses, test))


def subfields_pattern(addresses: Sequence[str], test: Json) -> str:
    """Returns a regular expression whose group finds the trimmed text of each of some subfields.

    If the test has `before` or `after`, only a subfield with such a neighbour is found.
    """
    own, before, after = (
        "".join(parse_address(text).code for text in texts)
        for texts in (addresses, test.get("before", ()), test.get("after", ()))
    )
    # Empty subfields, and control subfields that the test does not name, may stand between.
    control = "".join(digit for digit in "0123456789" if digit not in own + before + after)
    any_control = f"[{control}]{_REST}|" if control else ""
    skipped = f"(?:{DELIMITER}(?:{any_control}[^{DELIMITER}{control}]{_SPACES}|))*"
    followed = f"(?={_REST}{skipped}{DELIMITER}[{before}]{_SPACES}{_NOT_SPACE})" if before else ""
    pattern = f"{DELIMITER}[{own}]{followed}{_TRIMMED_TEXT}"
    if after:
        pattern = f"{DELIMITER}[{after}]{_SPACES}{_NOT_SPACE}{_REST}{skipped}(?={pattern})"
    return pattern


@cache
def subfields_search(pattern: str) -> Callable[[str], list[str]]:
    """Returns a function that lists, in Unicode NFC, what the pattern's group finds in a field."""
    find = re.compile(pattern).findall

    def subfields(field: str) -> list[str]:
        return find(field) if field.isascii() else [normalize("NFC", s) for s in find(field)]

    return subfields


@cache
def _subfield_reader(pattern: str) -> Callable[[str], list[str]]:
    """Returns `subfields_search` with a cache, since several tests read the same subfields."""
    return lru_cache(maxsize=_MAX_FIELDS)(subfields_search(pattern))


def duplicates(record: Record) -> set[int]:
    """Returns the index of each field that has the tag and content of an earlier one."""
    first: dict[tuple[str, str], int] = {}
    fields = enumerate(zip(record.tags, record.values, strict=True))
    return {index for index, field in fields if first.setdefault(field, index) != index}


def loosened(value: str) -> str:
    """Returns a value in lower case and without final punctuation, as `loose` compares it."""
    return value.lower().rstrip(_END_PUNCTUATION)


def values_at(fields: Fields, address: Address) -> list[str]:
    """Lists the values at an address in a whole record."""
    read = value_reader(address)
    return [value for tag in address.tags for field in fields[tag] for value in read(field)]
