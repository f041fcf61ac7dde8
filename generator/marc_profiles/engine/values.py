"""What an address holds in a record."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any
from unicodedata import normalize

from ..marc.address import Address, is_control
from ..marc.record import DELIMITER, Record

SPACE = " \t\r\n\xa0"
_END_PUNCTUATION = " .,;:/"

Fields = dict[str, Any]
"""A record's raw field values by tag. The answers to named conditions are kept here too."""


def fields_of(record: Record) -> Fields:
    fields: Fields = {}
    for tag, value in zip(record.tags, record.values, strict=True):
        if tag in fields:
            fields[tag].append(value)
        else:
            fields[tag] = [value]
    fields["LDR"] = [record.leader]
    return fields


@cache
def value_reader(address: Address) -> Callable[[str], list[str]]:
    """A function from one raw field to the values at the address."""
    start, end = address.start, address.end
    if end:
        return lambda field: [field[start:end]] if len(field) >= end else []
    if is_control(address.field):
        return lambda field: [field]
    # Trimmed and not empty, in one pass.
    text = f"[^{DELIMITER}{SPACE}]"
    code = address.code or f"[^{DELIMITER}]"
    find = re.compile(f"{DELIMITER}{code}[{SPACE}]*({text}(?:[^{DELIMITER}]*{text})?)").findall

    def subfields(field: str) -> list[str]:
        return find(field) if field.isascii() else [normalize("NFC", s) for s in find(field)]

    if address.code:
        return subfields
    return lambda field: [" ".join(texts)] if (texts := subfields(field)) else []


def loosened(value: str) -> str:
    return value.lower().rstrip(_END_PUNCTUATION)


def values_at(fields: Fields, address: Address) -> list[str]:
    read = value_reader(address)
    return [value for tag in address.tags for field in fields.get(tag, ()) for value in read(field)]
