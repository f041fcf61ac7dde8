"""The common cases: their records, their levels, and the links to them."""

import re

import pytest

from marc_profiles import Checker
from marc_profiles.errors import ProfileError
from marc_profiles.marc import read_text
from marc_profiles.marc.address import parse_address
from marc_profiles.resources import SITE_DATA
from marc_profiles.site import cases
from marc_profiles.site.catalog import Catalog
from marc_profiles.starters import site_files
from marc_profiles.starters.lines import as_mrk


@pytest.fixture(scope="module")
def catalog():
    return Catalog()


def overlap(first, second):
    return any(parse_address(a).overlaps(parse_address(b)) for a in first for b in second)


def test_each_record_is_sound_as_it_is_shown(catalog):
    checker = Checker(coding=True, practice=True)
    for case in catalog.cases:
        for shown in case.records:
            [record] = read_text(as_mrk(shown.lines))
            result = checker.check(record)
            assert [f for f in result.findings if f.status in ("fail", "warning")] == [], case.id
            assert result.profile == case.column.profile.id
            assert result.materials == case.column.materials


def test_a_title_change_shows_the_record_before_and_after(catalog):
    records = {case.id: [each.lines for each in case.records] for case in catalog.cases}
    for case_id, added in [("minor-title-change", "246"), ("retitled-website", "247")]:
        before, after = ({line.tag for line in lines} for lines in records[case_id])
        assert after - before == {added}
    old, new = ({line.tag: line for line in lines} for lines in records["major-title-change"])
    assert old["785"].text("t") + "." == new["245"].text("a")
    assert new["780"].text("t") + "." == old["245"].text("a")


def test_a_level_is_that_of_a_requirement_about_the_same_field(catalog):
    for case in catalog.cases:
        addresses = {requirement.id: provision.marc for requirement, provision in case.column.asked}
        # A range, such as 5XX for any note, does not ask for each of its fields.
        named = [text for marc in addresses.values() for text in marc if "XX" not in text]
        for field in case.fields:
            if not (asked := case.asked(field)):
                assert not overlap(field.at, named), (case.id, field.at)
            elif asked.level != "instruction":
                assert overlap(field.at, addresses[asked.requirement.id]), field


@pytest.mark.parametrize(
    ("case_id", "address", "level"),
    [
        ("translation", "700", "recommended"),
        ("compilation", "505", "if-applicable"),
        ("childrens-book", "520", "recommended"),
        ("childrens-book", "521", "not-required"),
        ("provider-neutral", "588", "required"),
        ("multipart", "588", "if-applicable"),
        ("major-title-change", "780", "recommended"),
    ],
)
def test_a_row_has_the_level_that_the_source_gives(files, case_id, address, level):
    page = files[f"cases/{case_id}/index.md"].decode()
    assert re.search(rf'>{address}</a>.*?class="level ([\w-]+)"', page, re.S)[1] == level


@pytest.mark.parametrize(
    ("page", "case_id"),
    [
        ("", "multipart"),
        ("cases/", "retitled-website"),
        ("profiles/bsr-2020/textual/", "translation"),
        ("profiles/bsr-2020/digital/", "provider-neutral"),
        ("profiles/csr-2016/serial/", "ceased-serial"),
        ("tags/780/", "major-title-change"),
        ("tags/880/", "non-latin-script"),
    ],
)
def test_other_pages_lead_to_a_case(files, page, case_id):
    assert f'cases/{case_id}/"'.encode() in files[f"{page}index.md"]


def test_an_element_that_the_profile_lacks_is_an_error(catalog, tmp_path, monkeypatch):
    text = (SITE_DATA / "cases.yaml").read_text("utf-8")
    (tmp_path / "cases.yaml").write_text(
        text.replace("element: summary", "element: scale"), "utf-8"
    )
    monkeypatch.setattr(site_files, "SITE_DATA", tmp_path)
    with pytest.raises(ProfileError, match='does not ask for the element "scale"'):
        cases.load_cases(catalog.names)


@pytest.mark.parametrize(
    ("right", "wrong", "said"),
    [
        ("column: bsr-2020/textual", "column: bsr-2020/textal", 'Did you mean "bsr-2020/textual"'),
        ("element: summary", "element: sumary", 'unknown element "sumary"'),
        ("also_called:", "called:", 'unknown key "called"'),
    ],
)
def test_a_wrong_name_is_reported_at_its_line(catalog, tmp_path, monkeypatch, right, wrong, said):
    text = (SITE_DATA / "cases.yaml").read_text("utf-8")
    (tmp_path / "cases.yaml").write_text(text.replace(right, wrong, 1), "utf-8")
    monkeypatch.setattr(site_files, "SITE_DATA", tmp_path)
    line = text[: text.index(right)].count("\n") + 1
    with pytest.raises(ProfileError, match=f"cases.yaml:{line}: .*{said}"):
        cases.load_cases(catalog.names)
