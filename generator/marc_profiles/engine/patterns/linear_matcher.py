"""A regular expression matcher whose time grows only in proportion to the value's length."""

import math
import re
from collections.abc import Iterable, Iterator
from typing import Any

from .tree import FLAGS, Node

MatcherState = list[Any]  # the kind, the next state, and what the kind needs
Marks = dict[int, int]  # where each group opens (n) and closes (-n)
_FOUND: MatcherState = ["found", None, None]


class LinearMatcher:
    """Matches a pattern as a state machine, trying each branch at most once at each position."""

    def __init__(self, tree: Node, step: int = 1) -> None:
        """Builds the states. With a `step` of -1, the matcher reads from right to left."""
        self.step = step
        self._looks: dict[int, LinearMatcher] = {}
        self._forks = 0
        self.start = self._state(tree, _FOUND)

    def _fork(self, one: MatcherState, other: MatcherState) -> MatcherState:
        """Makes a state that tries `one` first, and then `other`."""
        self._forks += 1
        return ["fork", one, other, self._forks]

    def _state(self, node: Node, then: MatcherState) -> MatcherState:
        """Builds the states that match a node and go on to `then`, and returns the first."""
        if node.kind == "all":
            for part in node.parts[:: -self.step]:
                then = self._state(part, then)
            return then
        if node.kind == "any":
            *others, state = [self._state(part, then) for part in node.parts]
            for other in reversed(others):
                state = self._fork(other, state)
            return state
        if node.kind == "repeat":
            return self._repeat(node, then)
        if node.kind == "group":
            number = int(node.text[1:])
            return ["mark", self._state(node.parts[0], ["mark", then, -number]), number]
        if node.kind == "look":
            # A lookahead is solved for all positions in one pass, reading from the other end.
            if id(node) not in self._looks:
                self._looks[id(node)] = LinearMatcher(node.parts[0], 1 if "<" in node.text else -1)
            return ["look", then, self._looks[id(node)], "=" in node.text]
        return [node.kind, then, re.compile(node.text, FLAGS).match]

    def _repeat(self, node: Node, then: MatcherState) -> MatcherState:
        """Builds the states for a node with `*`, `+`, `?` or a count in braces."""
        [body], order = node.parts, -1 if node.text else 1
        state, needed = then, node.least
        if node.most == math.inf:
            fork = self._fork(then, then)
            again = self._state(body, fork)
            fork[1:3] = (again, then)[::order]
            state, needed = (again, needed - 1) if needed else (fork, 0)
        else:
            for _ in range(int(node.most) - needed):
                state = self._fork(*(self._state(body, state), then)[::order])
        for _ in range(needed):
            state = self._state(body, state)
        return state

    def matches(self, value: str) -> Iterator[tuple[int, int, Marks]]:
        """Yields the start, the end and the group boundaries of each match, from left to right."""
        run, start = _Run(self, value), 0
        while start <= len(value):
            found = next(run.ends([start]), None)
            if found:
                yield start, *found
                run.tried.pop(found[0], None)
            start = max(start + 1, found[0] if found else 0)


class _Run:
    """One search of one value, which remembers the branches that it has tried."""

    def __init__(self, machine: LinearMatcher, value: str) -> None:
        self._machine, self._value = machine, value
        self.tried: dict[int, int] = {}  # by place, a bit for each fork
        self._places: dict[LinearMatcher, set[int]] = {}

    def ends(self, starts: Iterable[int]) -> Iterator[tuple[int, Marks]]:
        """Yields the end and the group boundaries of the matches that begin at these positions."""
        value, tried, step = self._value, self.tried, self._machine.step
        waiting: list[tuple[MatcherState, int, Marks]] = [
            (self._machine.start, at, {}) for at in starts
        ]
        while waiting:
            state, at, marks = waiting.pop()
            while state is not _FOUND:
                kind = state[0]
                if kind == "char":
                    if at + step < 0 or not state[2](value, at - (step < 0)):
                        break
                    at += step
                elif kind == "fork":
                    before, bit = tried.get(at, 0), 1 << state[3]
                    if before & bit:
                        break
                    tried[at] = before | bit
                    waiting.append((state[2], at, marks))
                elif kind == "mark":
                    marks = marks | {state[2]: at}
                elif not self._holds(state, at):
                    break
                state = state[1]
            else:
                yield at, marks

    def _holds(self, state: MatcherState, at: int) -> bool:
        """Tells whether an anchor or a lookaround holds at a position."""
        if state[0] == "place":
            return bool(state[2](self._value, at))
        machine = state[2]
        if machine not in self._places:
            ends = _Run(machine, self._value).ends(range(len(self._value) + 1))
            self._places[machine] = {end for end, _ in ends}
        return (at in self._places[machine]) is state[3]
