"""What the pages of the leader, 006, 007 and 008 show, position by position."""

from typing import NamedTuple

from ...marc.facts import layout_for_leader
from ...model.levels import strongest
from ...model.marc21 import Position, span
from ...model.standards import Material, Profile
from ..catalog import Catalog
from ..site_data import TAG_DATA
from .listing import Tag
from .position_codes import definitions
from .variants import Variant, variants_of

Meanings = list[tuple[list[str], Position]]
"""Each meaning that MARC 21 gives a position, with the names of the layouts that have it."""


class Tile(NamedTuple):
    """One position in the map of a layout."""

    key: str
    position: Position
    level: str
    """The highest level that a current profile gives it; "" where none names it."""
    anchor: str


class PositionSection(NamedTuple):
    """The part of the page about a position, or a range of them, that some profile names."""

    name: str
    variants: list[Variant]
    definitions: Meanings
    parts: list[str]
    """The positions in the range."""


class FixedField:
    """The position maps and the sections of one fixed field's page."""

    def __init__(self, catalog: Catalog, tag: Tag) -> None:
        self._catalog, self._tag = catalog, tag
        self._layouts = catalog.standards.marc21.layouts[tag.id]
        self._levels: dict[tuple[str, str], set[tuple[str, str]]] = {}
        """By layout and named position: the formats and levels that current profiles give it."""
        self._ranges: dict[tuple[str, str], str] = {}
        """By layout and position: the range that a profile names in its place, such as 18-19."""
        self._find_named_positions()
        self.whole = self._variants_at(tag.id)
        """The requirements that name the field, and no position of it."""
        self.sections = {p: self._section(p) for p in sorted({p for _, p in self._levels})}
        places = sorted({place for layout in self._layouts.values() for place in layout.positions})
        self.others = {p: found for p in places if (found := self._meanings(p, named=False))}
        """By position, the meanings that no profile names."""
        keys = [key for key in self._layouts if key != "all"] or ["all"]
        self.maps = sorted(map(self._map, keys), key=lambda each: not each[1])

    def anchor(self, place: str, named: bool) -> str:
        """Gives a position's HTML id: p23, or m23 for its other meanings where p23 is taken."""
        return f"m{place}" if place in self.sections and not named else f"p{place}"

    def _find_named_positions(self) -> None:
        """Fills `_levels` and `_ranges` from the requirements that name a position."""
        marc21, ranges = self._catalog.standards.marc21, []
        for requirement in self._tag.requirements:
            profile = self._catalog.profiles[requirement.profile]
            for name, provision in requirement.provisions.items():
                material = profile.materials[name]
                # Forbidding some codes gives the position itself no level.
                some_codes = provision.level == "forbidden" and not provision.content.forbids_field
                for address in (a for a in provision.marc if a.startswith(f"{self._tag.id}/")):
                    keys = definitions(marc21, address, material, (requirement, provision))
                    for key in keys or [""]:
                        levels = self._levels.setdefault((key, address[4:]), set())
                        if not (profile.superseded or some_codes):
                            levels.add((name, provision.level))
                    if not keys and material.layout in self._layouts:
                        ranges.append((material.layout, address[4:]))
        for key, whole in ranges:
            first, last = span(whole)
            for place in self._layouts[key].positions:
                start, end = span(place)
                if first <= start and end <= last and (key, place) not in self._levels:
                    self._ranges[key, place] = whole

    def _variants_at(self, address: str) -> list[Variant]:
        """Lists the variants that name exactly this address."""
        standards = self._catalog.standards
        return variants_of(standards, self._tag.requirements, lambda each: address in each.marc)

    def _meanings(self, place: str, named: bool) -> Meanings:
        """Lists a position's meanings in the layouts where a profile names it, or in the rest."""
        found: dict[object, tuple[list[str], Position]] = {}
        for key, layout in self._layouts.items():
            wanted = ((key, place) in self._levels) == named and (key, place) not in self._ranges
            if wanted and (position := layout.positions.get(place)):
                meaning = (position.name, *position.codes.items())
                found.setdefault(meaning, ([], position))[0].append(layout.name)
        return list(found.values())

    def _section(self, place: str) -> PositionSection:
        """Gathers the requirements and the MARC 21 definitions of a named position or range."""
        parts = [(self._layouts[k], p) for (k, p), whole in self._ranges.items() if whole == place]
        meanings = self._meanings(place, named=True)
        meanings += [([layout.name], layout.positions[part]) for layout, part in parts]
        found = self._variants_at(f"{self._tag.id}/{place}")
        names = [each.label for _, each in meanings] or [each.requirement.name for each in found]
        name = "; ".join(dict.fromkeys(names))
        return PositionSection(name, found, meanings, sorted({part for _, part in parts}))

    def _map(self, key: str) -> tuple[str, list[str], list[Tile]]:
        """Gives a layout's name, the formats that use it, and a tile for each of its positions."""
        layout, chosen_by = self._layouts[key], TAG_DATA.layout_chosen_by.get(self._tag.id)
        formats = {
            each.id: each.name
            for profile in self._catalog.profiles.values()
            for each in profile.materials.values()
            if key in (each.categories if chosen_by == "categories" else _layouts(profile, each))
        }
        common = self._layouts["all"].positions if "all" in self._layouts else {}
        any_format = chosen_by != "layout" or not formats
        tiles = []
        for place, position in sorted((common | layout.positions).items()):
            where = ("all" if place in common else key, place)
            where = ("", self._ranges[where]) if where in self._ranges else where
            stated = self._levels.get(where, ())
            levels = [level for name, level in stated if any_format or name in formats]
            anchor = self.anchor(where[1], where in self._levels)
            tiles.append(Tile(place, position, strongest(levels) if levels else "", anchor))
        name = f"{layout.name} ({key})" if chosen_by == "categories" else layout.name
        return name, list(formats.values()), tiles


def _layouts(profile: Profile, material: Material) -> set[str]:
    """Gives a format's 008 layout, or if it has none, those of the types of record it allows."""
    if material.layout:
        return {material.layout}
    stated = (each for _, each in profile.provisions([material.id]) if each.marc == ("LDR/06",))
    return {layout_for_leader(f"{'':6}{code}") for each in stated for code in each.content.values}
