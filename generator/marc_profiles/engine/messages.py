"""Fills a record's values into a message."""

import re

from ..marc.address import parse_address
from .values import Fields, value_reader, values_at

_PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
_MOST_VALUES = 3
_LONGEST_VALUE = 80


def fill(message: str, fields: Fields, tag: str = "", field: str = "") -> str:
    """`tag` and `field` are those of the field that the step has found."""

    def filled(match: re.Match[str]) -> str:
        if match[1] == "tag":
            return tag
        address = parse_address(match[1])
        values = values_at(fields, address) if address.field else value_reader(address)(field)
        shown = [_quoted(value) for value in values[:_MOST_VALUES]]
        return ", ".join(shown + ["..."] * (len(values) > _MOST_VALUES)) or "missing"

    return _PLACEHOLDER.sub(filled, message) if "{" in message else message


def _quoted(value: str) -> str:
    if not value.strip(" "):
        return "blank"
    return f'"{value[:_LONGEST_VALUE]}..."' if len(value) > _LONGEST_VALUE else f'"{value}"'
