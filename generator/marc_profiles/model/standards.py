"""The resolved model: what each profile asks of each material, with nothing left to inherit."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from ..errors import Place, Problem
from .marc21 import Marc21
from .provision import Json, LaterChange, Provision

REGISTRY = "http://rdaregistry.info/Elements/"
_ENTITIES = {"w": "Work", "e": "Expression", "m": "Manifestation", "i": "Item"}


@dataclass(frozen=True)
class OfficialRda:
    """The equivalent in Official RDA of an element of Original RDA."""

    status: Literal["current", "deprecated", "none"]
    """`none` where Official RDA has no equivalent. The name and the IRI are then empty."""
    name: str = ""
    iri: str = ""
    note: str = ""

    @property
    def entity(self) -> str:
        """What the element describes: Work, Expression, Manifestation or Item."""
        return _ENTITIES[self.iri.removeprefix(REGISTRY)[0]] if self.iri else ""


@dataclass(frozen=True)
class Element:
    """What requirements of different profiles have in common; it lines up comparisons."""

    id: str
    name: str
    area: str
    official: OfficialRda | None = None
    """None for an element that a local profile brings."""


@dataclass(frozen=True)
class Material:
    """A kind of resource that a profile covers. The site calls it a "format"."""

    id: str
    name: str
    description: str
    when: Json | bool
    layout: str
    """Its key in Marc21.layouts["008"]; "" where that depends on the record."""
    categories: tuple[str, ...]
    """The values of 007/00 that describe it."""
    rare_form_of: str
    supplements: tuple[str, ...]
    """For a supplement, the materials that it adds to."""
    table: str
    """The title of its own table in the source."""


@dataclass(frozen=True)
class Location:
    """Where a requirement stands in its source document."""

    profile: str
    """The profile whose source states the requirement: the parent, for an inherited one."""
    section: str
    page: str
    in_tables: bool
    """The row stands in each material's own table (Material.table)."""


@dataclass(frozen=True)
class Requirement:
    """What a profile asks about one element, for each material."""

    id: str
    profile: str
    element: str
    name: str
    rda: tuple[str, ...]
    transcribed: bool
    source: Location
    remark: str
    """A further column of the source, headed by Profile.remark_label."""
    replaces: tuple[str, ...]
    """Requirements that give way to this one where a supplement adds it."""
    provisions: dict[str, Provision]
    """By material. A material that is absent is not asked for it."""
    variants: "dict[str, Requirement]" = field(default_factory=dict)
    """By material, where a second parent has the same id under its own name and source."""

    def for_material(self, material: str) -> "Requirement":
        """Returns the requirement with the name and source that it has for this material."""
        return self.variants.get(material, self)

    @property
    def rule(self) -> str:
        """The full id, such as bsr-2020/title-proper."""
        return f"{self.profile}/{self.id}"


@dataclass(frozen=True)
class Source:
    """The published document that a profile states."""

    title: str
    publisher: str
    revision: str
    url: str


@dataclass(frozen=True)
class Condition:
    """A named test of a record, with its description."""

    description: str
    test: Json | bool


@dataclass(frozen=True)
class ProfileSample:
    """A sample record as a profile names it, with either a `file` or its `text`."""

    label: str
    file: str
    text: str
    place: Place


@dataclass(frozen=True)
class Profile:
    """A cataloging standard, or a library's own profile, with all that it inherits."""

    id: str
    name: str
    short_name: str
    source: Source
    scope: tuple[str, ...]
    standing: str
    guidance: tuple[str, ...]
    interpretations: tuple[str, ...]
    terms: dict[str, str]
    """The source's words for its levels, with their meanings."""
    remark_label: str
    local: bool
    excerpt: bool
    """What it lacks is "not in the excerpt", and it checks no records."""
    materials: dict[str, Material]
    requirements: dict[str, Requirement]
    """In the order of the source."""
    conditions: dict[str, Condition]
    auto: Json | None
    out_of_scope: tuple[Json, ...]
    notices: tuple[Json, ...]
    later: tuple[LaterChange, ...] = ()
    """Changes that bear on the whole profile."""
    superseded: bool = False
    extends: str = ""
    parents: tuple[str, ...] = ()
    """No two have a material in common. `extends` is the first."""
    default: bool = False
    """It is taken where no profile is named."""
    coding: Literal["warning", "fail"] = "warning"
    """The status of a fault of MARC 21 coding."""
    practice: tuple[str, ...] = ()
    """The full ids of the rules of practice that fail a record."""
    samples: tuple[ProfileSample, ...] = ()

    def provisions(
        self, materials: Sequence[str], online: bool = False
    ) -> list[tuple[Requirement, Provision]]:
        """Returns all that is asked of a material and its supplements: ["audio", "digital"]."""
        found = []
        for requirement in self.requirements.values():
            stated = [m for m in materials if m in requirement.provisions]
            provision = requirement.provisions[stated[0]] if stated else None
            if provision and online:
                provision = provision.when_online()
            if provision:
                found.append((requirement.for_material(stated[0]), provision))
        replaced = {other for requirement, _ in found for other in requirement.replaces}
        return [pair for pair in found if pair[0].id not in replaced]


@dataclass(frozen=True)
class Standards:
    """All loaded profiles, with the elements and MARC 21 definitions that they share."""

    profiles: dict[str, Profile]
    elements: dict[str, Element]
    """In RDA order, then the coded data."""
    marc21: Marc21
    warnings: tuple[Problem, ...] = ()


def only_profiles(standards: Standards, ids: Sequence[str]) -> Standards:
    """Returns the standards with just these profiles. Raises ValueError for an unknown id."""
    for name in ids:
        if name not in standards.profiles:
            known = ", ".join(standards.profiles)
            raise ValueError(f'There is no profile "{name}". Choose from {known}.')
    kept = {name: each for name, each in standards.profiles.items() if name in ids}
    if not any(each.auto or each.default for each in kept.values()):
        # Or else the checker would have no profile for a record until the reader chose one.
        kept[ids[0]] = replace(kept[ids[0]], default=True)
    return replace(standards, profiles=kept)
