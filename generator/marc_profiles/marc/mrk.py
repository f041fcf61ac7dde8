"""Writes a record as MarcEdit text."""

import re

from .record import DELIMITER, Record, is_control_field

_MNEMONICS = {
    "$": "{dollar}",
    "\\": "{bsol}",
    "{": "{lcub}",
    "}": "{rcub}",
    "\n": "{0A}",
    "\r": "{0D}",
}
_RESERVED = re.compile(r"[$\\{}\n\r]")


def to_mrk(record: Record) -> str:
    """One line a field, each ended by a line feed. A blank line goes between two records."""
    lines = [f"=LDR  {record.leader}\n"]
    for tag, value in zip(record.tags, record.values, strict=True):
        if is_control_field(tag, value):
            text = _escape(value).replace(" ", "\\")
        else:
            text = value[:2].replace(" ", "\\") + _escape(value[2:]).replace(DELIMITER, "$")
        lines.append(f"={tag}  {text}\n")
    return "".join(lines)


def _escape(text: str) -> str:
    return _RESERVED.sub(lambda match: _MNEMONICS[match[0]], text)
