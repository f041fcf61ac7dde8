"""Reads and writes the positions of fixed fields by OCLC's labels, such as Form."""

from typing import NamedTuple

from ..marc.facts import FIELD_LENGTHS, layout_for_leader
from ..marc.fixed_fields import FILL
from ..model.marc21 import Marc21, Position, span
from .lines import GRID_FIELDS, Line


class CodedPosition(NamedTuple):
    """A position, and the code that one record has there. A blank is #."""

    address: str
    position: Position
    code: str

    @property
    def meaning(self) -> str:
        """What the code means, or the codes of a position that holds several."""
        codes = (self.code.rstrip("#") or "#") if self.position.each else [self.code]
        return ", ".join(self.position.codes[c] for c in codes if c in self.position.codes)


def _positions(marc21: Marc21, tag: str, layout: str) -> dict[str, Position]:
    """Returns the positions of one layout of a fixed field, with those that all layouts share."""
    layouts = [each for name, each in marc21.layouts[tag].items() if name in ("all", layout)]
    return {key: position for each in layouts for key, position in each.positions.items()}


def coded_positions(marc21: Marc21, lines: list[Line]) -> dict[str, CodedPosition]:
    """Returns each position of a record's leader and 008, by its label."""
    data = {line.tag: line.head.replace(" ", "#") for line in lines}
    found = {}
    for tag in GRID_FIELDS:
        for key, position in _positions(marc21, tag, layout_for_leader(data["LDR"])).items():
            first, last = span(key)
            code = data.get(tag, "")[first : last + 1]
            found[position.mnemonic] = CodedPosition(f"{tag}/{key}", position, code)
    return found


def fixed_field(marc21: Marc21, tag: str, layout: str, codes: dict[str, str]) -> Line:
    """Builds a fixed field with these codes, and the fill character in every other position."""
    if not layout:
        return with_codes(marc21, Line(tag, FILL * FIELD_LENGTHS[tag]), layout, codes)
    line = Line(tag, " " * marc21.layouts[tag][layout].length)
    for first, last in map(span, _positions(marc21, tag, layout)):
        line = line.with_code(first, FILL * (last + 1 - first))
    return with_codes(marc21, line, layout, codes)


def with_codes(marc21: Marc21, line: Line, layout: str, codes: dict[str, str]) -> Line:
    """Puts codes, which are given by label, into the positions of a fixed field."""
    for key, position in _positions(marc21, line.tag, layout).items():
        if position.mnemonic in codes:
            line = line.with_code(span(key)[0], codes[position.mnemonic].replace("#", " "))
    return line
