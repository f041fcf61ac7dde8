"""A page for each element, and the indexes by element and by RDA number."""

from typing import NamedTuple

from ...compare.levels import strongest
from ...model.standards import Requirement
from .. import urls
from ..catalog import Catalog
from ..entries import entries
from ..markup import page


class Listing(NamedTuple):
    """An element as an index lists it."""

    id: str
    name: str
    rda: list[str]
    marc: list[str]
    levels: dict[str, str]
    """For each profile, the most that it asks, or why it asks nothing."""


def element_pages(catalog: Catalog) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    areas: dict[str, list[Listing]] = {}
    by_number: list[tuple[str, Listing]] = []
    for element in catalog.standards.elements.values():
        if not catalog.by_element[element.id]:
            continue
        listing = _listing(catalog, element.id)
        areas.setdefault(element.area, []).append(listing)
        by_number += [(number, listing) for number in listing.rda]
        files |= page(
            "element",
            urls.element(element.id),
            element.name,
            search=3,
            catalog=catalog,
            element=element,
            listing=listing,
            entries=entries(catalog.standards, catalog.by_element[element.id]),
            wording=_wording(catalog.by_element[element.id], element.name),
        )
    by_number.sort(key=lambda pair: [int(part) for part in pair[0].split(".")])
    return (
        files
        | page("element-index", "elements/", "Index by element", catalog=catalog, areas=areas)
        | page("rda-index", "rda/", "Index by RDA number", catalog=catalog, numbers=by_number)
    )


def _listing(catalog: Catalog, element: str) -> Listing:
    requirements = catalog.by_element[element]
    levels = {}
    for profile in catalog.profiles.values():
        own = [each for each in requirements if each.profile == profile.id]
        stated = [provision.level for each in own for provision in each.provisions.values()]
        silence = "out-of-scope" if (profile.id, element) in catalog.limits else "not-required"
        levels[profile.id] = strongest(stated or ["not-in-excerpt" if profile.excerpt else silence])
    marc = (text for each in requirements for p in each.provisions.values() for text in p.marc)
    return Listing(
        element,
        catalog.standards.elements[element].name,
        list(dict.fromkeys(number for each in requirements for number in each.rda)),
        list(dict.fromkeys(marc)),
        levels,
    )


def _wording(requirements: list[Requirement], name: str) -> list[str]:
    """The sources' other names for an element, and each statement of guidance once."""
    found = [f"{each.name}." for each in requirements if each.name != name]
    for provision in (p for each in requirements for p in each.provisions.values()):
        found += provision.guidance + provision.material_guidance
        found += provision.online.guidance if provision.online else ()
    return list(dict.fromkeys(found))
