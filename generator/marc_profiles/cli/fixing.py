"""A run of `fix`: each record through the corrector, to the new file and the list of changes."""

import sys
from collections import Counter
from dataclasses import dataclass
from io import BufferedReader
from pathlib import Path
from typing import NamedTuple, cast

import click

from ..corrections import Correction, Corrector, mrk_line
from ..marc import (
    Batch,
    InputError,
    Kept,
    Record,
    Sourced,
    Unwritable,
    file_ends,
    keep,
    read_batches,
)
from ..marc.record import Notice
from ..safe_text import csv_line, printable
from .common import complain, counted
from .fixed_forms import FORMS, MRK_START, Form, mrk_batches
from .inputs import opened, problem, with_progress
from .output_files import Frame, OutputFiles
from .reports import set_aside
from .split import KEPT_SUFFIXES
from .workers import workers

_CSV_COLUMNS = "source,position,id,title,correction,before,after,message"
_NOT_CORRECTED = "It is left as it was: its corrections would not fit, or would change more."


class Fixed(NamedTuple):
    kept: Kept
    """With no suffix if it goes into the file that was asked for."""
    outcome: str
    id: str = ""
    title: str = ""
    made: tuple[Correction, ...] = ()
    notices: tuple[Notice, ...] = ()
    """What the reader repaired or assumed, in a record that is written as it was read."""


@dataclass
class FixJob:
    corrector: Corrector
    form: Form

    def __call__(self, batch: Batch) -> list[Fixed]:
        read = [*batch.sourced()]
        records = [one.result for one in read if isinstance(one.result, Record)]
        corrected = iter(self.corrector.correct_all(records))
        return [
            self._fixed(one, one.result, *next(corrected))
            if isinstance(one.result, Record)
            else self._unreadable(one, one.result.message)
            for one in read
        ]

    def _unreadable(self, sourced: Sourced, cause: str) -> Fixed:
        kept = Kept("", sourced.source) if sourced.form == self.form.copies else keep(sourced)
        return Fixed(kept._replace(cause=cause), "unreadable")

    def _fixed(
        self, sourced: Sourced, record: Record, corrected: Record, made: list[Correction]
    ) -> Fixed:
        source, is_copied = sourced.source, sourced.form == self.form.copies
        if not is_copied:
            try:
                kept = Kept("", self.form.write(corrected))
            except Unwritable as refused:
                kept = keep(Sourced(corrected, "", b""))._replace(cause=refused.message)
        elif made and (data := self.form.correct(source, record, made)):
            kept = Kept("", data)
        else:
            kept, made = Kept("", source, _NOT_CORRECTED if made else ""), []
        outcome = "corrected" if made else "unchanged"
        notices = () if is_copied else tuple(record.notices)
        if not made and not notices:
            return Fixed(kept, outcome)
        result = self.corrector.checker.check(corrected)
        return Fixed(kept, outcome, result.id, result.title, tuple(made), notices)


def fix_file(name: str, out: Path, corrector: Corrector, *, as_csv: bool, jobs: int) -> bool:
    """Whether every record is in `out` as it should be."""
    target = out.resolve() if out.is_symlink() else out
    rest = {suffix: out.with_name(f"{out.name}.rest.{suffix}") for suffix in KEPT_SUFFIXES}
    outcomes: Counter[str] = Counter()
    changes, is_whole = 0, True
    try:
        with opened(name) as stream:
            is_mrk = MRK_START.match(cast(BufferedReader, stream).peek(1024))
            form = FORMS.get(out.suffix.lower(), FORMS[".mrk" if is_mrk else ".mrc"])
            frames = {path: Frame(*file_ends(suffix)) for suffix, path in rest.items()}
            with (
                OutputFiles({target: form.frame} | frames, [name]) as files,
                with_progress(stream, name, streams_results=True) as watched,
                workers(FixJob(corrector, form), jobs) as run,
            ):
                print(f"\ufeff{_CSV_COLUMNS}\r\n" * as_csv, end="", flush=True)
                batches = mrk_batches if is_mrk and form.copies == "mrk" else read_batches
                for fixed in (one for batch in run(batches(watched)) for one in batch):
                    suffix, data, cause = fixed.kept
                    files.write(rest.get(suffix, target), data)
                    outcomes[fixed.outcome] += 1
                    changes += len(fixed.made)
                    sys.stdout.write((_rows if as_csv else _lines)(name, outcomes.total(), fixed))
                    if cause:
                        is_whole = False
                        place = f" It is kept in {rest[suffix]}." if suffix else ""
                        complain(f"{name}: record {outcomes.total()}: {cause}{place}")
                sys.stdout.flush()
    except InputError as error:
        raise ValueError(f"{name}: {problem(error, outcomes.total())}") from None
    said = {"corrected": f"corrected ({counted(changes, 'change')})"}
    counts = ", ".join(f"{outcomes[one]} {said.get(one, one)}" for one in sorted(outcomes))
    totals = f"{counted(outcomes.total(), 'record')}: {counts}.\n{set_aside(corrector.ignored)}"
    click.echo(totals, nl=False, err=as_csv)
    return is_whole


def _lines(source: str, position: int, fixed: Fixed) -> str:
    if not fixed.made and not fixed.notices:
        return ""
    lines = ["  ".join(filter(None, [f"{source}, record {position}", fixed.id, fixed.title]))]
    lines += [f"  Written as read: {notice.message}" for notice in fixed.notices]
    for one in fixed.made:
        lines.append(f"  {one.message} ({one.id})")
        if one.before is not None:
            lines.append(f"    - {mrk_line(one.tag, one.before)}")
        lines.append(f"    + {mrk_line(one.tag, one.after)}")
    return "\n".join(map(printable, lines)) + "\n\n"


def _rows(source: str, position: int, fixed: Fixed) -> str:
    head = [source, str(position), fixed.id, fixed.title]
    rows = [[*head, "notice", "", "", notice.message] for notice in fixed.notices]
    for one in fixed.made:
        # Without its "=", which a spreadsheet takes for the start of a formula.
        shown = [mrk_line(one.tag, value)[1:] if value else "" for value in (one.before, one.after)]
        rows.append([*head, one.id, *shown, one.message])
    return "".join(map(csv_line, rows))
