"""The published JSON form of the profiles (docs/manual/rules.md)."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict
from typing import Any, TypeVar

from ..engine.rules import FORMAT_VERSION, RULE_SETS
from ..engine.selection import FOR_OLDER_ENGINES
from ..model.provision import Json, Provision
from ..model.standards import Element, Profile, Requirement, Standards
from .version_1 import Version1

T = TypeVar("T")
_IDENTITY = ("id", "name", "short_name", "source", "extends", "parents", "checkable")
# Version 2 has files of these names, which version 1 left free for profiles.
_TAKEN = (*RULE_SETS, "corrections", "definitions", "schema-3")
_PRACTICE_NOT_RUN = {
    "code": FOR_OLDER_ENGINES,
    "when": True,
    "message": "The profile also makes rules of practice binding, and they were not checked."
    " They need version 2 of the rules and an engine that runs practice.json.",
}


def file_name(profile: str, version: int) -> str:
    """Returns the name of a profile's JSON file, avoiding names that version 2 reserves."""
    return f"{profile}.profile.json" if version > 1 and profile in _TAKEN else f"{profile}.json"


def index_json(profiles: list[Json], rule_sets: list[Json], version: int) -> Json:
    """Returns the contents of index.json, which lists the profiles and rule sets."""
    entries = [
        {
            **{key: profile[key] for key in _IDENTITY},
            "file": file_name(profile["id"], version),
            **(
                {"auto": profile["auto"] is not None}
                if version == 1
                else _auto_selection_json(profile)
            ),
            "materials": [
                {key: material[key] for key in ("id", "name", "supplement")}
                for material in profile["materials"]
            ],
        }
        for profile in profiles
    ]
    index: Json = {"format_version": version, "profiles": entries}
    for one in rule_sets:
        entry = {"id": one["id"], "file": f"{one['id']}.json"}
        if one["format_version"] <= version:
            index.setdefault("rule_sets", []).append(entry)
        else:  # An engine of this version does not know the key, and so leaves the file alone.
            entry["format_version"] = one["format_version"]
            index.setdefault("later_rule_sets", []).append(entry)
    return index


def _auto_selection_json(profile: Json) -> Json:
    """Returns what an engine needs to tell whether `auto` picks a profile, without loading it."""
    choosing: Json = {
        key: profile[key] for key in ("auto", "default", "coding", "practice") if key in profile
    }
    choosing["conditions"] = conditions_used_by(choosing, profile["conditions"])
    return choosing | {"code_lists": referenced_in(choosing, "list", profile["code_lists"])}


def profile_json(profile: Profile, standards: Standards, version: int = 1) -> Json:
    """Returns the contents of a profile's JSON file, in the given version of the rules."""
    body: Json = {
        "auto": {"rank": -1, "when": True} if profile.default else profile.auto,
        "out_of_scope": list(profile.out_of_scope),
        "notices": [*profile.notices, *[_PRACTICE_NOT_RUN] * bool(profile.practice)],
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
            _requirement_json(requirement)
            | _official_rda_json(standards.elements[requirement.element])
            for requirement in profile.requirements.values()
        ],
        "conditions": {name: asdict(condition) for name, condition in profile.conditions.items()},
    }
    published = {
        "$schema": "schema.json",
        "format_version": FORMAT_VERSION,
        "id": profile.id,
        "name": profile.name,
        "short_name": profile.short_name,
        "source": asdict(profile.source),
        "extends": profile.parents[0] if profile.parents else None,
        "parents": list(profile.parents),
        "checkable": not profile.excerpt,
        "standing": profile.standing,
        **({"later": [*map(asdict, profile.later)]} if profile.later else {}),
        **({"default": True} if profile.default else {}),
        **({"coding": "fail"} if profile.coding == "fail" else {}),
        **({"practice": [*profile.practice]} if profile.practice else {}),
        **body,
        "code_lists": referenced_in(body, "list", standards.marc21.code_lists),
    }
    return Version1(body["conditions"]).profile(published) if version == 1 else published


def _requirement_json(requirement: Requirement) -> Json:
    """Returns a requirement's published form. Formats with equal provisions share an entry."""
    alike: list[tuple[Json, list[str]]] = []
    for material, provision in requirement.provisions.items():
        published = _provision_json(provision, requirement.profile)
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


def _official_rda_json(element: Element) -> Json:
    """Returns the IRI, name and status of the matching Official RDA element, if there is one."""
    twin = element.official
    if not (twin and twin.iri):
        return {}
    return {"rda_iri": twin.iri, "rda_name": twin.name, "rda_status": twin.status}


def _provision_json(provision: Provision, profile: str) -> Json:
    """Returns a provision's published form, leaving out the optional keys that are empty."""
    online = provision.online
    optional = {
        "condition": provision.condition,
        "values": list(provision.content.values),
        "interpretations": list(provision.notes.interpretations),
        "constraints": list(provision.content.constraints),
        "later": [*map(asdict, provision.notes.later)],
        "online": online
        and {"level": online.level, "guidance": [*online.guidance], "values": [*online.values]},
        "unchecked": provision.check.unchecked,
        "checked_by": provision.check.checked_by and f"{profile}/{provision.check.checked_by}",
    }
    return {
        "level": provision.level,
        "source_level": provision.term,
        "marc": list(provision.marc),
        "guidance": [*provision.notes.guidance, *provision.notes.material_guidance],
        **{key: value for key, value in optional.items() if value},
        "coverage": provision.check.coverage,
        "applies": provision.check.applies,
        "steps": list(provision.check.steps),
    }


def conditions_used_by(value: Any, known: Mapping[str, Json]) -> Json:
    """Returns the conditions that a JSON value names, directly or through other conditions."""
    conditions: Json = {}
    while len(used := referenced_in([value, conditions], "is", known)) > len(conditions):
        conditions = used
    return conditions


def referenced_in(value: Any, key: str, known: Mapping[str, T]) -> dict[str, T]:
    """Returns the entries of `known` whose names appear under `key` anywhere in the JSON value."""
    return {name: known[name] for name in sorted(set(_strings_under_key(value, key)))}


def _strings_under_key(value: Any, key: str) -> Iterator[str]:
    """Yields each string that is stored under `key`, at any depth of the JSON value."""
    if isinstance(value, dict):
        if isinstance(value.get(key), str):
            yield value[key]
        value = list(value.values())
    if isinstance(value, list):
        for item in value:
            if not isinstance(item, str):
                yield from _strings_under_key(item, key)
