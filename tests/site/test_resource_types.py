"""The model record, the usual coding and the starter of a resource type agree."""

import re

import pytest

from marc_profiles import Checker
from marc_profiles.site.catalog import Catalog
from marc_profiles.site.formats.records import ViewRecords
from marc_profiles.starters.lines import as_mrk

NAMES = {"100", "110", "111"}
IDENTIFIERS = {"020", "022", "024", "028"}


@pytest.fixture(scope="module")
def catalog():
    return Catalog()


@pytest.fixture(scope="module")
def records(catalog):
    """The model, usual coding and starter of each resource type, by name."""
    return {each.name: parts(catalog, each.column, each) for each in catalog.resource_types}


@pytest.fixture(scope="module")
def views(catalog, records):
    """The same for every view of every format too."""
    columns = (each for each in catalog.columns.values() if not each.profile.excerpt)
    return records | {column.key: parts(catalog, column, None) for column in columns}


def parts(catalog, column, resource_type):
    view = ViewRecords(catalog, column, resource_type)
    assert view.sample, column.key
    return view.model, view, view.starters[0].lines


def tags(lines):
    return {line.tag for line in lines}


def bears_out(line, usual):
    if usual.subfields:
        return all(any(s.startswith(each) for s in line.subfields) for each in usual.subfields)
    return re.match(re.escape(usual.head).replace(r"\|", "."), line.head)


def test_a_model_has_the_usual_coding(views):
    for name, (model, view, _) in views.items():
        coded = {(cell.address, cell.code) for cell in model.grid if cell}
        assert {(cell.address, cell.code) for cell in view.usual_codes} <= coded, name
        # An extent and a note go on in the cataloger's words.
        for each in (line for line in view.usual_lines if line.tag not in ("300", "504")):
            assert any(f.tag == each.tag and bears_out(f, each) for f in model.lines), (name, each)


def test_a_starter_is_entered_under_title_where_its_model_is(records):
    for name, (model, _, starter) in records.items():
        (title,) = (line for line in starter if line.tag == "245")
        if tags(model.lines) & NAMES:
            assert (title.head, bool(tags(starter) & NAMES)) == ("10", True), name
        else:
            assert (title.head, tags(starter) & NAMES) == ("00", set()), name
            assert tags(starter) & {"700", "710"}, name


def test_a_starter_has_a_place_for_an_identifier_where_its_model_has_one(records):
    for name, (model, _, starter) in records.items():
        if own := tags(model.lines) & IDENTIFIERS:
            assert own & tags(starter), name
    for name in ("Rare book", "Rare map", "Rare serial", "Thesis"):
        assert not tags(records[name][2]) & IDENTIFIERS, name


def test_a_starter_names_the_conventions_of_its_model(views):
    def conventions(lines):
        found = (s for line in lines if line.tag == "040" for s in line.subfields)
        return [each for each in found if each[0] == "e"]

    for name, (model, _, starter) in views.items():
        assert conventions(starter) == conventions(model.lines), name
    assert "DACS" in views["Archival collection"][1].coding.cautions[0]


def test_the_checker_does_not_call_a_starters_empty_field_absent(records):
    checker = Checker("bsr-2020")
    for name in ("DVD", "Thesis", "Archival collection"):
        starter = records[name][2]
        (result,) = checker.check_text(as_mrk(starter))
        said = " ".join(finding.message for finding in result.findings)
        assert "245 is missing or empty" in said
        assert not tags(starter) & set(re.findall(r"[Nn]o (\d{3})(?:\.| with| or)", said)), name


def test_every_model_is_free_of_warnings(views):
    checkers = {}
    for name, (model, view, _) in views.items():
        profile = view.sample.profile
        checkers[profile] = checkers.get(profile) or Checker(profile, coding=True, practice=True)
        (result,) = checkers[profile].check_text(as_mrk(model.lines))
        assert result.findings == [], name


def test_software_is_still_software_online(views):
    for name, content in {"bsr-2020/computer-file/online": "program", "Dataset": "dataset"}.items():
        model, _, starter = views[name]
        for lines in (model.lines, starter):
            assert [f.text("a") for f in lines if f.tag == "336"] == [f"computer {content}"]


def test_the_codes_of_a_sample_agree_with_its_fields(catalog):
    for sample in (each for each in catalog.samples if not each.flawed):
        text = as_mrk(sample.lines)
        if "=264  \\4" in text:
            assert not re.search("=008  .{6}s", text), sample.file
        if re.search(r"=041.*\$j", text):
            assert "=041  1" in text, sample.file
        if "=344  \\\\$aanalog" in text:
            assert not re.search("=007  s.{12}d", text), sample.file
