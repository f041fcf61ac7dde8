"""Compiles the patterns of the rule language, so that none can hang on any value.

`re` backtracks, which is quick for most patterns and can take years for some. Where it might be
slow on a value, `LinearMatcher` gives the same answer instead.
"""

import math
import re
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from ..rules import RulesError
from .cost import is_quick
from .tree import FLAGS, Node, parse, repeated_atoms, size

if TYPE_CHECKING:
    from .linear_matcher import LinearMatcher

# Python's $ also matches before a final line feed, and JavaScript's does not.
_DOLLAR = re.compile(r"(\\.|\[(?:\\.|[^\]])*\])|\$")
# This finds flags, backreferences and other syntax that the two languages read differently.
_UNSUPPORTED = re.compile(r"(\\[1-9]|\(\?(?!:|<?[=!])|[*+?}]\+|\[\^?\])|\\.|\[(?:\\.|[^\]])*\]")
_MAY_BE_HUGE = re.compile(r"\)\{|[0-9]{3},?\}")
_MAX_NODES = 200_000
_MAX_IN_MACHINE = 5000
_LONGEST_FIELD = 9999

Groups = tuple[str, ...]
"""What a match holds in each group, or the whole match if the pattern has none."""


class Pattern:
    """A regular expression that uses `re` where that is safe, and `LinearMatcher` elsewhere."""

    def __init__(self, source: str) -> None:
        """Raises RulesError for a pattern that cannot be run."""
        self._source = source
        try:
            self._native = re.compile(_DOLLAR.sub(lambda match: match[1] or r"\Z", source), FLAGS)
        except (re.error, OverflowError) as error:
            raise RulesError(f"The pattern {source} is not valid: {error}.") from None
        if any(_UNSUPPORTED.findall(source)):
            raise RulesError(f"The pattern {source} is outside the rule language.")
        self._quick_to, self._slow_from = -1, math.inf
        self._by_runs: dict[tuple[int, ...], bool] = {}
        nodes = size(self._tree) if _MAY_BE_HUGE.search(source) else 0
        if nodes > _MAX_NODES or (nodes > _MAX_IN_MACHINE and not self.is_quick(_LONGEST_FIELD)):
            raise RulesError(f"The pattern {source} repeats too much. Lower the counts in braces.")

    @cached_property
    def _tree(self) -> Node:
        return parse(self._source)

    @cached_property
    def _machine(self) -> "LinearMatcher":
        from .linear_matcher import LinearMatcher

        return LinearMatcher(self._tree)

    @cached_property
    def _runs(self) -> dict[str, Callable[[str], list[str]]]:
        """For each repeated character or class, a function that finds its runs in a value."""
        atoms = {".", *repeated_atoms(self._tree)}
        return {atom: re.compile(f"{atom}+", FLAGS).findall for atom in atoms}

    def _is_quick_on(self, value: str) -> bool:
        """Tells whether `re` is sure to be quick on this value."""
        if self.is_quick(len(value)):
            return True
        # Estimate again from this value's longest runs, each rounded up to a power of two.
        lengths = [max(map(len, find(value)), default=0) for find in self._runs.values()]
        key = tuple(1 << length.bit_length() for length in lengths)
        if key not in self._by_runs:
            self._by_runs[key] = is_quick(self._tree, dict(zip(self._runs, key, strict=True)))
        return self._by_runs[key]

    def is_quick(self, length: int) -> bool:
        """Tells whether `re` is sure to be quick on every value of this length."""
        if self._quick_to < length < self._slow_from:
            # Try greater lengths first, so that few later values need a new estimate.
            for tried in (2 * length + 600, 2 * length + 40, length):
                if tried >= self._slow_from:
                    continue
                if is_quick(self._tree, {".": tried}):
                    self._quick_to = tried
                    break
                self._slow_from = tried
        return length <= self._quick_to

    def search(self, value: str) -> object:
        """Returns a true value if the pattern is found anywhere in the value."""
        if len(value) <= self._quick_to or self._is_quick_on(value):
            return self._native.search(value)
        return next(self._machine.matches(value), None)

    def take(self, value: str) -> list[Groups]:
        """Returns the groups of each match that is not empty, from left to right."""
        if len(value) <= self._quick_to or self._is_quick_on(value):
            return [m.groups("") or (m[0],) for m in self._native.finditer(value) if m[0]]
        numbers = range(1, self._native.groups + 1)
        return [
            tuple(value[marks.get(n, 0) : marks.get(-n, 0)] for n in numbers) or (value[start:end],)
            for start, end, marks in self._machine.matches(value)
            if end > start
        ]


@lru_cache(maxsize=1024)
def _compiled(source: str) -> Pattern:
    return Pattern(source)


def compile_search(pattern: str) -> Callable[[str], object]:
    """Returns a function that tells whether the pattern is found in a value."""
    return _compiled(pattern).search


def compile_take(pattern: str) -> Callable[[str], list[Groups]]:
    """Returns a function that lists the groups of each of the pattern's matches in a value."""
    return _compiled(pattern).take
