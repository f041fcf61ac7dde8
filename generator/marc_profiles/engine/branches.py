"""A test of a record as branches to follow, so that `all`, `any` and `not` cost no calls."""

from collections.abc import Callable, Sequence
from typing import Any

from .values import Fields

RecordTest = Callable[[Fields], object]
FieldTest = Callable[[str], object]

# A tag, a test of its fields, where to go if one of them meets it, and where if none does. Without
# a tag, the test is of the record. A plain tuple unpacks in half the time of a named one.
Branch = tuple[str | None, Callable[[Any], object], "Next", "Next"]
Next = Branch | tuple[()] | None
# Both ends are false, which is what stops the loop.
MET: Next = None
UNMET: Next = ()

Maker = Callable[[Next, Next], Next]
"""A test that is still to be told where to go when it is met, and where when it is not."""

_MOST_TAGS = 8


def as_function(start: Next) -> RecordTest:
    def follow(fields: Fields) -> bool:
        branch = start
        while branch:
            tag, test, met, branch = branch
            if tag in fields:
                for field in fields[tag]:
                    if test(field):
                        branch = met
                        break
            elif tag is None and test(fields):
                branch = met
        return branch is MET

    return follow


def of_record(test: RecordTest) -> Maker:
    return lambda met, unmet: (None, test, met, unmet)


def in_some_field(tags: Sequence[str], test: FieldTest) -> Maker:
    if len(tags) <= _MOST_TAGS:
        return any_of([_in_tag(tag, test) for tag in tags])

    def in_many_tags(fields: Fields) -> bool:
        for tag in filter(fields.__contains__, tags):
            for field in fields[tag]:
                if test(field):
                    return True
        return False

    return of_record(in_many_tags)


def _in_tag(tag: str, test: FieldTest) -> Maker:
    return lambda met, unmet: (tag, test, met, unmet)


def negated(part: Maker) -> Maker:
    return lambda met, unmet: part(unmet, met)


def all_of(parts: Sequence[Maker]) -> Maker:
    def make(met: Next, unmet: Next) -> Next:
        for part in reversed(parts):
            met = part(met, unmet)
        return met

    return make


def any_of(parts: Sequence[Maker]) -> Maker:
    return negated(all_of([*map(negated, parts)]))
