"""Resource types, such as a DVD, and the default coding of each.

The data, with an account of its keys, is in profiles/site/resource-types.yaml.
"""

import re
from typing import Annotated

from pydantic import Field

from ..marc.facts import RDA_TYPE_FIELDS
from ..model.columns import ONLINE, Column
from ..model.standards import Profile, Standards
from ..schema.scalars import Id, Listed, Text
from ..schema.yaml_file import Closed, look_up
from .lines import Line
from .positions import coded_positions
from .rda_types import rda_type_field
from .samples import Sample
from .site_files import (
    ElementId,
    MarcEditField,
    NamedColumn,
    NamedSample,
    known_names,
    load_site_file,
    named,
)

_FORM = "Form"
_Label = Annotated[str, named("fixed-field label")]


class Coding(Closed):
    """How a kind of resource is usually coded, whatever a profile asks."""

    name: Text = ""
    """The carrier that is assumed, such as "a videodisc"."""
    fixed: dict[_Label, str] = Field(default_factory=dict)
    """Fixed-field values, by OCLC's label. A blank is #."""
    content: Listed[Annotated[Line, named("content type")]] = Field(default_factory=list)
    media: Listed[Annotated[Line, named("media type")]] = Field(default_factory=list)
    carrier: Listed[Annotated[Line, named("carrier type")]] = Field(default_factory=list)
    additional: str = ""
    """The value of 006/00."""
    fields: Listed[MarcEditField] = Field(default_factory=list)
    """In a merged coding, these include the content, media and carrier types."""
    places: dict[ElementId, Listed[MarcEditField]] = Field(default_factory=dict)
    """The empty fields that a starter record gets for an element."""
    append: dict[str, str] = Field(default_factory=dict)
    """Further values by address, for a starter record that already has that subfield."""
    online: bool = False
    cautions: Listed[Text] = Field(default_factory=list, alias="caution")
    """What the starter record assumes, and a cataloger must confirm."""
    on: str = ""
    also_called: list[Text] = Field(default_factory=list)


class _FormatCoding(Coding):
    electronic: Coding = Coding()


class ResourceType(Coding):
    """A kind of resource that a cataloger has in hand, such as a DVD, with its own coding."""

    id: Id = ""
    """Empty if the type is only the everyday name of a column, and has no page of its own."""
    name: Text
    group: Text = ""
    """Its heading on the home page. Empty if it is not listed there."""
    column: NamedColumn
    description: Text = ""
    sample: NamedSample | None = None
    applies: Listed[ElementId] = Field(default_factory=list)
    seldom: Listed[ElementId] = Field(default_factory=list)

    @property
    def slug(self) -> str:
        """The name of its folder under its format's; empty if it uses the format's own page."""
        return self.id or self.column.view


class _ResourceTypesFile(Closed):
    leader: str
    title_added_entry: dict[str, str]
    identifying: list[str]
    copied_from_sample: list[str]
    every_record: Coding
    authentication: list[ElementId]
    authenticated: Coding
    carriers: dict[str, Coding]
    formats: dict[str, _FormatCoding]
    resource_types: list[ResourceType]


def _merge(layers: list[Coding]) -> Coding:
    """Merges codings. A later one replaces an earlier one's values, and its fields by tag."""
    merged = Coding()
    for layer in layers:
        lines = layer.fields + layer.content + layer.media + layer.carrier
        kinds = {line.kind for line in lines}
        merged.fields = [line for line in merged.fields if line.kind not in kinds] + lines
        merged.name = layer.name or merged.name
        merged.additional = layer.additional or merged.additional
        merged.fixed |= layer.fixed
        merged.places |= layer.places
        merged.append |= layer.append
        merged.online |= layer.online
        merged.cautions += layer.cautions
    return merged


def _terms(lines: list[Line]) -> list[str]:
    """Lists the content, media and carrier terms in some fields."""
    return [line.text("a") for line in lines if line.tag in RDA_TYPE_FIELDS]


def ancestors(standards: Standards, profile: Profile) -> list[str]:
    """Returns the ids of the profiles that a local profile extends, nearest first."""
    lineage = [profile]
    for each in lineage:
        lineage += [standards.profiles[parent] for parent in each.parents if each.local]
    return [each.id for each in lineage[1:]]


