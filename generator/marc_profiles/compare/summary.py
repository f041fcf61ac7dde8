"""The full lists of a comparison's differences."""

from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from .cells import Cell, Key, departures
from .comparison import Table
from .demands import KINDS, Demand
from .rows import Row


class Change(NamedTuple):
    row: Row
    place: str
    """The address in the column that is spoken of, or in the other if this has none."""
    change: str


@dataclass
class Pair:
    """How one column departs from one to its left."""

    base: str
    other: str
    changes: dict[str, list[Change]]

    @property
    def count(self) -> int:
        return len({change.row for changes in self.changes.values() for change in changes})


def pairs(labels: list[str], rows: list[Row]) -> list[Pair]:
    """Every pair of columns, those of the last column first: it is the one in question."""
    found = []
    for left, right in sorted(combinations(range(len(labels)), 2), key=lambda pair: -pair[1]):
        changes: dict[str, list[Change]] = {kind: [] for kind in KINDS}
        for row in rows:
            base, other = row.cells[left], row.cells[right]
            for kind, change in departures(base.key, other.key):
                changes[kind].append(Change(row, other.place or base.place, change))
        found.append(Pair(labels[left], labels[right], {k: v for k, v in changes.items() if v}))
    return found


def _itemized(cell: Cell) -> Key:
    """To name an element is to ask more than a column does that only takes it in."""
    return tuple(
        (carrier, Demand("not-required") if demand.state == "not-itemized" else demand)
        for carrier, demand in cell.key
    )


def distinctive(table: Table, rows: list[Row]) -> dict[str, list[Change]]:
    """For a matrix: by column, the elements of which it asks more than most columns do."""
    found: dict[str, list[Change]] = {label: [] for label in table.labels}
    for row in (each for each in rows if each.differs):
        usual = sorted(row.cells, key=lambda cell: cell.state.rank)[len(row.cells) // 2]
        for label, cell in zip(table.labels, row.cells, strict=True):
            if {kind for kind, _ in departures(_itemized(usual), cell.key)} & {"adds", "raises"}:
                found[label].append(Change(row, cell.place, ""))
    return found
