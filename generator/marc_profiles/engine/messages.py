"""Fills a record's values into a message."""

import re
from collections.abc import Mapping
from unicodedata import normalize

from ..marc.address import parse_address
from ..marc.record import subfields
from .values import SPACE, Fields, value_reader, values_at

COMPARED = re.compile(r"\{(?:found|against|expected)\}")
_PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
_MOST_VALUES = 3
_MOST_COMPARED = 12
_LONGEST_VALUE = 80


def fill(
    message: str,
    fields: Fields,
    tag: str = "",
    field: str = "",
    compared: Mapping[str, list[str]] | None = None,
) -> str:
    """`tag` and `field` are of the field that the step has found; `compared`, of its `compare`."""

    def filled(match: re.Match[str]) -> str:
        if match[1] == "tag":
            return tag
        if match[1] == "field":
            parts = [f"${code} {text.strip(SPACE)}" for code, text in subfields(field)]
            return _quoted(normalize("NFC", " ".join([tag, *(parts or [field])])))
        if compared and match[1] in compared:
            return _listed([*dict.fromkeys(compared[match[1]])], _MOST_COMPARED)
        address = parse_address(match[1])
        values = values_at(fields, address) if address.field else value_reader(address)(field)
        return _listed(values, _MOST_VALUES)

    return _PLACEHOLDER.sub(filled, message) if "{" in message else message


def _listed(values: list[str], most: int) -> str:
    return ", ".join([*map(_quoted, values[:most])] + ["..."] * (len(values) > most)) or "missing"


def _quoted(value: str) -> str:
    if not value.strip(" "):
        return "blank"
    return f'"{value[:_LONGEST_VALUE]}..."' if len(value) > _LONGEST_VALUE else f'"{value}"'
