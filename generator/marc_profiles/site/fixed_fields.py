"""Finds what MARC 21 calls a fixed position and its codes, for a given format."""

from typing import NamedTuple

from ..model.marc21 import Marc21, Position
from ..model.standards import Material, Provision


class Value(NamedTuple):
    code: str
    meaning: str


def layout_keys(marc21: Marc21, tag: str, material: Material, provision: Provision) -> list[str]:
    """The layouts of a fixed field that a provision may be read under."""
    if tag == "007":
        categories = provision.categories or material.categories or marc21.layouts[tag]
        return [category for category in categories if category in marc21.layouts[tag]]
    if tag == "LDR" or not material.layout:
        return list(marc21.layouts.get(tag, ()))
    # A 006 is there to describe another kind of material than the record's own.
    return ["all", material.layout] if tag == "008" else list(marc21.layouts.get(tag, ()))


def positions(
    marc21: Marc21, address: str, material: Material, provision: Provision
) -> list[Position]:
    tag, _, key = address.partition("/")
    layouts = (marc21.layouts[tag][each] for each in layout_keys(marc21, tag, material, provision))
    return [layout.positions[key] for layout in layouts if key in layout.positions] if key else []


def mnemonic(marc21: Marc21, material: Material, provision: Provision) -> str:
    found = positions(marc21, provision.marc[0], material, provision) if provision.marc else []
    names = {position.mnemonic for position in found}
    return names.pop() if len(names) == 1 else ""


def values(marc21: Marc21, material: Material, provision: Provision) -> list[Value]:
    """The allowed values, each with its meaning where the format leaves only one."""
    found = [p for text in provision.marc for p in positions(marc21, text, material, provision)]
    explained = []
    for value in provision.values:
        code = value.replace(" ", "#")
        meanings = {position.codes[code] for position in found if code in position.codes}
        explained.append(Value(spelled(value), meanings.pop() if len(meanings) == 1 else ""))
    return explained


def spelled(value: str) -> str:
    return value if value.strip() else "blank"
