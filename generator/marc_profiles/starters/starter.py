"""Builds a starter record: the default coding of a resource, within what its profile asks."""

from dataclasses import replace

from ..marc.address import Address, is_control, parse_address
from ..marc.facts import RDA_TYPE_FIELDS, layout_for_006, layout_for_leader
from ..marc.fixed_fields import FILL
from ..model.columns import ONLINE, AppliedRequirement, Column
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
from .positions import fixed_field, with_codes
from .rda_types import reconcile_rda_types
from .resource_types import Coding, DefaultCoding, ResourceType
from .samples import Sample


class StarterBuilder:
    """Builds the starter record of one column and resource type."""

    def __init__(
        self,
        defaults: DefaultCoding,
        column: Column,
        resource_type: ResourceType | None = None,
        sample: Sample | None = None,
    ) -> None:
        self._marc21, self._settings = defaults.marc21, defaults.settings
        self.coding = defaults.coding(column, resource_type, sample)
        self.column = replace(column, view=ONLINE) if self.coding.online else column
        self._seldom = resource_type.seldom if resource_type else []
        # A standard older than RDA names no content, media or carrier type, and gets none.
        named = {text[:3] for _, provision in self.column.asked for text in provision.marc}
        named |= {line.tag for line in sample.lines} if sample and sample.is_local else set()
        unnamed = RDA_TYPE_FIELDS.keys() - named
        self._usual = [line for line in self.coding.fields if line.tag not in unnamed]

    def build(self, authenticating: bool = False) -> list[Line]:
        """Builds a record for a cataloger to fill in, with a place for each required element."""
        marc21, column, authentication = self._marc21, self.column, self._settings.authentication
        asked = [
            (r, p)
            for r, p in column.asked
            if p.level != "forbidden" and r.element not in self._seldom
            if authenticating
            or r.element not in authentication
            or (p.level == "required" and not p.condition)
        ]
        required = [p for r, p in asked if p.level == "required" or r.element in authentication]
        single = {tag for tag, each in marc21.fields.items() if not each.repeatable}
        fields = _add_defaults(_profile_fields(asked, self.coding, single), self._usual, single)
        kinds = {line.kind for line in fields}
        fixed = self._fixed_fields(asked, required, authenticating)
        fields += [line for line in fixed if line.kind not in kinds]
        # Fields that their indicators tell apart come first, so that other elements can join them.
        for provision in sorted(required, key=lambda each: not any(each.content.among)):
            fields = self._add_place(fields, provision)
        before = fields
        # A value that is asked only "if applicable" holds for a field that the record has anyway.
        for _, provision in asked:
            if provision in required or not "".join(provision.marc).startswith(GRID_FIELDS):
                fields = apply_values(column, fields, provision)
        fields = without_forbidden(column, reconcile_rda_types(marc21, fields, before))
        for address, value in self.coding.append.items():
            fields = append_value(column, fields, address, value) if value else fields
        for title, main_entry in self._settings.title_added_entry.items():
            added = "1" if any(line.has(parse_address(main_entry)) for line in fields) else "0"
            fields = [line.with_code(0, added) if line.tag == title else line for line in fields]
        return in_tag_order(fields)

    def _fixed_fields(
        self, asked: list[AppliedRequirement], required: list[Provision], authenticating: bool
    ) -> list[Line]:
        """Returns the leader, its 008, and a 006 if the profile or the carrier calls for one."""
        codes = self.coding.fixed | (self._settings.authenticated.fixed if authenticating else {})
        leader = with_codes(self._marc21, Line("LDR", self._settings.leader), "all", codes)
        for provision in required:
            [leader] = apply_values(self.column, [leader], provision)
        fields = [leader, fixed_field(self._marc21, "008", layout_for_leader(leader.head), codes)]
        named = [v for _, p in asked if p.marc[:1] == ("006/00",) for v in p.content.values]
        form = named[0] if named else self.coding.additional
        if named or form not in ("", leader.head[6]):
            additional = fixed_field(self._marc21, "006", layout_for_006(form), codes)
            fields.append(additional.with_code(0, form))
        return fields

    def _add_place(self, fields: list[Line], provision: Provision) -> list[Line]:
        """Adds an empty field or subfield for a required element that has none yet."""
        if not provision.marc or provision.check.checked_by or provision.starter:
            return fields
        addresses = [parse_address(text) for text in provision.marc]
        first = addresses[0]
        selected = [line for line in fields if is_selected(self.column, line, provision)]
        old = next((line for line in selected if line.tag in first.tags), None)
        if is_control(first.field):
            return fields if old else fields + self._empty_control_field(first, provision)
        if provision.content.alternatives:
            if any(line.has(each) for line in selected for each in addresses):
                return fields
            addresses = [first]
        codes = [each.code for each in addresses if each.field == first.field and each.code]
        if not old:
            return [*fields, apply_indicators(self._empty_data_field(first, codes), provision)]
        new = old.with_subfields([*old.subfields, *(c for c in codes if c not in old.codes)])
        place = fields.index(old)
        return [*fields[:place], new, *fields[place + 1 :]]

    def _empty_control_field(self, address: Address, provision: Provision) -> list[Line]:
        """Builds a control field without positions, or a 007 of the provision's first category."""
        tag, kinds = address.tags[0], categories(self.column, provision)
        if not (layouts := self._marc21.layouts.get(tag)):
            return [Line(tag, FILL)]
        if "all" in layouts or not (address.end and kinds):
            return []
        if kinds[0] not in layouts:
            return [Line(tag, kinds[0])]
        return [fixed_field(self._marc21, tag, kinds[0], {}).with_code(0, kinds[0])]

    def _empty_data_field(self, address: Address, codes: list[str]) -> Line:
        """Builds an empty field, with blank indicators where allowed and else its example's."""
        tag = next((each for each in address.tags if each in self._marc21.fields), address.tags[0])
        definition = self._marc21.fields.get(tag)
        if not (definition and definition.indicators):
            return Line(tag, "  ", tuple(codes or "a"))
        example = parse_line(f"={tag}  {definition.example}")
        pairs = zip(definition.indicators, example.head, strict=True)
        head = "".join(" " if "#" in indicator.codes else usual for indicator, usual in pairs)
        return Line(tag, head, tuple(codes or [next(c for c in example.codes if c.isalpha())]))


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
