import csv

import pytest

from marc_profiles.errors import ProfileError
from marc_profiles.model.standards import REGISTRY
from marc_profiles.schema.official_rda import load_official_rda
from support import SHARED, needs_shared

# The reference lists only elements that carry a number. These were read in other users of the
# Registry, such as the Dutch RDA application profile.
UNNUMBERED = {"related-work", "related-expression", "related-manifestation", "related-item"}
# The Registry files "subject" under 23.5; the BSR cites 23.4, or no number.
SUBJECTS = {"subject-relationship", "subject-access", "medical-subject-headings"}


@pytest.fixture(scope="module")
def numbers(standards):
    """The RDA numbers that the profiles cite for each element."""
    found = {element: set() for element in standards.elements}
    for profile in standards.profiles.values():
        for requirement in profile.requirements.values():
            found[requirement.element].update(requirement.rda)
    return found


@pytest.fixture(scope="module")
def registry():
    with (SHARED / "marc21" / "rda_elements.tsv").open(encoding="utf-8") as file:
        return {row["iri"]: row for row in csv.DictReader(file, delimiter="\t")}


def as_in_the_reference(number):
    """A spreadsheet has been at the reference: it has 7.1 for 7.10, and 3.2 for 3.20."""
    return number.rstrip("0") if number.count(".") == 1 else number


@needs_shared("marc21")
def test_each_twin_is_the_registrys_and_carries_a_number_that_is_cited(
    standards, numbers, registry
):
    twins = {key: each.official for key, each in standards.elements.items() if each.official.iri}
    assert {key for key, twin in twins.items() if twin.iri not in registry} == UNNUMBERED
    for key in twins.keys() - UNNUMBERED:
        twin, row = twins[key], registry[twins[key].iri]
        assert twin.name == row["label"].removesuffix(" (Deprecated)"), key
        assert (twin.status == "current") == (row["status"] == "Published"), key
        cited = {"23.5"} if key in SUBJECTS else set(map(as_in_the_reference, numbers[key]))
        assert row["original_number"] in cited, key


@needs_shared("marc21")
def test_an_element_without_a_twin_has_none_in_the_registry(standards, numbers, registry):
    listed = {row["original_number"] for row in registry.values()}
    without = {key for key, each in standards.elements.items() if each.official.status == "none"}
    # 18.5 is the number of every relationship designator.
    assert {key for key in without if numbers[key] & listed} == {"relationship-designator"}


@pytest.mark.parametrize(
    ("element", "status", "name", "entity"),
    [
        ("later-title-proper", "deprecated", "later title proper", "Manifestation"),
        ("form-of-work", "current", "category of work", "Work"),
        # These share their number with another row of the reference.
        ("media-type", "current", "media type", "Manifestation"),
        ("system-requirement", "current", "equipment or system requirement", "Manifestation"),
        ("format-of-notated-music", "current", "format of notated music", "Expression"),
        ("coordinates", "current", "longitude and latitude", "Work"),
        ("encoding-level", "none", "", ""),
    ],
)
def test_twins(standards, element, status, name, entity):
    twin = standards.elements[element].official
    assert (twin.status, twin.name, twin.entity) == (status, name, entity)
    assert twin.iri.startswith(REGISTRY) == bool(name)


def test_no_element_with_an_rda_number_is_said_to_have_none(standards, numbers):
    said = standards.elements["encoding-level"].official
    assert [
        k for k, each in standards.elements.items() if each.official == said and numbers[k]
    ] == []


def test_an_unknown_element_is_named(tmp_path):
    path = tmp_path / "official-rda.yaml"
    path.write_text("twins:\n  titel: {id: m/P30156, name: x}\nno_twin: []\notherwise: x\n")
    with pytest.raises(ProfileError, match='unknown element "titel"'):
        load_official_rda(path, {"title": ""})
