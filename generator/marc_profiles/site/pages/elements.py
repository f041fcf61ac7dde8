"""A page for each element, and the indexes by element and by RDA number."""

from ...model.standards import Element, Requirement
from .. import urls
from ..catalog import Catalog
from ..markup import page
from ..tags.summary import strongest_cell
from ..tags.variants import implied_requirements, variants_of
from .official_rda import policy_of


class IndexedElement:
    """An element as an index lists it, with the RDA numbers and addresses of its requirements."""

    def __init__(self, catalog: Catalog, element: Element) -> None:
        requirements = catalog.by_element[element.id]
        provisions = (provision for each in requirements for provision in each.provisions.values())
        self.element = element
        self.rda = list(dict.fromkeys(number for each in requirements for number in each.rda))
        self.marc = list(dict.fromkeys(text for each in provisions for text in each.marc))
        self.cells = [strongest_cell(catalog, p, element.id) for p in catalog.profiles.values()]
        """For each profile, the cell with its highest level, or the reason why it has none."""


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
        listing = IndexedElement(catalog, element)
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
