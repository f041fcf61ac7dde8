"""Builds a starter record: the default coding of a resource, within what its profile asks."""

from dataclasses import replace

from ..marc.address import Address, is_control, parse_address
from ..marc.facts import FIELD_LENGTHS, RDA_TYPE_FIELDS, layout_for_006, layout_for_leader
from ..marc.fixed_fields import FILL
from ..model.columns import ONLINE, AppliedRequirement, Column
from ..model.marc21 import Marc21, span
from ..model.provision import Provision
from .conforming import (
    append_value,
    apply_indicators,
    apply_values,
    categories,
    is_selected,
    without_forbidden,
)
from .lines import GRID_FIELDS, Line, in_tag_order, parse_line, readable_lines
from .rda_types import reconcile_rda_types
from .resource_types import Coding, DefaultCoding, ResourceType
from .samples import Sample


def starter_record(
    defaults: DefaultCoding,
    column: Column,
    resource_type: ResourceType | None = None,
    authenticating: bool = False,
    sample: Sample | None = None,
) -> list[Line]:
    """Builds a record for a cataloger to fill in, with a place for each required element."""
    marc21, coding = defaults.marc21, defaults.coding(column, resource_type, sample)
    if coding.online:
        column = replace(column, view=ONLINE)
    skipped = resource_type.seldom if resource_type else []
    if authenticating:
        coding.fixed |= defaults.settings.authenticated.fixed
    asked = [
        (r, p)
        for r, p in column.asked
        if p.level != "forbidden" and r.element not in skipped
        if authenticating
        or r.element not in defaults.settings.authentication
        or (p.level == "required" and not p.condition)
    ]
    required = [
        p
        for r, p in asked
        if p.level == "required" or r.element in defaults.settings.authentication
    ]
    # A value that is asked only "if applicable" holds for a field that the record has anyway.
    binding = [p for _, p in asked if p in required or not "".join(p.marc).startswith(GRID_FIELDS)]

    single = {tag for tag, each in marc21.fields.items() if not each.repeatable}
    # A standard older than RDA names no content, media or carrier type, and gets none.
    named = {text[:3] for _, provision in column.asked for text in provision.marc}
    named |= {line.tag for line in sample.lines} if sample and sample.is_local else set()
    usual = [f for f in coding.fields if f.tag not in RDA_TYPE_FIELDS or f.tag in named]
    fields = _add_defaults(_profile_fields(asked, coding, single), usual, single)
    leader = _code_by_label(marc21, Line("LDR", defaults.settings.leader), "all", coding)
    for provision in required:
        [leader] = apply_values(column, [leader], provision)
    kinds = {line.kind for line in fields}
    fields += [f for f in _fixed_fields(marc21, leader, coding, asked) if f.kind not in kinds]
    # Fields that their indicators tell apart come first, so that other elements can join them.
    for provision in sorted(required, key=lambda each: not any(each.content.among)):
        fields = _add_place(marc21, column, fields, provision)
    before = fields
    for provision in binding:
        fields = apply_values(column, fields, provision)
    fields = without_forbidden(column, reconcile_rda_types(marc21, fields, before))
    for address, value in coding.append.items():
        fields = append_value(column, fields, address, value) if value else fields
    for title, main_entry in defaults.settings.title_added_entry.items():
        added = "1" if any(line.has(parse_address(main_entry)) for line in fields) else "0"
        fields = [line.with_code(0, added) if line.tag == title else line for line in fields]
    return in_tag_order(fields)


def _profile_fields(
    asked: list[AppliedRequirement], coding: Coding, single: set[str]
) -> list[Line]:
    """Collects the profile's `starter` lines, and the default place of each element without one.

    Lines become one field if their tag is in `single`, or if they have the same indicators.
    """
    lines = readable_lines(text for _, provision in asked for text in provision.starter)
    without_line = {r.element: provision for r, provision in asked if not provision.starter}
    lines += [
        line
        for element, places in coding.places.items()
        for line in places
        if element in without_line and not _was_moved(without_line[element], line)
    ]
    merged: dict[tuple[str, str], tuple[str, ...]] = {}
    first = {line.tag: line.head for line in reversed(lines) if line.tag in single}
    for tag, indicators, subfields in lines:
        head = first.get(tag, indicators)
        known = merged.get((tag, head), ())
        merged[tag, head] = known + tuple(each for each in subfields if each not in known)
    return [Line(tag, head, subfields) for (tag, head), subfields in merged.items()]


def _was_moved(provision: Provision, line: Line) -> bool:
    """Tells whether a local profile has moved an element out of its usual field, `line`."""
    is_there = any(line.tag in parse_address(text).tags for text in provision.marc)
    return bool(provision.notes.changes and provision.marc) and not is_there


def _add_defaults(own: list[Line], defaults: list[Line], single: set[str]) -> list[Line]:
    """Adds the default fields. The first of each tag is merged into the profile's own field."""
    unused = list(defaults)
    fields = []
    for line in own:
        default = next((each for each in unused if each.kind == line.kind), None)
        if default and (default.head == line.head or line.tag in single or is_control(line.tag)):
            unused.remove(default)
            line = _merge_subfields(line, default)
        fields.append(line)
    return fields + unused


