"""A record as a list of immutable fields, which is how samples and starter records are built."""

from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from ..marc import DELIMITER, Record, Unwritable, file_ends, read_text, to_iso2709, to_mrk, to_xml
from ..marc.address import Address, marc_order
from ..marc.fixed_fields import FILL

# Every record has these, and pages show them as a grid of labelled positions.
GRID_FIELDS = ("LDR", "008")
_ANY_LEADER = "=LDR  00000nam a2200000 i 4500"


class Line(NamedTuple):
    """One line of a record: the leader or a field."""

    tag: str
    head: str
    """A control field's data, or a data field's indicators. A blank is a space."""
    subfields: tuple[str, ...] = ()
    """Each is a code followed by its text."""

    @property
    def kind(self) -> str:
        """The tag; for 007, the tag and its category, since a record may have one of each."""
        return self.tag + self.head[:1] if self.tag == "007" else self.tag

    @property
    def codes(self) -> list[str]:
        """The subfield codes, in order."""
        return [subfield[:1] for subfield in self.subfields]

    @property
    def value(self) -> str:
        """The field's content as a `Record` holds it."""
        return DELIMITER.join([self.head, *self.subfields])

    @property
    def mrk(self) -> str:
        """The field as a line of MarcEdit text."""
        return to_mrk(Record("", [self.tag], [self.value])).split("\n")[1]

    def has(self, address: Address) -> bool:
        """Tells whether this field has the address's tag, and its subfield if it names one."""
        return self.tag in address.tags and address.code in ("", *self.codes)

    def text(self, code: str) -> str:
        """Returns the text of the first subfield with this code, or "" if there is none."""
        return next((each[1:] for each in self.subfields if each[0] == code), "")

    def with_code(self, start: int, value: str) -> "Line":
        """Returns a copy with `value` at a position of the control data or the indicators."""
        head = self.head[:start].ljust(start, FILL) + value + self.head[start + len(value) :]
        return self._replace(head=head)

    def with_subfields(self, subfields: Iterable[str]) -> "Line":
        """Returns a copy with these subfields in place of its own."""
        return self._replace(subfields=tuple(subfields))


def record_lines(record: Record) -> list[Line]:
    """Splits a record into its leader and fields."""
    fields = zip(record.tags, (value.split(DELIMITER) for value in record.values), strict=True)
    return [Line("LDR", record.leader), *(Line(tag, v[0], tuple(v[1:])) for tag, v in fields)]


def as_record(lines: list[Line]) -> Record:
    """Joins a leader and the fields after it into a record."""
    leader, *fields = lines
    return Record(leader.head, [line.tag for line in fields], [line.value for line in fields])


@cache
def parse_line(text: str) -> Line:
    """Reads one field of MarcEdit text. Raises ValueError if the text is not such a field."""
    record = next(read_text(f"{_ANY_LEADER}\n{text}"))
    if not isinstance(record, Record) or record.tags != [text[1:4]]:
        raise ValueError(f'"{text}" is not a field in MarcEdit text.')
    return record_lines(record)[1]


def readable_lines(texts: Iterable[str]) -> list[Line]:
    """Reads MarcEdit lines that a profile's writer typed, and skips any that is not a field."""
    lines = []
    for line in (line for text in texts for line in text.split("\n") if line):
        with suppress(ValueError):
            lines.append(parse_line(line))
    return lines


def as_line(field: Line | str) -> Line:
    """Returns a field that is given as a Line, or as MarcEdit text of a field or the leader."""
    if isinstance(field, Line):
        return field
    is_leader = field.startswith("=LDR")
    return Line("LDR", field[6:].replace("\\", " ")) if is_leader else parse_line(field)


def in_tag_order(lines: Iterable[Line]) -> list[Line]:
    """Sorts fields by tag, with the leader first."""
    return sorted(lines, key=lambda line: marc_order(line.tag))


def as_mrk(lines: Iterable[Line]) -> str:
    """Writes a record as the text of a MarcEdit file."""
    return "".join(f"{line.mrk}\r\n" for line in lines)


def record_files(lines: list[Line]) -> dict[str, bytes]:
    """Writes a record as MarcEdit text, ISO 2709 and MARCXML, by file extension.

    A form that cannot hold the record is left out, as MARCXML is if the leader has a | to fill.
    """
    record, files = as_record(lines), {"mrk": as_mrk(lines).encode()}
    with suppress(Unwritable):
        files["mrc"] = to_iso2709(record)
    with suppress(Unwritable):
        start, end = file_ends("xml")
        files["xml"] = start + to_xml(record).encode() + end
    return files
