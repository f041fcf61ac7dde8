import json
import re
import shutil
from collections import Counter

import pytest

from marc_profiles.errors import ProfileError
from marc_profiles.marc import facts
from marc_profiles.marc.address import is_local
from marc_profiles.marc.text.conventions import CONVENTIONS
from marc_profiles.model.marc21 import span
from marc_profiles.schema.marc21 import load_marc21
from support import ROOT, SHARED, needs_shared

FOLDER = ROOT / "profiles" / "marc21"
MARC21 = load_marc21(FOLDER)
POSITIONS = {
    (tag, name, key): position
    for tag, layouts in MARC21.layouts.items()
    for name, layout in layouts.items()
    for key, position in layout.positions.items()
}
AVRAM_TYPES = {
    "books": "BK",
    "computer-files": "CF",
    "continuing-resources": "CR",
    "maps": "MP",
    "mixed-materials": "MX",
    "music": "MU",
    "visual-materials": "VM",
}

# What we have and the reference file lacks. It has nothing that we lack.
EXTRA_CODES = {
    ("LDR", "all", "17"): "IKM",  # OCLC's
    ("007", "v", "04"): "t",  # Update 41, December 2025
    ("008", "maps", "25"): "r",  # Update 41
    ("008", "continuing-resources", "21"): "aiq",  # Update 42, May 2026
}
EXTRA_INDICATORS = {("028", 1): "6", ("383", 1): "01", ("341", 2): "123"}  # 341: Update 42
# From LC's field list, as FOLIO keeps it, and Updates 41 and 42. A star marks one that repeats.
EXTRA_SUBFIELDS = {
    "017": "i 8*",
    "060": "6",
    "070": "6",
    "082": "0* 1*",
    "083": "0* 1*",
    "222": "b 8*",
    "242": "n*",
    "245": "z",
    "260": "d",
    "341": "h* 0* 1* 7*",
    "381": "i* 4*",
    "506": "0* 1*",
    "508": "3",
    "511": "3",
    "540": "0* 1*",
    "542": "k* 8*",
    "580": "5",
    "647": "e* 4*",
    "648": "e* 4*",
    "773": "5",
    "774": "5",
    "787": "5",
}
# LC's field list lets these repeat, and the reference does not. We take the more lenient.
ALSO_REPEATS = {"352": "q", "506": "q"}


def test_006_repeats_008_seventeen_places_earlier():
    layouts = MARC21.layouts["006"]
    assert set(layouts) == {"all", *AVRAM_TYPES}
    assert list(layouts["all"].positions) == ["00"]
    assert layouts["computer-files"].positions["06"].name == "Form of item"
    assert layouts["computer-files"].positions["09"].codes["j"] == "Online system or service"
    assert layouts["maps"].positions["01-04"].mnemonic == "Relf"


def test_each_007_is_filed_under_its_category():
    assert "".join(MARC21.layouts["007"]) == "acdfghkmoqrstvz"
    assert MARC21.layouts["007"]["s"].positions["00"].codes == {"s": "Sound recording"}


def test_every_position_says_in_one_way_what_is_valid():
    for where, position in POSITIONS.items():
        ways = [position.codes, position.pattern, position.code_list]
        assert sum(map(bool, ways)) == 1, where
        assert position.codes or position.hint, where
        assert not set("".join(position.codes)) & {"|", " "}, where


@pytest.mark.parametrize(
    ("where", "valid", "invalid"),
    [
        (("008", "all", "07-10"), ["2024", "19uu", "    "], ["||||", "199 ", "199-", "٢٠٢٤"]),
        (("008", "all", "11-14"), ["9999", "uuuu", "06  ", "    "], ["||||", "  06", "199 "]),
        (("008", "visual-materials", "18-20"), ["094", "000", "nnn", "---"], ["   ", " 94", "|||"]),
        (("007", "h", "06-08"), ["024", "03-", "---"], ["   ", "|||"]),
    ],
)
def test_patterns(where, valid, invalid):
    pattern = POSITIONS[where].pattern
    assert [value for value in valid + invalid if re.search(pattern, value)] == valid


def test_an_unwritten_indicator_is_undefined():
    first, second = MARC21.fields["588"].indicators
    assert first.codes["1"] == "Latest issue consulted"
    assert (second.name, list(second.codes)) == ("Undefined", ["#"])
    assert MARC21.fields["008"].indicators == []


def test_a_nonfiling_indicator_counts_to_nine():
    second = MARC21.fields["245"].indicators[1]
    assert second.nonfiling
    assert "".join(second.codes) == "0123456789"


def test_a_tag_is_current_or_obsolete_or_oclcs():
    kinds = [MARC21.fields, MARC21.obsolete_fields, MARC21.oclc_fields]
    assert len(set().union(*kinds)) == sum(map(len, kinds))
    assert MARC21.obsolete_fields["440"].use == "490 and 830"
    assert [tag for tag in ("490", "049", "590", "949", "245") if is_local(tag)] == [
        "049",
        "590",
        "949",
    ]


