"""Rearranges the model for reading. Its own order is for choosing a record's material."""

from dataclasses import replace

from .chief_address import chief_first
from .standards import Profile, Requirement, Standards


def for_reading(standards: Standards) -> Standards:
    return replace(standards, profiles={k: _profile(p) for k, p in standards.profiles.items()})


def _profile(profile: Profile) -> Profile:
    ordered = sorted(
        profile.materials.values(),
        key=lambda each: (bool(each.supplements), bool(each.rare_form_of), each.name),
    )
    materials = {material.id: material for material in ordered}
    requirements = {
        key: _requirement(requirement, list(materials))
        for key, requirement in profile.requirements.items()
    }
    return replace(profile, materials=materials, requirements=requirements)


def _requirement(requirement: Requirement, materials: list[str]) -> Requirement:
    stated = ((key, requirement.provisions.get(key)) for key in materials)
    provisions = {key: replace(each, marc=chief_first(each)) for key, each in stated if each}
    return replace(requirement, provisions=provisions)
