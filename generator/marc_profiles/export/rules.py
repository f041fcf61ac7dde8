"""The published JSON form of the profiles (docs/manual/rules.md)."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from ..engine.rules import FORMAT_VERSION
from ..model.standards import Json, Profile, Provision, Requirement, Standards


def index_json(standards: Standards) -> Json:
    return {
        "format_version": FORMAT_VERSION,
        "profiles": [
            {
                **_identity(profile),
                "file": f"{profile.id}.json",
                "auto": profile.auto is not None,
                "materials": [
                    {"id": m.id, "name": m.name, "supplement": bool(m.supplements)}
                    for m in profile.materials.values()
                ],
            }
            for profile in standards.profiles.values()
        ],
    }


def profile_json(profile: Profile, standards: Standards) -> Json:
    body: Json = {
        "auto": profile.auto,
        "out_of_scope": list(profile.out_of_scope),
        "notices": list(profile.notices),
        "materials": [
            {
                "id": material.id,
                "name": material.name,
                "supplement": bool(material.supplements),
                "supplements": [m for m in material.supplements if m in profile.materials],
                "table": material.table,
                "when": material.when,
            }
            for material in profile.materials.values()
        ],
        "requirements": [
            _requirement(requirement) for requirement in profile.requirements.values()
        ],
        "conditions": {name: asdict(condition) for name, condition in profile.conditions.items()},
    }
    lists = sorted(set(_code_list_names(body)))
    return {
        "$schema": "schema.json",
        "format_version": FORMAT_VERSION,
        **_identity(profile),
        "standing": profile.standing,
        **body,
        "code_lists": {name: standards.marc21.code_lists[name] for name in lists},
    }


def _identity(profile: Profile) -> Json:
    return {
        "id": profile.id,
        "name": profile.name,
        "short_name": profile.short_name,
        "source": asdict(profile.source),
        "extends": profile.extends or None,
        "checkable": not profile.excerpt,
    }


def _requirement(requirement: Requirement) -> Json:
    alike: list[tuple[Json, list[str]]] = []
    for material, provision in requirement.provisions.items():
        published = _provision(provision, requirement.profile)
        materials = next((names for other, names in alike if other == published), None)
        if materials is None:
            alike.append((published, [material]))
        else:
            materials.append(material)
    return {
        "id": requirement.rule,
        "element": requirement.element,
        "name": requirement.name,
        "rda": list(requirement.rda),
        "transcribed": requirement.transcribed,
        "source": asdict(requirement.source),
        "replaces": [f"{requirement.profile}/{other}" for other in requirement.replaces],
        "provisions": [{"materials": names, **published} for published, names in alike],
    }


def _provision(provision: Provision, profile: str) -> Json:
    online = provision.online
    optional = {
        "condition": provision.condition,
        "values": list(provision.values),
        "interpretations": list(provision.interpretations),
        "online": online
        and {"level": online.level, "guidance": [*online.guidance], "values": [*online.values]},
        "unchecked": provision.unchecked,
        "checked_by": provision.checked_by and f"{profile}/{provision.checked_by}",
    }
    return {
        "level": provision.level,
        "source_level": provision.term,
        "marc": list(provision.marc),
        "guidance": [*provision.guidance, *provision.material_guidance],
        **{key: value for key, value in optional.items() if value},
        "coverage": provision.coverage,
        "applies": provision.applies,
        "steps": list(provision.steps),
    }


def _code_list_names(value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        if isinstance(value.get("list"), str):
            yield value["list"]
        value = list(value.values())
    if isinstance(value, list):
        for item in value:
            yield from _code_list_names(item)
