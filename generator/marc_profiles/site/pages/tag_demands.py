"""The answer at the top of a tag's page: is it required, and for whom?"""

from typing import NamedTuple

from ...compare.levels import LEVELS
from ...model.chief_address import sufficient
from ...model.standards import Material, Profile, Provision
from ..entries import Entry

_ORDER = [level.id for level in LEVELS]


class Strength(NamedTuple):
    """Sorts the strongest first."""

    place: int
    elsewhere: bool
    """Another field would do as well."""


class Demand(NamedTuple):
    level: str
    materials: list[Material]
    online: bool
    elsewhere: bool


def demands(tag: str, profile: Profile, entries: list[Entry]) -> list[Demand]:
    """The most that a profile asks at a tag, by format, and online where that is more."""
    found: dict[tuple[str, bool], list[Strength]] = {}
    for entry in (each for each in entries if each.profile is profile):
        for reading in entry.readings:
            if reading.provision:
                strength = _strength(tag, reading.provision)
                for material in reading.materials:
                    found.setdefault((material.id, reading.online), []).append(strength)
    grouped: dict[tuple[Strength, bool], list[Material]] = {}
    for key, material in profile.materials.items():
        general, online = (min(found.get((key, each), []), default=None) for each in (False, True))
        if general:
            grouped.setdefault((general, False), []).append(material)
        if online and general and online < general:
            grouped.setdefault((online, True), []).append(material)
    return [
        Demand(_ORDER[strength.place], grouped[strength, online], online, strength.elsewhere)
        for strength, online in sorted(grouped)
    ]


def _strength(tag: str, provision: Provision) -> Strength:
    if provision.level != "required":
        return Strength(_ORDER.index(provision.level), False)
    fields = sufficient(provision)
    # Content type is required, yet that does not make each of its fields, such as 130, required.
    if tag not in fields:
        return Strength(_ORDER.index("if-applicable"), False)
    return Strength(0, len(fields) > 1)
