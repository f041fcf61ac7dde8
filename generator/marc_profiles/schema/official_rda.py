"""Reads profiles/official-rda.yaml, which says what each element is in Official RDA."""

from collections.abc import Mapping
from pathlib import Path

from pydantic import Field

from ..model.standards import REGISTRY, OfficialRda
from .yaml_file import Closed, load_yaml, look_up


class _Equivalent(Closed):
    """An element of Official RDA, by its id in the RDA Registry."""

    id: str = Field(pattern="^[wemi]/P[0-9]{5}$")
    name: str
    deprecated: bool = False
    note: str = ""


class _NoEquivalent(Closed):
    """Elements that have no equivalent in Official RDA, and the reason."""

    why: str
    elements: list[str]


class _OfficialRdaFile(Closed):
    twins: dict[str, _Equivalent]
    no_twin: list[_NoEquivalent]
    otherwise: str


def load_official_rda(path: Path, elements: Mapping[str, object]) -> dict[str, OfficialRda]:
    """Returns the Official RDA equivalent of each shared element, or the reason it has none."""
    written = load_yaml(path, _OfficialRdaFile)
    found = dict.fromkeys(elements, OfficialRda("none", note=written.otherwise))
    for group in written.no_twin:
        for element in group.elements:
            look_up(elements, element, "element", group.place("elements"))
            found[element] = OfficialRda("none", note=group.why)
    for element, twin in written.twins.items():
        look_up(elements, element, "element", twin.place())
        found[element] = OfficialRda(
            "deprecated" if twin.deprecated else "current", twin.name, REGISTRY + twin.id, twin.note
        )
    return found
