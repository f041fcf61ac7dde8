"""Opens an input by its name, with a progress bar where standard error is a terminal."""

import os
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from io import BufferedReader
from typing import BinaryIO, cast

from ..marc import InputError, open_input
from ..safe_text import printable


def opened(name: str) -> AbstractContextManager[BinaryIO]:
    return nullcontext(sys.stdin.buffer) if name == "-" else open_input(name)


class _AsItComes:
    """`read` waits in C for all that it was asked for, and can miss Ctrl-C if a pipe stalls."""

    def __init__(self, stream: BinaryIO) -> None:
        self.read = cast(BufferedReader, stream).read1


def problem(error: InputError, position: int) -> str:
    """`position` is that of the last record that was read."""
    return f"after record {position}: {error}" if position else str(error)


@contextmanager
def with_progress(stream: BinaryIO, name: str, streams_results: bool) -> Iterator[BinaryIO]:
    readable = cast(BinaryIO, _AsItComes(stream))
    # Results that scroll by on the same terminal would tear the bar, and are progress enough.
    if not sys.stderr.isatty() or (streams_results and sys.stdout.isatty()):
        yield readable
        return
    from tqdm import tqdm

    size = os.fstat(stream.fileno()).st_size or None
    with tqdm.wrapattr(readable, "read", total=size, desc=printable(name), leave=False) as counted:
        yield cast(BinaryIO, counted)
