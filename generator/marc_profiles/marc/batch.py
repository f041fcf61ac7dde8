"""Consecutive records, in a form that can be sent to another process."""

from collections.abc import Callable, Iterable, Iterator
from operator import itemgetter
from typing import Any, NamedTuple

from .limits import CHUNK_SIZE
from .record import InputError, Record, Result, Sourced

RECORDS_IN_BATCH = 100


class Batch(NamedTuple):
    """Its records are parsed when they are asked for, which never raises an InputError."""

    parse: Callable[[Any], Iterable[Sourced]]
    data: object

    def sourced(self) -> Iterable[Sourced]:
        # Parsing them all before any is checked is quicker than taking turns.
        return [*self.parse(self.data)]

    def records(self) -> Iterable[Result]:
        return map(itemgetter(0), self.sourced())


class Deferred(NamedTuple):
    """The text of one record that is known to be well formed."""

    parse: Callable[[str], Sourced]
    text: str


def parse_deferred(found: Iterable[Sourced | Deferred]) -> Iterator[Sourced]:
    return (each if isinstance(each, Sourced) else each.parse(each.text) for each in found)


def in_batches(found: Iterable[Sourced | Deferred]) -> Iterator[Batch]:
    """Batches of records that had to be looked into, or even parsed, in order to be found."""
    batch: list[Sourced | Deferred] = []
    size = 0
    try:
        for each in found:
            batch.append(each)
            size += _size(each)
            if len(batch) == RECORDS_IN_BATCH or size > 2 * CHUNK_SIZE:
                yield Batch(parse_deferred, batch)
                batch, size = [], 0
    except InputError:
        if batch:
            yield Batch(parse_deferred, batch)
        raise
    if batch:
        yield Batch(parse_deferred, batch)


def _size(each: Sourced | Deferred) -> int:
    if isinstance(each, Deferred):
        return len(each.text)
    return (
        sum(map(len, each.result.values)) if isinstance(each.result, Record) else len(each.source)
    )
