"""A local profile that loads gets its site, however odd it is."""

import json

import pytest
import yaml

from marc_profiles.resources import PROFILES
from marc_profiles.site.tree import generate

FORMATS = list(yaml.safe_load((PROFILES / "materials.yaml").read_bytes())["materials"])
SAMPLE = r"""=LDR  00000nam a2200000|| 4500
=008  250310s2023\\\\oru\\\\\\\\\\\000\0\eng\d
=245  00$aTide tables.
"""


def books(marc, level="required", **keys):
    """A profile for books, with no parent and one requirement."""
    requirement = {"id": "rule", "name": "Rule", "marc": marc, "level": level, **keys}
    return {"materials": "textual", "requirements": [requirement]}


ODD = {
    "every-format": books("040$a", "recommended") | {"materials": FORMATS},
    "all-formats": books("040$a", "recommended") | {"materials": "all"},
    "fill-in-leader": books("LDR/17", values="|"),
    "blank-type": books("LDR/06", values="blank"),
    "banned-level": books("LDR/17", "forbidden", values="blank"),
    "banned-type": books("LDR/06", "forbidden", values="a"),
    "banned-leader": books("590", "forbidden", online={"marc": "LDR"}),
    "banned-008": books("008", "forbidden"),
    "banned-title": books("245", "forbidden"),
    "wide-range": books("001-099"),
    "control-range": books("001-003"),
    "two-lines": books("590", starter="=590  \\\\$aOne\n=591  \\\\$aTwo\n"),
    "no-such-tag": books("590", starter="=000  abc"),
    "too-long": books("590$a", values="x" * 10_000),
    "control-character": books("590$a", values="a\x01b"),
    "bad-examples": books("949$a", examples={"pass": ["=949", "=9499  x", "=000  \\\\$a"]}),
    "leader-example": books("LDR", examples={"pass": SAMPLE.split("\n")[0]}),
    "filled-sample": books("245$a") | {"samples": [{"label": "Book", "record": SAMPLE}]},
    "bare-field": books("338", "recommended", values="volume")
    | {"samples": [{"label": "Book", "record": SAMPLE + "=338  \\\\"}]},
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("odd")
    for name, profile in ODD.items():
        (folder / f"{name}.yaml").write_text(json.dumps({"id": name, "name": name} | profile))
    return generate([folder], list(ODD)).files


def starter(site, profile):
    return site[f"profiles/{profile}/textual/starter-textual.mrk"].decode().splitlines()


@pytest.mark.parametrize("material", [each for each in FORMATS if each != "digital"])
def test_each_format_has_a_starter_without_a_parent(site, material):
    for extension in ("mrk", "mrc", "xml"):
        assert f"profiles/every-format/{material}/starter-{material}.{extension}" in site


@pytest.mark.parametrize(
    ("profile", "forms"),
    [
        ("fill-in-leader", "mrk mrc"),
        ("blank-type", "mrk mrc"),
        ("banned-level", "mrk mrc"),
        ("banned-type", "mrk mrc"),
        ("filled-sample", "mrk mrc"),
        ("control-character", "mrk mrc"),
        ("too-long", "mrk xml"),
        ("banned-leader", "mrk mrc xml"),
        ("banned-008", "mrk mrc xml"),
        ("banned-title", "mrk mrc xml"),
        ("wide-range", "mrk mrc xml"),
    ],
)
def test_a_page_offers_the_forms_that_can_hold_its_starter(site, profile, forms):
    folder = f"profiles/{profile}/textual/"
    for extension in ("mrk", "mrc", "xml"):
        name = f"starter-textual.{extension}"
        assert (folder + name in site) == (extension in forms)
        assert (name.encode() in site[f"{folder}index.md"]) == (extension in forms)


def test_a_starter_keeps_its_leader(site):
    assert site["profiles/banned-leader/textual/starter-textual-online.mrk"].startswith(b"=LDR")


def test_a_range_of_control_fields_gets_its_first(site):
    assert starter(site, "control-range")[1] == "=001  |"


def test_a_starter_text_may_have_several_lines(site):
    assert starter(site, "two-lines")[-2:] == [r"=590  \\$aOne", r"=591  \\$aTwo"]
