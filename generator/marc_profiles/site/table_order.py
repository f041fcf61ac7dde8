"""The two orders of a table, MARC and RDA, each with its headings."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

from ..compare.rows import Row
from ..marc.address import marc_order, parse_address
from .site_data import TAG_DATA


@dataclass
class TableLine:
    """A row or a heading, with its place in each order. A heading belongs to one order."""

    row: Row | None = None
    heading: str = ""
    marc: int | None = None
    rda: int | None = None


def marc_place(address: str) -> tuple[str, int, str]:
    """Gives the key that sorts addresses in MARC order, with the empty address last."""
    return marc_order(address) if address else ("end", 0, "")


def block(address: str) -> str:
    """Gives the heading that an address stands under in MARC order, such as "5XX Notes"."""
    if not address:
        return "Not tied to one field"
    field = parse_address(address).field
    return TAG_DATA.blocks.get(field[:2]) or TAG_DATA.blocks[field[0]]


def table_lines(rows: Iterable[Row]) -> list[TableLine]:
    """Takes rows in RDA order. Lists them in MARC order with its headings, then RDA's headings."""
    entries = [(TableLine(row), row.element.area, next(iter(row.marc), "")) for row in rows]
    by_rda = _with_headings((line, area) for line, area, _ in entries)
    entries.sort(key=lambda entry: marc_place(entry[2]))
    by_marc = _with_headings((line, block(address)) for line, _, address in entries)
    for number, line in enumerate(by_rda):
        line.rda = number
    for number, line in enumerate(by_marc):
        line.marc = number
    return by_marc + [line for line in by_rda if line.heading]


def _with_headings(lines: Iterable[tuple[TableLine, str]]) -> list[TableLine]:
    """Inserts a heading before each run of lines that share one."""
    found = []
    for heading, run in groupby(lines, key=lambda pair: pair[1]):
        found += [TableLine(heading=heading), *(line for line, _ in run)]
    return found