@pytest.mark.parametrize(
    ("type_and_level", "layout"),
    [("am", "books"), ("tc", "books"), ("ai", "continuing-resources"), ("es", "maps"), ("a ", "")],
)
def test_the_leader_selects_the_008_layout(type_and_level, layout):
    assert facts.layout_for_leader(f"00000n{type_and_level} a2200000 i 4500") == layout


def test_every_type_of_record_and_form_of_material_has_a_layout():
    layouts = facts.LAYOUT_CODES
    assert {*layouts, "all"} == set(MARC21.layouts["008"])
    assert {c for each in layouts.values() for c in each.types} == set(
        POSITIONS["LDR", "all", "06"].codes
    )
    forms = POSITIONS["006", "all", "00"].codes
    assert {facts.layout_for_006(form) for form in forms} == set(layouts)


def test_the_connexion_reader_places_labels_where_the_layouts_do():
    for name, labels in CONVENTIONS["connexion"]["materials"].items():
        positions = MARC21.layouts["008"][name].positions
        spans = {each.mnemonic: span(key) for key, each in positions.items()}
        assert {label: (at, at + width - 1) for label, (at, width) in labels.items()} == spans


def test_lengths_of_fixed_fields():
    lengths = {
        tag: {each.length for each in MARC21.layouts[tag].values()} for tag in MARC21.layouts
    }
    assert (lengths["LDR"], lengths["006"], lengths["008"]) == ({24}, {18}, {40})
    by_category = {key: layout.length for key, layout in MARC21.layouts["007"].items()}
    assert by_category == dict(
        zip("acdfghkmoqrstvz", (8, 14, 6, 10, 9, 13, 6, 23, 2, 2, 11, 14, 2, 9, 2), strict=True)
    )


@pytest.mark.parametrize("tag", ["LDR", "006", "007", "008"])
def test_the_example_of_a_fixed_field_has_its_length(tag):
    example = MARC21.fields[tag].example
    assert len(example) == MARC21.layouts[tag][example[0] if tag == "007" else "all"].length


def test_every_example_keeps_to_its_definition():
    for tag, field in MARC21.fields.items():
        if field.subfields and not field.open:
            indicators, *subfields = field.example.split("$")
            for indicator, code in zip(
                field.indicators, indicators.replace("\\", "#"), strict=True
            ):
                assert code in indicator.codes, tag
            for code, count in Counter(subfield[0] for subfield in subfields).items():
                assert code in (field.repeats if count > 1 else field.subfields), (tag, code)


def test_rda_lists_hold_terms_that_have_no_code_of_their_own():
    assert "performed movement" in MARC21.code_lists["content-terms"]
    assert MARC21.code_lists["carrier-terms"].count("other") == 1


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("leader.yaml", '"05":', '"5":', '"5" is not a position'),
        ("leader.yaml", '"12-16":', '"16-12":', '"16-12" is not a position'),
        ("leader.yaml", "n: New", "nw: New", 'the code "nw" at 05 should have length 1'),
        ("leader.yaml", "mnemonic: ELvl", "mnemonik: ELvl", 'Did you mean "mnemonic"?'),
        ("008/all.yaml", '"^[0-9]{6}$"', '"[0-9]{6}"', "starts with ^"),
        ("008/all.yaml", '"^[0-9]{6}$"', r"'^\d{6}$'", "Python and JavaScript differ"),
        ("008/all.yaml", '"^[0-9]{6}$"', '"^[0-9{6}$"', "not a regular expression"),
        ("008/all.yaml", "list: languages", "list: language", 'Did you mean "languages"?'),
        ("leader.yaml", "b: Archival and", "a: Archival and", '"a" is both current and obsolete'),
        ("fields/04x-codes.yaml", "[d, e, 8]", "[d, f, 8]", 'unknown subfield "f"'),
        ("fields/04x-codes.yaml", "control: [6", "control: [9", 'unknown control subfield "9"'),
        ("fields/04x-codes.yaml", "repeats:", "repaets:", 'Did you mean "repeats"?'),
        ("007/kit.yaml", "name: Kit", "name: Kit\nlenght: 2", 'Did you mean "length"?'),
        ("007/kit.yaml", '"00":', '"02":', "position 00 must give one category code"),
        ("fields/4xx-series-statement.yaml", '"490":', '"245":', "245 is already defined"),
    ],
)
def test_a_mistake_is_named_with_its_file(tmp_path, file, old, new, message):
    folder = shutil.copytree(FOLDER, tmp_path / "marc21")
    path = folder / file
    path.write_text(path.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
    with pytest.raises(ProfileError) as raised:
        load_marc21(folder)
    [problem] = raised.value.problems
    assert problem.place.file == str(path)
    assert message in problem.message


@needs_shared("sources")
def test_every_tag_and_range_in_the_standards_has_a_name():
    text = " ".join(path.read_text(encoding="utf-8") for path in (SHARED / "sources").iterdir())
    named = set(re.findall(r"\b[0-9][0-9X]{2}(?:-[0-9X]{3})?\b", text.upper()))
    assert {"588", "76X-787"} <= named
    # The CSR's 4XX is a field of authority records.
    assert named - set(MARC21.fields) - set(MARC21.ranges) == {"4XX"}


@pytest.fixture(scope="module")
def avram():
    path = SHARED / "marc21" / "marc21-bibliographic.json"
    return json.loads(path.read_text(encoding="utf-8"))["fields"]


def reference_rows(name):
    lines = (SHARED / "marc21" / name).read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines]


