"""Compiles the patterns of the rule language."""

import re
from collections.abc import Callable

# Python's $ also matches before a final line feed, and JavaScript's does not.
_DOLLAR = re.compile(r"(\\.|\[(?:\\.|[^\]])*\])|\$")

Groups = tuple[str, ...]
"""What a match holds in each group, or the whole match if the pattern has none."""


def searcher(pattern: str) -> Callable[[str], object]:
    return _native(pattern).search


def taker(pattern: str) -> Callable[[str], list[Groups]]:
    find = _native(pattern).finditer
    return lambda value: [match.groups("") or (match[0],) for match in find(value) if match[0]]


def _native(pattern: str) -> re.Pattern[str]:
    return re.compile(_DOLLAR.sub(lambda match: match[1] or r"\Z", pattern), re.ASCII | re.DOTALL)
