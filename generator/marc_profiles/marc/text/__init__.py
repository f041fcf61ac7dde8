"""One tolerant reader for MarcEdit text and for the displays of library systems."""

from collections.abc import Iterator

from ..record import Result
from .assemble import assemble
from .grouping import group_lines


def read_lines(texts: Iterator[str]) -> Iterator[Result]:
    return map(assemble, group_lines(texts))
