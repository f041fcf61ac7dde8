"""Compiles the patterns of the rule language, so that none can hang on any value.

`re` backtracks, which is quick for most patterns and can take years for some. Where it is not sure
to be quick on a value of the length in hand, our own machine gives the same answer.
"""

import math
import re
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from .pattern_cost import is_quick
from .pattern_tree import FLAGS, Node, parse, repeated_atoms, size
from .rules import RulesError

if TYPE_CHECKING:
    from .pattern_machine import Machine

# Python's $ also matches before a final line feed, and JavaScript's does not.
_DOLLAR = re.compile(r"(\\.|\[(?:\\.|[^\]])*\])|\$")
# Flags, references and the like, outside classes and escapes
_FOREIGN = re.compile(r"(\\[1-9]|\(\?(?!:|<?[=!])|[*+?}]\+|\[\^?\])|\\.|\[(?:\\.|[^\]])*\]")
_MAY_BE_HUGE = re.compile(r"\)\{|[0-9]{3},?\}")
_MOST_NODES = 200_000
_MOST_IN_MACHINE = 5000
_LONGEST_FIELD = 9999

Groups = tuple[str, ...]
"""What a match holds in each group, or the whole match if the pattern has none."""


class Pattern:
    def __init__(self, source: str) -> None:
        """Raises RulesError for a pattern that cannot be run."""
        self._source = source
        try:
            self._native = re.compile(_DOLLAR.sub(lambda match: match[1] or r"\Z", source), FLAGS)
        except (re.error, OverflowError) as error:
            raise RulesError(f"The pattern {source} is not valid: {error}.") from None
        if any(_FOREIGN.findall(source)):
            raise RulesError(f"The pattern {source} is outside the rule language.")
        self._quick_to, self._slow_from = -1, math.inf
        self._by_runs: dict[tuple[int, ...], bool] = {}
        nodes = size(self._tree) if _MAY_BE_HUGE.search(source) else 0
        if nodes > _MOST_NODES or (nodes > _MOST_IN_MACHINE and not self.is_quick(_LONGEST_FIELD)):
            raise RulesError(f"The pattern {source} repeats too much. Lower the counts in braces.")

    @cached_property
    def _tree(self) -> Node:
        return parse(self._source)

    @cached_property
    def _machine(self) -> "Machine":
        from .pattern_machine import Machine

        return Machine(self._tree)

    @cached_property
    def _runs(self) -> dict[str, Callable[[str], list[str]]]:
        atoms = {".", *repeated_atoms(self._tree)}
        return {atom: re.compile(f"{atom}+", FLAGS).findall for atom in atoms}

    def _suits_native(self, value: str) -> bool:
        if self.is_quick(len(value)):
            return True
        # A closer look, at the longest runs in this value, each rounded up to a power of two.
        lengths = [max(map(len, find(value)), default=0) for find in self._runs.values()]
        key = tuple(1 << length.bit_length() for length in lengths)
        if key not in self._by_runs:
            self._by_runs[key] = is_quick(self._tree, dict(zip(self._runs, key, strict=True)))
        return self._by_runs[key]

    def is_quick(self, length: int) -> bool:
        """Whether `re` is sure to be quick on every value of that length."""
        if self._quick_to < length < self._slow_from:
            # A generous length first, so that few values need another look.
            for tried in (2 * length + 40, length):
                if is_quick(self._tree, {".": tried}):
                    self._quick_to = tried
                    break
                self._slow_from = min(tried, self._slow_from)
        return length <= self._quick_to

    def search(self, value: str) -> object:
        if len(value) <= self._quick_to or self._suits_native(value):
            return self._native.search(value)
        return next(self._machine.matches(value), None)

    def take(self, value: str) -> list[Groups]:
        if len(value) <= self._quick_to or self._suits_native(value):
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


def searcher(pattern: str) -> Callable[[str], object]:
    return _compiled(pattern).search


def taker(pattern: str) -> Callable[[str], list[Groups]]:
    return _compiled(pattern).take
