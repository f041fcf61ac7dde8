"""The rules that a checker starts from: built into the package, or exported once and cached.

Resolving the YAML takes about a second, which a check of one record should not pay.
"""

import contextlib
import json
import os
from collections.abc import Sequence
from pathlib import Path

from .engine.rules import Json, read_rules
from .resources import PACKAGE, PROFILES, yaml_files

BUNDLED_RULES = PACKAGE / "_rules"


def current_rules(local: Sequence[Path] = ()) -> list[Json]:
    """Raises ProfileError for a mistake in the YAML."""
    if not local and BUNDLED_RULES.is_dir():
        return read_rules(BUNDLED_RULES)
    try:
        file, key = _cache_file(local), _content_key(local)
    except (OSError, RuntimeError):  # a file cannot be read, or there is no home folder
        return _export(local)
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError):
        cached: list[Json] = json.loads(file.read_bytes())[key]
        return cached
    rules = _export(local)
    with contextlib.suppress(OSError):
        file.parent.mkdir(parents=True, exist_ok=True)
        partial = file.with_suffix(f".{os.getpid()}")
        partial.write_text(json.dumps({key: rules}), "utf-8")
        partial.replace(file)
    return rules


def _export(local: Sequence[Path]) -> list[Json]:
    from .export import rule_files
    from .model import load_standards

    files = rule_files(load_standards(local))
    return [json.loads(content) for name, content in files.items() if name != "index.json"]


def _cache_file(local: Sequence[Path]) -> Path:
    home = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    places = [os.fsencode(folder.resolve()) for folder in (PACKAGE, *local)]
    return home / "marc-profiles" / f"{_digest(places)}.json"


def _content_key(local: Sequence[Path]) -> str:
    files = [file for part in ("model", "export") for file in sorted((PACKAGE / part).glob("*.py"))]
    for place in (PROFILES, *local):
        files += yaml_files(place) if place.is_dir() else [place]
    return _digest([part for file in files for part in (os.fsencode(file), file.read_bytes())])


def _digest(parts: list[bytes]) -> str:
    from hashlib import sha256

    return sha256(b"\0".join(parts)).hexdigest()[:32]
