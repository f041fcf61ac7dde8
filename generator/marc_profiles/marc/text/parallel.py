"""Connexion shows a field in another script under the tag of its romanized twin, not as an 880."""

import re

from ..messages import note
from ..record import DELIMITER, Notice, insert_field
from .conventions import CONVENTIONS

_OTHER_SCRIPT = re.compile(CONVENTIONS["otherScript"])


def are_twins(one: str, other: str) -> bool:
    return _weight(one) != _weight(other)


def move_twins_to_880(tags: list[str], values: list[str], notices: list[Notice]) -> None:
    """Only where the tag cannot repeat: elsewhere two such fields may have nothing in common."""
    for tag in CONVENTIONS["pairedOnce"]:
        at = tags.index(tag) if tag in tags else len(tags)
        if tags[at + 1 : at + 2] == [tag] and are_twins(values[at], values[at + 1]):
            at += _weight(values[at + 1]) > _weight(values[at])
            del tags[at]
            value = values.pop(at)
            insert_field(tags, values, "880", f"{value[:2]}{DELIMITER}6{tag}-00{value[2:]}")
            note(notices, "parallel-fields", tag)


def _weight(text: str) -> int:
    return len(_OTHER_SCRIPT.findall(text))
