"""Arranges requirements by element, with one row for all the profiles that require the same."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from ...model.provision import LaterChange
from .variants import Variant, formats_named

T = TypeVar("T")
_MOST_UNFOLDED = 8


def grouped(items: Iterable[T], key: Callable[[T], Hashable]) -> list[list[T]]:
    """Groups the items that have the same key. Groups and items keep their first order."""
    groups: dict[Hashable, list[T]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return list(groups.values())


class SharedRow:
    """A table row for all the profiles and formats that require the same of an element."""

    def __init__(self, alike: list[Variant]) -> None:
        self.inherited: dict[str, Variant] = {}
        """One variant of each local profile that only repeats its parents here, by profile."""
        for each in (variant for variant in alike if variant.profile.local):
            if _statements(alike, [each.profile.id]) == _statements(alike, each.profile.parents):
                self.inherited.setdefault(each.profile.id, each)
        self.variants = [each for each in alike if each.profile.id not in self.inherited]
        self.provision = self.variants[0].provision
        self.level = self.provision.level if self.provision else "not-required"

    def required_in(self, tag: str) -> list[str]:
        """Lists the fields that meet the requirement, if it names `tag` but `tag` cannot meet it.

        On the page of 130, for example, content type is required in 336.
        """
        stated = self.provision
        if not stated or stated.level != "required" or tag not in stated.tags:
            return []
        fields = stated.sufficient_tags
        return [] if tag in fields else sorted(fields)

    @property
    def guidance(self) -> dict[str, list[str]]:
        """The row's guidance, by the names of the profiles that give it, or by "" if all do."""
        found: dict[str, list[str]] = {"": []}
        for text in dict.fromkeys(text for each in self.variants for text in each.guidance):
            is_common = all(each.guidance.get(text) == each.materials for each in self.variants)
            labels = (self._label(each, text) for each in self.variants if text in each.guidance)
            found.setdefault("" if is_common else ", ".join(dict.fromkeys(labels)), []).append(text)
        return {names: texts for names, texts in found.items() if texts}

    def _label(self, variant: Variant, text: str) -> str:
        """Names the profile that gives a text, and its formats if the row has others too."""
        profile, materials = variant.profile, variant.guidance[text]
        own = {m.id for each in self.variants if each.profile is profile for m in each.materials}
        if len(materials) == len(own):
            return profile.short_name
        return f"{profile.short_name} ({formats_named(profile, materials)})"


def _statements(variants: list[Variant], profiles: Sequence[str]) -> set[tuple[str, str]]:
    """Collects these profiles' (format, guidance) pairs, with a (format, "") for each format."""
    return {
        (material.id, text)
        for variant in variants
        if variant.profile.id in profiles
        for text, materials in {"": variant.materials, **variant.guidance}.items()
        for material in materials
    }


class ElementGroup:
    """The variants that the profiles have for one element, in rows."""

    def __init__(self, variants: list[Variant]) -> None:
        self.element, self.variants = variants[0].element, variants
        self.rows = [SharedRow(alike) for alike in grouped(variants, lambda each: each.key)]
        self.later: dict[LaterChange, list[str]] = {}
        """Each later change, with the names of the profiles that it affects."""
        for variant in variants:
            for change in variant.provision.notes.later if variant.provision else ():
                self.later.setdefault(change, []).append(variant.profile.short_name)


def by_element(variants: list[Variant], superseded: bool) -> list[ElementGroup]:
    """Groups the variants of the current profiles, or of the superseded ones, by element."""
    chosen = (each for each in variants if each.profile.superseded == superseded)
    return [ElementGroup(own) for own in grouped(chosen, lambda each: each.element.id)]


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
            or any(variant.profile.local for variant in row.variants)
            for row in group.rows
        )

    folded = [group for group in groups if not is_shown(group)]
    if len(groups) <= _MOST_UNFOLDED or len(folded) == 1:
        return groups, []
    return [group for group in groups if is_shown(group)], folded
