"""Files that take their names only when all of them are whole."""

import contextlib
import os
import signal
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from types import FrameType
from typing import BinaryIO, NamedTuple, Self

from .common import complain


class Frame(NamedTuple):
    """What stands before, between and after the records of a file."""

    head: bytes = b""
    tail: bytes = b""
    between: bytes = b""


class OutputFiles:
    """`frames` has every file that a run may write. Those that it does not write are removed."""

    def __init__(self, frames: Mapping[Path, Frame], inputs: Sequence[str]) -> None:
        self._frames = frames
        self._open: dict[Path, BinaryIO] = {}
        for path in frames:
            _refuse_input(path, inputs)

    def write(self, path: Path, data: bytes) -> None:
        if path in self._open:
            self._open[path].write(self._frames[path].between + data)
        else:
            self._open[path] = _partial(path).open("xb")
            self._open[path].write(self._frames[path].head + data)

    def __enter__(self) -> Self:
        folder = next(iter(self._frames)).parent
        folder.mkdir(parents=True, exist_ok=True)
        if not os.access(folder, os.W_OK | os.X_OK):
            raise ValueError(f"{folder}: This folder cannot be written to.")
        self._on_terminate = signal.signal(signal.SIGTERM, _terminate)
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure:
                complain("The run did not finish, so no file was written or replaced.")
            else:
                self._finish()
        finally:
            for path, file in self._open.items():
                with contextlib.suppress(OSError):
                    file.close()
                _partial(path).unlink(missing_ok=True)
            signal.signal(signal.SIGTERM, self._on_terminate)

    def _finish(self) -> None:
        for path, file in self._open.items():
            file.write(self._frames[path].tail)
            file.flush()
            os.fsync(file.fileno())
            file.close()
        for path in self._frames.keys() - self._open.keys():
            path.unlink(missing_ok=True)
        for path in self._open:
            _partial(path).replace(path)


def _partial(path: Path) -> Path:
    return path.with_name(f".{path.name}.{os.getpid()}.partial")


def _terminate(number: int, _: FrameType | None) -> None:
    raise SystemExit(128 + number)


def _refuse_input(path: Path, inputs: Sequence[str]) -> None:
    if not path.exists():
        return
    if not path.is_file():
        raise ValueError(f"{path} is in the way: it is not a plain file. Write to another place.")
    for name in inputs:
        with contextlib.suppress(OSError):  # An input that cannot be opened gets its own message.
            if os.path.samestat(path.stat(), os.stat(sys.stdin.fileno() if name == "-" else name)):  # noqa: PTH116
                raise ValueError(f"{path} is an input, and would be lost. Write to another place.")
