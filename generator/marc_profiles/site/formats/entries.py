"""A format's requirements, gathered into one entry for each field or position."""

from collections.abc import Sequence
from dataclasses import replace

from ...marc.address import parse_address
from ...model.columns import ONLINE, AppliedRequirement, Column
from ...model.levels import strongest
from ...model.marc21 import Position
from ...model.provision import Provision
from ...model.standards import Requirement
from ...starters.lines import Line
from ...starters.resource_types import ResourceType
from ..catalog import Catalog
from ..table_order import marc_place
from ..tags import position_codes
from .examples import EntryExample, ExampleFinder

GENERAL = "general"


class EntryRow:
    """A requirement as it stands in one or more views of the page."""

    def __init__(self, catalog: Catalog, column: Column, asked: AppliedRequirement) -> None:
        self.asked, self.format = asked, column.material
        self.requirement, self.provision = requirement, provision = asked
        self.views: list[str] = []
        self.anchor = requirement.id
        self.alias = ""
        """A second anchor, for links to its online form where that has no row of its own."""
        self.addresses = catalog.page_layout.entry(asked)
        """The addresses of the entry that it is listed under."""
        self.values = position_codes.values(catalog.standards.marc21, self.format, asked)
        self.words = _filter_words(catalog, asked)
        stated = [each for each in column.materials if each in requirement.provisions]
        self.stated_for = stated[0] if stated else self.format.id
        """The format or supplement whose table states it."""
        self.origin = "Online" if column.view or not stated else ""
        """The supplement or view that adds it, if the format's own list lacks it."""
        if self.stated_for != self.format.id:
            self.origin = column.profile.materials[self.stated_for].name
        self.is_dropped_online = bool(self.format.supplements) and not provision.when_online()
        self.companions = [t for t in provision.marc if t.partition("$")[0] not in self.addresses]
        """Its addresses outside its entry."""
        self.folded = False

    @property
    def subfields(self) -> str:
        """The subfields that it names in its entry's field."""
        parts = (text.partition("$") for text in self.provision.marc)
        between = " or " if self.provision.content.alternatives else " "
        return between.join(f"${code}" for tag, _, code in parts if code and tag in self.addresses)

    @property
    def is_aside(self) -> bool:
        """Whether it is only an instruction, or is checked with another requirement."""
        return self.provision.level == "instruction" or bool(self.provision.check.checked_by)


class FormatEntry:
    """The rows that a format page lists under one field or position."""

    def __init__(self, catalog: Catalog, rows: list[EntryRow]) -> None:
        marc21, layout = catalog.standards.marc21, catalog.page_layout
        self.rows = sorted(rows, key=lambda row: _row_order(catalog, row))
        self.addresses = rows[0].addresses
        """Empty for what is tied to no field."""
        self.first = "".join(self.addresses[:1])
        self.is_position = "/" in self.first
        self.examples: dict[EntryExample, list[str]] = {}
        """Each example, with the views that show it."""
        self.positions: dict[str, Position] = {}
        """What MARC 21 defines at its position, by layout."""
        for row in (each for each in self.rows if not each.is_aside):
            self.positions |= position_codes.definitions(marc21, self.first, row.format, row.asked)
        labels = {position.mnemonic for position in self.positions.values()}
        self.name = labels.pop() if len(labels) == 1 else layout.name(marc21, self.first)

    @property
    def views(self) -> set[str]:
        """The views in which the entry has a row."""
        return {view for row in self.rows for view in row.views}

    def applies_in(self, view: str) -> bool:
        """Tells whether the view has an unfolded row here at the level "if applicable"."""
        return bool(self.addresses) and any(
            each.provision.level == "if-applicable" and view in each.views and not each.folded
            for each in self.rows
        )


def anchor(addresses: Sequence[str]) -> str:
    """Returns an entry's HTML id. Its capitals keep it apart from every requirement's id."""
    return "MARC-" + ("-".join(addresses).replace("/", "-") or "any")


def view_of(column: Column) -> str:
    """Returns the name of a column's view, as the page's switch and address give it."""
    return column.view or GENERAL


