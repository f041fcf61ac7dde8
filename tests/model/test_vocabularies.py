"""The lists of terms and codes, against other projects' data and as rules see them."""

import re

import pytest

from marc_profiles.compile.marc21.tables import derived_tables
from marc_profiles.schema.vocabularies import load_vocabularies
from support import ROOT, SHARED, needs_shared

OURS = load_vocabularies(ROOT / "profiles" / "marc21" / "vocabularies")


def reference(file):
    lines = (SHARED / "marc21" / file).read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines]


def reference_designators(relates):
    """Leaves out the headings of the hierarchy, such as "derivative work relationship"."""
    rows = reference("rda_designators.tsv")
    return [row for row in rows if row[1] == relates and not row[0].endswith(" relationship")]


@needs_shared("marc21")
def test_designators_agree_with_the_reference():
    theirs = {row[0]: row[3].split(" < ") for row in reference_designators("agent")}
    ours = {term: each for term, each in OURS.designators.items() if not each.element}
    assert ours.keys() == theirs.keys()
    for term, broader in theirs.items():
        assert ours[term].creator == (broader[-1] == "creator"), term
        assert ours[term].broader == (broader[0] if broader[1:] else ""), term


@needs_shared("marc21")
def test_designators_for_related_resources_agree_with_the_reference():
    ours = [(each.term, each.level) for each in OURS.related_resources]
    assert sorted(ours) == sorted((row[0], row[2]) for row in reference_designators("resource"))


@needs_shared("marc21")
def test_34x_terms_agree_with_the_reference():
    theirs = {}
    for prefix, _, term, status in reference("rda_terms.tsv"):
        # Tactile notation has no code for $2, and polarity's code is not its prefix.
        if status == "Published" and prefix != "rdaftn":
            source = prefix.replace("rdapol", "rdapo")
            theirs.setdefault(source, set()).add(re.sub(r" \(.*", "", term))
    assert {source: set(each.terms) for source, each in OURS.characteristics.items()} == theirs


@needs_shared("marc21")
@pytest.mark.parametrize(
    ("ours", "file"),
    [
        (OURS.relators, "relators.tsv"),
        (OURS.names["languages"], "language.tsv"),
        (OURS.names["countries"], "country.tsv"),
        (OURS.names["geographic-areas"], "geographic_area.tsv"),
    ],
)
def test_names_of_codes_agree_with_the_reference(ours, file):
    theirs = {code: name for code, name in reference(file) if not code.startswith("-")}
    assert {code.rstrip("-"): name for code, name in ours.items()} == theirs


def test_rules_accept_terms_of_other_lists_in_either_spelling():
    lists = OURS.code_lists()
    accepted = {"honouree", "honoree", "sponsor", "issuing person", "bookseller", "publisher"}
    assert accepted <= set(lists["designators"])
    assert {"auther", "ed", "joint author"}.isdisjoint(lists["designators"])
    assert {"editor", "film director"} <= set(lists["non-creator-designators"])
    # A composer may be a creator or a contributor.
    assert "composer" in set(lists["creator-designators"]) - set(lists["non-creator-designators"])
    assert {"aluminium", "aluminum"} <= set(lists["rdamat-terms"])
    assert "n-us---" in lists["geographic-areas"]


def test_tables_pair_terms_with_their_codes(standards):
    tables = derived_tables(standards.marc21, {})
    assert tables["codes-of-designator"]["screenwriter"] == ["aus", "aut"]
    assert tables["codes-of-designator"]["choral conductor"] == ["cnd", "prf"]
    assert tables["sources-of-346b"]["ntsc"] == ["rdabs"]
    assert tables["terms-of-source"]["rdatr"] == ["analog", "digital"]
