"""Tells when a layout was not understood, so that our misreading is not laid to the cataloger."""

import re
from collections.abc import Iterable

from ..record import DELIMITER
from .conventions import CONVENTIONS
from .group import Group

SIGNS = {name: re.compile(sign, re.DOTALL) for name, sign in CONVENTIONS["misread"].items()}
# Fewer fields than this can look odd by chance.
_ENOUGH_FIELDS = 5


def fault_in_lines(group: Group) -> str:
    """The cause, as a key of the messages on layouts, or an empty string."""
    if _most((bool(SIGNS["fieldName"].match(parts[0])) for parts in group.parts), 2):
        return "labels"
    if group.missed_field or (
        "245" not in group.seen and SIGNS["title"].search("".join(group.written))
    ):
        return "fields"
    return "fixed-field" if group.labels.get("Type") == group.labels.get("BLvl") == "" else ""


def fault_in_fields(fields: list[tuple[str, str]], explicit: bool, marcedit: bool) -> str:
    """Likewise, for the data fields as read. `explicit` says that they start with a delimiter."""
    values = [value for _, value in fields]
    enough = len(fields) >= _ENOUGH_FIELDS
    if not explicit:
        divided = sum(value.count(DELIMITER) > 1 or value[3:4] != "a" for value in values)
        undivided = sum(bool(SIGNS["severalSubfields"].match(tag + value)) for tag, value in fields)
        if undivided > 2 * divided or (enough and not divided):
            return "delimiter"
    if marcedit and explicit:
        return ""
    if enough and len({value[-1] for value in values}) == 1 and SIGNS["oddEnd"].search(values[0]):
        return "line-ends"
    unshown = enough and all(value.startswith("  ") for value in values) and "245" in dict(fields)
    odd = _most((bool(SIGNS["oddStart"].match(value)) for value in values), 3)
    return "indicators" if unshown or odd else ""


def _most(signs: Iterable[bool], fewest: int) -> bool:
    found = [*signs]
    return sum(found) >= fewest and 2 * sum(found) > len(found)
