"""Finds an example for an entry of a format page."""

from typing import NamedTuple

from ...marc.address import parse_address
from ...marc.fixed_fields import FILL
from ...model.columns import AppliedRequirement, Column
from ...starters.conforming import without_forbidden
from ...starters.lines import Line, parse_line, readable_lines
from ...starters.positions import CodedPosition
from ..catalog import Catalog
from ..tags import position_codes
from ..tags.position_codes import Value

MOST_FIELDS = 3


class EntryExample(NamedTuple):
    """The example beside an entry: whole fields, or the codes of one position."""

    lines: tuple[Line, ...] = ()
    codes: tuple[Value, ...] = ()
    origin: str = ""
    """Where the fields come from, if they were not written for the page's own resource."""


class ExampleFinder:
    """Takes examples from the page's model record, or else from other samples or MARC 21."""

    def __init__(self, catalog: Catalog, column: Column) -> None:
        self._layout = catalog.page_layout
        self._marc21 = catalog.standards.marc21
        self._column = column
        self._formats = {column.material.id, column.material.rare_form_of}
        own, sound = column.profile.id, (each for each in catalog.samples if not each.flawed)
        self._samples = [each for each in sound if each.profile == own or not each.is_local]
        self._samples.sort(key=lambda s: (s.profile != own, self._formats.isdisjoint(s.materials)))

    def find(
        self, entry: tuple[str, ...], asked: list[AppliedRequirement], record: list[Line]
    ) -> EntryExample | None:
        """Returns an example of the requirements at an entry's addresses, if there is one."""
        asked = [each for each in asked if each[1].level != "forbidden"]
        if not (asked and entry):
            return None
        if "/" not in entry[0]:
            example = self._fields(entry, asked, record)
            lines = tuple(without_forbidden(self._column, [*example.lines]))
            return example._replace(lines=lines) if lines else None
        if any(provision.content.values for _, provision in asked):
            return None
        similar = [s.lines for s in self._samples if not self._formats.isdisjoint(s.materials)]
        found = (self._codes(entry[0], asked, lines) for lines in [record, *similar])
        return next((EntryExample(codes=codes) for codes in found if codes), None)

    def _codes(
        self, text: str, asked: list[AppliedRequirement], record: list[Line]
    ) -> tuple[Value, ...]:
        """Returns the codes that a record has at a position, with their meanings."""
        address, found = parse_address(text), []
        for line in (each for each in record if each.tag == address.field):
            code = line.head[address.start : address.end].replace(" ", "#")
            category = line.kind.removeprefix(line.tag)
            for each in asked:
                known = position_codes.definitions(self._marc21, text, self._column.material, each)
                positions = (p for key, p in known.items() if category in ("", key))
                meanings = {CodedPosition(text, p, code).meaning for p in positions}
                if code.strip(FILL) and (meanings or not category):
                    found.append(Value(code, meanings.pop() if len(meanings) == 1 else ""))
                    break
        return tuple(found)

    def _fields(
        self, entry: tuple[str, ...], asked: list[AppliedRequirement], record: list[Line]
    ) -> EntryExample:
        """Finds example fields for an entry that is not a position."""
        tags = dict.fromkeys(tag for text in entry for tag in parse_address(text).tags)

        def fits(line: Line) -> bool:
            return line.tag in tags and any(self._layout.may_hold(line, each) for each in asked)

        own = [*filter(fits, record)]
        filled = [f for f in own if f.head != FILL and all(each[1:] for each in f.subfields)]
        texts = [t for _, p in asked for e in p.check.examples if e.passes for t in e.fields]
        texts += [self._layout.examples.get(r.element, "") for r, _ in asked]
        written = tuple(readable_lines(t for t in texts if t[:1] == "=" and t[1:4] in tags))[:1]
        # A local rule may forbid what another profile's sample shows.
        is_strict = self._column.profile.local and any(
            p.content.values or p.content.constraints for _, p in asked
        )
        if filled or is_strict:
            return EntryExample(tuple((is_strict and written) or filled or own)[:MOST_FIELDS])
        for sample in self._samples:
            if line := min(filter(fits, sample.lines), key=lambda f: f.tag, default=None):
                is_similar = not self._formats.isdisjoint(sample.materials)
                if written and not is_similar:
                    break
                kind = "record" if is_similar else "format"
                return EntryExample((line,), origin=f"From another {kind}: {sample.label}")
        tag = next((each for each in tags if each in self._marc21.fields), "")
        if tag and not written:
            line = parse_line(f"={tag}  {self._marc21.fields[tag].example}")
            return EntryExample((line,), origin="A general example")
        return EntryExample(written or tuple(own))
