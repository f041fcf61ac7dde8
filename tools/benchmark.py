"""Runs marc-profiles beside the MARC parsers and validators that are installed.

Usage: python tools/benchmark.py FILE.mrc... [--repeat 10] [--runs 3]

Every command reads the same ISO 2709 file in a process of its own. The runs take turns, and the
best of each counts, so that a busy moment on the machine favours nobody.
"""

import importlib.util
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import click

TOOLS = Path(__file__).parent
CHECK = [sys.executable, "-m", "marc_profiles", "check", "--output", "jsonl"]
PYMARC = "import pymarc,sys\nfor _ in pymarc.MARCReader(open(sys.argv[1],'rb')): pass"
ONE_JOB, TWO_JOBS = "marc-profiles check --jobs 1", "marc-profiles check --jobs 2"
PYTHON_PEER, NODE_PEER, NODE = "pymarc, parsing only", "marcjs, parsing only", "JavaScript engine"


class Cost(NamedTuple):
    cpu: float
    wall: float
    megabytes: float


def measure(command: list[str]) -> Cost:
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in (0, 1):  # 1 is a validator's "some record fails"
        raise click.ClickException(f"{' '.join(command)} ended with status {child.returncode}.")
    per_megabyte = 1024 * 1024 if sys.platform == "darwin" else 1024
    wall = time.perf_counter() - start
    return Cost(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss / per_megabyte)


def best(commands: dict[str, list[str]], runs: int) -> dict[str, Cost]:
    rounds = [{name: measure(command) for name, command in commands.items()} for _ in range(runs)]
    return {name: Cost(*map(min, *(r[name] for r in rounds * 2))) for name in commands}


def contenders(file: str, rules: str, validators: bool) -> dict[str, list[str]]:
    commands = {
        ONE_JOB: [*CHECK, "--jobs", "1", file],
        TWO_JOBS: [*CHECK, "--jobs", "2", file],
        PYTHON_PEER: [sys.executable, "-c", PYMARC, file],
    }
    if node := shutil.which("node"):
        commands[NODE] = [node, str(TOOLS / "benchmark.mjs"), file, rules]
        if (TOOLS.parent / "node_modules" / "marcjs").is_dir():
            commands[NODE_PEER] = [node, str(TOOLS / "benchmark.mjs"), file]
    for name in ("marclint", "marc-lint", "marcvalidate") if validators else ():
        if program := shutil.which(name):
            commands[name] = [program, file]
    return commands


def repeated(data: bytes, times: int, file: Path) -> str:
    with file.open("wb") as out:
        for _ in range(times):
            out.write(data)
    return str(file)


@click.command(help=__doc__)
@click.argument("files", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--repeat", default=10, help="How many times over the files are joined.")
@click.option("--runs", default=3, type=click.IntRange(1))
@click.option("--validators/--no-validators", default=True, help="They are slow.")
def main(files: tuple[Path, ...], repeat: int, runs: int, validators: bool) -> None:
    data = b"".join(file.read_bytes() for file in files)
    count = data.count(b"\x1d") * repeat
    if not count or not importlib.util.find_spec("marc_profiles"):
        raise click.ClickException("This needs ISO 2709 files, and marc-profiles installed.")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        measure([*CHECK[:3], "export", "--out", name])
        one = repeated(data[: data.index(b"\x1d") + 1], 1, folder / "one.mrc")
        measure([*CHECK, one])  # fills the cache of rules, which a wheel has built in
        cold = best(
            {"us": [*CHECK, one], "peer": [sys.executable, "-c", "import pymarc"]}, 5 * runs
        )
        costs = best(contenders(repeated(data, repeat, folder / "a.mrc"), name, validators), runs)
        larger = measure([*CHECK, repeated(data, 10 * repeat, folder / "b.mrc")])

    print(f"{count:,} records, {len(data) * repeat / 1e6:.0f} MB; best of {runs} runs;", end=" ")
    print(f"{os.cpu_count()} {platform.machine()} cores; Python {platform.python_version()}\n")
    print(f"{'':30}{'CPU s':>8}{'wall s':>8}{'records/CPU s':>15}{'peak MB':>9}")
    for name, (cpu, wall, megabytes) in costs.items():
        print(f"{name:30}{cpu:8.2f}{wall:8.2f}{count / cpu:15,.0f}{megabytes:9.0f}")
    print(f"\nCPU time, to pymarc's parsing:   {costs[ONE_JOB].cpu / costs[PYTHON_PEER].cpu:.2f}")
    print(f"Speed of two jobs, to one:       {costs[ONE_JOB].wall / costs[TWO_JOBS].wall:.2f}")
    if NODE_PEER in costs:
        print(f"JavaScript CPU time, to marcjs:  {costs[NODE].cpu / costs[NODE_PEER].cpu:.2f}")
    print(f"Peak MB at ten times the input:  {larger.megabytes:.0f}")
    print(f"Cold start, to import pymarc:    {cold['us'].wall / cold['peer'].wall:.2f}")


if __name__ == "__main__":
    main()