def entries(
    catalog: Catalog,
    columns: list[Column],
    resource_type: ResourceType | None,
    records: dict[str, list[Line]],
) -> list[FormatEntry]:
    """Builds a page's entries, in MARC order. `records` has the model record of each view."""
    by_addresses: dict[tuple[str, ...], list[EntryRow]] = {}
    for row in _rows(catalog, columns):
        by_addresses.setdefault(row.addresses, []).append(row)
    found = [FormatEntry(catalog, rows) for rows in by_addresses.values()]
    positions = {entry.first for entry in found if entry.is_position}
    examples = ExampleFinder(catalog, columns[0])
    for entry in found:
        for row in entry.rows:
            # A position with an entry of its own need not be named in other entries.
            row.companions = [text for text in row.companions if text not in positions]
            row.folded = _is_folded(catalog, entry, row, resource_type)
        for view in map(view_of, columns):
            asked = [each.asked for each in entry.rows if view in each.views]
            if example := examples.find(entry.addresses, asked, records.get(view, [])):
                entry.examples.setdefault(example, []).append(view)
    return sorted(found, key=lambda entry: (marc_place(entry.first), entry.is_position))


def _filter_words(catalog: Catalog, asked: AppliedRequirement) -> str:
    """Lists the addresses and other names, such as "ISBN", by which the filter finds a row."""
    requirement, provision = asked
    implied = provision.covers
    addresses = [*provision.marc, *(text for each in implied for text in each.marc)]
    names, fields = catalog.other_names, catalog.standards.marc21.fields
    words = [*addresses, *names.elements.get(requirement.element, ())]
    words += [catalog.standards.elements[each.element].name for each in implied]
    for address in (each for each in map(parse_address, addresses) if not each.end):
        words += [fields[address.field].name] if address.field in fields else []
        words += [name for tag in address.tags for name in names.tags.get(tag, ())]
    return "; ".join(dict.fromkeys(words))


def _row_order(catalog: Catalog, row: EntryRow) -> tuple[bool, bool, int]:
    """Sorts an entry's rows: required ones first, instructions last, and else in RDA order."""
    element = row.requirement.element
    first = element in catalog.page_layout.leading or row.provision.level == "required"
    return row.is_aside, not first, catalog.rda_place[element]


def _is_folded(
    catalog: Catalog, entry: FormatEntry, row: EntryRow, resource_type: ResourceType | None
) -> bool:
    """Tells whether a row is folded away, because it is rarely needed or repeats another."""
    element, provision = row.requirement.element, row.provision
    if resource_type and element in resource_type.applies + resource_type.seldom:
        return element in resource_type.seldom
    # Ldr/07 has said all that "Mode of issuance" would.
    for other in entry.rows:
        if other.requirement.id == provision.check.checked_by and entry.is_position:
            return strongest([other.provision.level, provision.level]) == other.provision.level
    if provision.level == "instruction" and not (
        provision.notes.guidance or provision.notes.material_guidance
    ):
        return True
    return catalog.page_layout.is_occasional(row.asked)


def _rows(catalog: Catalog, columns: list[Column]) -> list[EntryRow]:
    """Builds one row for each requirement, or more if it differs between the views."""
    rows: dict[str, list[EntryRow]] = {}
    for column in columns:
        for requirement, provision in column.asked + _online_requirements(column):
            known = rows.setdefault(requirement.id, [])
            row = next((r for r in known if _same_but_for_starter(r.provision, provision)), None)
            if row is None:
                row = EntryRow(catalog, column, (requirement, provision))
                row.anchor += f"--{column.view}" if known else ""
                known.append(row)
            elif column.view == ONLINE and row.provision.online:
                row.alias = f"{requirement.id}--{ONLINE}"
            row.views.append(view_of(column))
    return [row for known in rows.values() for row in known]


def _same_but_for_starter(one: Provision, other: Provision) -> bool:
    """Tells whether two provisions are equal, apart from starter lines and online changes."""
    return one is other or replace(one, starter=other.starter, online=other.online) == other


def _online_requirements(column: Column) -> list[AppliedRequirement]:
    """For a supplement's page, lists the requirements of its formats that change online."""
    found = []
    for requirement in column.profile.requirements.values() if column.material.supplements else ():
        stated = map(requirement.provisions.get, column.material.supplements)
        online = [each.when_online() for each in stated if each and each.online]
        rows = [each for each in online if each]
        if rows and column.material.id not in requirement.provisions:
            # The row with least guidance is the one that the formats have in common.
            found.append((requirement, min(rows, key=lambda p: len(p.notes.material_guidance))))
    return found


def dropped_online(column: Column) -> list[Requirement]:
    """For a supplement's page, lists further requirements that do not apply online."""
    listed = {requirement.element for requirement, _ in column.asked + _online_requirements(column)}
    return [
        requirement
        for requirement in column.profile.requirements.values()
        if requirement.element not in listed
        and any(
            material in column.material.supplements and provision.when_online() is None
            for material, provision in requirement.provisions.items()
        )
    ]
