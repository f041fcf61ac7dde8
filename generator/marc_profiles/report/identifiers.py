"""The numbers by which a vendor knows a record."""

import re
from typing import NamedTuple

from ..marc.record import Record, Unreadable, subfields

_ISBN = re.compile(r" *([0-9](?:-?[0-9]){12}|[0-9](?:-?[0-9]){8}-?[0-9Xx])(?![0-9])")
_IN_035 = re.compile(r" *\(OCoLC\) *(?:ocm|ocn|on|ocl7)?0*([0-9]+) *")
_IN_001 = re.compile(r" *(ocm|ocn|on)?0*([0-9]+)[ \\]*")


class Identifiers(NamedTuple):
    """Each starts with a label, so that a spreadsheet does not round it or drop its zeros."""

    isbn: str = ""
    oclc: str = ""


def identifiers(record: Record | Unreadable) -> Identifiers:
    if not isinstance(record, Record):
        return Identifiers()
    isbns = [_ISBN.match(text) for text in _subfields_a(record, "020")]
    distinct = dict.fromkeys(found[1].replace("-", "").upper() for found in isbns if found)
    number = _oclc_number(record)
    return Identifiers("ISBN " * bool(distinct) + " ".join(distinct), number and f"(OCoLC){number}")


def _oclc_number(record: Record) -> str:
    for text in _subfields_a(record, "035"):
        if found := _IN_035.fullmatch(text):
            return found[1]
    found = _IN_001.fullmatch("".join(_values(record, "001")[:1]))
    return found[2] if found and (found[1] or "OCoLC" in _values(record, "003")) else ""


def _subfields_a(record: Record, tag: str) -> list[str]:
    return [text for one in _values(record, tag) for code, text in subfields(one) if code == "a"]


def _values(record: Record, tag: str) -> list[str]:
    at = -1
    return [
        record.values[at := record.tags.index(tag, at + 1)] for _ in range(record.tags.count(tag))
    ]
