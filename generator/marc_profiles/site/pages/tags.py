"""A page for each tag and range of tags, and their index."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ...marc.address import marc_order, parse_address
from ...model.marc21 import FieldDefinition
from ...model.standards import Profile, Provision, Requirement
from .. import urls
from ..catalog import Catalog
from ..entries import Entry, entries
from ..markup import page
from ..samples import fields_by_tag, some_examples
from ..table_order import block
from .fixed_field_maps import position_maps, position_sections
from .tag_demands import Demand, demands


@dataclass
class Tag:
    """A tag, the leader, or a range."""

    id: str
    name: str
    definition: FieldDefinition | None
    direct: list[Entry] = field(default_factory=list)
    members: list["Tag"] = field(default_factory=list)
    ranges: list["Tag"] = field(default_factory=list)

    @property
    def label(self) -> str:
        return "Leader" if self.id == "LDR" else self.id

    @property
    def title(self) -> str:
        return self.label if self.id == "LDR" else f"{self.id} {self.name}"

    @property
    def is_range(self) -> bool:
        return self.id != "LDR" and not self.id.isdigit()

    @property
    def subfields(self) -> set[str]:
        """The subfields that a requirement names."""
        named = (parse_address(text) for entry in self.direct for text in entry.marc)
        return {address.code for address in named if address.field == self.id}

    @property
    def references(self) -> dict[str, str]:
        if self.is_range or not self.definition:
            return {}
        lc = f"https://www.loc.gov/marc/bibliographic/bd{self.label.lower()}.html"
        oclc = "https://www.oclc.org/bibformats/en/"
        if self.id in ("LDR", "008"):
            oclc += "fixedfield.html"
        elif self.id in ("001", "003", "005"):
            return {"MARC 21 at LC": lc}
        else:
            oclc += f"{self.id[0]}xx/{self.id}.html"
        return {"MARC 21 at LC": lc, "OCLC Bibliographic Formats": oclc}

    def ranges_in(self, profile: Profile) -> list["Tag"]:
        return [g for g in self.ranges if any(entry.profile is profile for entry in g.direct)]

    def silence(self, catalog: Catalog, profile: Profile) -> str:
        """Why a profile that does not name the tag has no level for it."""
        elements = {entry.requirement.element for entry in self.direct}
        if profile.excerpt:
            return "not-in-excerpt"
        outside = elements and all((profile.id, each) in catalog.limits for each in elements)
        return "out-of-scope" if outside else "not-required"

    def demands(self, profile: Profile) -> list[Demand]:
        return demands(self.id, profile, self.direct)


def tag_pages(catalog: Catalog) -> dict[str, bytes]:
    tags = _tags(catalog)
    examples = fields_by_tag(catalog.samples)
    blocks: dict[str, list[Tag]] = {}
    for tag in tags:
        blocks.setdefault(block(tag.id), []).append(tag)
    files = page("tag-index", "tags/", "Index by tag", catalog=catalog, blocks=blocks, search=0.5)
    for number, tag in enumerate(tags):
        fixed = tag.id in catalog.standards.marc21.layouts
        files |= page(
            "fixed-field" if fixed else "tag",
            urls.tag(tag.id),
            tag.title,
            search=2,
            catalog=catalog,
            tag=tag,
            neighbours=[each for each in tags[max(number - 1, 0) : number + 2] if each is not tag],
            examples=some_examples(examples, [tag.id, *(member.id for member in tag.members)]),
            maps=position_maps(catalog, tag.id) if fixed else [],
            sections=position_sections(catalog, tag.id) if fixed else [],
            whole=entries(catalog.standards, catalog.requirements(), _whole(tag.id))
            if fixed
            else [],
        )
    return files


def _whole(tag: str) -> Callable[[Provision], bool]:
    return lambda provision: tag in provision.marc


def _naming(tag: str) -> Callable[[Provision], bool]:
    return lambda provision: any(parse_address(text).field == tag for text in provision.marc)


def _tags(catalog: Catalog) -> list[Tag]:
    marc21 = catalog.standards.marc21
    named: dict[str, dict[str, Requirement]] = {key: {} for key in marc21.layouts}
    for requirement in catalog.requirements():
        for provision in requirement.provisions.values():
            for text in provision.marc:
                named.setdefault(parse_address(text).field, {})[requirement.rule] = requirement
    covered = {tag for key in named for tag in parse_address(key).tags if tag in marc21.fields}
    tags = {}
    for key in sorted({*named, *covered}, key=lambda key: (marc_order(key), key.isdigit(), key)):
        definition = marc21.fields.get(key)
        unnamed = "Field" if key.isdigit() else "Fields"
        if "9" in key[:2]:
            unnamed = f"Local {unnamed.lower()}"
        name = definition.name if definition else marc21.ranges.get(key, unnamed)
        direct = entries(catalog.standards, named.get(key, {}).values(), _naming(key))
        tags[key] = Tag(key, name, definition, direct)
    for group in (each for each in tags.values() if each.is_range):
        group.members = [tags[key] for key in parse_address(group.id).tags if key in tags]
        for member in group.members:
            member.ranges.append(group)
    return list(tags.values())
