"""Warns of a pattern that would hang a backtracking matcher, and names its rule."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from ..compile.patterns import CLASS, ESCAPE
from ..engine.patterns import Pattern
from ..engine.rules import JsonTest
from ..engine.walk import parts
from ..errors import Place, mistake, warn
from ..model.standards import Profile, Requirement
from .messages import message

_ORDINARY_LENGTH = 40
# A repeated group that is itself only a repeat, as in (a+)+, is never what was meant.
_NESTED_REPEAT = re.compile(rf"\((?:\?:)?(?:{ESCAPE}|{CLASS}|[^\\()])[*+]\)[*+{{]")


def check_slow_patterns(profile: Profile, places: Mapping[str, Place]) -> None:
    """Warns of each slow pattern in `places`, and raises ProfileError for a nested repeat."""
    for pattern in filter(_is_slow, places):
        rules = [
            f"{profile.id}/{requirement.id}"
            for requirement in profile.requirements.values()
            if any(pattern in _patterns(test, profile) for test in _tests(requirement))
        ]
        where = f"in the rule {rules[0]}" if rules else f"in the profile {profile.id}"
        if _NESTED_REPEAT.search(pattern):
            raise mistake(places[pattern], message("nested-repeat", where=where, pattern=pattern))
        warn(places[pattern], message("slow-pattern", where=where, pattern=pattern))


@cache
def _is_slow(pattern: str) -> bool:
    """Tells whether a backtracking matcher could take very long on an ordinary value."""
    return bool(_NESTED_REPEAT.search(pattern)) or not Pattern(pattern).is_quick(_ORDINARY_LENGTH)


def _tests(requirement: Requirement) -> Iterator[JsonTest]:
    """Yields every test that a requirement runs, for any material."""
    for provision in requirement.provisions.values():
        yield provision.check.applies
        for step in provision.check.steps:
            yield from (step.get(key, True) for key in ("when", "expect", "find"))
            yield from (cause["when"] for cause in step.get("causes", ()))


def _patterns(test: JsonTest, profile: Profile) -> Iterator[str]:
    """Yields the patterns in a test and in the conditions that it names."""
    for part in parts(test):
        yield from (part[key] for key in ("matches", "mentions", "take") if key in part)
        if part.get("is") in profile.conditions:
            yield from _patterns(profile.conditions[part["is"]].test, profile)
