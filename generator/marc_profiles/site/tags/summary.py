"""The summary at the top of a tag's page: is it required, and for which formats?"""

from typing import NamedTuple

from ...compare.cells import Cell
from ...model.levels import LEVELS, strongest
from ...model.provision import Provision
from ...model.standards import Material, Profile
from ..catalog import Catalog
from .listing import Tag
from .shared_rows import grouped
from .variants import ALL, formats_named

_ORDER = [level.id for level in LEVELS]
_ELSEWHERE = "here or in another field"
_IN_PART = "only some of its subfields or values"


class Strength(NamedTuple):
    """A level's rank with its caveat. The strongest sorts first."""

    place: int
    caveat: str = ""


class LevelAtTag(NamedTuple):
    """The level that a profile gives a tag in some of its formats."""

    level: str
    formats: str
    online: bool
    caveat: str
    through: str = ""
    """The range that has this level, if it is not the tag itself."""

    @property
    def is_outright_ban(self) -> bool:
        """Whether the whole field is forbidden in all formats, which overrides other levels."""
        return (
            self.level == "forbidden" and self.formats == ALL and not (self.online or self.caveat)
        )


class TagSummary(NamedTuple):
    """What one profile says of one tag."""

    profile: Profile
    levels: tuple[LevelAtTag, ...] = ()
    ranges: tuple[str, ...] = ()
    """Where the profile names only ranges, those through which it asks for the tag."""
    gap: str = ""
    """Where there are no levels, the state to show, such as `not-required`."""
    note: str = ""


def summarize(catalog: Catalog, tag: Tag, profile: Profile) -> TagSummary:
    """Works out a profile's levels for a tag, counting the ranges that include the tag."""
    own = _levels_at(tag, profile)
    wider = [
        level._replace(through=group.id)
        for group in tag.ranges
        for level in _levels_at(group, profile)
    ]
    # Any one field meets a requirement on a range, but a ban on a range applies to each field.
    bans = tuple(level for level in wider if level.level == "forbidden")
    if outright := tuple(each for each in own + bans if each.is_outright_ban):
        return TagSummary(profile, outright)
    if own:
        return TagSummary(profile, own + bans)
    if wider:
        # Of two ranges that ask the same, such as 6XX and 600-651, the first is named.
        alike = grouped(wider, lambda level: level._replace(through=""))
        distinct = [levels[0] for levels in alike if levels[0] not in bans]
        ranges = tuple(dict.fromkeys(level.through for level in distinct))
        return TagSummary(profile, (*distinct, *bans), ranges)
    elements = {variant.element.id for variant in tag.direct}
    if elements and all((profile.id, element) in catalog.limits for element in elements):
        return TagSummary(profile, gap="out-of-scope")
    gap = strongest_cell(catalog, profile, element="")
    return TagSummary(profile, gap=gap.state.id, note=gap.note)


def strongest_cell(catalog: Catalog, profile: Profile, element: str) -> Cell:
    """Gives the comparison cell of the profile's format with the highest level for an element.

    Where no format has the element, that is the profile's cell for anything that it leaves out.
    """
    columns = [column for column in catalog.columns.values() if column.profile is profile]
    cells = (catalog.cells(column).get(element) for column in reversed(columns))
    by_state = {cell.state.id: cell for cell in cells if cell}
    if len(by_state) > 1:
        by_state.pop("not-required", None)
    return by_state[strongest(by_state)] if by_state else catalog.grid.gap(columns[0])


def group_equal(summaries: list[TagSummary], superseded: bool) -> list[list[TagSummary]]:
    """Groups equal summaries of the current or the superseded profiles, local profiles first."""
    chosen = (each for each in summaries if each.profile.superseded == superseded)
    return grouped(sorted(chosen, key=lambda each: not each.profile.local), lambda each: each[1:])


def _levels_at(tag: Tag, profile: Profile) -> tuple[LevelAtTag, ...]:
    """Lists a profile's bans and highest level for a tag by format, and online where higher."""
    asked: dict[tuple[str, bool], list[Strength]] = {}
    formats: dict[tuple[Strength, bool], dict[str, Material]] = {}
    for variant in (each for each in tag.direct if each.profile is profile):
        if provision := variant.provision:
            strength = _strength(tag.id, provision)
            for material in variant.materials:
                # A ban is not a weaker level of a requirement, so both are shown.
                if provision.level == "forbidden":
                    formats.setdefault((strength, variant.online), {})[material.id] = material
                else:
                    asked.setdefault((material.id, variant.online), []).append(strength)
    for key, material in profile.materials.items():
        general, online = (min(asked.get((key, each), []), default=None) for each in (False, True))
        if general:
            formats.setdefault((general, False), {})[key] = material
        if online and (not general or online < general):
            formats.setdefault((online, True), {})[key] = material
    return tuple(
        LevelAtTag(_ORDER[strength.place], _formats(profile, materials), online, strength.caveat)
        for (strength, online), materials in sorted(formats.items())
    )


def _formats(profile: Profile, materials: dict[str, Material]) -> str:
    """Names the formats, as "All formats" if the profile has no others, even if it has just one."""
    whole = len(materials) == len(profile.materials)
    return ALL if whole else formats_named(profile, list(materials.values()))


def _strength(tag: str, provision: Provision) -> Strength:
    """Ranks what a provision asks of this tag, which may be less than it asks of the element."""
    place = _ORDER.index(provision.level)
    if provision.level == "forbidden":
        is_whole = provision.content.forbids_field and tag in provision.marc
        return Strength(place, "" if is_whole else _IN_PART)
    if provision.level != "required":
        return Strength(place)
    fields = provision.sufficient_tags
    # Content type is required, yet that does not make each of its fields, such as 130, required.
    if tag not in fields:
        return Strength(_ORDER.index("if-applicable"))
    return Strength(place, _ELSEWHERE if len(fields) > 1 else "")
