"""Times a whole build of the site against MkDocs alone on the generated tree.

python tools/time_build.py [RUNS]
"""

import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from marc_profiles.site import write_tree

BUILD = "import pathlib, sys, marc_profiles.site as site; site.build(pathlib.Path(sys.argv[1]))"


def cpu_seconds(*arguments: str) -> float:
    """CPU time, since other work on the machine moves it less than it moves the clock."""
    before = os.times()
    subprocess.run([sys.executable, *arguments], check=True, capture_output=True)
    after = os.times()
    return sum(after[2:4]) - sum(before[2:4])


def main(runs: int) -> None:
    whole, alone = [], []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_tree(folder / "tree")
        config = str(folder / "tree" / "mkdocs.yml")
        for _ in range(runs):
            whole.append(cpu_seconds("-c", BUILD, str(folder / "site")))
            alone.append(cpu_seconds("-m", "mkdocs", "build", "--strict", "-f", config))
    ours, theirs = statistics.median(whole), statistics.median(alone)
    print(f"whole build {ours:.1f} s, MkDocs alone {theirs:.1f} s, ratio {ours / theirs:.2f}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 3)
