"""Parses a regular expression into a tree."""

import math
import re
from typing import NamedTuple

FLAGS = re.ASCII | re.DOTALL
_ATOM = r"\[(?:\\.|[^\]\\])*\]|\\(?:x..|u....|.)|."
_TOKEN = re.compile(rf"(\((?:\?(?::|<?[=!]))?|{_ATOM})([*+?]|\{{\d*,?\d*\}})?(\??)", FLAGS)
_BOUNDS = {"*": "0,", "+": "1,", "?": "0,1"}
_PLACES = {"^": "^", r"\A": "^", "$": r"\Z", r"\Z": r"\Z", r"\b": r"\b", r"\B": r"\B"}


class Node(NamedTuple):
    """One part of a parsed regular expression."""

    kind: str  # char, place (^, $, \b), look, group, any, all or repeat
    text: str = ""
    """The text as written. A lazy repeat has "?", and a group has "(" and its number."""
    parts: tuple["Node", ...] = ()
    least: int = 0
    most: float = 0


def parse(pattern: str) -> Node:
    """Parses a regular expression, which must be valid, into a tree."""
    tokens, groups = iter(_TOKEN.findall(pattern)), iter(range(1, len(pattern)))

    def up_to_parenthesis() -> tuple[Node, str, str]:
        branches: list[list[Node]] = [[]]
        repeat = lazy = ""
        for text, repeat, lazy in tokens:
            if text == ")":
                break
            if text == "|":
                branches.append([])
                continue
            if text[0] == "(":
                kind, name = ("group", f"({next(groups)}") if text == "(" else ("look", text)
                inner, repeat, lazy = up_to_parenthesis()
                node = inner if text == "(?:" else Node(kind, name, (inner,))
            else:
                node = Node("place", _PLACES[text]) if text in _PLACES else Node("char", text)
            if repeat:
                bounds = _BOUNDS.get(repeat, repeat[1:-1]).split(",")
                node = Node(
                    "repeat", lazy, (node,), int(bounds[0] or 0), float(bounds[-1] or "inf")
                )
            branches[-1].append(node)
        return Node("any", "", tuple(Node("all", "", (*one,)) for one in branches)), repeat, lazy

    return up_to_parenthesis()[0]


def size(node: Node) -> float:
    """Counts the nodes of a tree as if each repeat in braces were written out."""
    copies = max(1, node.least if node.most == math.inf else node.most)
    return 1 + copies * sum(map(size, node.parts))


def repeated_atoms(node: Node) -> set[str]:
    """Returns the characters and classes that a pattern repeats, as with `*` or `+`."""
    if node.most > 1 and node.parts[0].kind == "char":
        return {node.parts[0].text}
    return {text for part in node.parts for text in repeated_atoms(part)}
