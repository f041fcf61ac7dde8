"""Lines columns up by shared element, and says how two cells differ.

overrides/js/site/differences.js does the same for columns that a reader chooses.
"""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations

from ..model.chief_address import without_subfields
from ..model.standards import Element
from .cells import Cell, gap
from .columns import Column

# With more columns than this, a table is a matrix of badges with numbered notes.
SIDE_BY_SIDE = 4
KINDS = {
    "adds": "Adds",
    "raises": "Raises the level of",
    "drops": "Does not ask for",
    "lowers": "Lowers the level of",
    "values": "Has other values in",
    "marc": "Names other fields for",
    "guidance": "Has other guidance on",
    "scope": "Differs in scope on",
}


@dataclass(eq=False)
class Comparison:
    name: str
    description: str
    tables: list["Table"] = field(default_factory=list)


@dataclass(eq=False)
class Table:
    comparison: Comparison
    url: str
    name: str
    columns: list[Column]
    note: str = ""

    @property
    def title(self) -> str:
        several = len(self.comparison.tables) > 1
        return f"{self.comparison.name}: {self.name}" if several else self.comparison.name

    @property
    def is_matrix(self) -> bool:
        return len(self.columns) > SIDE_BY_SIDE


@dataclass(eq=False)
class Row:
    element: Element
    cells: list[Cell]

    @cached_property
    def marc(self) -> list[str]:
        return list(dict.fromkeys(text for cell in self.cells for text in cell.marc))

    @property
    def places(self) -> list[str]:
        """Its addresses, less the subfields of a field that is also named whole."""
        return [t for t in self.marc if "$" not in t or t.partition("$")[0] not in self.marc]

    @cached_property
    def rda(self) -> list[str]:
        return list(dict.fromkeys(n for cell in self.cells for r, _ in cell.asked for n in r.rda))

    @cached_property
    def shared(self) -> list[str]:
        """The guidance that every column with a requirement gives."""
        first, *others = (cell.statements for cell in self.cells if cell.asked)
        return [text for text in first if all(text in other for other in others)]

    def own(self, cell: Cell) -> tuple[str, ...]:
        return tuple(text for text in cell.statements if text not in self.shared)

    def own_marc(self, cell: Cell) -> list[str]:
        stated = [other.marc for other in self.cells if other.asked]
        return [text for text in cell.marc if not all(text in marc for marc in stated)]

    @property
    def alone(self) -> bool:
        """Only one column asks for the element."""
        return sum(bool(cell.asked) for cell in self.cells) == 1

    @property
    def unknown(self) -> bool:
        """An excerpt leaves nothing to compare with."""
        return sum(cell.known for cell in self.cells) < 2

    @cached_property
    def notes(self) -> list[tuple[str, ...]]:
        return list(dict.fromkeys(filter(None, map(self.own, self.cells))))

    @property
    def level_differs(self) -> bool:
        return len({cell.state for cell in self.cells if cell.known}) > 1

    @cached_property
    def marc_differs(self) -> bool:
        return (
            len({frozenset(without_subfields(cell.marc)) for cell in self.cells if cell.asked}) > 1
        )

    @cached_property
    def differs(self) -> bool:
        return any(differences(one, other) for one, other in combinations(self.cells, 2))


def differences(base: Cell, other: Cell) -> list[str]:
    """The KINDS in which `other` departs from `base`. An excerpt's silence proves nothing."""
    if not (base.known and other.known and (base.asked or other.asked)):
        return []
    if "out-of-scope" in (base.state.id, other.state.id):
        return ["scope"]
    found = []
    if other.state.rank > base.state.rank:
        found.append("adds" if base.state.id == "not-required" else "raises")
    elif other.state.rank < base.state.rank:
        found.append("drops" if other.state.id == "not-required" else "lowers")
    if not (base.asked and other.asked):
        return found or (["guidance"] if base.state != other.state else [])
    if set(base.values) != set(other.values):
        found.append("values")
    if without_subfields(base.marc) != without_subfields(other.marc):
        found.append("marc")
    if set(base.statements) != set(other.statements) or (not found and base.state != other.state):
        found.append("guidance")
    return found


def compare(
    filled: list[tuple[Column, dict[str, Cell]]], elements: dict[str, Element]
) -> list[Row]:
    """A row for each element that some column asks for."""
    rows = (
        Row(element, [cells.get(element.id) or gap(column) for column, cells in filled])
        for element in elements.values()
    )
    return [row for row in rows if any(cell.asked for cell in row.cells)]
