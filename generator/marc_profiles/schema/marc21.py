"""Reads the MARC 21 definitions in profiles/marc21."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Self

from pydantic import Field, model_validator

from ..errors import mistake
from ..marc.facts import FIELD_LENGTHS
from ..model.marc21 import (
    MATERIAL_POSITIONS,
    FieldDefinition,
    Indicator,
    Layout,
    Marc21,
    ObsoleteField,
    Position,
    span,
)
from .vocabularies import load_vocabularies
from .yaml_file import Closed, load_yaml, look_up

_SHIFT_TO_006 = MATERIAL_POSITIONS.start - 1


class _WrittenLayout(Closed):
    name: str
    positions: dict[str, Position]
    length: int = 0
    """If it is left out, the field ends with its last position."""
    short_lengths: list[int] = Field(default_factory=list)

    @model_validator(mode="after")
    def _check_positions(self) -> Self:
        """Refuses a code of the wrong width, and a faulty pattern."""
        for key, position in self.positions.items():
            first, last = span(key)
            width = 1 if position.each else last - first + 1
            for code in position.known_codes:
                if len(code) != width:
                    raise ValueError(f'the code "{code}" at {key} should have length {width}.')
            if position.pattern and (fault := _pattern_fault(position.pattern)):
                raise ValueError(f"at {key}, {fault}")
        return self


class _WrittenField(Closed):
    """A field as the YAML has it, where an undefined indicator is left out."""

    name: str
    repeatable: bool = True
    note: str = ""
    example: str
    first: Indicator = Field(default_factory=Indicator)
    second: Indicator = Field(default_factory=Indicator)
    subfields: dict[str, str] = Field(default_factory=dict)
    control: str = ""
    """The control subfields that have their usual meaning, separated by spaces."""
    repeats: str = ""
    obsolete: dict[str, str] = Field(default_factory=dict)
    oclc: dict[str, str] = Field(default_factory=dict)
    open: bool = False
    holdings: bool = False

    def definition(self, control_subfields: dict[str, str]) -> FieldDefinition:
        """Returns the field's definition, with its control subfields filled in."""
        subfields = self.subfields | {
            code: look_up(control_subfields, code, "control subfield", self.place("control"))
            for code in self.control.split()
        }
        for code in self.repeats.split():
            look_up(subfields, code, "subfield", self.place("repeats"))
        if both := self.obsolete.keys() & subfields.keys():
            raise mistake(self.place("obsolete"), f"${min(both)} is both current and obsolete.")
        return FieldDefinition(
            indicators=[self.first, self.second] if subfields else [],
            subfields=dict(sorted(subfields.items(), key=lambda item: (item[0].isdigit(), item))),
            repeats=frozenset(self.repeats.split()),
            obsolete_subfields=self.obsolete,
            oclc_subfields=self.oclc,
            open=self.open or self.holdings,
            **self.model_dump(include={"name", "repeatable", "holdings", "note", "example"}),
        )


class _Ranges(Closed):
    """The contents of ranges.yaml, about groups of tags such as 6XX."""

    names: dict[str, str]
    meaning: dict[str, str]


def load_marc21(folder: Path) -> Marc21:
    """Reads profiles/marc21. Raises ProfileError, naming the file and line of a mistake."""
    vocabularies = load_vocabularies(folder / "vocabularies")
    code_lists = vocabularies.code_lists()
    ranges = load_yaml(folder / "ranges.yaml", _Ranges)
    return Marc21(
        layouts=_load_layouts(folder, code_lists),
        code_lists=code_lists,
        vocabularies=vocabularies,
        fields=_load_fields(folder),
        obsolete_fields=load_yaml(folder / "obsolete-fields.yaml", dict[str, ObsoleteField]),
        oclc_fields=load_yaml(folder / "oclc-fields.yaml", dict[str, str]),
        ranges=ranges.names,
        range_meanings=ranges.meaning,
    )


def _load_layouts(folder: Path, code_lists: dict[str, list[str]]) -> dict[str, dict[str, Layout]]:
    """Returns the layouts of the leader, 006, 007 and 008, as `Marc21.layouts` holds them."""

    def load(path: Path, tag: str) -> Layout:
        """Reads and checks one layout of the field with this tag."""
        written = load_yaml(path, _WrittenLayout)
        positions, place = written.positions, written.place("positions")
        for name in filter(None, (position.code_list for position in positions.values())):
            look_up(code_lists, name, "code list", place)
        if tag == "007" and ("00" not in positions or len(positions["00"].codes) != 1):
            raise mistake(place, "position 00 must give one category code.")
        length = FIELD_LENGTHS.get(tag, written.length or max(span(k)[1] for k in positions) + 1)
        return Layout(written.name, positions, length, written.short_lengths)

    of_008 = {path.stem: load(path, "008") for path in sorted(folder.glob("008/*.yaml"))}
    of_006 = {name: _as_006(layout) for name, layout in of_008.items() if name != "all"}
    of_007 = [load(path, "007") for path in folder.glob("007/*.yaml")]
    return {
        "LDR": {"all": load(folder / "leader.yaml", "LDR")},
        "006": {"all": load(folder / "006.yaml", "006"), **of_006},
        "007": dict(sorted({min(each.positions["00"].codes): each for each in of_007}.items())),
        "008": of_008,
    }


def _as_006(layout: Layout) -> Layout:
    """Returns a layout of 008/18-34 renumbered as 006/01-17."""
    positions = {
        "-".join(f"{int(end) - _SHIFT_TO_006:02}" for end in key.split("-")): position
        for key, position in layout.positions.items()
    }
    return replace(layout, positions=positions, length=FIELD_LENGTHS["006"])


def _load_fields(folder: Path) -> dict[str, FieldDefinition]:
    """Returns the definition of each field, with the leader first and then in tag order."""
    fields: dict[str, FieldDefinition] = {}
    control_subfields = load_yaml(folder / "control-subfields.yaml", dict[str, str])
    for path in sorted(folder.glob("fields/*.yaml")):
        for tag, written in load_yaml(path, dict[str, _WrittenField]).items():
            if tag in fields:
                raise mistake(written.place(), f"{tag} is already defined in another file.")
            fields[tag] = written.definition(control_subfields)
    return dict(sorted(fields.items(), key=lambda item: (item[0] != "LDR", item[0])))


def _pattern_fault(pattern: str) -> str:
    """Says what is wrong with a position's pattern, or returns "" if nothing is."""
    if not (pattern.startswith("^") and pattern.endswith("$")):
        return "a pattern starts with ^ and ends with $."
    if re.search(r"\\[A-Za-z]", pattern):
        return "write [0-9] and the like: Python and JavaScript differ on \\d."
    try:
        re.compile(pattern)
    except re.error as error:
        return f"the pattern is not a regular expression: {error}."
    return ""
