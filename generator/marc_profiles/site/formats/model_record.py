"""The record at the head of a format page, each field marked with what the profile asks of it."""

from typing import NamedTuple

from ...marc.address import parse_address
from ...marc.facts import layout_for_leader
from ...marc.fixed_fields import FILL
from ...model.columns import AppliedRequirement, Column
from ...model.levels import strongest
from ...model.marc21 import Position
from ...starters.lines import GRID_FIELDS, Line
from ...starters.positions import coded_positions
from ...starters.resource_types import Coding, ResourceType
from ...starters.samples import Sample
from ..catalog import Catalog

_LONGEST_NOTE = 50


class GridCell(NamedTuple):
    """One labelled position in the grid of fixed fields."""

    label: str
    address: str
    name: str
    value: str
    meaning: str
    level: str
    """Empty if the profile does not ask for the position."""


class MarkedField(NamedTuple):
    """A field of a model record, with what the profile asks of it."""

    line: Line
    essential: bool
    """Whether the field is shown under "Required fields"."""
    level: str = ""
    entry: tuple[str, ...] = ()
    """The addresses of the entry that the field links to."""
    note: str = ""
    """The names of the elements that give the field its level."""


class ModelRecord(NamedTuple):
    """A sample record, prepared for the head of a format page."""

    lines: list[Line]
    sample: Sample | None
    """None if no sample passes the profile, and the starter's empty fields are shown instead."""
    grid: list[GridCell | None]
    fields: list[MarkedField]
    besides: list[AppliedRequirement]
    """What is required, and has no field in this record."""

    @property
    def shown(self) -> set[tuple[str, ...]]:
        """The entries that the grid and the required fields link to."""
        cells = {(cell.address,) for cell in self.grid if cell}
        return cells | {each.entry for each in self.fields if each.essential}


class UsualCoding(NamedTuple):
    """The content of a page's "Usual coding" box."""

    name: str
    cells: list[GridCell]
    lines: list[Line]
    cautions: list[str]


def model_record(
    catalog: Catalog,
    column: Column,
    resource_type: ResourceType | None,
    sample: Sample | None,
    starter: list[Line],
) -> ModelRecord:
    """Marks each field of a view's sample with its level, and picks the required fields."""
    lines = sample.lines if sample else starter
    asked = [each for each in column.asked if each[1].level not in ("instruction", "forbidden")]
    applies, seldom = (resource_type.applies, resource_type.seldom) if resource_type else ([], [])
    always = [
        (r, p)
        for r, p in asked
        if p.level == "required" and r.element not in seldom
        if not (r.element in catalog.default_coding.settings.authentication and p.condition)
    ]
    wanted = {r.id for r, _ in always} | {r.id for r, _ in asked if r.element in applies}
    fields, shown = [], set()
    for line in lines:
        if line.tag in GRID_FIELDS:
            fields.append(MarkedField(line, False))
            continue
        held = [each for each in asked if catalog.page_layout.may_hold(line, each)]
        ids = {requirement.id for requirement, _ in held}
        marked = _mark_field(catalog, MarkedField(line, bool(ids & wanted)), held)
        fields.append(_with_implied_level(catalog, column, marked))
        shown |= ids
    if sample:
        # A field that is required only "if applicable" may always apply to this resource.
        essential = [f.line for f in fields if f.essential or f.line.tag in GRID_FIELDS]
        needed = catalog.model_samples.needed_fields(column, lines, essential)
        fields = [f._replace(essential=True) if f.line in needed else f for f in fields]
    besides = [
        (r, p)
        for r, p in always
        if r.id not in shown and not "".join(p.marc).startswith(GRID_FIELDS)
    ]
    return ModelRecord(lines, sample, _grid(catalog, lines, asked), fields, besides)


def usual_coding(catalog: Catalog, coding: Coding, starter: list[Line]) -> UsualCoding:
    """Picks from the starter record the codes and fields that are particular to its resource."""
    common = catalog.default_coding.settings.every_record
    labels = {label for label, _ in coding.fixed.items() - common.fixed.items()}
    kinds = {line.kind for line in coding.fields if line not in common.fields} | {"006"}
    cells = [
        c for c in _grid(catalog, starter, []) if c and c.label in labels and c.value.strip(FILL)
    ]
    filled = (f for f in starter if not f.subfields or any(each[1:] for each in f.subfields))
    return UsualCoding(coding.name, cells, [f for f in filled if f.kind in kinds], coding.cautions)


def _mark_field(
    catalog: Catalog, field: MarkedField, held: list[AppliedRequirement]
) -> MarkedField:
    """Gives a field the level and names of the strongest requirements that it may meet."""
    if not held:
        return field
    layout, line = catalog.page_layout, field.line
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
        note = layout.name(catalog.standards.marc21, line.tag) or note
    conditions = {provision.condition for _, provision in chief}
    if level == "required" and len(conditions) == 1 and all(conditions):
        note += f" ({conditions.pop()})"
    return field._replace(level=level, entry=entry, note=note)


def _with_implied_level(catalog: Catalog, column: Column, field: MarkedField) -> MarkedField:
    """Raises a field's level if a requirement singles it out, as related works do with 830."""
    for asked in column.asked if field.level in ("", "recommended", "optional") else ():
        for implied in asked[1].covers:
            is_here = any(field.line.tag in parse_address(text).tags for text in implied.marc)
            if is_here and implied.level and implied.element not in catalog.page_layout.occasional:
                name = catalog.standards.elements[implied.element].name
                entry = catalog.page_layout.entry(asked)
                return field._replace(level=implied.level, entry=entry, note=name)
    return field


def _grid(
    catalog: Catalog, lines: list[Line], asked: list[AppliedRequirement]
) -> list[GridCell | None]:
    """Lays out the leader and 008 as Connexion does, six cells to a row. None is an empty cell."""
    cells = {}
    for label, (address, position, value) in coded_positions(
        catalog.standards.marc21, lines
    ).items():
        levels = [provision.level for _, provision in asked if provision.marc[:1] == (address,)]
        level, code = strongest(levels) if levels else "", value.replace(" ", "#")
        cells[label] = GridCell(label, address, position.name, code, meaning(position, code), level)
    rows = catalog.page_layout.grids[layout_for_leader(lines[0].head) or "unknown"]
    return [cells.get(label) for row in rows for label in row.split()]


def meaning(position: Position, value: str) -> str:
    """Returns what the code or codes in a position mean. `value` has # for a blank."""
    codes = (value.rstrip("#") or "#") if position.each else [value]
    return ", ".join(position.codes[code] for code in codes if code in position.codes)
