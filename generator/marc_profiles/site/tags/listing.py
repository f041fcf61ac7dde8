"""Every tag and range that has a page, each with the requirements that name it."""

from collections.abc import Iterator

from ...marc.address import is_local, marc_order, parse_address
from ...model.marc21 import Marc21
from ...model.standards import Requirement, Standards
from ..catalog import Catalog
from .variants import implied_requirements, variants_of


class Tag:
    """A tag, the leader or a range of tags, with its definition and the requirements on it."""

    def __init__(self, standards: Standards, tag: str, requirements: list[Requirement]) -> None:
        marc21 = standards.marc21
        self.id, self.name = tag, _name(marc21, tag)
        self.label = "Leader" if tag == "LDR" else tag
        self.title = "Leader" if tag == "LDR" else f"{tag} {self.name}"
        self.definition = marc21.fields.get(tag)
        self.obsolete = marc21.obsolete_fields.get(tag)
        self.oclc = tag in marc21.oclc_fields
        """Whether only OCLC defines it."""
        self.requirements = requirements
        """The requirements that name it, and not only a range that includes it."""
        self.direct = variants_of(standards, requirements, lambda p: tag in p.tags)
        """Those of their variants that name it."""
        self.provisions = [variant.provision for variant in self.direct if variant.provision]
        self.members: list[Tag] = []
        self.ranges: list[Tag] = []
        self.outside: list[Tag] = []
        """Ranges that match its digits but do not mean it, such as 8XX for 856."""

    @property
    def named_subfields(self) -> set[str]:
        """The codes of the subfields that a requirement names."""
        named = (parse_address(text) for each in self.provisions for text in each.marc)
        return {address.code for address in named if address.field == self.id and address.code}


def all_tags(catalog: Catalog) -> list[Tag]:
    """Lists every tag and range that is defined or that a profile names, in MARC order."""
    marc21 = catalog.standards.marc21
    defined = (*marc21.fields, *marc21.obsolete_fields, *marc21.oclc_fields)
    named: dict[str, list[Requirement]] = {key: [] for key in defined}
    for requirement in _requirements_with_addresses(catalog):
        for key in {parse_address(text).field for text in _addresses(requirement)}:
            named.setdefault(key, []).append(requirement)
    in_order = sorted(named, key=lambda key: (marc_order(key), key.isdigit(), key))
    tags = {key: Tag(catalog.standards, key, named[key]) for key in in_order}
    for group in (each for each in tags.values() if each.id != "LDR" and not each.id.isdigit()):
        meant = parse_address(marc21.range_meanings.get(group.id, group.id)).tags
        for tag in filter(None, map(tags.get, parse_address(group.id).tags)):
            if tag.id not in meant:
                tag.outside.append(group)
            elif not tag.obsolete:
                group.members.append(tag)
                tag.ranges.append(group)
    return list(tags.values())


def _requirements_with_addresses(catalog: Catalog) -> Iterator[Requirement]:
    """Yields the requirements, and the implied ones that add an address or guidance."""
    for requirement in catalog.requirements():
        yield requirement
        own = _addresses(requirement)
        for other in implied_requirements(requirement):
            has_guidance = any(each.notes.guidance for each in other.provisions.values())
            if has_guidance or _addresses(other) - own:
                yield other


def _addresses(requirement: Requirement) -> set[str]:
    """Collects the MARC addresses of a requirement in all formats, online ones included."""
    return {
        text
        for stated in requirement.provisions.values()
        for text in stated.marc + (stated.online.marc if stated.online else ())
    }


def _name(marc21: Marc21, key: str) -> str:
    """Gives the name of a tag or range, or a stand-in such as "Local field"."""
    if key in marc21.fields:
        return marc21.fields[key].name
    if key in marc21.obsolete_fields:
        return f"{marc21.obsolete_fields[key].name} (obsolete)"
    unnamed = "field" if key.isdigit() else "fields"
    unnamed = f"Local {unnamed}" if is_local(key[:3]) else unnamed.capitalize()
    return marc21.oclc_fields.get(key) or marc21.ranges.get(key, unnamed)
