"""A local profile's pages and starters follow its changes, and credit them to it."""

import re
from html import unescape

import pytest

from marc_profiles.site.catalog import Catalog
from marc_profiles.site.pages.formats import format_pages

PROFILES = {
    "floor": """extends: [bsr-2020, csr-2016]
change:
  - {id: summary, level: forbidden}
  - {id: language-of-cataloging, values: [eng, spa]}
  - {id: description-conventions, repeatable: no}
""",
    "shelf": """extends: floor
materials: textual
change: [{id: classification, marc: 091}]
requirements:
  - {id: vendor, name: Vendor, marc: 949$v, level: required}
  - {id: item, name: Item, marc: 949, fields_with: {ind2: 1}, level: required, subfields: [a, i]}
  - {id: load, name: Load, marc: 949$a, fields_with: {ind2: blank}, level: optional,
     starts_with: "*"}
  - {id: order, name: Order, marc: 949$a, fields_with: {ind2: 2}, level: required, starts_with: o}
  - {id: online, name: Online, marc: 338$a, level: required, values: online resource}
""",
    "reels": """materials: textual
extends: bsr-2020
requirements: [{id: reel, name: Reel, marc: 338$b, level: required, values: mr}]
""",
}


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    """Reads a file of a profile's page for books."""
    folder = tmp_path_factory.mktemp("local")
    for name, text in PROFILES.items():
        (folder / f"{name}.yaml").write_text(f"id: {name}\nname: {name.title()}\n{text}")
    catalog = Catalog([folder])
    files = format_pages(catalog, [catalog.profiles[name] for name in ("shelf", "reels")])
    return lambda profile, file: files[f"profiles/{profile}/textual/{file}"].decode()


def said(books, rule):
    """What stands in plain sight, and what is folded under "Source"."""
    found = re.search(rf'id="{rule}".*?</details>', books("shelf", "index.md"), re.S)[0]
    parts = found.split("<details")
    return [" ".join(unescape(re.sub("<[^>]*>", " ", part)).split()) for part in parts]


def test_a_change_is_credited_to_the_profile_that_made_it(books):
    shown, source = said(books, "summary")
    assert "Changed by Floor: level." in shown and "Floor, changing BSR" in source
    assert "Changed by Shelf: field." in said(books, "classification")[0]
    assert "hang" not in "".join(said(books, "title-proper"))


def test_only_guidance_that_a_change_overrules_is_set_aside(books):
    shown, source = said(books, "language-of-cataloging")
    assert "spa" in shown and "Always code English" not in shown
    assert re.search("Before the change by Floor, it said: .*Always code English", source)
    shown, source = said(books, "classification")
    assert "Assign at least one" in shown
    assert "gets a warning" not in shown + source.partition("Before the change")[0]
    assert "Before the change" not in said(books, "description-conventions")[1]


def lines(books, profile, tags):
    return re.findall(rf"=(?:{tags})  \S.*\S", books(profile, "starter-textual.mrk"))


def test_a_moved_element_leaves_its_old_field(books):
    assert lines(books, "shelf", "050|091") == [r"=091  \\$a"]


def test_a_value_stays_in_the_fields_that_its_rule_picks_out(books):
    assert lines(books, "shelf", "949") == [r"=949  \1$a$i$v", r"=949  \2$ao"]


def test_a_required_carrier_brings_its_code_and_media_type(books):
    assert lines(books, "shelf", "337|338|856") == [
        r"=337  \\$acomputer$bc$2rdamedia",
        r"=338  \\$aonline resource$bcr$2rdacarrier",
        "=856  40$u",
    ]
    assert lines(books, "reels", "337|338") == [
        r"=337  \\$aprojected$bg$2rdamedia",
        r"=338  \\$afilm reel$bmr$2rdacarrier",
    ]
