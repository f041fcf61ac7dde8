"""The two orders of a table, MARC and RDA, each with its headings."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from ..marc.address import marc_order, parse_address
from ..model.standards import Element

T = TypeVar("T")
_BLOCKS = {
    "LD": "Leader",
    "00": "00X Control fields",
    "0": "01X-09X Numbers and codes",
    "1": "1XX Main entries",
    "2": "2XX Titles, edition and imprint",
    "3": "3XX Physical description",
    "4": "4XX Series statements",
    "5": "5XX Notes",
    "6": "6XX Subject access",
    "7": "7XX Added and linking entries",
    "8": "8XX Series, location and access",
    "9": "9XX Local fields",
}


@dataclass
class Line(Generic[T]):
    """A row or a heading, with its place in each order. A heading belongs to one order."""

    row: T | None = None
    heading: str = ""
    marc: int | None = None
    rda: int | None = None


def marc_place(address: str) -> tuple[str, int, str]:
    """Sorts "", for a row without an address, after every tag."""
    return marc_order(address) if address else ("end", 0, "")


def block(address: str) -> str:
    if not address:
        return "Not tied to one field"
    field = parse_address(address).field
    return _BLOCKS.get(field[:2]) or _BLOCKS[field[0]]


def arrange(
    rows: Sequence[T],
    elements: dict[str, Element],
    describe: Callable[[T], tuple[str, Sequence[str]]],
) -> list[Line[T]]:
    """In MARC order, then RDA order's headings. `describe` gives a row's element and addresses."""
    place = {element: number for number, element in enumerate(elements)}
    described = ((Line(row), *describe(row)) for row in rows)
    entries = [(line, element, marc[0] if marc else "") for line, element, marc in described]
    entries.sort(key=lambda entry: place[entry[1]])
    by_rda = _headed([(line, elements[element].area) for line, element, _ in entries])
    entries.sort(key=lambda entry: marc_place(entry[2]))
    by_marc = _headed([(line, block(marc)) for line, _, marc in entries])
    for number, line in enumerate(by_rda):
        line.rda = number
    for number, line in enumerate(by_marc):
        line.marc = number
    return by_marc + [line for line in by_rda if line.heading]


def _headed(lines: list[tuple[Line[T], str]]) -> list[Line[T]]:
    found: list[Line[T]] = []
    last = ""
    for line, heading in lines:
        if heading != last:
            found.append(Line(heading=heading))
        found.append(line)
        last = heading
    return found
