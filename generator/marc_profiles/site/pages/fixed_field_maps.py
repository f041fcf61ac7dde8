"""The leader, 006, 007 and 008, position by position."""

from dataclasses import dataclass
from functools import partial

from ...compare.levels import strongest
from ...model.marc21 import Layout, Position
from ...model.standards import Provision
from ..catalog import Catalog
from ..entries import Entry, entries
from ..position_codes import definitions


@dataclass
class Tile:
    key: str
    position: Position
    level: str
    """The most that a profile asks of it; "" where none names it."""


@dataclass
class PositionMap:
    name: str
    formats: list[str]
    tiles: list[Tile]


@dataclass
class Section:
    """A position that some profile names."""

    key: str
    entries: list[Entry]
    definitions: list[tuple[list[str], Position]]
    """Each meaning that MARC 21 gives it, with the names of the layouts that have it."""

    @property
    def name(self) -> str:
        names = dict.fromkeys(
            f"{each.name} ({each.mnemonic})" if each.mnemonic else each.name
            for _, each in self.definitions
        )
        return "; ".join(names or dict.fromkeys(entry.requirement.name for entry in self.entries))


def position_maps(catalog: Catalog, tag: str) -> list[PositionMap]:
    layouts = catalog.standards.marc21.layouts[tag]
    asked = _asked(catalog, tag)
    common = layouts["all"].positions if "all" in layouts else {}
    maps = []
    for key, layout in layouts.items():
        if key == "all" and len(layouts) > 1:
            continue
        formats = {
            material.id: material.name
            for profile in catalog.profiles.values()
            for material in profile.materials.values()
            if (key in material.categories if tag == "007" else key == material.layout)
        }
        tiles = []
        for place, position in sorted((common | layout.positions).items()):
            stated = asked.get(("all" if place in common else key, place), set())
            levels = [
                level for name, level in stated if tag != "008" or name in formats or not formats
            ]
            tiles.append(Tile(place, position, strongest(levels) if levels else ""))
        name = f"{layout.name} ({key})" if tag == "007" else layout.name
        maps.append(PositionMap(name, list(formats.values()), tiles))
    return sorted(maps, key=lambda each: not each.formats)


def position_sections(catalog: Catalog, tag: str) -> list[Section]:
    layouts = catalog.standards.marc21.layouts[tag]
    asked = _asked(catalog, tag)
    sections = []
    for place in sorted({place for _, place in asked}):
        wanted = partial(_names, f"{tag}/{place}")
        used = [layout for key, layout in layouts.items() if (key, place) in asked]
        found = entries(catalog.standards, catalog.requirements(), wanted)
        sections.append(Section(place, found, _meanings(used, place)))
    return sections


def _names(address: str, provision: Provision) -> bool:
    return address in provision.marc


def _meanings(layouts: list[Layout], place: str) -> list[tuple[list[str], Position]]:
    found: dict[object, tuple[list[str], Position]] = {}
    for layout in layouts:
        if position := layout.positions.get(place):
            said = (position.name, *position.codes.items())
            found.setdefault(said, ([], position))[0].append(layout.name)
    return list(found.values())


def _asked(catalog: Catalog, tag: str) -> dict[tuple[str, str], set[tuple[str, str]]]:
    """The materials and levels at which profiles name each position, by layout and position."""
    found: dict[tuple[str, str], set[tuple[str, str]]] = {}
    for requirement in catalog.requirements():
        materials = catalog.profiles[requirement.profile].materials
        for material, provision in requirement.provisions.items():
            for address in (text for text in provision.marc if text.startswith(f"{tag}/")):
                asked = requirement, provision
                keys = definitions(catalog.standards.marc21, address, materials[material], asked)
                for key in keys or [""]:
                    found.setdefault((key, address[4:]), set()).add((material, provision.level))
    return found
