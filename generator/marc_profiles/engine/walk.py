"""Looks through a test without running it."""

from collections.abc import Iterator

from .compare import RELATIONS
from .rules import Json, Test

LISTS = ("all", "any", "of")


def sides(test: Json) -> list[Json]:
    return [test[key] for key in ("compare", *RELATIONS) if key in test]


def parts(test: Test) -> Iterator[Json]:
    """The test and all that it holds, sides too, as written. Conditions are not looked into."""
    if isinstance(test, bool):
        return
    yield test
    inner = [test[key] for key in ("not", "where") if key in test]
    for part in [*inner, *sides(test), *(part for key in LISTS for part in test.get(key, ()))]:
        yield from parts(part)


def addresses(test: Json) -> list[str]:
    """Those that a test which is not logic reads, apart from any in its `where`."""
    keys = ("has", "at", "every", "field", "count")
    return [text for part in [test, *sides(test)] for key in keys for text in part.get(key, ())]
