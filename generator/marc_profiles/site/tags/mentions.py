"""Finds the tags that are mentioned in guidance and other text of a profile."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...model.provision import LaterChange
from ...model.standards import Profile
from .. import urls
from ..catalog import Catalog
from .listing import Tag

# Three digits that are not part of a longer number, an RDA number (2.105) or a ratio (1:250,000).
_TAG = re.compile(r"(?<![\w.,:/])[0-9]{3}(?![\w%]|[.,][0-9])")


class Mention(NamedTuple):
    """The place in a profile where a statement is made."""

    profile: Profile
    name: str
    """The requirement's name, or empty for the profile's general guidance."""
    url: str


Mentions = dict[str | LaterChange, list[Mention]]
"""By the statement or the later change that has the tag in it."""


def mentions_by_tag(catalog: Catalog) -> dict[str, Mentions]:
    """Maps each tag to the statements that mention it, each with its first place in a profile."""
    places: Mentions = {}
    for profile in catalog.profiles.values():
        for said, mention in _statements(profile):
            found = places.setdefault(said, [])
            if not found or found[-1].profile is not profile:
                found.append(mention)
    by_tag: dict[str, Mentions] = {}
    for said, found in places.items():
        for tag in _TAG.findall(said if isinstance(said, str) else said.change):
            by_tag.setdefault(tag, {})[said] = found
    return by_tag


def _statements(profile: Profile) -> Iterator[tuple[str | LaterChange, Mention]]:
    """Yields each piece of guidance, constraint and later change in a profile, with its place."""
    whole = Mention(profile, "", urls.profile(profile.id))
    yield from ((said, whole) for said in profile.guidance + profile.later)
    for requirement in profile.requirements.values():
        for material, stated in requirement.provisions.items():
            mention = Mention(profile, requirement.name, urls.requirement(requirement, material))
            notes, online = stated.notes, stated.online.guidance if stated.online else ()
            texts = notes.guidance + notes.material_guidance + stated.content.constraints + online
            yield from ((said, mention) for said in texts + notes.later)


def mentions_to_show(tag: Tag, mentions: Mentions) -> Mentions:
    """Drops mentions by superseded profiles, and those that the tag's page covers already."""
    provisions = (provision for each in (tag, *tag.ranges) for provision in each.provisions)
    shown = {change for each in provisions for change in each.notes.later}
    naming = {variant.profile.id for variant in tag.direct}
    found: Mentions = {}
    for said, places in mentions.items():
        later = isinstance(said, LaterChange)
        current = [place for place in places if not place.profile.superseded]
        kept = [place for place in current if later or place.profile.id not in naming]
        if kept and said not in shown:
            found[said] = kept
    return found
