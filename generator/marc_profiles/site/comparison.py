"""Lines columns up by shared element, and says how two cells differ.

overrides/js/site/differences.js does the same for columns that a reader chooses.
"""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations

from ..engine.address import parse_address
from ..model.standards import Element
from .columns import Asked, Column
from .fixed_fields import spelled
from .levels import STATES, State, strongest

Limits = dict[tuple[str, str], str]
# With more columns than this, a table is a matrix of badges with numbered notes.
SIDE_BY_SIDE = 4
KINDS = {
    "adds": "Adds",
    "raises": "Raises the level of",
    "drops": "Does not ask for",
    "lowers": "Lowers the level of",
    "values": "Allows other values in",
    "marc": "Names other MARC fields for",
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
class Cell:
    column: Column
    state: State
    asked: list[Asked] = field(default_factory=list)
    reason: str = ""
    """Why the element is outside the profile's scope."""
    nearby: list[Asked] = field(default_factory=list)
    """For an empty cell: what the column asks at the same address, as another element."""

    @cached_property
    def marc(self) -> list[str]:
        return list(dict.fromkeys(text for _, each in self.asked for text in each.marc))

    @cached_property
    def values(self) -> list[str]:
        return list(dict.fromkeys(spelled(v) for _, each in self.asked for v in each.values))

    @cached_property
    def statements(self) -> list[str]:
        found: list[str] = []
        for _, provision in self.asked:
            found += [f"Applies to: {provision.condition}"] if provision.condition else []
            found += provision.guidance + provision.material_guidance
        return list(dict.fromkeys(found))

    @property
    def url(self) -> str:
        return f"{self.column.url}#{self.asked[0][0].id}" if self.asked else ""

    @property
    def known(self) -> bool:
        return self.state.id != "not-in-excerpt"


@dataclass(eq=False)
class Row:
    element: Element
    cells: list[Cell]

    @cached_property
    def marc(self) -> list[str]:
        return list(dict.fromkeys(text for cell in self.cells for text in cell.marc))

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

    @cached_property
    def marc_differs(self) -> bool:
        return len({frozenset(cell.marc) for cell in self.cells if cell.asked}) > 1

    @cached_property
    def differs(self) -> bool:
        return any(differences(one, other) for one, other in combinations(self.cells, 2))


def differences(base: Cell, other: Cell) -> list[str]:
    """The KINDS in which `other` departs from `base`. An excerpt's silence proves nothing."""
    if not (base.known and other.known and (base.asked or other.asked)):
        return []
    if base.reason or other.reason:
        return ["scope"]
    found = []
    if other.state.rank > base.state.rank:
        found.append("raises" if base.asked else "adds")
    elif other.state.rank < base.state.rank:
        found.append("lowers" if other.asked else "drops")
    if not (base.asked and other.asked):
        return found or ["guidance"]
    if set(base.values) != set(other.values):
        found.append("values")
    if set(base.marc) != set(other.marc):
        found.append("marc")
    if set(base.statements) != set(other.statements) or (not found and base.state != other.state):
        found.append("guidance")
    return found


def cells(column: Column, limits: Limits) -> dict[str, Cell]:
    """The cells of the elements that a column asks for, or has a reason not to."""
    by_element: dict[str, list[Asked]] = {}
    for pair in column.asked:
        by_element.setdefault(pair[0].element, []).append(pair)
    found = {
        element: Cell(column, STATES["out-of-scope"], reason=reason)
        for (profile, element), reason in limits.items()
        if profile == column.profile.id
    }
    for element, asked in by_element.items():
        found[element] = Cell(column, STATES[strongest(p.level for _, p in asked)], asked)
    return found


def gap(column: Column) -> Cell:
    return Cell(column, STATES["not-in-excerpt" if column.profile.excerpt else "not-required"])


def compare(columns: list[Column], elements: dict[str, Element], limits: Limits) -> list[Row]:
    filled = [(column, cells(column, limits)) for column in columns]
    rows = [
        Row(element, [found.get(element.id) or gap(column) for column, found in filled])
        for element in elements.values()
    ]
    rows = [row for row in rows if any(cell.asked for cell in row.cells)]
    for row in rows:
        for cell in row.cells:
            if cell.state.id == "not-required" and len(columns) <= SIDE_BY_SIDE:
                cell.nearby = at_address(cell.column, row.marc[0]) if row.marc else []
    return rows


def at_address(column: Column, address: str) -> list[Asked]:
    """What a column asks for chiefly at this address."""
    wanted = parse_address(address)
    return [
        (requirement, provision)
        for requirement, provision in column.asked
        if provision.marc and wanted.overlaps(parse_address(provision.marc[0]))
    ]
