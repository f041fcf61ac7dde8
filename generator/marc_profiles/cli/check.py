"""The check subcommand."""

import io
import sys
from collections import Counter
from contextlib import nullcontext
from pathlib import Path
from typing import Literal

import click

from ..checker import Checker
from ..marc import InputError, open_input, read_batches
from . import reports
from .common import complain, plain_errors, profiles_option
from .progress import with_progress
from .workers import Job, Workers, workers

_REPORTS = {"text": reports.Text, "csv": reports.Csv, "summary": reports.Summary}


@click.command()
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@click.option(
    "--profile", default="auto", metavar="auto|ID", help="By default, the record decides."
)
@click.option(
    "--material",
    multiple=True,
    metavar="ID",
    help="The format, such as rare-book or audio,digital.",
)
@click.option(
    "--authenticating",
    type=click.Choice(["auto", "yes", "no"]),
    default="auto",
    help="Whether you authenticate the records. By default, 042 decides.",
)
@click.option("--output", type=click.Choice(["text", "jsonl", "csv", "summary"]), default="text")
@click.option(
    "--show",
    default="fail,warning",
    show_default=True,
    metavar="STATUS,...|all",
    help="Any of fail, warning, review, recommended and pass.",
)
@click.option("--with-record", is_flag=True, help="Add the record to each JSON line.")
@click.option(
    "--jobs", type=click.IntRange(1, 61), default=1, metavar="N", help="Processes to use."
)
@profiles_option
@click.option(
    "--rules", metavar="PATH", help="Exported rules to use in place of the built-in ones."
)
def check(
    files: tuple[str, ...],
    profile: str,
    material: tuple[str, ...],
    authenticating: Literal["auto", "yes", "no"],
    output: str,
    show: str,
    with_record: bool,
    jobs: int,
    local: tuple[Path, ...],
    rules: str | None,
) -> None:
    """Check the MARC records in each FILE, in any form. - is standard input.

    Exits 0 when no record fails, 1 when one does, and 2 when input was unreadable.
    """
    if with_record and output != "jsonl":
        raise click.UsageError("--with-record needs --output jsonl.")
    report = reports.JsonLines(with_record) if output == "jsonl" else _REPORTS[output]()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
        if output == "csv":
            sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace", newline="")
    verdicts: Counter[str] = Counter()
    with plain_errors():
        checker = Checker(
            profile,
            material=",".join(material),
            authenticating=authenticating,
            show=show,
            profiles=local,
            rules=rules,
        )
        sys.stdout.write(report.opening)
        sys.stdout.flush()  # or each forked worker would inherit it, unwritten
        with workers(Job(checker, report), jobs) as pool:
            whole = [_check_file(name, pool, verdicts) for name in files]
        sys.stdout.write(report.closing(verdicts))
        sys.stdout.flush()
    raise SystemExit(2 if verdicts["unreadable"] or not all(whole) else int(verdicts["fails"] > 0))


def _check_file(name: str, pool: Workers, verdicts: Counter[str]) -> bool:
    """Whether the file could be read to its end."""
    report = pool.job.report
    position = 0
    try:
        with (
            nullcontext(sys.stdin.buffer) if name == "-" else open_input(name) as stream,
            with_progress(stream, name, not isinstance(report, reports.Summary)) as counted,
        ):
            for checked in pool.run(read_batches(counted)):
                lines = []
                for verdict, cause, description in checked:
                    position += 1
                    verdicts[verdict] += 1
                    lines.append(report.place(name, position, description))
                    if cause:
                        complain(f"{name}: record {position}: {cause}")
                sys.stdout.write("".join(lines))
    except InputError as error:
        complain(f"{name}: {f'after record {position}: ' if position else ''}{error}")
        return False
    return True
