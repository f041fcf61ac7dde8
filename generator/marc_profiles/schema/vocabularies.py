"""Reads the lists of terms and codes in profiles/marc21/vocabularies."""

from pathlib import Path
from typing import Literal

from pydantic import Field

from ..marc.facts import RDA_TYPE_FIELDS
from ..model.vocabularies import (
    AREA_CODE_LENGTH,
    Characteristic,
    Designator,
    RelatedResource,
    Vocabularies,
)
from .yaml_file import Closed, load_yaml, look_up


class _WrittenDesignator(Closed):
    code: str = ""
    broader: str = ""
    only: Literal["", "person", "corporate body", "person or corporate body"] = ""
    element: bool = False


class _DesignatorGroup(Closed):
    kind: str
    creator: bool = False
    terms: dict[str, _WrittenDesignator]


class _RelatedResourceGroup(Closed):
    kind: str
    levels: list[Literal["work", "expression", "manifestation", "item"]]
    qualified: list[str] = Field(default_factory=list)
    plain: list[str] = Field(default_factory=list)


class _RdaTypes(Closed):
    content: dict[str, str]
    uncoded_content: list[str]
    media: dict[str, str]
    carrier: dict[str, str]


class _CodeList(Closed):
    current: dict[str, str]
    obsolete: str
    """Codes separated by spaces."""


def load_vocabularies(folder: Path) -> Vocabularies:
    """Reads the folder. Raises ProfileError, naming the file and line of a mistake."""
    relators = load_yaml(folder / "relators.yaml", dict[str, str])
    types = load_yaml(folder / "rda-types.yaml", _RdaTypes)
    names, obsolete = {}, {}
    for name, width in (("languages", 0), ("countries", 0), ("geographic-areas", AREA_CODE_LENGTH)):
        codes = load_yaml(folder / f"{name}.yaml", _CodeList)
        names[name] = {code.ljust(width, "-"): text for code, text in codes.current.items()}
        obsolete[name] = [code.ljust(width, "-") for code in codes.obsolete.split()]
    return Vocabularies(
        designators=_load_designators(folder / "designators.yaml", relators),
        relators=relators,
        other_designators=load_yaml(folder / "other-designators.yaml", dict[str, list[str]]),
        related_resources=_load_related_resources(folder / "related-resources.yaml"),
        other_formats=load_yaml(folder / "other-formats.yaml", list[str]),
        characteristics=load_yaml(folder / "characteristics.yaml", dict[str, Characteristic]),
        rda_types={kind: getattr(types, kind) for kind in RDA_TYPE_FIELDS.values()},
        uncoded_content=types.uncoded_content,
        names=names,
        obsolete=obsolete,
        spellings=load_yaml(folder / "spellings.yaml", dict[str, str]),
    )


def _load_designators(path: Path, relators: dict[str, str]) -> dict[str, Designator]:
    """Reads the designators for agents, and checks their codes and broader terms."""
    found = {}
    for group in load_yaml(path, list[_DesignatorGroup]):
        for term, written in group.terms.items():
            if written.code:
                look_up(relators, written.code, "relator code", written.place("code"))
            if written.broader:
                look_up(group.terms, written.broader, "designator", written.place("broader"))
            found[term] = Designator(term, group.kind, group.creator, **written.model_dump())
    return found


def _load_related_resources(path: Path) -> list[RelatedResource]:
    """Reads the designators for $i, and writes out their qualifiers."""
    return [
        RelatedResource(term, group.kind, level)
        for group in load_yaml(path, list[_RelatedResourceGroup])
        for level in group.levels
        for term in [*(f"{each} ({level})" for each in group.qualified), *group.plain]
    ]
