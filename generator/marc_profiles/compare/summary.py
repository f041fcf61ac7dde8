"""The summary that opens a comparison."""

from dataclasses import dataclass
from itertools import combinations

from .cells import Cell
from .columns import Column
from .comparison import KINDS, Row, differences


@dataclass
class Change:
    row: Row
    base: Cell
    other: Cell


@dataclass
class Pair:
    """How one column departs from one to its left."""

    base: str
    other: str
    changes: dict[str, list[Change]]

    def count(self, *kinds: str) -> int:
        return len({change.row for kind in kinds for change in self.changes.get(kind, [])})


def labels(columns: list[Column]) -> list[str]:
    """The shortest names that tell the columns apart."""
    if len({column.profile.id for column in columns}) == 1:
        return [column.format_name for column in columns]
    if len({column.profile.short_name for column in columns}) == len(columns):
        return [column.profile.short_name for column in columns]
    return [column.name for column in columns]


def pairs(columns: list[Column], rows: list[Row]) -> list[Pair]:
    """Every pair of columns, those of the last column first: it is the one in question."""
    names = labels(columns)
    found = []
    for left, right in sorted(combinations(range(len(columns)), 2), key=lambda pair: -pair[1]):
        changes: dict[str, list[Change]] = {kind: [] for kind in KINDS}
        for row in rows:
            for kind in differences(row.cells[left], row.cells[right]):
                changes[kind].append(Change(row, row.cells[left], row.cells[right]))
        found.append(Pair(names[left], names[right], {k: v for k, v in changes.items() if v}))
    return found


def distinctive(columns: list[Column], rows: list[Row]) -> list[tuple[Column, list[Row]]]:
    """For a matrix: the elements of which each column asks more than most columns do."""
    usual = {row: sorted(c.state.rank for c in row.cells)[len(columns) // 2] for row in rows}
    return [
        (column, [row for row in rows if row.cells[number].state.rank > usual[row]])
        for number, column in enumerate(columns)
    ]
