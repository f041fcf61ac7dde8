"""Reads the MARC 21 definitions in profiles/marc21."""

import re
from dataclasses import replace
from pathlib import Path

from ..errors import mistake
from ..marc.facts import FIELD_LENGTHS
from ..model.marc21 import (
    MATERIAL_POSITIONS,
    FieldDefinition,
    Layout,
    Marc21,
    ObsoleteField,
    Position,
    span,
)
from .vocabularies import load_vocabularies
from .yaml_file import Document, load_yaml, look_up

_SHIFT_TO_006 = MATERIAL_POSITIONS.start - 1


def load_marc21(folder: Path) -> Marc21:
    """Reads profiles/marc21. Raises ProfileError, naming the file and line of a mistake."""
    vocabularies = load_vocabularies(folder / "vocabularies")
    code_lists = vocabularies.code_lists()
    return Marc21(
        layouts=_load_layouts(folder, code_lists),
        code_lists=code_lists,
        vocabularies=vocabularies,
        fields=_load_fields(folder),
        obsolete_fields=load_yaml(folder / "obsolete-fields.yaml", dict[str, ObsoleteField]),
        oclc_fields=load_yaml(folder / "oclc-fields.yaml", dict[str, str]),
        ranges=load_yaml(folder / "ranges.yaml", dict[str, str]),
        range_meanings=load_yaml(folder / "range-meanings.yaml", dict[str, str]),
    )


def _load_layouts(folder: Path, code_lists: dict[str, list[str]]) -> dict[str, dict[str, Layout]]:
    """Returns the layouts of the leader, 006, 007 and 008, as `Marc21.layouts` holds them."""

    def load(path: Path, tag: str) -> Layout:
        """Reads and checks one layout of the field with this tag."""
        layout = (document := Document(path)).read(Layout)
        positions, place = layout.positions, document.place("positions")
        for key, position in positions.items():
            if fault := _position_fault(key, position):
                raise mistake(document.place("positions", key), fault)
            if position.code_list:
                look_up(code_lists, position.code_list, "code list", place)
        if tag == "007" and ("00" not in positions or len(positions["00"].codes) != 1):
            raise mistake(place, "position 00 must give one category code.")
        length = FIELD_LENGTHS.get(tag, layout.length or max(span(k)[1] for k in positions) + 1)
        return replace(layout, length=length)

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
    controls = load_yaml(folder / "control-subfields.yaml", dict[str, str])
    for path in sorted(folder.glob("fields/*.yaml")):
        document = Document(path)
        for tag, field in document.read(dict[str, FieldDefinition]).items():
            if tag in fields:
                raise mistake(document.place(tag), f"{tag} is already defined in another file.")
            subfields = field.subfields | {
                code: look_up(controls, code, "control subfield", document.place(tag, "control"))
                for code in field.control
            }
            for code in sorted(field.repeats):
                look_up(subfields, code, "subfield", document.place(tag, "repeats"))
            if both := field.obsolete_subfields.keys() & subfields.keys():
                message = f"${min(both)} is both current and obsolete."
                raise mistake(document.place(tag, "obsolete_subfields"), message)
            letters_first = dict(sorted(subfields.items(), key=lambda s: (s[0].isdigit(), s[0])))
            fields[tag] = replace(field, subfields=letters_first, open=field.open or field.holdings)
    return dict(sorted(fields.items(), key=lambda item: (item[0] != "LDR", item[0])))


def _position_fault(key: str, position: Position) -> str:
    """Says what is wrong with a position's key, codes or pattern, or returns "" if nothing is."""
    try:
        first, last = span(key)
        re.compile(position.pattern)
    except ValueError as error:
        return str(error)
    except re.error as error:
        return f"the pattern is not a regular expression: {error}."
    width = 1 if position.each else last - first + 1
    for code in position.known_codes:
        if len(code) != width:
            return f'the code "{code}" at {key} should have length {width}.'
    if position.pattern and not re.fullmatch(r"\^.*\$", position.pattern):
        return "a pattern starts with ^ and ends with $."
    if re.search(r"\\[A-Za-z]", position.pattern):
        return "write [0-9] and the like: Python and JavaScript differ on \\d."
    return ""
