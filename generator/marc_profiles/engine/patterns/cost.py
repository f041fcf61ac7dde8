"""Estimates the worst case of a backtracking matcher, to tell whether it is safe to use.

Alternatives multiply the work only if they can start with the same characters. So each node gets a
*start*: an integer with three bit sets (lanes), for what its next three characters can be.
"""

import math
import re
from collections.abc import Mapping
from functools import cache

from .tree import FLAGS, Node

_MAX_STEPS = 2e7
_ASCII = "".join(map(chr, range(129)))  # the last stands for every other character
_LANE = 130
_END = 1 << _LANE - 1
_FIRST = 2 * _END - 1
_ANYTHING = (1 << 3 * _LANE) - 1
_NOTHING_READ = _ANYTHING + 1  # This bit is cleared as soon as a character is read.

Longest = Mapping[str, int]
"""The longest run in a value of some characters and classes. That of "." is the value's length."""
Cost = tuple[int, float, float]
"""How a node and what follows it can start; in how many ways the node can end; its steps."""


def is_quick(tree: Node, longest: Longest) -> bool:
    """Tells whether backtracking is sure to finish quickly on a value with these run lengths."""
    steps = 0.0
    for branch in tree.parts:
        is_anchored = branch.parts and branch.parts[0].text == "^"
        steps += _cost(branch, 0, longest)[2] * (1 if is_anchored else longest["."] + 1)
    return steps <= _MAX_STEPS


@cache
def _characters(atom: str) -> int:
    """Returns a bit set of the characters that a literal or a character class matches."""
    is_wide = not atom.isascii() or r"\u" in atom or r"\x" in atom
    found = atom if atom.isalnum() and not is_wide else re.findall(atom, _ASCII, FLAGS)
    return sum(1 << ord(character) for character in found) | is_wide << 128


def _can_start_alike(one: int, other: int) -> bool:
    """Tells whether two starts could both match the same next three characters."""
    both = one & other
    return bool(both & _FIRST and both >> _LANE & _FIRST and both >> 2 * _LANE & _FIRST)


def _cost(node: Node, follows: int, longest: Longest) -> Cost:
    """Returns how a node can start, in how many ways it can match, and its most steps."""
    kind, ways, steps = node.kind, 1.0, 1.0
    if kind == "char":
        return follows << _LANE & _ANYTHING | _characters(node.text), 1, 0
    if kind == "place":
        return (_ANYTHING ^ _FIRST | _END if node.text == r"\Z" else follows), 1, 0
    if kind == "look":
        return follows | _ANYTHING, 1, _cost(node.parts[0], 0, longest)[2]
    if kind == "group":
        return _cost(node.parts[0], follows, longest)
    if kind == "repeat":
        return _repeat_cost(node, follows, longest)
    if kind == "all":
        for part in reversed(node.parts):
            if part.kind == "char":  # Most parts are, and they add no ways and no steps.
                follows = follows << _LANE & _ANYTHING | _characters(part.text)
                continue
            follows, own_ways, own_steps = _cost(part, follows, longest)
            ways, steps = own_ways * ways, own_steps + own_ways * steps
        return follows, ways, steps
    seen = 0
    for part in node.parts:
        start, own_ways, own_steps = _cost(part, follows | _NOTHING_READ, longest)
        if start & seen & _NOTHING_READ:
            own_steps = math.inf
        ways = ways + own_ways if _can_start_alike(start, seen) else max(ways, own_ways)
        seen, steps = seen | start, steps + own_steps
    return seen & (follows | _ANYTHING), ways, steps


def _repeat_cost(node: Node, follows: int, longest: Longest) -> Cost:
    """Does the same as `_cost` for a node with `*`, `+`, `?` or a count in braces."""
    [body] = node.parts
    rounds = min(node.most, longest.get(body.text, longest["."]))
    then = follows if node.most <= 1 else _ANYTHING
    start, ways, steps = _cost(body, then | _NOTHING_READ, longest)
    if start & _NOTHING_READ or steps > _MAX_STEPS:
        return follows | _ANYTHING, math.inf, math.inf
    if node.most > 1:
        start, ways, steps = _cost(body, follows | start, longest)
    if ways > 1 and rounds * math.log2(ways) > 64:
        return follows | _ANYTHING, math.inf, math.inf
    ends = max(rounds - node.least, 0) + 1 if _can_start_alike(start, follows) else 1
    steps = ways ** max(rounds - 1, 0) * max(rounds, 1) * max(steps, 1)
    return (start if node.least else start | follows), ways**rounds * ends, steps
