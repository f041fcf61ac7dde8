"""A progress bar, where standard error is a terminal."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO, cast

from ..safe_text import printable


@contextmanager
def with_progress(stream: BinaryIO, name: str, streams_results: bool) -> Iterator[BinaryIO]:
    # Results that scroll by on the same terminal would tear the bar, and are progress enough.
    if not sys.stderr.isatty() or (streams_results and sys.stdout.isatty()):
        yield stream
        return
    from tqdm import tqdm

    size = os.fstat(stream.fileno()).st_size or None
    with tqdm.wrapattr(stream, "read", total=size, desc=printable(name), leave=False) as counted:
        yield cast(BinaryIO, counted)
