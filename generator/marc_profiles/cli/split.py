"""`check --split`: the records in files by verdict."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ..engine.results import VERDICTS
from ..marc import Kept, Record, Sourced, file_ends, keep
from .common import complain, counted
from .output_files import Frame, OutputFiles

_OF_RECORDS, _OF_UNREADABLE = ("mrc", "xml", "jsonl"), ("mrc", "txt")
KEPT_SUFFIXES = (*_OF_RECORDS, "txt")
_TERMINATOR = b"\x1d"


class Copy(NamedTuple):
    kept: Kept
    is_repaired: bool
    """Whether it is written as the reader made it out, which may not be all that was there."""


def copy_of(sourced: Sourced) -> Copy:
    record, form, _ = sourced
    is_converted = form != "iso2709"
    return Copy(keep(sourced), is_converted and isinstance(record, Record) and bool(record.notices))


class Split(OutputFiles):
    def __init__(self, folder: Path, inputs: Sequence[str]) -> None:
        self._paths: dict[tuple[str, str], Path] = {
            (verdict, suffix): folder / f"{verdict}.{suffix}"
            for verdict in VERDICTS
            for suffix in (_OF_UNREADABLE if verdict == "unreadable" else _OF_RECORDS)
        }
        self._note = folder / "incomplete.txt"
        self._records: Counter[Path] = Counter()
        self._repaired = 0
        self._owed: dict[Path, bytes] = {}
        frames = {path: Frame(*file_ends(suffix)) for (_, suffix), path in self._paths.items()}
        super().__init__(frames | {self._note: Frame()}, inputs)

    def add(self, source: str, position: int, verdict: str, copy: Copy) -> None:
        suffix, data, cause = copy.kept
        path = self._paths[verdict, suffix]
        # A record that has lost its terminator would take the next one with it in a loader.
        self.write(path, self._owed.get(path, b"") + data)
        self._owed[path] = _TERMINATOR * (suffix == "mrc" and not data.endswith(_TERMINATOR))
        self._records[path] += 1
        self._repaired += copy.is_repaired
        if cause and suffix != "txt":
            complain(f"{source}: record {position}: {cause} It is kept in {path}.")

    def note_problems(self, problems: Sequence[tuple[str, str]]) -> None:
        """A run that read no record, as after a mistyped name, leaves the folder as it was."""
        for source, message in problems if self._records else ():
            note = f"{source} was not read to its end, so the rest is in none of these files."
            self.write(self._note, f"{note} {message}\n".encode(errors="backslashreplace"))

    def tell(self) -> None:
        for path in self._paths.values():
            if path in self._records:
                complain(f"Wrote {counted(self._records[path], 'record')} to {path}.")
        if self._repaired:
            complain(
                f"Converted as read, with a notice: {counted(self._repaired, 'record')}."
                " --output text shows what was repaired or assumed."
            )
