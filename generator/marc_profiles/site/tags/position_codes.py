"""Finds what MARC 21 calls a fixed position and its codes, for a given format."""

from typing import NamedTuple

from ...model.columns import AppliedRequirement
from ...model.marc21 import Marc21, Position
from ...model.standards import Material
from ...schema.addresses import spelled
from ..site_data import TAG_DATA


class Value(NamedTuple):
    """An allowed value, with its MARC 21 meaning if it has exactly one."""

    code: str
    meaning: str
    is_one_of_all: bool = False
    """Whether a record needs all of the values together, and not just one of them."""


def definitions(
    marc21: Marc21, address: str, material: Material, asked: AppliedRequirement
) -> dict[str, Position]:
    """Looks up a fixed position in each layout that the format may use. Other addresses give {}."""
    requirement, provision = asked
    tag, _, place = address.partition("/")
    layouts = marc21.layouts.get(tag, {})
    keys = list(layouts)
    chosen_by = TAG_DATA.layout_chosen_by.get(tag)
    if chosen_by == "categories":
        keys = list(provision.content.categories or material.categories or keys)
    elif chosen_by == "layout" and material.layout:
        keys = ["all", material.layout]
    found = {
        key: layouts[key].positions[place]
        for key in keys
        if key in layouts and place in layouts[key].positions
    }
    meant = TAG_DATA.layouts_by_element.get(requirement.element, {}).get(address, [])
    return {key: found[key] for key in meant if key in found} or found


def values(marc21: Marc21, material: Material, asked: AppliedRequirement) -> list[Value]:
    """Lists a provision's allowed values, with the meaning of each where it is unambiguous."""
    marc, allowed, starter = asked[1].marc, asked[1].content.values, asked[1].starter
    found = [p for text in marc for p in definitions(marc21, text, material, asked).values()]
    # A starter line that has every value, as in "$erda$edcrmb", shows that all are needed.
    given = {each[1:] for line in starter for each in line.split("$")[1:]}
    is_all = len(allowed) > 1 and given.issuperset(allowed)
    explained = []
    for value in allowed:
        code = value.replace(" ", "#")
        meanings = {position.codes[code] for position in found if code in position.codes}
        meaning = meanings.pop() if len(meanings) == 1 else ""
        explained.append(Value(spelled(value), meaning, is_all))
    return explained
