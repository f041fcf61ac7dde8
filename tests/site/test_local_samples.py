"""A local profile's own sample records: `lint` checks them, and the pages use them."""

import json

import pytest

from marc_profiles.errors import ProfileError
from marc_profiles.lint import lint
from marc_profiles.marc import read_text, to_iso2709
from marc_profiles.site.catalog import Catalog
from marc_profiles.site.formats.records import ViewRecords
from marc_profiles.site.pages.exercises import exercises_page
from marc_profiles.starters.lines import as_mrk

PROFILE = """
id: ebooks
name: Our e-books
materials: [textual]
requirements:
  - {id: agency, name: Agency, marc: "003", level: required, values: XxEXL}
  - {id: link, name: Link, marc: 856$u, level: required, starts_with: https://hdl.example.org/}
  - {id: summary, marc: "520", level: required, else: warning}
samples:
"""
RECORD = r"""=LDR  00000nam a2200000 i 4500
=003  XxEXL
=007  cr\cnu
=008  250310s2023\\\\oru\\\\\o\\\\\000\0\eng\d
=245  00$aTide tables.
=338  \\$aonline resource$bcr$2rdacarrier
=520  \\$aTides.
=856  40$uhttps://hdl.example.org/1
"""


def folder_with(folder, record=RECORD, sample="{label: Our e-book, file: records/one.mrk}"):
    (folder / "records").mkdir()
    (folder / "records" / "one.mrk").write_text(record)
    (folder / "ebooks.yaml").write_text(f"{PROFILE}  - {sample}\n")
    return [folder]


def test_the_model_the_starter_and_the_exercises_use_the_sample(tmp_path):
    local = folder_with(tmp_path, sample="{label: Our e-book, file: one.mrc}")
    (tmp_path / "one.mrc").write_bytes(to_iso2709(next(read_text(RECORD))))
    catalog = Catalog(local)
    view = ViewRecords(catalog, catalog.columns["ebooks/textual"], None)
    assert as_mrk(view.model.lines).splitlines()[1:] == RECORD.splitlines()[1:]
    starter = {line.tag: line for line in view.starters[0].lines}
    assert (starter["007"].head, starter["008"].head[23]) == ("cr cnu", "o")
    assert (starter["338"].text("b"), starter["LDR"].head[17:19]) == ("cr", " i")
    assert view.coding.name == "an online resource"
    data = json.loads(exercises_page(catalog)["exercises/materials.json"])
    ((sample,),) = (each["samples"] for each in data["profiles"]["ebooks"]["formats"])
    assert data["samples"][sample["file"]]["label"] == "Our e-book"
    built_in = ViewRecords(catalog, catalog.columns["bsr-2020/textual/online"], None)
    assert built_in.sample.label == "E-book"


def test_a_child_that_our_sample_passes_shows_it(tmp_path):
    (tmp_path / "a.yaml").write_text("{id: a, name: A, extends: bsr-2020, drop: classification}")
    catalog = Catalog([tmp_path])
    assert ViewRecords(catalog, catalog.columns["a/textual"], None).sample.label == "Book"


def test_a_sample_may_stand_in_the_profile_and_its_warnings_are_lints(tmp_path):
    record = RECORD.replace("=520", "=500").replace("\n", "\n      ")
    local = folder_with(tmp_path, sample=f"label: Short\n    record: |\n      {record}")
    (warning,) = lint(local).warnings
    assert 'the sample "Short" gets a warning from ebooks/summary' in warning.message


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ({"record": RECORD.replace("XxEXL", "DLC")}, '"Our e-book" fails ebooks/agency'),
        ({"record": RECORD.replace("nam", "ngm")}, "is out of scope"),
        ({"record": f"{RECORD}\n{RECORD}"}, "has 2 records"),
        ({"record": RECORD.partition("\n")[2]}, "lacks LDR"),
        ({"record": "Dear colleague"}, "records/one.mrk cannot be read"),
        ({"sample": "{label: Lost, file: lost.mrc}"}, "lost.mrc cannot be read. There is no such"),
        ({"sample": "{label: Empty}"}, "either a `file` or a `record`"),
    ],
)
def test_a_wrong_sample_is_reported_at_its_line(tmp_path, given, said):
    with pytest.raises(ProfileError, match=f"ebooks.yaml:10: .*{said}"):
        lint(folder_with(tmp_path, **given))


def test_a_failing_sample_stops_a_build(tmp_path):
    with pytest.raises(ProfileError, match="fails ebooks/link"):
        Catalog(folder_with(tmp_path, RECORD.replace("https", "http")))


def test_an_excerpt_can_have_no_sample(tmp_path):
    folders = folder_with(tmp_path)
    with (tmp_path / "ebooks.yaml").open("a") as file:
        file.write("\nexcerpt: yes\n")
    with pytest.raises(ProfileError, match=r"ebooks.yaml:10: an excerpt checks no records"):
        lint(folders)
