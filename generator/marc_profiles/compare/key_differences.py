"""Builds a table's key differences and its pair of example records, and checks both."""

import re
from typing import NamedTuple

from ..errors import Place, mistake
from ..marc.address import parse_address
from ..schema.yaml_file import look_up
from .plan import PairedField, PairedRecords, PlannedDifference
from .rows import Row

_MARCEDIT_LINE = re.compile(r"=(LDR|[0-9]{3})  .+")


class KeyDifference(NamedTuple):
    """A difference that a table points out first, with its rows and example fields."""

    says: str
    rows: list[Row]
    fields: dict[str, list[str]]
    """By the label of a column."""
    in_wording: bool


class FieldPair(NamedTuple):
    """A field as it appears in each of two example records. Either side may be empty."""

    left: str
    right: str
    rows: list[Row]
    """Empty where both records have the same field."""


class RecordPair(NamedTuple):
    """Two example records for one resource, one for each column, aligned field by field."""

    about: str
    fields: list[FieldPair]

    @property
    def texts(self) -> list[str]:
        """The two records, in MarcEdit's form."""
        sides = ([each.left for each in self.fields], [each.right for each in self.fields])
        return ["".join(f"{line}\n" for line in side if line) for side in sides]


def key_difference(
    planned: PlannedDifference, rows: list[Row], labels: dict[str, str]
) -> KeyDifference:
    """Builds a key difference. Raises ProfileError if one of its rows does not differ.

    `labels` holds the labels of the table's columns, by column key.
    """
    keys = planned.between or list(labels)
    named = [look_up(labels, key, "column", planned.place("between")) for key in keys]
    if len(planned.fields) != len(keys):
        raise mistake(planned.place("fields"), f"give the field for each of {len(keys)} columns.")
    place = planned.place("rows")
    found = _look_up_rows(planned.rows, rows, place)
    for row in found:
        narrowed = Row(row.element, [row.cells[list(labels).index(key)] for key in keys])
        if not (narrowed.differs_in_detail if planned.in_wording else narrowed.differs):
            how = " in wording alone" if planned.in_wording else ""
            advice = "Rewrite this key difference, or take it out."
            raise mistake(place, f'the row "{row.element.id}" does not differ{how}. {advice}')
    fields = dict(zip(named, planned.fields, strict=True))
    return KeyDifference(planned.says, found, fields, planned.in_wording)


def record_pair(planned: PairedRecords, rows: list[Row]) -> RecordPair:
    """Builds the pair of example records. Raises ProfileError for a line that is not MarcEdit."""
    fields = [
        FieldPair(each, each, []) if isinstance(each, str) else _differing_field(each, rows)
        for each in planned.fields
    ]
    for line in (line for pair in fields for line in pair[:2] if line):
        if not _MARCEDIT_LINE.fullmatch(str(line)):
            raise mistake(planned.place("fields"), f'"{line}" is no MarcEdit line.')
    return RecordPair(planned.about, fields)


def _differing_field(planned: PairedField, rows: list[Row]) -> FieldPair:
    """Returns a field of two example records, with the comparison rows that explain it.

    Raises ProfileError if the two do not differ, or if a row is about another field.
    """
    place = planned.place("rows")
    if planned.left == planned.right:
        raise mistake(place, "both records have the same field. Write it once, as a plain line.")
    tags = {planned.left[1:4], planned.right[1:4]}
    found = _look_up_rows(planned.rows, rows, place)
    for row in found:
        if row.marc and not any(tags & set(parse_address(text).tags) for text in row.marc):
            raise mistake(place, f'the row "{row.element.id}" is not about this field.')
    return FieldPair(planned.left, planned.right, found)


def _look_up_rows(elements: list[str], rows: list[Row], place: Place) -> list[Row]:
    """Returns the row of each element. Raises ProfileError if the table has no such row."""
    by_element = {row.element.id: row for row in rows}
    return [look_up(by_element, element, "row", place) for element in elements]