class DefaultCoding:
    """Looks up how each format and resource type is usually coded."""

    def __init__(
        self, standards: Standards, columns: dict[str, Column], samples: list[Sample]
    ) -> None:
        """Loads resource-types.yaml, and gives a local profile the types of its parents."""
        self.marc21 = marc21 = standards.marc21
        names = known_names(standards, columns, samples)
        layouts = (each for tag in marc21.layouts.values() for each in tag.values())
        labels = (position.mnemonic for each in layouts for position in each.positions.values())
        names["fixed-field label"] = {label: label for label in labels}
        for tag, kind in RDA_TYPE_FIELDS.items():
            terms = marc21.rda_types[kind].items()
            names[f"{kind} type"] = {term: rda_type_field(tag, term, code) for code, term in terms}
        self.settings = load_site_file("resource-types.yaml", _ResourceTypesFile, names)
        self.resource_types = self.settings.resource_types + [
            each.model_copy(update={"column": columns[key]})
            for profile in standards.profiles.values()
            for each in self.settings.resource_types
            if each.column.profile.id in ancestors(standards, profile)
            and (key := f"{profile.id}/{each.column.key.partition('/')[2]}") in columns
        ]

    def coding(
        self, column: Column, resource_type: ResourceType | None, sample: Sample | None = None
    ) -> Coding:
        """Returns the coding of a resource type, or of a column's everyday resource.

        It follows a local profile's own `sample`, or else the carrier that the profile requires.
        """
        layers = self._layers(column)
        if own := resource_type or self._everyday_type(column):
            layers += [self._carrier(own), own.model_copy(update={"name": ""})]
        coding = _merge(layers)
        if sample and sample.is_local:
            return self._follow_sample(column, coding, sample)
        required = self._required_carriers(column)
        is_met = any(term in required for term in _terms(coding.fields))
        carrier = None if is_met else self._find_carrier(required)
        return _merge(self._layers(column, carrier)) if carrier else coding

    def describes(self, coding: Coding, sample: Sample) -> bool:
        """Tells whether a sample is of the resource that a coding is for."""
        identity = self._codes(sample, self.settings.identifying)
        if any(coding.fixed.get(label, value) != value for label, value in identity.items()):
            return False
        for line in coding.fields:
            same = [each for each in sample.lines if each.kind == line.kind]
            if line.kind != line.tag:
                pattern = re.escape(line.head).replace(r"\|", ".")
                agrees = any(re.match(pattern, each.head) for each in same)
            else:
                agrees = not _terms(same) or line.text("a") in _terms(same)
            if not agrees:
                return False
        return True

    def same_form(self, coding: Coding, sample: Sample) -> bool:
        """Tells whether a sample has the form of item of a coding, such as online."""
        return self._codes(sample, [_FORM]).get(_FORM, "") == coding.fixed.get(_FORM)

    def _codes(self, sample: Sample, labels: list[str]) -> dict[str, str]:
        """Returns a sample's fixed-field values for those of the labels that it has."""
        coded = coded_positions(self.marc21, sample.lines)
        return {label: coded[label].code for label in labels if label in coded}

    def _everyday_type(self, column: Column) -> ResourceType | None:
        """Returns the resource type that is only an everyday name for this column, such as E-book.

        One that belongs to the column's own profile is preferred.
        """
        types = [
            each
            for each in self.resource_types
            if not each.id
            and (each.column.material.id, each.column.view) == (column.material.id, column.view)
        ]
        return min(types, key=lambda each: each.column.profile is not column.profile, default=None)

    def _follow_sample(self, column: Column, coding: Coding, sample: Sample) -> Coding:
        """Changes a coding so that it describes the same resource as a sample."""
        settings = self.settings
        own = [f for f in sample.lines if f.kind != f.tag or f.tag in RDA_TYPE_FIELDS]
        if not self.describes(coding, sample):
            carriers = (c for c in settings.carriers.values() if self.same_form(c, sample))
            carrier = self._find_carrier(_terms(own)) or next(carriers, None)
            coding = _merge(self._layers(column, carrier or Coding()))
        coding.fixed |= self._codes(sample, settings.identifying + settings.copied_from_sample)
        coding.fields = [f for f in coding.fields if all(f.tag != line.tag for line in own)] + own
        present = {f"{line.tag}${each}" for line in sample.lines for each in line.subfields}
        coding.append = {at: value for at, value in coding.append.items() if at + value in present}
        return coding

    def _find_carrier(self, terms: list[str]) -> Coding | None:
        """Returns the coding of the first of these carrier terms that has one."""
        carriers = self.settings.carriers.values()
        return next((c for term in terms for c in carriers if _terms(c.carrier) == [term]), None)

    def also_called(self, column: Column) -> list[str]:
        """Returns the other names under which the search finds a format's page."""
        names = [t.name for t in self.resource_types if t.column.key == column.key and not t.id]
        return names + self.settings.formats.get(column.material.id, _FormatCoding()).also_called

    def _required_carriers(self, column: Column) -> list[str]:
        """Returns the carrier terms of which a local profile always requires one."""
        return [
            self.marc21.rda_types["carrier"].get(value, value.lower())
            for _, provision in column.asked
            if column.profile.local and provision.level == "required" and not provision.condition
            for address in provision.marc[:1]
            if RDA_TYPE_FIELDS.get(address[:3]) == "carrier"
            for value in provision.content.values
        ]

    def _layers(self, column: Column, carrier: Coding | None = None) -> list[Coding]:
        """Lists the codings that apply to a column, from the most general to the most specific."""
        settings, material, none = self.settings, column.material, _FormatCoding()
        general = settings.formats.get(material.rare_form_of or material.id, none)
        rare = settings.formats.get(material.id, none) if material.rare_form_of else none
        if not carrier and column.view:
            carrier = settings.carriers[ONLINE if column.view == ONLINE else "direct-access"]
        carrier = carrier or self._carrier(general)
        electronic = general.electronic if _terms(carrier.media) == ["computer"] else none
        return [settings.every_record, general, rare, carrier, electronic]

    def _carrier(self, of: Coding) -> Coding:
        """Returns the coding of the carrier that an entry names with `on`."""
        carriers = self.settings.carriers
        return look_up(carriers, of.on, "carrier", of.place("on")) if of.on else Coding()
