"""The cookbook's recipes and the three whole profiles do what the manual says, in both engines."""

import re
from textwrap import indent

import pytest

from both_engines import BothEngines, by_rule
from marc_profiles.lint import lint
from support import ROOT, code_blocks

SAMPLES = ROOT / "tests" / "samples"
BOOK = (SAMPLES / "bsr-2020" / "textual.mrk").read_text("utf-8").strip()
VIDEO = (SAMPLES / "bsr-2020" / "moving-image.mrk").read_text("utf-8").strip()
SERIAL = (SAMPLES / "csr-2016" / "serial.mrk").read_text("utf-8").strip()
RECIPES = code_blocks("cookbook.md", "yaml")
REQUIREMENTS = [recipe for recipe in RECIPES if recipe.startswith("- id")]
HEADS = {recipe.split(":")[0]: recipe for recipe in RECIPES if recipe not in REQUIREMENTS}
WHOLE = [file.read_text("utf-8") for file in sorted(ROOT.glob("docs/manual/examples/*.yaml"))]


def written(folder, profiles):
    for i, text in enumerate(profiles):
        (folder / f"{i}.yaml").write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def cookbook(tmp_path_factory):
    alone = HEADS["materials"] + HEADS["coding"] + HEADS["out_of_scope"] + HEADS["default"]
    recipes = indent("".join(REQUIREMENTS), "  ")
    profiles = [
        f"id: recipes\nname: R\nmaterials: textual\nrequirements:\n{recipes}",
        f"id: joined\nname: J\n{HEADS['extends']}",
        f"id: alone\nname: A\n{alone}",
    ]
    return written(tmp_path_factory.mktemp("cookbook"), profiles)


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    return written(tmp_path_factory.mktemp("whole"), WHOLE)


@pytest.fixture(scope="module")
def engines(whole, tmp_path_factory):
    return BothEngines(whole, tmp_path_factory.mktemp("rules"))


def test_each_recipe_passes_and_fails_its_examples(cookbook):
    standards = lint([cookbook])
    assert standards.warnings == ()
    recipes = standards.profiles["recipes"].requirements.values()
    outcomes = [{e.passes for e in each.provisions["textual"].check.examples} for each in recipes]
    assert outcomes == [{True, False}] * len(REQUIREMENTS)


def test_the_recipes_for_a_whole_profile(cookbook, tmp_path):
    assert len(HEADS) == 5
    engines = BothEngines(cookbook, tmp_path)
    book, serial = engines.check([BOOK, SERIAL], profile="joined")
    assert "classification" in by_rule(book) and "frequency" in by_rule(serial)
    assert "authentication-code" not in by_rule(book) | by_rule(serial)
    records = [BOOK, SERIAL, VIDEO, on_order(BOOK), BOOK.replace("=250  \\\\", "=250  9\\")]
    found = [(r["profile"], r["materials"], r["verdict"]) for r in engines.check(records)]
    assert found == [
        ("alone", ["textual"], "passes"),
        ("alone", ["serial"], "passes"),
        (None, [], "out-of-scope"),
        (None, [], "out-of-scope"),
        ("alone", ["textual"], "fails"),
    ]


def test_the_whole_profiles_have_plain_keys_alone_and_no_warning(whole):
    assert not re.search(r"\b(check|matches|mentions):", "".join(WHOLE))
    assert lint([whole]).warnings == ()


def on_order(record):
    return f"{record[:23]}5{record[24:]}"


def plus(record, *fields):
    return "\n".join([record, *fields])


def without(record, tag):
    return re.sub(f"\n={tag} .*", "", record)


