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
        return self.parse(self.data)

    def records(self) -> Iterable[Result]:
        return map(itemgetter(0), self.sourced())


def in_batches(found: Iterable[Sourced]) -> Iterator[Batch]:
    """Batches of records that had to be parsed in order to be found."""
    batch: list[Sourced] = []
    size = 0
    try:
        for each in found:
            batch.append(each)
            result = each.result
            size += sum(map(len, result.values)) if isinstance(result, Record) else len(each.source)
            if len(batch) == RECORDS_IN_BATCH or size > CHUNK_SIZE:
                yield Batch(iter, batch)
                batch, size = [], 0
    except InputError:
        if batch:
            yield Batch(iter, batch)
        raise
    if batch:
        yield Batch(iter, batch)
