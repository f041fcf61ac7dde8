"""Groups a requirement's provisions, one for each format, into its few distinct variants."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace

from ...model.columns import ONLINE
from ...model.provision import Notes, Provision
from ...model.standards import Element, Material, Profile, Requirement, Standards
from .. import urls
from . import position_codes

ALL = "All formats"


@dataclass
class Variant:
    """What a requirement says for the formats that it treats alike, in general or online."""

    profile: Profile
    requirement: Requirement
    element: Element
    provision: Provision | None
    """None where the requirement does not apply to online resources."""
    values: list[position_codes.Value]
    online: bool
    url: str
    materials: list[Material] = field(default_factory=list)
    guidance: dict[str, list[Material]] = field(default_factory=dict)
    """Each statement with its formats. An online variant has only the added statements."""

    @property
    def key(self) -> object:
        """A value that is equal for variants that require the same, whatever their guidance."""
        stated = self.provision
        places = stated and (stated.marc, stated.content.alternatives)
        terms = stated and (stated.level, stated.condition, stated.content.constraints)
        return self.online, places, terms, *self.values

    @property
    def formats(self) -> str:
        """The names of the formats that it is for."""
        return formats_named(self.profile, self.materials)


def variants_of(
    standards: Standards,
    requirements: Iterable[Requirement],
    wanted: Callable[[Provision], bool] = lambda _: True,
) -> list[Variant]:
    """Lists the variants of each requirement, from the provisions that `wanted` accepts."""
    parts = (part for each in requirements for part in _split_by_name(each))
    return [variant for part in parts for variant in _variants(standards, part, wanted)]


def _split_by_name(requirement: Requirement) -> list[Requirement]:
    """Splits a requirement whose name or `transcribed` flag depends on the parent it came from."""
    if not requirement.variants:
        return [requirement]
    parts: dict[tuple[str, bool], Requirement] = {}
    for material, provision in requirement.provisions.items():
        own = requirement.for_material(material)
        part = replace(requirement, name=own.name, transcribed=own.transcribed, provisions={})
        parts.setdefault((own.name, own.transcribed), part).provisions[material] = provision
    return list(parts.values())


def _variants(
    standards: Standards, requirement: Requirement, wanted: Callable[[Provision], bool]
) -> list[Variant]:
    """Groups the formats for which a requirement says the same.

    The largest group comes first, and those for online resources come last.
    """
    profile = standards.profiles[requirement.profile]
    element = standards.elements[requirement.element]
    variants: dict[object, Variant] = {}
    for key, stated in requirement.provisions.items():
        material = profile.materials[key]
        for online, provision, guidance in _general_and_online(stated):
            if not (wanted(stated) or (provision and wanted(provision))):
                continue
            values = []
            if provision:
                values = position_codes.values(standards.marc21, material, (requirement, provision))
            view = ONLINE if online and provision and not material.supplements else ""
            url = urls.requirement(requirement, key, view)
            variant = Variant(profile, requirement, element, provision, values, online, url)
            own = provision and (provision.term, provision.notes.ours, provision.notes.later)
            variant = variants.setdefault((variant.key, own), variant)
            variant.materials.append(material)
            for text in guidance:
                variant.guidance.setdefault(text, []).append(material)
    return sorted(variants.values(), key=lambda each: (each.online, -len(each.materials)))


def _general_and_online(
    stated: Provision,
) -> Iterator[tuple[bool, Provision | None, tuple[str, ...]]]:
    """Yields (is online, provision, guidance) in general, and again if online resources differ."""
    yield False, stated, stated.notes.guidance + stated.notes.material_guidance
    if (online := stated.online) and (
        online.level != stated.level or online.guidance or online.values or online.marc
    ):
        yield True, stated.when_online(), online.guidance


def implied_requirements(requirement: Requirement) -> list[Requirement]:
    """Makes a requirement for each other element that this one covers at a stated level."""
    found: dict[str, dict[str, Provision]] = {}
    for material, stated in requirement.provisions.items():
        lapses = stated.online if stated.online and stated.online.level is None else None
        for cover in stated.covers:
            if cover.level:
                found.setdefault(cover.element, {})[material] = Provision(
                    level=cover.level,
                    term="",
                    marc=cover.marc or stated.marc,
                    condition=cover.condition,
                    notes=Notes(cover.guidance),
                    online=lapses,
                )
    plain = replace(requirement, rda=(), transcribed=False, variants={})
    return [replace(plain, element=element, provisions=own) for element, own in found.items()]


def formats_named(profile: Profile, materials: list[Material]) -> str:
    """Names a profile's formats for a reader, as "All formats (but …)" where that is shorter."""
    formats = [each for each in profile.materials.values() if not each.supplements]
    named = {each.id for each in materials}
    missing = [each for each in formats if each.id not in named]
    if len(missing) + 1 >= len(formats) - len(missing):
        return "; ".join(each.name for each in materials)
    if not missing:
        return ALL
    others = "; ".join(each.name for each in missing)
    return f"{ALL} (not in the excerpt: {others})" if profile.excerpt else f"{ALL} but {others}"