OCLC = "=035  \\\\$a(OCoLC)1234"
MEMBER, MEMBER_SERIAL = (plus(without(each, "035"), OCLC) for each in (BOOK, SERIAL))
VOLUME = plus(MEMBER, "=955  \\\\$b3901")
ITEM = "=949  \\1$aSB363.2.S8$i31234000000017$lmain"
SHELVED = plus(BOOK, "=901  \\\\$aNORTH", ITEM, "=980  \\\\$a250310$e2450$f7701")
# A record, and the rules that it fails. None: it is out of scope.
EXPECTED = {
    "consortium": [
        (MEMBER, ""),
        (MEMBER_SERIAL, ""),
        (MEMBER.replace("$apcc", "$adc").replace("$beng", "$bfre"), ""),
        (MEMBER_SERIAL.replace("$beng", "$bger"), "language-of-cataloging"),
        (without(MEMBER, "338"), "carrier-type"),
        (MEMBER.replace("(OCoLC)", "(DLC)"), "oclc-number"),
        (plus(MEMBER_SERIAL, "=245  00$aAnother"), "title-proper"),
        (plus(MEMBER, "=690  \\4$aOurs"), "no-local-fields"),
        (plus(MEMBER, "=856  41$uhttps://EZproxy.example.org/a"), "no-proxy"),
        (on_order(BOOK), None),
    ],
    "deposit": [
        (VOLUME, ""),
        (without(VOLUME, "035"), ""),
        (plus(MEMBER_SERIAL, "=955  \\\\$b3901$vv.1"), ""),
        (plus(MEMBER_SERIAL, "=955  \\\\$b3901"), "volume"),
        (MEMBER, "item"),
        (plus(VOLUME, "=955  \\\\$b3902"), "item"),
        (without(VOLUME, "001"), "system-number"),
        (plus(VOLUME, "=506  \\\\$aClosed."), "no-restrictions"),
        (VOLUME.replace("wiuab\\\\\\\\b", "wiuab\\\\\\ob"), "print-original"),
        (VOLUME.replace("$aeng$hswe", "$afre$hswe"), "same-language"),
        (plus(VOLUME, "=245  10$aAnother."), "marc21"),
        (VIDEO, None),
    ],
    "shelf-ready": [
        (SHELVED, ""),
        (plus(SHELVED.replace("=050  \\4", "=090  \\\\"), ITEM.replace("main", "art")), ""),
        (BOOK, "vendor-code items invoice"),
        (SHELVED.replace("NORTH", "WEST"), "vendor-code"),
        (plus(SHELVED, ITEM.replace("$lmain", "")), "items"),
        (plus(SHELVED, ITEM.replace("\\1", "\\\\")), "items"),
        (plus(SHELVED, ITEM.replace("017", "17")), "barcode"),
        (plus(SHELVED, ITEM.replace("main", "mian")), "item-location"),
        (plus(SHELVED, ITEM.replace("SB", "QA")), "item-call-number"),
        (SHELVED.replace("$f7701", ""), "invoice"),
        (plus(SHELVED, "=938  \\\\$aVendor"), "no-vendor-notes"),
        (SERIAL, "bibliographic-level vendor-code items invoice"),
    ],
}


@pytest.mark.parametrize("profile", EXPECTED)
def test_a_whole_profile_gives_the_expected_results(engines, profile):
    records, expected = zip(*EXPECTED[profile], strict=True)
    options = {} if profile == "consortium" else {"profile": profile}
    found = [
        {
            re.sub(f"{profile}/|/.*", "", finding["rule"])
            for finding in result["findings"]
            if finding["status"] == "fail"
        }
        if result["verdict"] != "out-of-scope"
        else None
        for result in engines.check(records, **options)
    ]
    assert found == [rules if rules is None else set(rules.split()) for rules in expected]


def test_aacr2_habits_are_valid_marc(engines):
    habits = ["=245  10$aBees$h[microform]", "=260  \\\\$a[S.l.]", "=300  \\\\$a200 p. :$bill."]
    record = plus(without(without(VOLUME, "245"), "300"), *habits)
    [result] = engines.check([record], profile="deposit")
    found = [by_rule(result)[rule] for rule in ("gmd", "abbreviations", "unknown-place-or-name")]
    assert ({finding["status"] for finding in found}, result["verdict"]) == ({"warning"}, "passes")
