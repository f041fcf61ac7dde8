"""`check --split`: the records in files by verdict."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from ..engine.results import VERDICTS
from ..marc import Kept, file_ends
from .common import complain, counted
from .output_files import Frame, OutputFiles

KEPT_SUFFIXES = ("mrc", "xml", "jsonl", "txt")


class Split(OutputFiles):
    def __init__(self, folder: Path, inputs: Sequence[str]) -> None:
        self._paths = {
            (verdict, suffix): folder / f"{verdict}.{suffix}"
            for verdict in VERDICTS
            for suffix in KEPT_SUFFIXES
        }
        self._note = folder / "incomplete.txt"
        self._records: Counter[Path] = Counter()
        frames = {path: Frame(*file_ends(suffix)) for (_, suffix), path in self._paths.items()}
        super().__init__(frames | {self._note: Frame()}, inputs)

    def add(self, source: str, position: int, verdict: str, kept: Kept) -> None:
        path = self._paths[verdict, kept.suffix]
        self.write(path, kept.data)
        self._records[path] += 1
        if kept.cause and kept.suffix != "txt":
            complain(f"{source}: record {position}: {kept.cause} It is kept in {path}.")

    def add_problem(self, source: str, message: str) -> None:
        note = f"{source} was not read to its end, so the rest is in none of these files. {message}"
        self.write(self._note, f"{note}\n".encode(errors="backslashreplace"))

    def tell(self) -> None:
        for path in self._paths.values():
            if path in self._records:
                complain(f"Wrote {counted(self._records[path], 'record')} to {path}.")
