"""Reads exported rules."""

import contextlib
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

FORMAT_VERSION = 2
VERSIONS = (1, 2)
"""The folders in which the rules are published, such as rules/v2/."""
LATEST_VERSION = 3
"""The highest `format_version` that this release runs. Only rule sets use version 3."""
RULE_SET = "marc21"
"""The id of the rules of MARC 21 coding."""
RULE_SETS = {RULE_SET: "coding", "practice": "practice"}
"""Each rule set's id, and the name of the option and of the profile's key that turn it on."""
Json = dict[str, Any]
JsonTest = Json | bool

_NEEDED = ("id", "checkable", "auto", "materials", "requirements", "conditions", "code_lists")
_NEEDED_IN_SET = ("id", "rules", "conditions", "code_lists")


class RulesError(ValueError):
    """The rules cannot be read, or have no such profile or material."""


@contextlib.contextmanager
def errors_naming_rule(rule: str) -> Iterator[None]:
    """Turns an error in compiling a rule into a RulesError that names the rule."""
    try:
        yield
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        why = error if isinstance(error, ValueError) else f"It is malformed ({error!r})."
        raise RulesError(f"The rule {rule} cannot be run. {why}") from None


def rule_set_option(file: Json) -> str | None:
    """Returns the option that runs a file of rules, or None if the file is a profile."""
    return RULE_SETS.get(file["id"], "coding") if "rules" in file else None


def read_rule_set(path: Path, name: str) -> Json | None:
    """Reads a rule set from a folder of exported rules, or returns None if it is not there."""
    index = read_file(path / "index.json", ("profiles",)) if path.is_dir() else {}
    for entry in [*index.get("rule_sets", ()), *index.get("later_rule_sets", ())]:
        if entry.get("id", RULE_SET) == name:
            return read_file(path / entry["file"], _NEEDED_IN_SET)
    return None


def read_rules(path: Path) -> list[Json]:
    """Reads the profiles in a folder of exported rules, or the one in a single file."""
    if not path.is_dir():
        return [read_file(path, _NEEDED)]
    index = read_file(path / "index.json", ("profiles",))
    return [read_file(path / entry["file"], _NEEDED) for entry in index["profiles"]]


def read_file(file: Path, needed: tuple[str, ...]) -> Json:
    """Reads one file of exported rules, and checks its version and that it has the needed keys."""
    try:
        rules = json.loads(file.read_bytes())
    except OSError as error:
        raise RulesError(f"{file} cannot be read: {error.strerror}.") from None
    except ValueError as error:
        raise RulesError(f"{file} is not JSON: {error}.") from None
    if not isinstance(rules, dict) or "format_version" not in rules:
        raise RulesError(f"{file} does not hold exported rules: it has no format_version.")
    if rules["format_version"] not in range(1, LATEST_VERSION + 1):
        raise RulesError(
            f"{file} has format_version {rules['format_version']}, and this release reads"
            f" up to {LATEST_VERSION}. Install a later marc-profiles."
        )
    for key in needed:
        if key not in rules:
            raise RulesError(f'{file} is not a whole file of rules: it has no "{key}".')
    return rules
