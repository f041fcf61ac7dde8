"""Inspects the JSON of a test without running it."""

from collections.abc import Callable, Iterator, Sequence

from ..marc.address import parse_address
from .compare import RELATIONS
from .rules import Json, JsonTest

LISTS = ("all", "any", "of")


def sides(test: Json) -> list[Json]:
    """Returns the two sides of a `compare` test, or nothing for any other test."""
    return [test[key] for key in ("compare", *RELATIONS) if key in test]


def parts(test: JsonTest) -> Iterator[Json]:
    """Yields a test and every test and side nested in it. Named conditions are not followed."""
    if isinstance(test, bool):
        return
    yield test
    inner = [test[key] for key in ("not", "where") if key in test]
    for part in [*inner, *sides(test), *(part for key in LISTS for part in test.get(key, ()))]:
        yield from parts(part)


def tags_at(addresses: Sequence[str]) -> list[str]:
    """Lists the tags that the addresses name, with ranges such as 6XX written out."""
    return [tag for text in addresses for tag in parse_address(text).tags]


def needed_tags(
    test: JsonTest, answer: bool, for_condition: Callable[[str, bool], frozenset[str] | None]
) -> frozenset[str] | None:
    """Returns tags of which a record must have one for the test to give this answer.

    Returns None if a record could give that answer whatever its tags are. Where the test refers to
    a named condition, `for_condition(name, answer)` is called to get that condition's tags.
    """
    if isinstance(test, bool):
        return None if test is answer else frozenset()
    if "is" in test:
        return for_condition(test["is"], answer)
    if "not" in test:
        return needed_tags(test["not"], not answer, for_condition)
    for key in test.keys() & {"all", "any"}:
        needs = (needed_tags(part, answer, for_condition) for part in reversed(test[key]))
        if answer is (key == "all"):  # Every part must give the answer, so one need is enough.
            return next((tags for tags in needs if tags is not None), None)
        union = frozenset[str]()
        for tags in needs:
            if tags is None:
                return None
            union |= tags
        return union
    if "compare" in test:
        return None if answer else frozenset(tags_at(test["compare"]["at"]))
    if answer:
        needs_a_field = bool(test.keys() & {"has", "at", "field"})
    else:
        needs_a_field = "every" in test or ("count" in test and "at_least" not in test)
    return frozenset(tags_at(addresses(test))) if needs_a_field else None


def addresses(test: Json) -> list[str]:
    """Lists the addresses that a test itself reads, without those of the tests nested in it."""
    keys = ("has", "at", "every", "field", "count")
    return [text for part in [test, *sides(test)] for key in keys for text in part.get(key, ())]
