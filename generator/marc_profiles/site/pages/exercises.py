"""The exercises page, and the data from which overrides/js/exercises/ makes the exercises."""

from ...marc.address import is_control
from ...model.levels import LEVELS
from ...model.provision import Json
from ...model.standards import Material, Profile
from ...starters.exercise_edits import field_json, mistakes, repairs
from ...starters.resource_types import ancestors
from ...starters.samples import Sample
from ..catalog import Catalog
from ..exercise_data import mistakes_and_topics
from ..markup import json_file, page


def exercises_page(catalog: Catalog) -> dict[str, bytes]:
    """Returns the exercises page and its data file."""
    profiles = [profile for profile in catalog.profiles.values() if not profile.excerpt]
    samples = [sample for sample in catalog.samples if not sample.flawed]
    data = mistakes_and_topics(catalog) | {
        "samples": {
            s.file: {"label": s.label, "fields": [*map(field_json, s.lines)]} for s in samples
        },
        "data_tags": [tag for tag in catalog.standards.marc21.fields if not is_control(tag)],
        "levels": {level.id: level.label for level in LEVELS},
        "profiles": {profile.id: _profile_data(catalog, profile, samples) for profile in profiles},
    }
    files = page("exercises", "exercises/", "Exercises", profiles=profiles)
    return files | {"exercises/materials.json": json_file(data)}


def _profile_data(catalog: Catalog, profile: Profile, samples: list[Sample]) -> Json:
    """Lists a profile's formats with their samples, and the edits for its local requirements."""
    lineage = [profile.id, *ancestors(catalog.standards, profile)]
    # The first sample that has a tag gives the field that is added where a profile forbids it.
    typical = {line.tag: field_json(line) for s in reversed(samples) for line in s.lines}
    # The samples already meet the built-in profiles, whose usual mistakes are written down.
    own = profile.requirements.values() if profile.local else ()
    return {
        "formats": [
            {"id": material.id, "name": material.name, "samples": found}
            for material in profile.materials.values()
            if (found := _format_samples(profile, material, lineage, samples))
        ],
        "repairs": {requirement.rule: repairs(requirement) for requirement in own},
        "mistakes": {requirement.rule: mistakes(requirement, typical) for requirement in own},
    }


def _format_samples(
    profile: Profile, material: Material, lineage: list[str], samples: list[Sample]
) -> list[Json]:
    """Lists a format's samples: the profile's own, or else its ancestors', or else all of ours."""
    fitting = [
        s for s in samples if material.id in s.materials and s.materials[0] in profile.materials
    ]
    inherited = [each for each in fitting if each.profile in lineage]
    own = [each for each in inherited if each.profile == profile.id]
    return [
        {"file": sample.file, "materials": [m for m in sample.materials if m in profile.materials]}
        for sample in own or inherited or [each for each in fitting if not each.is_local]
    ]
