"""Paths and helpers that many tests share."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
SHARED = Path(os.environ.get("MARC_PROFILES_REFERENCE", ROOT.parent / "shared"))
NODE = shutil.which("node", path=str(Path(sys.executable).parent)) or "node"
COMMAND = [sys.executable, "-m", "marc_profiles"]


def needs_shared(folder):
    """Skips a test that needs reference material which the project may not redistribute."""
    return pytest.mark.skipif(
        not (SHARED / folder).is_dir(),
        reason=f"reference material '{folder}' is absent (see MARC_PROFILES_REFERENCE)",
    )


def run_node(script, *arguments, stdin=None):
    """Runs a script that prints one JSON value a line, and returns the values."""
    done = subprocess.run(
        [NODE, str(script), *map(str, arguments)],
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert done.returncode == 0, done.stderr
    return [json.loads(line) for line in done.stdout.split("\n") if line]


def run_command(*arguments, stdin=None, cwd=None, **environment):
    """Runs marc-profiles in a process of its own."""
    return subprocess.run(
        [*COMMAND, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        cwd=cwd,
        env=os.environ | environment,
        timeout=600,
    )


def code_blocks(page, language):
    """The examples on a page of the manual."""
    text = (ROOT / "docs" / "manual" / page).read_text("utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL)
