"""Rearranges the model for reading. Its own order is for choosing a record's material."""

from dataclasses import replace

from ..marc.address import parse_address
from .provision import Provision
from .standards import Profile, Requirement, Standards


def for_reading(standards: Standards) -> Standards:
    """Returns a copy of the standards with materials and addresses in the order that pages show."""
    profiles = {name: _sorted_profile(each) for name, each in standards.profiles.items()}
    return replace(standards, profiles=profiles)


def _sorted_profile(profile: Profile) -> Profile:
    """Sorts a profile's materials by name, with rare forms and then supplements last."""
    ordered = sorted(
        profile.materials.values(),
        key=lambda each: (bool(each.supplements), bool(each.rare_form_of), each.name),
    )
    materials = {material.id: material for material in ordered}
    requirements = {
        key: _sorted_requirement(requirement, list(materials))
        for key, requirement in profile.requirements.items()
    }
    return replace(profile, materials=materials, requirements=requirements)


def _sorted_requirement(requirement: Requirement, materials: list[str]) -> Requirement:
    """Sorts a requirement's provisions as `materials`, each with its main address first."""
    stated = ((key, requirement.provisions.get(key)) for key in materials)
    provisions = {key: _main_address_first(each) for key, each in stated if each}
    return replace(requirement, provisions=provisions)


def _main_address_first(provision: Provision) -> Provision:
    """Puts first the address that the starter record uses: 336 for content type, not Ldr/06."""
    started = {line[1:4] for line in provision.starter}
    main = next((text for text in provision.marc if parse_address(text).field in started), "")
    return replace(provision, marc=tuple(sorted(provision.marc, key=lambda text: text != main)))
