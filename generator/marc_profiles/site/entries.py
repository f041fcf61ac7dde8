"""Folds a requirement's provisions, one for each format, into the few ways in which it reads."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from ..compare.columns import ONLINE
from ..model.standards import Material, Profile, Provision, Requirement, Standards
from . import position_codes, urls

_ALL = "All formats"


@dataclass
class Reading:
    provision: Provision | None
    """None where the requirement lapses online."""
    values: list[position_codes.Value]
    guidance: tuple[str, ...]
    online: bool
    url: str
    materials: list[Material] = field(default_factory=list)


@dataclass
class Entry:
    """A requirement, with the guidance that all its readings share."""

    profile: Profile
    requirement: Requirement
    guidance: tuple[str, ...]
    readings: list[Reading]

    @property
    def marc(self) -> list[str]:
        stated = (reading.provision for reading in self.readings if reading.provision)
        return list(dict.fromkeys(text for provision in stated for text in provision.marc))

    def formats(self, reading: Reading) -> str:
        """Names a reading's formats, without listing exceptions that the next rows list."""
        named = formats_named(self.profile, reading.materials)
        general = [
            material for each in self.readings if not each.online for material in each.materials
        ]
        exceptions = named.startswith(f"{_ALL} ") and reading is self.readings[0]
        covered = formats_named(self.profile, general) == _ALL
        return f"{_ALL} but those below" if exceptions and covered else named


def entries(
    standards: Standards,
    requirements: Iterable[Requirement],
    wanted: Callable[[Provision], bool] = lambda _: True,
) -> list[Entry]:
    found = []
    for requirement in requirements:
        provisions = {key: each for key, each in requirement.provisions.items() if wanted(each)}
        if provisions:
            found.append(_entry(standards, requirement, provisions))
    return found


def _entry(
    standards: Standards, requirement: Requirement, provisions: dict[str, Provision]
) -> Entry:
    profile = standards.profiles[requirement.profile]
    first, *others = (each.guidance + each.material_guidance for each in provisions.values())
    shared = tuple(text for text in first if all(text in other for other in others))
    readings: dict[object, Reading] = {}
    for online in (False, True):
        for key, stated in provisions.items():
            if online and not _reads_otherwise_online(stated):
                continue
            material = profile.materials[key]
            provision = stated.when_online() if online else stated
            if online and stated.online:
                own = stated.online.guidance
            else:
                own = tuple(
                    t for t in stated.guidance + stated.material_guidance if t not in shared
                )
            values = (
                position_codes.values(standards.marc21, material, (requirement, provision))
                if provision
                else []
            )
            view = ONLINE if online and provision and not material.supplements else ""
            reading = Reading(
                provision, values, own, online, urls.requirement(requirement, key, view)
            )
            said = provision and (provision.level, provision.condition, provision.marc)
            readings.setdefault((online, said, own, *values), reading).materials.append(material)
    # The reading that adds nothing to the shared guidance comes first, and shows it.
    ordered = sorted(
        readings.values(), key=lambda each: (each.online, bool(each.guidance), -len(each.materials))
    )
    return Entry(profile, requirement, shared, ordered)


def _reads_otherwise_online(provision: Provision) -> bool:
    online = provision.online
    return bool(online and (online.level != provision.level or online.guidance or online.values))


def formats_named(profile: Profile, materials: list[Material]) -> str:
    """Says "All formats" or "All formats but …" where that is shorter than a list."""
    formats = [each for each in profile.materials.values() if not each.supplements]
    named = {each.id for each in materials}
    missing = [each for each in formats if each.id not in named]
    if len(missing) + 1 >= len(formats) - len(missing):
        return "; ".join(each.name for each in materials)
    if not missing:
        return _ALL
    others = "; ".join(each.name for each in missing)
    return f"{_ALL} (not in the excerpt: {others})" if profile.excerpt else f"{_ALL} but {others}"
