"""One tolerant reader for MarcEdit text and for the displays of library systems."""

from collections.abc import Iterator

from ..record import Sourced, from_text
from .assemble import assemble
from .grouping import group_lines


def read_lines(texts: Iterator[str]) -> Iterator[Sourced]:
    for group in group_lines(texts):
        yield from_text(assemble(group), "text", group.written)
