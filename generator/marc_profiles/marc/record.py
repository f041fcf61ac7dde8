"""What the readers give to the engine."""

from typing import NamedTuple

DELIMITER = "\x1f"


class Notice(NamedTuple):
    """Something repaired or assumed. The code is stable; the message is for people."""

    code: str
    message: str


class Loss(NamedTuple):
    """Part of the leader or a control field that a paste did not keep."""

    address: str  # "LDR", "008" or "008/18-34"
    reason: str


class Record(NamedTuple):
    """A MARC record whose fields stay unsplit, since rules read few of them.

    `values[i]` belongs to `tags[i]`. A data field's value is as in ISO 2709: two indicators,
    then each subfield as DELIMITER, code, text.
    """

    leader: str
    tags: list[str]
    values: list[str]
    notices: tuple[Notice, ...] = ()
    losses: tuple[Loss, ...] = ()


class Unreadable(NamedTuple):
    """Stands in the place of a record that could not be recovered."""

    code: str
    message: str


class InputError(ValueError):
    """The input, or all that remains of it, cannot be read as MARC."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return self.message


Result = Record | Unreadable


def subfields(value: str) -> list[tuple[str, str]]:
    """The code and text of each subfield in a data field's value."""
    return [(part[0], part[1:]) for part in value.split(DELIMITER)[1:] if part]


def is_control_field(tag: str, value: str) -> bool:
    """Local lettered tags come in both kinds: FMT holds a bare value, CAT has subfields."""
    if tag.isdigit():
        return tag < "010"
    return DELIMITER not in value and value != "  "
