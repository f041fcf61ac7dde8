"""The full lists of a comparison's differences."""

from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from .cells import Cell, CellKey, cell_differences
from .comparison import Table
from .differences import KINDS, CellSummary
from .rows import Row


class ListedDifference(NamedTuple):
    """One entry in a list of differences: the row, its MARC address and what changes."""

    row: Row
    place: str
    """The MARC address in the column that differs, or else the one in the base column."""
    change: str


@dataclass
class ColumnPair:
    """The differences between two columns, grouped by their kind."""

    base: str
    other: str
    changes: dict[str, list[ListedDifference]]

    @property
    def count(self) -> int:
        """The number of rows in which the two columns differ."""
        return len({change.row for changes in self.changes.values() for change in changes})


def pairs(labels: list[str], rows: list[Row]) -> list[ColumnPair]:
    """Lists the differences of every pair of columns, starting with those of the last column."""
    found = []
    for left, right in sorted(combinations(range(len(labels)), 2), key=lambda pair: -pair[1]):
        changes: dict[str, list[ListedDifference]] = {kind: [] for kind in KINDS}
        for row in rows:
            base, other = row.cells[left], row.cells[right]
            for kind, change in cell_differences(base.key, other.key):
                changes[kind].append(ListedDifference(row, other.place or base.place, change))
        found.append(
            ColumnPair(labels[left], labels[right], {k: v for k, v in changes.items() if v})
        )
    return found


def _key_without_general_rules(cell: Cell) -> CellKey:
    """Returns the cell's key, with "Not itemized" treated as "Not required"."""
    return tuple(
        (carrier, CellSummary("not-required") if summary.state == "not-itemized" else summary)
        for carrier, summary in cell.key
    )


def distinctive(table: Table, rows: list[Row]) -> dict[str, list[ListedDifference]]:
    """Returns, for each column, the elements of which it asks more than most columns do."""
    found: dict[str, list[ListedDifference]] = {label: [] for label in table.labels}
    for row in (each for each in rows if each.differs):
        usual = sorted(row.cells, key=lambda cell: cell.state.rank)[len(row.cells) // 2]
        for label, cell in zip(table.labels, row.cells, strict=True):
            if {
                kind for kind, _ in cell_differences(_key_without_general_rules(usual), cell.key)
            } & {
                "adds",
                "raises",
            }:
                found[label].append(ListedDifference(row, cell.place, ""))
    return found
