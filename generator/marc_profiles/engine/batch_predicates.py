"""Builds predicates on a batch: functions from a mask of records to those that pass a test."""

from collections.abc import Callable, Sequence

from .columns import ColumnBatch, FieldTest, Indicators, RecordMask, Span
from .values import Fields

BatchPredicate = Callable[[ColumnBatch, RecordMask], RecordMask]
Conjunction = list[tuple[BatchPredicate, bool]]
"""Predicates that a record must all pass, or fail where the flag is false. In this form, `all`
and `not` need no function calls of their own."""

_MAX_TAGS = 8  # For more tags than this, it is quicker to start from the batch's tags.


def as_predicate(terms: Conjunction) -> BatchPredicate:
    """Turns a conjunction into one predicate, which stops as soon as no record is left."""
    if len(terms) == 1 and terms[0][1]:
        return terms[0][0]

    def predicate(batch: ColumnBatch, among: RecordMask) -> RecordMask:
        for term, is_kept in terms:
            if not among:
                break
            among = term(batch, among) if is_kept else among ^ term(batch, among)
        return among

    return predicate


def negated(terms: Conjunction) -> Conjunction:
    """Returns the opposite of a test."""
    return [(terms[0][0], not terms[0][1])] if len(terms) == 1 else [(as_predicate(terms), False)]


def all_of(parts: Sequence[Conjunction]) -> Conjunction:
    """Joins tests with "and"."""
    return [term for part in parts for term in part]


def any_of(parts: Sequence[Conjunction]) -> Conjunction:
    """Joins tests with "or"."""
    return parts[0] if len(parts) == 1 else negated(all_of([*map(negated, parts)]))


def at_least(needed: int, parts: Sequence[BatchPredicate]) -> Conjunction:
    """Makes a test that holds where at least `needed` of the parts hold."""

    def predicate(batch: ColumnBatch, among: RecordMask) -> RecordMask:
        reached = [among] + [0] * min(needed, len(parts) + 1)  # indexed by the number of parts met
        for part in parts:
            met = part(batch, among)
            for count in range(len(reached) - 1, 0, -1):
                reached[count] |= reached[count - 1] & met
        return reached[-1]

    return [(predicate, True)]


def cached_per_batch(inner: BatchPredicate) -> Conjunction:
    """Wraps a predicate so that it runs at most once on each record of a batch."""

    def predicate(batch: ColumnBatch, among: RecordMask) -> RecordMask:
        tried, met = batch.answers.get(inner) or (0, 0)
        if untried := among & ~tried:
            met |= inner(batch, untried)
            batch.answers[inner] = tried | untried, met
        return met & among

    return [(predicate, True)]


def of_each_record(test: Callable[[Fields], object]) -> Conjunction:
    """Makes a batch test from a function that tests one record at a time."""

    def predicate(batch: ColumnBatch, among: RecordMask) -> RecordMask:
        return sum([bit for bit, _, fields in batch.members(among) if test(fields)])

    return [(predicate, True)]


def in_some_field(tags: Sequence[str], indicators: Indicators, test: FieldTest) -> Conjunction:
    """Makes a test that holds where a field with these tags and indicators passes `test`."""
    many = frozenset(tags) if len(tags) > _MAX_TAGS else None

    def predicate(batch: ColumnBatch, among: RecordMask) -> RecordMask:
        left, by_tag = among, batch.by_tag
        for tag in batch.tags & many if many else tags:
            if tag in by_tag:
                column = batch.with_indicators(tag, indicators) if indicators else by_tag[tag]
                for field, mask in column.items():
                    if (holders := mask & left) and test(field):
                        left ^= holders
                        if not left:
                            return among
        return among ^ left

    return [(predicate, True)]


def at_positions(span: Span, test: Callable[[str], object]) -> Conjunction:
    """Makes a test that holds where the value at some positions of a tag passes `test`."""
    tag, start, end = span

    def predicate(batch: ColumnBatch, among: RecordMask) -> RecordMask:
        if batch.all_records == 1 and len(fields := batch.by_tag.get(tag, {})) == 1:
            [field] = fields  # A record checked alone shares no values, so they are not grouped.
            return among if len(field) >= end and test(field[start:end]) else 0
        met = 0
        for value, mask in batch.positions(span).items():
            if mask & among and test(value):
                met |= mask
        return met & among

    return [(predicate, True)]
