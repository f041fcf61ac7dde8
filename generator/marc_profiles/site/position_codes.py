"""Finds what MARC 21 calls a fixed position and its codes, for a given format."""

from typing import NamedTuple

from ..compare.columns import Asked
from ..model.addresses import spelled
from ..model.marc21 import Marc21, Position
from ..model.standards import Material

# A longer list of codes is left to the tag's page.
MOST_CODES = 9


class Value(NamedTuple):
    code: str
    meaning: str


def definitions(
    marc21: Marc21, address: str, material: Material, asked: Asked
) -> dict[str, Position]:
    """What the address may be for this format, by layout. Empty unless it is a fixed position."""
    requirement, provision = asked
    tag, _, place = address.partition("/")
    layouts = marc21.layouts.get(tag, {})
    keys = list(layouts)
    if tag == "007":
        keys = list(provision.categories or material.categories or keys)
    elif tag == "008" and material.layout:
        keys = ["all", material.layout]
    found = {
        key: layouts[key].positions[place]
        for key in keys
        if key in layouts and place in layouts[key].positions
    }
    # Where the format leaves the layout open, 008/29 as "Form of item" is not that of books.
    return {key: each for key, each in found.items() if each.name in requirement.name} or found


def mnemonic(marc21: Marc21, material: Material, asked: Asked) -> str:
    """OCLC's label; for 007, which has none, the kinds of 007 that are meant."""
    address = next(iter(asked[1].marc), "")
    found = definitions(marc21, address, material, asked)
    if address.startswith("007/"):
        names = [marc21.layouts["007"][key].name for key in found]
        return ", ".join(names) if len(names) <= 3 else ""
    labels = {position.mnemonic for position in found.values()}
    return labels.pop() if len(labels) == 1 else ""


def values(marc21: Marc21, material: Material, asked: Asked) -> list[Value]:
    """The allowed values, each with its meaning where the format leaves only one."""
    found = [
        p for text in asked[1].marc for p in definitions(marc21, text, material, asked).values()
    ]
    explained = []
    for value in asked[1].values:
        code = value.replace(" ", "#")
        meanings = {position.codes[code] for position in found if code in position.codes}
        explained.append(Value(spelled(value), meanings.pop() if len(meanings) == 1 else ""))
    return explained


def marc21_hint(marc21: Marc21, material: Material, asked: Asked) -> str:
    """What MARC 21 allows in a position for which the profile names no values."""
    provision = asked[1]
    if provision.values or provision.checked_by or len(provision.marc) != 1:
        return ""
    found = list(definitions(marc21, provision.marc[0], material, asked).values())
    if len(found) == 1 and found[0].hint:
        return found[0].hint
    codes = [
        f"{code}\N{NO-BREAK SPACE}{meaning}"
        for each in found
        for code, meaning in each.codes.items()
    ]
    if len(codes) <= MOST_CODES and (len(found) == 1 or len(codes) == len(found)):
        return " · ".join(codes)
    return (
        f"one of {len(codes)} codes"
        if len(found) == 1
        else "the codes depend on the carrier or type"
    )
