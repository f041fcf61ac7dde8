"""A batch of records as columns, so that a test meets each value once, however many have it.

Most of a record's codes and terms are those of its neighbours, and most tags are in none of them.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, reduce
from itertools import chain, islice
from operator import or_
from typing import TypeVar

from ..marc.address import Address
from ..marc.record import Record
from .values import Fields, value_reader

T = TypeVar("T")
_MOST_RECORDS = 500

Which = int
"""Some of a batch's records, with a bit for each."""
Column = dict[str, Which]
"""Each distinct value, and the records that have it."""
Member = tuple[Which, int, Fields]
"""A record's bit, its place in the batch, and its fields."""
Span = tuple[str, int, int]
"""A tag, and where some of its positions start and end."""
Indicators = tuple[tuple[int, frozenset[str]], ...]
"""For the first indicator, the second or both: its place in a field, and its allowed values."""
FieldTest = Callable[[str], object]


def in_lots(records: Iterable[T]) -> Iterator[list[T]]:
    """Beyond some hundreds, a batch gains nothing, and its sets of bits grow long."""
    remaining = iter(records)
    while lot := [*islice(remaining, _MOST_RECORDS)]:
        yield lot


class Columns:
    def __init__(self, records: list[Record]) -> None:
        self.records = records
        self.everyone: Which = (1 << len(records)) - 1
        self.answers: dict[object, tuple[Which, Which]] = {}
        """For a named condition: the records that it has been tried on, and those that met it."""
        self._all = [(1 << place, place, Fields(record)) for place, record in enumerate(records)]
        self._members = {0: [], self.everyone: self._all}
        self._positions: dict[Span, Column] = {}
        self._picked: dict[tuple[str, Indicators], Column] = {}
        by_tag: defaultdict[str, Column] = defaultdict(dict)
        leaders: Column = {}
        for (bit, _, _), record in zip(self._all, records, strict=True):
            leaders[record.leader] = leaders.get(record.leader, 0) | bit
            for tag, field in zip(record.tags, record.values, strict=True):
                column = by_tag[tag]
                column[field] = column[field] | bit if field in column else bit
        self.by_tag: dict[str, Column] = {**by_tag, "LDR": leaders}

    def members(self, which: Which) -> list[Member]:
        if which not in self._members:
            self._members[which] = [member for member in self._all if member[0] & which]
        return self._members[which]

    def positions(self, span: Span) -> Column:
        """No two 008s are alike, but their positions often are."""
        if span not in self._positions:
            tag, start, end = span
            column = self._positions[span] = {}
            for field, which in self.by_tag[tag].items() if tag in self.by_tag else ():
                if len(field) >= end:
                    value = field[start:end]
                    column[value] = column[value] | which if value in column else which
        return self._positions[span]

    def with_indicators(self, tag: str, indicators: Indicators) -> Column:
        key = tag, indicators
        if key not in self._picked:
            column = self.by_tag[tag]
            for at, allowed in indicators:
                column = {f: which for f, which in column.items() if f[at : at + 1] in allowed}
            self._picked[key] = column
        return self._picked[key]

    def values(self, tag: str, address: Address, fits: FieldTest | None, among: Which) -> Column:
        """Those in the fields that `fits` picks. It may hold records beyond `among`."""
        if address.end and not fits:
            return self.positions((tag, address.start, address.end))
        read, column = value_reader(address), Column()
        for field, which in self.by_tag.get(tag, {}).items():
            if which & among and (not fits or fits(field)):
                for value in read(field):
                    column[value] = column[value] | which if value in column else which
        return column

    def has_two(self, tags: Sequence[str]) -> bool:
        """Whether some record has two or more fields with these tags."""
        columns = [self.by_tag[tag].values() for tag in tags if tag in self.by_tag]
        holders = reduce(or_, chain(*columns), 0)
        return sum([self._totals[tag] for tag in tags]) > holders.bit_count()

    @cached_property
    def _totals(self) -> Counter[str]:
        return Counter(chain.from_iterable(record.tags for record in self.records))
