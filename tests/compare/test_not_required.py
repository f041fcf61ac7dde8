"""Where a cell says "Not required", the checker must let the column's sample go without it."""

import pymarc
import pytest
import yaml

from marc_profiles import Checker
from marc_profiles.marc import read_text, to_pymarc
from marc_profiles.marc.address import parse_address
from support import ROOT

FOLDER = ROOT / "tests" / "samples"
SOUND = [
    sample
    for sample in yaml.load((FOLDER / "samples.yaml").read_text("utf-8"), yaml.BaseLoader)
    if not (sample["fails"] or sample["warns"])
]
FREE = ("not-required", "unlisted")
# In MARC 21 the second indicator of 264 tells these from the publication statement.
FUNCTIONS = {"production": "0", "distribut": "2", "manufactur": "3", "copyright": "4"}
# These elements are only some words in a field that holds others, so nothing can be taken out.
WORDS_IN = {
    "300": None,
    "500": None,
    "5XX": None,
    "7XX": None,
    "008": None,
    "347": {"digital-cartographic-representation"},
    "490$a": {"series-other-title", "series-responsibility"},
    "245": {"variant-title", "parallel-title-proper"},
    "1XX": {"relationship-designator"},
    "LDR/06": {"content-type"},
    "007": {"carrier-type", "dimensions"},
}
# MARC 21 gives these only a part of what the sources name.
PARTS = {
    ("encoding-format", "347"): "347$b",
    ("regional-encoding", "347"): "347$e",
    ("series-access-point", "8XX"): "800-830",
}


def addresses(grid, element, column):
    """Where any profile puts the element, so far as the column's format has that place."""
    found = set()
    for requirement in grid.by_element[element]:
        profile = grid.standards.profiles[requirement.profile]
        for material, provision in requirement.provisions.items():
            theirs = profile.materials[material]
            for text in provision.marc if provision.level != "instruction" else ():
                place = parse_address(text)
                by_layout = place.field == "008" and 18 <= place.start < 35
                other_007 = place.field == "007" and place.start > 1
                if (by_layout and theirs.layout != column.material.layout) or (
                    other_007 and not set(theirs.categories) & set(column.material.categories)
                ):
                    continue
                if text not in WORDS_IN or element not in (WORDS_IN[text] or [element]):
                    found.add(PARTS.get((element, text), text))
    return found


def is_latest_issue(field):
    return field.indicator1 == "1" or field.value().startswith("Latest issue")


def take_out(record, element, text):
    place = parse_address(text)
    if place.field == "LDR":
        leader = str(record.leader)
        record.leader = pymarc.Leader(f"{leader[: place.start]} {leader[place.end :]}")
    function = next((code for word, code in FUNCTIONS.items() if word in element), None)
    for field in record.get_fields(*place.tags):
        if field.tag == "264" and function not in (None, field.indicator2):
            continue
        if element == "latest-issue-consulted" and not is_latest_issue(field):
            continue
        if (place.end and place.field != "007") or place.start > 1:
            filled = "|" * (place.end - place.start)
            field.data = field.data[: place.start] + filled + field.data[place.end :]
        elif place.code:
            field.subfields = [each for each in field.subfields if each.code != place.code]
        else:
            record.remove_field(field)


def readings(grid, sample, record):
    """The sample's own column, and its format on any carrier."""
    base, *added = sample["materials"]
    online = any(field.data.startswith("cr") for field in record.get_fields("007"))
    plain = grid.columns[f"{sample['profile']}/{base}"]
    view = "online" if online else "".join(added)
    return [(grid.columns.get(f"{plain.key}/{view}", plain), False), (plain, True)]


@pytest.mark.parametrize("sample", SOUND, ids=lambda sample: sample["file"])
def test_what_is_not_required_can_be_left_out(grid, exported, sample):
    [read] = read_text((FOLDER / sample["file"]).read_text("utf-8"))
    rules = exported / f"{sample['profile']}.json"
    checker = Checker(sample["profile"], material=sample["materials"], rules=rules)
    free = {
        element: column
        for column, any_carrier in readings(grid, sample, to_pymarc(read))
        for element in grid.by_element
        if grid.cells(column, any_carrier).get(element, grid.gap(column)).state.id in FREE
    }
    assert len(free) > 20
    drawn = []
    for element, column in free.items():
        record = to_pymarc(read)
        for text in addresses(grid, element, column):
            take_out(record, element, text)
        drawn += [f"{element}: {finding.message}" for finding in checker.check(record).findings]
    assert drawn == []


@pytest.mark.parametrize("element", ["classification", "form-of-item", "publishers-name"])
def test_taking_out_what_is_required_is_noticed(grid, exported, element):
    [read] = read_text((FOLDER / "bsr-2020" / "textual.mrk").read_text("utf-8"))
    record = to_pymarc(read)
    for text in addresses(grid, element, grid.columns["bsr-2020/textual"]):
        take_out(record, element, text)
    assert Checker(rules=exported).check(record).verdict == "fails"
