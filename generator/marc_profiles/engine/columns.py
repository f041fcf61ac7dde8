"""Stores a batch of records by tag, so that a test runs once for each distinct field.

Most records share their codes and terms with their neighbours, and most tags occur in no record.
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
_MAX_RECORDS = 500

RecordMask = int
"""A set of records in a batch, as an integer whose bit n stands for record n."""
MasksByValue = dict[str, RecordMask]
"""Each distinct value, and the records that have it."""
BatchMember = tuple[RecordMask, int, Fields]
"""A record's bit, its index in the batch, and its fields."""
Span = tuple[str, int, int]
"""A tag, and where some of its positions start and end."""
Indicators = tuple[tuple[int, frozenset[str]], ...]
"""For the first indicator, the second or both: its place in a field, and its allowed values."""
FieldTest = Callable[[str], object]


def batched(records: Iterable[T]) -> Iterator[list[T]]:
    """Splits records into lists of up to 500. A longer batch is no quicker to check."""
    remaining = iter(records)
    while batch := [*islice(remaining, _MAX_RECORDS)]:
        yield batch


class ColumnBatch:
    """A batch of records, indexed by tag: each distinct field, and the records that have it."""

    def __init__(self, records: list[Record]) -> None:
        self.records = records
        self.all_records: RecordMask = (1 << len(records)) - 1
        self.answers: dict[object, tuple[RecordMask, RecordMask]] = {}
        """For a named condition: the records that it has been tried on, and those that met it."""
        self.values_read: dict[object, set[str]] = {}
        """For the prefilter: the distinct values of some subfields in some fields."""
        self.signatures: dict[str, list[str]] = {}
        """For the rule sets to share: by tag, the signature of each distinct field."""
        self._all = [(1 << index, index, Fields(record)) for index, record in enumerate(records)]
        self._members = {0: [], self.all_records: self._all}
        self._positions: dict[Span, MasksByValue] = {}
        self._by_indicators: dict[tuple[str, Indicators], MasksByValue] = {}
        by_tag: defaultdict[str, MasksByValue] = defaultdict(dict)
        leaders: MasksByValue = {}
        for (bit, _, _), record in zip(self._all, records, strict=True):
            leaders[record.leader] = leaders.get(record.leader, 0) | bit
            for tag, field in zip(record.tags, record.values, strict=True):
                column = by_tag[tag]
                column[field] = column[field] | bit if field in column else bit
        self.by_tag: dict[str, MasksByValue] = {**by_tag, "LDR": leaders}
        self.tags = frozenset(self.by_tag)

    def members(self, mask: RecordMask) -> list[BatchMember]:
        """Lists the records in a mask, each with its bit, its index and its fields."""
        if mask not in self._members:
            self._members[mask] = [member for member in self._all if member[0] & mask]
        return self._members[mask]

    def positions(self, span: Span) -> MasksByValue:
        """Returns each distinct value at some positions of a tag, with the records that have it."""
        if span not in self._positions:
            tag, start, end = span
            column = self._positions[span] = {}
            for field, mask in self.by_tag[tag].items() if tag in self.by_tag else ():
                if len(field) >= end:
                    value = field[start:end]
                    column[value] = column[value] | mask if value in column else mask
        return self._positions[span]

    def with_indicators(self, tag: str, indicators: Indicators) -> MasksByValue:
        """Returns the distinct fields of a tag that have the allowed indicators."""
        key = tag, indicators
        if key not in self._by_indicators:
            column = self.by_tag[tag]
            for at, allowed in indicators:
                column = {f: mask for f, mask in column.items() if f[at : at + 1] in allowed}
            self._by_indicators[key] = column
        return self._by_indicators[key]

    def values(
        self, tag: str, address: Address, fits: FieldTest | None, among: RecordMask
    ) -> MasksByValue:
        """Returns each distinct value at an address, in the fields that pass `fits`.

        The masks may include records that are not in `among`.
        """
        if address.end and not fits:
            return self.positions((tag, address.start, address.end))
        read, column = value_reader(address), MasksByValue()
        for field, mask in self.by_tag.get(tag, {}).items():
            if mask & among and (not fits or fits(field)):
                for value in read(field):
                    column[value] = column[value] | mask if value in column else mask
        return column

    def has_two(self, tags: Sequence[str]) -> bool:
        """Tells whether some record has two or more fields with these tags."""
        columns = [self.by_tag[tag].values() for tag in tags if tag in self.by_tag]
        holders = reduce(or_, chain(*columns), 0)
        return sum([self._totals[tag] for tag in tags]) > holders.bit_count()

    @cached_property
    def _totals(self) -> Counter[str]:
        """The number of fields with each tag, in the whole batch."""
        return Counter(chain.from_iterable(record.tags for record in self.records))
