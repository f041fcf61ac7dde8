"""The records at the head of a format page: the model, the usual coding and the starters."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...marc.address import parse_address
from ...marc.facts import layout_for_leader
from ...marc.fixed_fields import FILL
from ...model.columns import AppliedRequirement, Column
from ...model.levels import strongest
from ...starters.lines import GRID_FIELDS, Line, record_files
from ...starters.positions import CodedPosition, coded_positions
from ...starters.resource_types import ResourceType
from ...starters.samples import Sample
from ...starters.starter import StarterBuilder
from .. import urls
from ..catalog import Catalog

_LONGEST_NOTE = 50


@dataclass
class StarterFile:
    """A starter record that a page offers for download."""

    authenticating: str
    """"yes" or "no"; empty where that makes no difference."""
    url: str
    """The address of its files, without the extension."""
    lines: list[Line]

    @cached_property
    def files(self) -> dict[str, bytes]:
        """The record in each form that can hold it, by file extension."""
        return record_files(self.lines)


def _starter_files(builder: StarterBuilder, kind: str) -> list[StarterFile]:
    """Builds a view's one or two starters. `kind` is the resource type or view in their names."""
    profile, material = builder.column.profile.id, builder.column.material.id
    url = urls.material(profile, material) + "-".join(filter(None, ("starter", material, kind)))
    plain, full = builder.build(), builder.build(authenticating=True)
    # The question of authentication arises only where the profile has a field for it.
    if len(full) <= len(plain):
        return [StarterFile("", url, plain)]
    return [StarterFile("no", url, plain), StarterFile("yes", f"{url}-authenticated", full)]


class FieldMark(NamedTuple):
    """What the profile asks of one field of a model record."""

    level: str = ""
    entry: tuple[str, ...] = ()
    """The addresses of the entry that the field links to."""
    note: str = ""
    """The names of the elements that give the field its level."""


class ViewRecords:
    """The records of one view of a page."""

    def __init__(
        self, catalog: Catalog, column: Column, resource_type: ResourceType | None
    ) -> None:
        self.column = column
        self.sample = catalog.model_samples.choose(column, resource_type)
        """None if no sample passes the profile. The starter is then shown as the model."""
        builder = StarterBuilder(catalog.default_coding, column, resource_type, self.sample)
        self.coding, self.materials = builder.coding, builder.column.materials
        self.starters = _starter_files(builder, resource_type.id if resource_type else column.view)
        plain = self.starters[0].lines
        self.model = ModelRecord(catalog, column, resource_type, self.sample, plain)

        # The box "Usual coding" has those codes and fields that are particular to the resource.
        common = catalog.default_coding.settings.every_record
        labels = {label for label, _ in self.coding.fixed.items() - common.fixed.items()}
        cells = (each for each in _grid(catalog, plain) if each and each.code.strip(FILL))
        self.usual_codes = [each for each in cells if each.position.mnemonic in labels]
        kinds = {line.kind for line in self.coding.fields if line not in common.fields} | {"006"}
        filled = (f for f in plain if not f.subfields or any(each[1:] for each in f.subfields))
        self.usual_lines = [line for line in filled if line.kind in kinds]


