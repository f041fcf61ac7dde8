"""The rules that a checker starts from: built into the package, or exported once and cached.

Resolving the YAML takes about a second, which a check of one record should not pay.
"""

import contextlib
import json
import os
from collections.abc import Sequence
from importlib.util import source_hash
from itertools import chain
from pathlib import Path

from .engine.rules import FORMAT_VERSION, Json
from .resources import PACKAGE, PROFILES, ROOT, yaml_files

BUNDLED_RULES = PACKAGE / "_rules"
_WARNINGS = "warnings"


class RuleStore:
    """The files of rules/v2/, each parsed only when it is asked for."""

    def __init__(self, local: Sequence[Path] = ()) -> None:
        """Exports the rules if the cache is stale. Raises ProfileError for bad YAML."""
        self._files = None if not local and BUNDLED_RULES.is_dir() else _cached(local)

    def file(self, name: str) -> Json:
        """Returns the parsed JSON of one file, such as "index.json"."""
        content = self._files[name] if self._files else (BUNDLED_RULES / name).read_bytes()
        rules: Json = json.loads(content)
        return rules

    def profiles(self) -> list[Json]:
        """Returns the parsed JSON of every profile, in the order of the index."""
        return [self.file(entry["file"]) for entry in self.file("index.json")["profiles"]]


def _cached(local: Sequence[Path]) -> dict[str, bytes]:
    """Returns the exported files by name, from the cache if it is current, or else afresh.

    The cache's first and last lines are its key. Each line between is a file's name and content.
    """
    try:
        file, key = _cache_file(local), _content_key(local).encode()
    except (OSError, RuntimeError):  # a file cannot be read, or there is no home folder
        return _export(local)
    with contextlib.suppress(OSError, ValueError, KeyError):
        first, *lines, last = file.read_bytes().split(b"\n")
        if first == last == key:
            files = {name.decode(): rest for name, rest in (x.split(b" ", 1) for x in lines)}
            if warnings := json.loads(files[_WARNINGS]):
                from .errors import show_warnings

                show_warnings(warnings)
            return files
    files = _export(local)
    with contextlib.suppress(OSError):
        file.parent.mkdir(parents=True, exist_ok=True)
        partial = file.with_suffix(f".{os.getpid()}")
        lines = [b"%s %s" % (name.encode(), content.strip()) for name, content in files.items()]
        partial.write_bytes(b"\n".join([key, *lines, key]))
        partial.replace(file)
    return files


def _export(local: Sequence[Path]) -> dict[str, bytes]:
    """Exports the YAML to JSON files by name, with the linter's warnings as one more file."""
    from .export import rule_files
    from .lint import load_standards

    standards = load_standards(local)
    warnings = json.dumps([*map(str, standards.warnings)]).encode()
    return rule_files(standards, FORMAT_VERSION) | {_WARNINGS: warnings}


def _cache_file(local: Sequence[Path]) -> Path:
    """Returns the path of the cache for this installation and these local profiles."""
    home = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    places = [os.fsencode(folder.resolve()) for folder in (PACKAGE, *local)]
    return home / "marc-profiles" / f"{_digest(places)}.rules"


def _content_key(local: Sequence[Path]) -> str:
    """Hashes the code and data that make the rules, so that any change makes a cache stale."""
    files = [ROOT / "package.json"]
    for folder, below, names in chain(os.walk(PACKAGE), os.walk(PROFILES)):
        # The site's code and data have no part in the rules.
        below[:] = sorted(set(below) - {"site", "__pycache__"})
        files += [Path(folder, name) for name in sorted(names)]
    for place in local:
        files += yaml_files(place) if place.is_dir() else [place]
    return _digest([part for file in files for part in (os.fsencode(file), file.read_bytes())])


def _digest(parts: list[bytes]) -> str:
    """Returns a short hash for a cache's name. It spares a check the time to import hashlib."""
    return source_hash(b"\0".join(parts)).hex()
