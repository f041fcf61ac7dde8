"""Reads exported rules."""

import json
from pathlib import Path
from typing import Any

FORMAT_VERSION = 1
Json = dict[str, Any]
Test = Json | bool

_NEEDED = ("id", "checkable", "auto", "materials", "requirements", "conditions", "code_lists")


class RulesError(ValueError):
    """The rules cannot be read, or have no such profile or material."""


def read_rules(path: Path) -> list[Json]:
    """The profiles in a folder of exported rules, or the one in a single file."""
    if not path.is_dir():
        return [_read(path, _NEEDED)]
    index = _read(path / "index.json", ("profiles",))
    return [_read(path / entry["file"], _NEEDED) for entry in index["profiles"]]


def _read(file: Path, needed: tuple[str, ...]) -> Json:
    try:
        rules = json.loads(file.read_bytes())
    except OSError as error:
        raise RulesError(f"{file} cannot be read: {error.strerror}.") from None
    except ValueError as error:
        raise RulesError(f"{file} is not JSON: {error}.") from None
    if not isinstance(rules, dict) or "format_version" not in rules:
        raise RulesError(f"{file} does not hold exported rules: it has no format_version.")
    if rules["format_version"] != FORMAT_VERSION:
        raise RulesError(
            f"{file} has format_version {rules['format_version']}, and this release reads"
            f" {FORMAT_VERSION}. Install a later marc-profiles."
        )
    for key in needed:
        if key not in rules:
            raise RulesError(f'{file} is not a whole file of rules: it has no "{key}".')
    return rules
