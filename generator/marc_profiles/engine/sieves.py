"""Tests of records, as functions from some of a batch's records to those that meet the test."""

from collections.abc import Callable, Sequence

from .columns import Columns, FieldTest, Indicators, Span, Which
from .values import Fields

Sieve = Callable[[Columns, Which], Which]
Terms = list[tuple[Sieve, bool]]
"""Sieves that a record must all pass, or, where the flag is false, not pass. So `all` and `not`
cost no calls of their own."""

_MOST_TAGS = 8  # beyond this, it is quicker to start from the batch's tags


def as_sieve(terms: Terms) -> Sieve:
    if len(terms) == 1 and terms[0][1]:
        return terms[0][0]

    def sieve(batch: Columns, among: Which) -> Which:
        for term, is_kept in terms:
            if not among:
                break
            among = term(batch, among) if is_kept else among ^ term(batch, among)
        return among

    return sieve


def negated(terms: Terms) -> Terms:
    return [(terms[0][0], not terms[0][1])] if len(terms) == 1 else [(as_sieve(terms), False)]


def all_of(parts: Sequence[Terms]) -> Terms:
    return [term for part in parts for term in part]


def any_of(parts: Sequence[Terms]) -> Terms:
    return parts[0] if len(parts) == 1 else negated(all_of([*map(negated, parts)]))


def at_least(needed: int, parts: Sequence[Sieve]) -> Terms:
    def sieve(batch: Columns, among: Which) -> Which:
        reached = [among] + [0] * min(needed, len(parts) + 1)  # by how many parts have been met
        for part in parts:
            met = part(batch, among)
            for count in range(len(reached) - 1, 0, -1):
                reached[count] |= reached[count - 1] & met
        return reached[-1]

    return [(sieve, True)]


def remembered(inner: Sieve) -> Terms:
    def sieve(batch: Columns, among: Which) -> Which:
        tried, met = batch.answers.get(inner) or (0, 0)
        if untried := among & ~tried:
            met |= inner(batch, untried)
            batch.answers[inner] = tried | untried, met
        return met & among

    return [(sieve, True)]


def of_each_record(test: Callable[[Fields], object]) -> Terms:
    def sieve(batch: Columns, among: Which) -> Which:
        return sum([bit for bit, _, fields in batch.members(among) if test(fields)])

    return [(sieve, True)]


def in_some_field(tags: Sequence[str], indicators: Indicators, test: FieldTest) -> Terms:
    many = frozenset(tags) if len(tags) > _MOST_TAGS else None

    def sieve(batch: Columns, among: Which) -> Which:
        left, by_tag = among, batch.by_tag
        for tag in by_tag.keys() & many if many else tags:
            if tag in by_tag:
                column = batch.with_indicators(tag, indicators) if indicators else by_tag[tag]
                for field, which in column.items():
                    if which & left and test(field):
                        left &= ~which
                        if not left:
                            return among
        return among ^ left

    return [(sieve, True)]


def at_positions(span: Span, test: Callable[[str], object]) -> Terms:
    def sieve(batch: Columns, among: Which) -> Which:
        met = 0
        for value, which in batch.positions(span).items():
            if which & among and test(value):
                met |= which
        return met & among

    return [(sieve, True)]
