"""Prepares MARC fields for a comparison page, with the differences between two of them marked."""

import re
from difflib import SequenceMatcher
from itertools import groupby
from typing import NamedTuple

from ...compare.key_differences import FieldPair
from ...marc.address import is_control

_IN_WORDS = re.compile(r"[0-9]{3} [a-z ]+")
# A delimiter and its code, a word, or a mark.
_PIECES = re.compile(r"\$[a-z0-9]|\w+|.")


class FieldPieces(NamedTuple):
    """A field's text in pieces, so that a page can highlight those that differ."""

    head: str
    """The tag and its indicators, or a position. Empty where the example is in words."""
    pieces: list[tuple[str, bool]]
    """The text, and whether each stretch of it differs from the other record's."""
    new_head: bool = False
    """Whether the tag or indicators differ from the other record's."""


def split_example(text: str) -> FieldPieces:
    """Splits an example into its tag or position and the rest, with nothing marked."""
    head = re.match(r"Ldr/[0-9-]+|[0-9]{3}(/[0-9-]+| [0-9#]{2}(?= [$…]))?", text)
    if not head or _IN_WORDS.fullmatch(text):
        return FieldPieces("", [(text, False)])
    return FieldPieces(head[0], [(text[head.end() :].strip(), False)])


def mark_differences(pair: FieldPair) -> list[FieldPieces | None]:
    """Compares two fields, and marks what differs in each. A missing field gives None."""
    (left_head, left), (right_head, right) = _tokens(pair.left), _tokens(pair.right)
    same: tuple[set[int], set[int]] = (set(), set())
    if is_control(pair.left[1:4]) and len(left) == len(right):
        same = ({n for n, each in enumerate(left) if each == right[n]},) * 2
    else:
        for a, b, size in SequenceMatcher(None, left, right, autojunk=False).get_matching_blocks():
            # A space between two changed words would only break up the mark.
            if "".join(left[a : a + size]).strip():
                same[0].update(range(a, a + size))
                same[1].update(range(b, b + size))
    sides = ((left_head, left, same[0]), (right_head, right, same[1]))
    new_head = left_head != right_head
    return [
        FieldPieces(head, _join_runs(pieces, kept), new_head) if head else None
        for head, pieces, kept in sides
    ]


def _tokens(line: str) -> tuple[str, list[str]]:
    """Splits a MarcEdit line into its tag with indicators, and the pieces to compare."""
    tag, content = line[1:4], line[6:]
    if is_control(tag):
        return tag, list(content.replace("\\", "#").replace(" ", "#"))
    spaced = re.sub(r" ?(\$[a-z0-9])", r" \1 ", content[2:]).strip()
    return f"{tag} {content[:2]}".replace("\\", "#").strip(), _PIECES.findall(spaced)


def _join_runs(pieces: list[str], kept: set[int]) -> list[tuple[str, bool]]:
    """Joins neighbouring pieces that all differ or are all the same. `kept` are the same ones."""
    runs = groupby(range(len(pieces)), key=lambda number: number not in kept)
    return [("".join(pieces[number] for number in run), differs) for differs, run in runs]