def reference_codes(definition):
    codes = definition.get("codes") or definition.get("flags") or {}
    return {code.replace(" ", "#") for code in codes if "|" not in code}


def reference_positions(avram, tag, name):
    layout = avram[tag] if name == "all" else avram[tag]["types"][AVRAM_TYPES.get(name, tag + name)]
    return {
        (position["start"], position["end"]): position
        for position in layout["positions"].values()
        if not position["label"].startswith("Undefined")
    }


def letters(name):
    return re.sub("[^a-z]", "", re.sub(r"\(006.*|-General Information", "", name).lower())


@needs_shared("marc21")
@pytest.mark.parametrize(
    ("tag", "name"), sorted({(tag, name) for tag, name, _ in POSITIONS if tag != "006"})
)
def test_positions_agree_with_the_reference(avram, tag, name):
    reference = reference_positions(avram, tag, name)
    ours = dict(MARC21.layouts[tag][name].positions)
    if tag == "LDR":
        # The reference splits the entry map into its digits.
        del ours["20-23"], reference[20, 20], reference[21, 21], reference[22, 22]
    assert {span(key) for key in ours} == set(reference)
    for key, position in ours.items():
        theirs = reference[span(key)]
        assert letters(position.name) == letters(theirs["label"])
        if position.codes:
            extra = set(EXTRA_CODES.get((tag, name, key), ""))
            assert set(position.codes) ^ reference_codes(theirs) == extra, key
            assert extra <= set(position.codes)


@needs_shared("marc21")
def test_no_field_of_the_reference_is_missing(avram):
    # The reference does not mark 440, which has been obsolete since 2008.
    assert avram.keys() - MARC21.fields.keys() == {"440"}
    assert {tag for tag in MARC21.fields.keys() - avram if not MARC21.fields[tag].holdings} == {
        "590"
    }


@needs_shared("marc21")
def test_fields_agree_with_the_reference(avram):
    for tag in (tag for tag, field in MARC21.fields.items() if not field.open and tag != "LDR"):
        ours, theirs = MARC21.fields[tag], avram[tag]
        assert letters(ours.name).startswith(letters(theirs["label"])), tag
        assert ours.repeatable == theirs["repeatable"], tag
        repeats = {code: each["repeatable"] for code, each in theirs.get("subfields", {}).items()}
        repeats |= {extra[0]: "*" in extra for extra in EXTRA_SUBFIELDS.get(tag, "").split()}
        repeats |= dict.fromkeys(ALSO_REPEATS.get(tag, ""), True)
        assert {code: code in ours.repeats for code in ours.subfields} == repeats, tag
        for number, indicator in enumerate(ours.indicators, 1):
            if codes := reference_codes(theirs[f"indicator{number}"]):
                expected = {*codes, *EXTRA_INDICATORS.get((tag, number), "")}
                assert set(indicator.codes) == expected, (tag, number)


@needs_shared("marc21")
@pytest.mark.parametrize(
    ("name", "file"), [("languages", "language.tsv"), ("countries", "country.tsv")]
)
def test_code_lists_agree_with_the_reference(name, file):
    codes = [row[0] for row in reference_rows(file)]
    current = {code for code in codes if not code.startswith("-")}
    assert MARC21.code_lists[name] == sorted(current)
    # A code that was given out again (ai: Anguilla, now Armenia) is current.
    obsolete = {code[1:] for code in codes if code.startswith("-")} - current
    assert MARC21.code_lists[f"obsolete-{name}"] == sorted(obsolete)


@needs_shared("marc21")
@pytest.mark.parametrize("kind", ["content", "media", "carrier"])
def test_rda_types_agree_with_the_reference(kind):
    rows = [row for row in reference_rows("rda_types.tsv") if row[0] == kind]
    terms = {row[2] for row in rows if "Deprecated" not in row[2]}
    assert set(MARC21.code_lists[f"{kind}-terms"]) == terms | {"other", "unspecified"}
    assert {row[1]: row[2] for row in rows if row[1]}.items() <= MARC21.rda_types[kind].items()