class ModelRecord:
    """A sample record, or else the starter, marked with what the profile asks of each part."""

    def __init__(
        self,
        catalog: Catalog,
        column: Column,
        resource_type: ResourceType | None,
        sample: Sample | None,
        starter: list[Line],
    ) -> None:
        self._catalog, self._column, self._layout = catalog, column, catalog.page_layout
        self._asked = [
            (r, p) for r, p in column.asked if p.level not in ("instruction", "forbidden")
        ]
        self.lines = sample.lines if sample else starter
        self.grid = _grid(catalog, self.lines)
        # The requirements that each field may meet.
        held = {
            line: [each for each in self._asked if self._layout.may_hold(line, each)]
            for line in self.lines
            if line.tag not in GRID_FIELDS
        }
        self.marks = {line: self._raised(line, self._mark(line, held[line])) for line in held}

        always = self._always_required(resource_type.seldom if resource_type else [])
        applies = resource_type.applies if resource_type else []
        wanted = {r.id for r, _ in always} | {r.id for r, _ in self._asked if r.element in applies}
        self.essential = [line for line in held if any(r.id in wanted for r, _ in held[line])]
        """The fields that are shown under "Required fields"."""
        if sample:
            # A field that is required only "if applicable" may always apply to this resource.
            shown = [line for line in self.lines if line not in held] + self.essential
            self.essential += catalog.model_samples.needed_fields(column, self.lines, shown)
        met = {r.id for asked in held.values() for r, _ in asked}
        self.besides = [
            (r, p)
            for r, p in always
            if r.id not in met and not "".join(p.marc).startswith(GRID_FIELDS)
        ]
        """What is required, and has no field in this record."""
        self.shown = {self.marks[line].entry for line in self.essential}
        """The entries that the required fields and the grid link to."""
        self.shown |= {(cell.address,) for cell in self.grid if cell}

    def level_at(self, address: str) -> str:
        """Returns the level of a position in the grid, or "" if the profile does not ask for it."""
        levels = [p.level for _, p in self._asked if p.marc[:1] == (address,)]
        return strongest(levels) if levels else ""

    def _always_required(self, seldom: list[str]) -> list[AppliedRequirement]:
        """Lists what is required of every record of the resource, authenticated or not."""
        authentication = self._catalog.default_coding.settings.authentication
        return [
            (r, p)
            for r, p in self._asked
            if p.level == "required" and r.element not in seldom
            if not (r.element in authentication and p.condition)
        ]

    def _mark(self, line: Line, held: list[AppliedRequirement]) -> FieldMark:
        """Gives a field the level and names of the strongest requirements that it may meet."""
        if not held:
            return FieldMark()
        layout = self._layout
        # A 246 is taken for a variant title, and not for a later title proper.
        held = [each for each in held if layout.probably_holds(line, each)] or held
        level = strongest(provision.level for _, provision in held)
        chief = [each for each in held if each[1].level == level]
        # A field links to its own entry rather than to one that only mentions it.
        own = [each for each in chief if layout.is_listed_under(line, each)]
        chief = [each for each in own if not each[1].check.checked_by] or own or chief
        entry = layout.entry(chief[0])
        chief.sort(key=lambda each: each[0].element not in layout.leading)
        names = list(dict.fromkeys(requirement.name for requirement, _ in chief))
        note = "; ".join(names)
        if len(names) > 1 and len(note) > _LONGEST_NOTE:
            note = layout.name(self._catalog.standards.marc21, line.tag) or note
        conditions = {provision.condition for _, provision in chief}
        if level == "required" and len(conditions) == 1 and all(conditions):
            note += f" ({conditions.pop()})"
        return FieldMark(level, entry, note)

    def _raised(self, line: Line, mark: FieldMark) -> FieldMark:
        """Raises a field's level if a requirement singles it out, as related works do with 830."""
        for asked in self._column.asked if mark.level in ("", "recommended", "optional") else ():
            for implied in asked[1].covers:
                is_here = any(line.tag in parse_address(text).tags for text in implied.marc)
                if is_here and implied.level and implied.element not in self._layout.occasional:
                    name = self._catalog.standards.elements[implied.element].name
                    return FieldMark(implied.level, self._layout.entry(asked), name)
        return mark


def _grid(catalog: Catalog, lines: list[Line]) -> list[CodedPosition | None]:
    """Lays out the leader and 008 as Connexion does, six cells to a row. None is an empty cell."""
    cells = coded_positions(catalog.standards.marc21, lines)
    rows = catalog.page_layout.grids[layout_for_leader(lines[0].head) or "unknown"]
    return [cells.get(label) for row in rows for label in row.split()]