def _merge_subfields(line: Line, default: Line) -> Line:
    """Completes a profile's field with the default field's subfields and texts."""
    if set(line.codes) <= set(default.codes):
        stated = {each[0]: each for each in line.subfields if each[1:]}
        return line.with_subfields(stated.get(each[0], each) for each in default.subfields)
    known = dict(zip(default.codes, default.subfields, strict=True))
    own = [known.get(each, each) for each in line.subfields]
    return line.with_subfields(own + [s for s in default.subfields if s[0] not in line.codes])


def _fixed_fields(
    marc21: Marc21, leader: Line, coding: Coding, asked: list[AppliedRequirement]
) -> list[Line]:
    """Returns the leader, its 008, and a 006 if the profile or the carrier calls for one."""

    def build(tag: str, layout: str) -> Line:
        return _code_by_label(marc21, _uncoded_field(marc21, tag, layout), layout, coding)

    fields = [leader, build("008", layout_for_leader(leader.head))]
    named = [value for _, p in asked if p.marc[:1] == ("006/00",) for value in p.content.values]
    form = named[0] if named else coding.additional
    if named or form not in ("", leader.head[6]):
        fields.append(build("006", layout_for_006(form)).with_code(0, form))
    return fields


def _labels(marc21: Marc21, tag: str, layout: str) -> dict[tuple[int, int], str]:
    """Maps the first and last character of each position of a layout to OCLC's label."""
    layouts = [each for name, each in marc21.layouts[tag].items() if name in ("all", layout)]
    return {span(key): p.mnemonic for each in layouts for key, p in each.positions.items()}


def _uncoded_field(marc21: Marc21, tag: str, layout: str) -> Line:
    """Builds a fixed field with the fill character in every defined position."""
    if not layout:
        return Line(tag, FILL * FIELD_LENGTHS[tag])
    defined = {n for first, last in _labels(marc21, tag, layout) for n in range(first, last + 1)}
    length = marc21.layouts[tag][layout].length
    return Line(tag, "".join(FILL if n in defined else " " for n in range(length)))


def _code_by_label(marc21: Marc21, line: Line, layout: str, coding: Coding) -> Line:
    """Puts the default coding's values into the positions of a fixed field."""
    for (first, _), label in _labels(marc21, line.tag, layout).items():
        if label in coding.fixed:
            line = line.with_code(first, coding.fixed[label])
    return line


def _add_place(
    marc21: Marc21, column: Column, fields: list[Line], provision: Provision
) -> list[Line]:
    """Adds an empty field or subfield for a required element that has none yet."""
    if not provision.marc or provision.check.checked_by or provision.starter:
        return fields
    addresses = [parse_address(text) for text in provision.marc]
    first = addresses[0]
    selected = [line for line in fields if is_selected(column, line, provision)]
    if is_control(first.field):
        if any(line.tag in first.tags for line in selected):
            return fields
        return fields + _empty_control_field(marc21, first, categories(column, provision))
    if provision.content.alternatives:
        if any(line.has(each) for line in selected for each in addresses):
            return fields
        addresses = [first]
    codes = [each.code for each in addresses if each.field == first.field and each.code]
    for number, line in enumerate(fields):
        if line.tag in first.tags and line in selected:
            line = line.with_subfields(
                [*line.subfields, *(c for c in codes if c not in line.codes)]
            )
            return [*fields[:number], line, *fields[number + 1 :]]
    return [*fields, apply_indicators(_empty_data_field(marc21, first, codes), provision)]


def _empty_control_field(marc21: Marc21, address: Address, kinds: tuple[str, ...]) -> list[Line]:
    """Builds a control field without positions, or a 007 of the first category in `kinds`."""
    tag = address.tags[0]
    if tag not in marc21.layouts:
        return [Line(tag, FILL)]
    if "all" in marc21.layouts[tag] or not (address.end and kinds):
        return []
    is_known = kinds[0] in marc21.layouts[tag]
    empty = _uncoded_field(marc21, tag, kinds[0]) if is_known else Line(tag, "")
    return [empty.with_code(0, kinds[0])]


def _empty_data_field(marc21: Marc21, address: Address, codes: list[str]) -> Line:
    """Builds an empty field, with blank indicators where allowed and else its example's."""
    tag = next((each for each in address.tags if each in marc21.fields), address.tags[0])
    definition = marc21.fields.get(tag)
    if not (definition and definition.indicators):
        return Line(tag, "  ", tuple(codes or "a"))
    example = parse_line(f"={tag}  {definition.example}")
    pairs = zip(definition.indicators, example.head, strict=True)
    head = "".join(" " if "#" in indicator.codes else usual for indicator, usual in pairs)
    return Line(tag, head, tuple(codes or [next(c for c in example.codes if c.isalpha())]))
