"""Arranges requirements by element, with one row for all the profiles that require the same."""

from collections.abc import Sequence
from typing import NamedTuple

from ...marc.address import parse_address
from ...model.provision import LaterChange
from ...model.standards import Element, Material, Standards
from .entries import ProfileRequirement, RequirementVariant, formats_named

_MOST_UNFOLDED = 8


class ProfileCell(NamedTuple):
    """One profile's part of a shared row: its requirement, and the variant that the row shows."""

    entry: ProfileRequirement
    variant: RequirementVariant

    @property
    def formats(self) -> str:
        """The names of the formats that the variant is for."""
        return formats_named(self.entry.profile, self.variant.materials)


class SharedRow(NamedTuple):
    """A table row for all the profiles and formats that require the same of an element."""

    cells: list[ProfileCell]
    inherited: list[ProfileCell]
    """One cell for each local profile that only repeats its parents here."""

    @property
    def level(self) -> str:
        """The id of the row's level."""
        stated = self.cells[0].variant.provision
        return stated.level if stated else "not-required"

    def required_in(self, tag: str) -> list[str]:
        """Lists the fields that meet the requirement, if it names `tag` but `tag` cannot meet it.

        On the page of 130, for example, content type is required in 336.
        """
        stated = self.cells[0].variant.provision
        if (
            not stated
            or stated.level != "required"
            or tag not in (parse_address(a).field for a in stated.marc)
        ):
            return []
        fields = stated.sufficient_tags
        return [] if tag in fields else sorted(fields)

    @property
    def guidance(self) -> dict[str, list[str]]:
        """The row's guidance, by the names of the profiles that give it, or by "" if all do."""
        by_text: dict[str, list[tuple[ProfileCell, list[Material]]]] = {}
        for cell in self.cells:
            for text, materials in cell.variant.guidance.items():
                by_text.setdefault(text, []).append((cell, materials))
        found: dict[str, list[str]] = {"": []}
        for text, said in by_text.items():
            everyone = len(said) == len(self.cells)
            whole = everyone and all(each.variant.materials == some for each, some in said)
            names = dict.fromkeys(self._label(*pair) for pair in said)
            found.setdefault("" if whole else ", ".join(names), []).append(text)
        return {names: texts for names, texts in found.items() if texts}

    def _label(self, cell: ProfileCell, materials: list[Material]) -> str:
        """Names the cell's profile, with the formats if they are only some of those in the row."""
        profile = cell.entry.profile
        variants = (variant for entry, variant in self.cells if entry.profile is profile)
        own = {material.id for variant in variants for material in variant.materials}
        if len(materials) == len(own):
            return profile.short_name
        return f"{profile.short_name} ({formats_named(profile, materials)})"


class ElementGroup(NamedTuple):
    """The requirements that the profiles have for one element."""

    element: Element
    entries: list[ProfileRequirement]

    @property
    def later(self) -> dict[LaterChange, list[str]]:
        """Each later change, with the names of the profiles that it affects."""
        found: dict[LaterChange, dict[str, None]] = {}
        for entry in self.entries:
            for stated in entry.provisions:
                for change in stated.notes.later:
                    found.setdefault(change, {})[entry.profile.short_name] = None
        return {change: list(names) for change, names in found.items()}

    @property
    def rows(self) -> list[SharedRow]:
        """The table rows, one for each distinct variant."""
        alike: dict[object, list[ProfileCell]] = {}
        for entry in self.entries:
            for variant in entry.variants:
                alike.setdefault(variant.key, []).append(ProfileCell(entry, variant))
        return [_shared_row(cells) for cells in alike.values()]


def _shared_row(cells: list[ProfileCell]) -> SharedRow:
    """Makes a row, setting apart the local profiles that only repeat their parents."""
    inherited: dict[str, ProfileCell] = {}
    for cell in cells:
        profile = cell.entry.profile
        if profile.local and _formats_and_guidance(cells, [profile.id]) == _formats_and_guidance(
            cells, profile.parents
        ):
            inherited.setdefault(profile.id, cell)
    return SharedRow(
        [each for each in cells if each.entry.profile.id not in inherited], [*inherited.values()]
    )


def _formats_and_guidance(
    cells: list[ProfileCell], profiles: Sequence[str]
) -> set[tuple[str, str]]:
    """Collects these profiles' (format, guidance) pairs, with a (format, "") for each format."""
    return {
        (material.id, text)
        for entry, variant in cells
        if entry.profile.id in profiles
        for text, materials in {"": variant.materials, **variant.guidance}.items()
        for material in materials
    }


def by_element(
    standards: Standards, entries: list[ProfileRequirement], superseded: bool
) -> list[ElementGroup]:
    """Groups the requirements of the current profiles, or of the superseded ones, by element."""
    groups: dict[str, ElementGroup] = {}
    for entry in entries:
        if entry.profile.superseded == superseded:
            element = standards.elements[entry.requirement.element]
            groups.setdefault(element.id, ElementGroup(element, [])).entries.append(entry)
    return list(groups.values())


def fold_long_list(
    groups: list[ElementGroup], tag: str, chief: Sequence[str]
) -> tuple[list[ElementGroup], list[ElementGroup]]:
    """Splits elements into those to show and those to fold away.

    A long list shows the `chief` elements, those that are required in this tag or forbidden, and
    those of local profiles.
    """

    def is_shown(group: ElementGroup) -> bool:
        return group.element.id in chief or any(
            row.level == "forbidden"
            or (row.level == "required" and tag and not row.required_in(tag))
            or any(cell.entry.profile.local for cell in row.cells)
            for row in group.rows
        )

    folded = [group for group in groups if not is_shown(group)]
    if len(groups) <= _MOST_UNFOLDED or len(folded) == 1:
        return groups, []
    return [group for group in groups if is_shown(group)], folded
