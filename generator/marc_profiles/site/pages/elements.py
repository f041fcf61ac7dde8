"""A page for each element, and the indexes by element and by RDA number."""

from typing import NamedTuple

from ...compare.cells import Cell
from ...model.standards import Element, Requirement
from .. import urls
from ..catalog import Catalog
from ..markup import page
from ..tags.summary import strongest_cell
from ..tags.variants import implied_requirements, variants_of
from .official_rda import policy_of


class IndexedElement(NamedTuple):
    """An element as an index lists it."""

    element: Element
    rda: list[str]
    marc: list[str]
    cells: list[Cell]
    """For each profile, the cell with its highest level, or with the reason why it has none."""


def element_pages(catalog: Catalog) -> dict[str, bytes]:
    """Makes a page for each element that a profile names, and the two indexes."""
    names = catalog.other_names.elements
    stating = {key: list(own) for key, own in catalog.by_element.items()}
    for other in (other for each in catalog.requirements() for other in implied_requirements(each)):
        stating[other.element].append(other)
    files: dict[str, bytes] = {}
    areas: dict[str, list[IndexedElement]] = {}
    by_number: list[tuple[str, IndexedElement]] = []
    for element in catalog.standards.elements.values():
        if not catalog.by_element[element.id]:
            continue
        listing = _listing(catalog, element)
        areas.setdefault(element.area, []).append(listing)
        by_number += [(number, listing) for number in listing.rda]
        found = variants_of(catalog.standards, stating[element.id])
        speaking = {variant.profile.id for variant in found}
        files |= page(
            "element",
            urls.element(element.id),
            element.name,
            search=1.5 if any(not variant.profile.superseded for variant in found) else 0.5,
            words=[*names.get(element.id, []), *_official_name(element)],
            element=element,
            listing=listing,
            policy=policy_of(element),
            also_called=names.get(element.id, []),
            variants=found,
            silent=[cell for cell in listing.cells if cell.column.profile.id not in speaking],
            wording=_search_text(catalog.by_element[element.id], element.name),
        )
    by_number.sort(key=lambda pair: [int(part) for part in pair[0].split(".")])
    files |= page("element-index", "elements/", "Index by element", catalog=catalog, areas=areas)
    return files | page(
        "rda-index",
        "rda/",
        "Index by RDA number",
        search=1.5,
        words=["RDA Registry", "RDA Toolkit"],
        catalog=catalog,
        numbers=by_number,
    )


def _listing(catalog: Catalog, element: Element) -> IndexedElement:
    """Gathers an element's RDA numbers, MARC addresses and level in each profile."""
    requirements = catalog.by_element[element.id]
    marc = (text for each in requirements for p in each.provisions.values() for text in p.marc)
    return IndexedElement(
        element,
        list(dict.fromkeys(number for each in requirements for number in each.rda)),
        list(dict.fromkeys(marc)),
        [strongest_cell(catalog, profile, element.id) for profile in catalog.profiles.values()],
    )


def _official_name(element: Element) -> list[str]:
    """Lists the element's name in Official RDA, unless its own name includes that."""
    name = element.official.name if element.official else ""
    return [name] if name.lower() not in element.name.lower() else []


def _search_text(requirements: list[Requirement], name: str) -> list[str]:
    """Lists the sources' other names for an element and its guidance, for the search to index."""
    found = [f"{each.name}." for each in requirements if each.name != name]
    for provision in (p for each in requirements for p in each.provisions.values()):
        found += provision.notes.guidance + provision.notes.material_guidance
        found += provision.online.guidance if provision.online else ()
    return list(dict.fromkeys(found))
