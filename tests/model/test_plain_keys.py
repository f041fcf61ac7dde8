"""What each plain key, and each natural mix of them, makes of a record in both engines."""

import pytest

from both_engines import BothEngines, by_rule
from marc_profiles.compile.constraints import VERBS
from marc_profiles.compile.cross_field import RULES
from marc_profiles.schema.authoring import CROSS_FIELD_KEYS, PLAIN_KEYS

LEADER = "=LDR  00000nam a2200000 i 4500"
FIXED = "=008  240101s2019    ohu           000 0 eng d"
HTTPS = "check: {expect: {at: 856$u, matches: '^https://'}, message: 'It is {856$u}.'}"

# The keys of a requirement; then fields (apart by " + "), their status, and part of the message.
CASES = {
    "marc: 506, level: forbidden": [
        ("500 \\\\$aOpen", "pass"),
        ("506 \\\\$aClosed", "fail", "506 is not allowed"),
    ],
    "marc: [9XX, 856$z], level: forbidden": [
        ("856 40$uhttps://a", "pass"),
        ("938 \\\\$aVendor", "fail", "938 is not allowed"),
        ("856 40$uhttps://a$zClick", "fail", "856 $z is not allowed"),
        (
            "938 \\\\$aA + 949 \\\\$i1 + 949 \\\\$i2 + 994 \\\\$aC0",
            "fail",
            ': "938", "949", "994".',
        ),
    ],
    "marc: [59X, 69X], level: forbidden, ind2: [blank, 4]": [
        ("590 \\\\$aA + 690 \\0$aB", "fail", "590 with second indicator"),
        ("590 \\\\$aA + 690 \\0$aB + 691 \\4$aC", "fail", ': "590", "691".'),
    ],
    "marc: 245, level: forbidden, subfields: [h, z]": [
        ("", "pass"),
        ("245 00$aA$h[map]", "fail", "245 $h is not allowed"),
        ("245 00$aA$zB", "fail", "245 $z is not allowed"),
    ],
    "marc: [245$a, 245$k], level: required, repeatable: no": [
        ("245 00$aA$kPapers", "pass"),
        ("245 00$aA + 245 00$kPapers", "fail", "More than one 245"),
    ],
    "marc: 300$a, level: required, ends_with: [pages, p.]": [
        ("300 \\\\$a200 pages ;$c24 cm", "pass"),
        ("300 \\\\$a200 p. :$bill.", "pass"),
        ("300 \\\\$a200 pages, 3 leaves ;", "fail"),
    ],
    "marc: 856$u, level: required, ends_with: .pdf": [
        ("856 40$uhttps://a/b.pdf", "pass"),
        ("856 40$uhttps://a/b.pdf.", "fail"),
    ],
    "marc: 655$a, level: forbidden, values: [Electronic books]": [
        ("655 \\7$aEssays.", "pass"),
        ("655 \\7$aEssays. + 655 \\4$aElectronic Books.", "fail", '"Electronic Books."'),
    ],
    "marc: LDR/17, level: forbidden, values: [3, 8]": [
        ("", "pass"),
        ("LDR 00000nam a22000008i 4500", "fail", 'Ldr/17 is "8"'),
    ],
    "marc: 008/35-37, level: forbidden, values: und": [
        ("", "pass"),
        (FIXED[1:].replace(" ", "", 1).replace("eng", "und"), "fail", '008/35-37 is "und"'),
    ],
    "marc: 007/01, categories: c, level: forbidden, values: r": [
        ("007 vr", "pass"),
        ("007 vd + 007 cr", "fail", '007/01 is "r"'),
    ],
    "marc: 650, level: forbidden, ind2: [4, 6]": [
        ("650 \\0$aBees", "pass"),
        ("650 \\0$aBees + 650 \\6$aAbeilles", "fail", "second indicator 4 or 6"),
    ],
    "marc: 856$u, level: forbidden, contains: proxy.": [
        ("856 40$uhttps://proxy-x", "pass"),
        ("856 40$uhttps://a + 856 40$uhttps://EZProxy.b", "fail", "EZProxy.b"),
    ],
    "marc: 500, level: forbidden, contains: in process, else: warning": [
        ("500 \\\\$aIndex.", "pass"),
        ("500 \\\\$aIn process.", "warning", '500 that contains "in process"'),
    ],
    "marc: 506, level: forbidden, applies: 540": [
        ("506 \\\\$aClosed", None),
        ("506 \\\\$aClosed + 540 \\\\$aCC0", "fail"),
    ],
    "marc: 955, level: required, repeatable: no": [
        ("", "fail", "No 955"),
        ("955 \\\\$aA", "pass"),
        ("955 \\\\$aA + 955 \\\\$bB", "fail", 'More than one 955: "A", "B"'),
    ],
    "marc: [1XX, 250], level: optional, repeatable: no": [
        ("", "pass"),
        ("100 1\\$aA + 250 \\\\$aB", "pass"),
        ("100 1\\$aA + 110 2\\$aB", "fail", "More than one 1XX"),
    ],
    "marc: 955$a, level: if-applicable, repeatable: no": [
        ("", "review"),
        ("955 \\\\$aA$aB", "fail"),
        ("955 \\\\$aA + 955 \\\\$aB", "fail"),
    ],
    "marc: 949$i, level: required, each: yes, repeatable: no": [
        ("949 \\\\$i1 + 949 \\\\$i2", "pass"),
        ("949 \\\\$i1 + 949 \\\\$i2$i3", "fail", '"949 $i 2 $i 3"'),
    ],
    "marc: 035$a, level: required, starts_with: (OCoLC), repeatable: no, each: no": [
        ("035 \\\\$a(X)1 + 035 \\\\$a(OCoLC)1", "pass"),
        ("035 \\\\$a(X)1", "fail", 'No 035 $a that starts with "(OCoLC)"'),
        ("035 \\\\$a(OCoLC)1 + 035 \\\\$a(OCoLC)2", "fail", "More than one"),
    ],
    "marc: 264, ind2: 4, level: if-applicable, repeatable: no, each: no": [
        ("264 \\1$c2019", "review"),
        ("264 \\1$c2019 + 264 \\4$c2019", "pass"),
        ("264 \\4$c2018 + 264 \\4$c2019", "fail"),
    ],
    "marc: 949$l, level: required, each: yes": [
        ("", "fail", "No 949 $l"),
        ("949 \\\\$lmain + 949 \\\\$lart", "pass"),
        ("949 \\\\$lmain + 949 \\\\$i312", "fail", 'No $l in "949 $i 312"'),
    ],
    "marc: 949$l, level: optional, each: yes, values: [main, art]": [
        ("", "pass"),
        ("949 \\\\$lMain + 949 \\\\$lart", "pass"),
        ("949 \\\\$lmain + 949 \\\\$lmian", "fail", '949 $l is "mian"; use "main" or "art"'),
        ("949 \\\\$lmain + 949 \\\\$i312", "pass"),
    ],
    "marc: 949$l, level: required, each: yes, values: [main, art]": [
        ("949 \\\\$lmain + 949 \\\\$i312", "fail", "No $l"),
    ],
    "marc: 020$a, level: if-applicable, each: yes, digits: 10-13": [
        ("020 \\\\$a9781234561017 + 020 \\\\$z12", "pass"),
        ("020 \\\\$a9781234561017 (pbk.)", "fail", "it must be 10 to 13 digits"),
    ],
    "marc: 980$e, level: required, digits: yes": [
        ("980 \\\\$e2450", "pass"),
        ("980 \\\\$e24.50", "fail", "it must be all digits"),
    ],
    "marc: 007/00-01, level: required, values: cr": [
        ("007 vd + 007 cr", "pass"),
        ("007 co + 007 vr", "fail"),
    ],
    "marc: 655$a, level: required, values: The\u0300ses": [("655 \\7$aTh\xe8ses.", "pass")],
    "marc: 504, level: required, applies: [490, {not: rda}]": [
        ("040 \\\\$erda", None),
        ("040 \\\\$erda + 490 0\\$aA", "fail"),
        ("", "fail"),
    ],
    "marc: 008, level: required, length: 40": [
        ("", "pass"),
        (FIXED[1:].replace(" ", "", 1) + "x", "fail", "it must be 40 characters long"),
    ],
    "marc: 300 ǂc, level: Required, applies: 020, unless: online": [
        ("020 \\\\$a1", "fail"),
        ("", None),
        ("020 \\\\$a1 + 007 cr + 338 \\\\$aonline resource", None),
    ],
    "marc: Leader/7, level: required, values: s, applies: {at: 022$a, starts_with: 0}": [
        ("022 \\\\$a0000-0019", "fail", "Ldr/07"),
    ],
    "marc: 949$l, level: required, values: main, loose: no": [
        ("949 \\\\$lmain", "pass"),
        ("949 \\\\$lMAIN", "fail"),
    ],
    "marc: 856$u, level: required, each: yes, starts_with: 'https://'": [
        ("856 40$uhttps://a + 856 42$uhttps://b", "pass"),
        ("856 40$uhttps://a + 856 42$uhttp://b", "fail", '856 $u is "http://b"'),
        ("856 40$uhttps://a$uhttp://b", "fail"),
    ],
    f"marc: 856$u, level: required, each: yes, {HTTPS}": [
        ("", "fail"),
        ("856 40$uhttps://a + 856 42$uhttps://b", "pass"),
        ("856 40$uhttps://a + 856 42$uhttp://b", "fail", 'It is "http://b".'),
    ],
    "marc: 588, level: optional, each: yes, ends_with: .": [
        ("588 \\\\$aA.", "pass"),
        ("588 \\\\$aA. ;", "fail"),
        ("588 \\\\$aA. + 588 \\\\$aB", "fail", 'must end with "."'),
    ],
    "marc: 007/01, categories: c, level: optional, each: yes, values: r": [
        ("007 vd + 007 cr", "pass"),
        ("007 cr + 007 co", "fail", '007/01 is "o"'),
    ],
    "marc: 949, level: required, subfields: [a, $l]": [
        ("949 \\\\$aQA$lmain + 949 \\\\$zx", "pass"),
        ("949 \\\\$aQA", "fail", "949 has no $l"),
        ("949 \\\\$aQA + 949 \\\\$lmain", "fail"),
    ],
    "marc: 949, level: required, subfields: [a, l], ind1: blank, ind2: 1, each: yes": [
        ("949 \\1$aQA$lmain", "pass"),
        ("949 \\1$aQA$lmain + 949 \\1$aQB", "fail", "No $l in"),
        ("949 \\1$aQA$lmain + 949 \\\\$aQB$lart", "fail", 'second indicator of "949 $a QB'),
    ],
    "marc: 856$u, level: required, ind1: 4, ind2: 0": [
        ("856 40$ua + 856 42$ub", "pass"),
        ("856 40$za + 856 42$ub", "fail", "first indicator 4 and second indicator 0"),
    ],
    "marc: 650$2, level: optional, each: yes, fields_with: {ind2: 7}": [
        ("650 \\0$aBees + 650 \\7$aBees$2fast", "pass"),
        ("650 \\7$aBees$2fast + 650 \\7$aWasps", "fail", '"650 $a Wasps"'),
    ],
    "marc: 040$b, level: if-applicable, values: eng": [
        ("", "review"),
        ("040 \\\\$beng", "pass"),
        ("040 \\\\$bger", "fail", '040 $b is "ger"; use "eng"'),
    ],
    "marc: [336$a, 336$b], level: recommended, values: [text, txt]": [
        ("", "recommended"),
        ("336 \\\\$btxt", "pass"),
        ("336 \\\\$asounds", "recommended", '336 $a is "sounds"'),
    ],
    "marc: 003, level: required, starts_with: OCo": [
        ("003 OCoLC", "pass"),
        ("003 DLC", "fail", '003 is "DLC"'),
    ],
    "marc: 949$i, level: required, matches: '^[0-9]{14}$', message: 'Bad barcode {949$i}.'": [
        ("949 \\\\$i31234000000001", "pass"),
        ("949 \\\\$i312", "fail", 'Bad barcode "312".'),
    ],
    "marc: 008/35-37, level: required, agrees_with: 041$a": [
        ("", "pass"),
        ("041 0\\$afre$aeng", "pass"),
        ("041 0\\$afre", "fail", '008/35-37 is "eng", but 041 $a is "fre"'),
    ],
    "marc: 008/07-10, level: required, agrees_with: {at: 264$c, ind2: 1}": [
        ("264 \\1$c[2019]", "pass"),
        ("264 \\1$c2018. + 264 \\4$c©2019", "fail"),
    ],
    "marc: 001, level: required, agrees_with: 035$a": [
        ("001 ab12 + 035 \\\\$a(Vendor)ab12", "pass"),
        ("001 ab12 + 035 \\\\$a(Vendor)ab123", "fail"),
    ],
    "marc: 001, level: required, agrees_with: 035$a, comparing: number": [
        ("001 ocm00001234 + 035 \\\\$a(OCoLC)1234", "pass"),
        ("001 ocm00001234 + 035 \\\\$a(OCoLC)1235", "fail"),
    ],
    "marc: 949$a, level: required, each: yes, agrees_with: 090$a": [
        ("949 \\\\$aQA", "pass"),
        ("090 \\\\$aQA + 949 \\\\$aQA + 949 \\\\$aQB", "fail", '949 $a is "QB"'),
    ],
    "marc: 020$a, level: forbidden, fields_with: {subfield: q, contains: [paper, hardcover]}": [
        ("020 \\\\$a1$qebook + 020 \\\\$z2$qpaper", "pass"),
        ("020 \\\\$a1$qebook + 020 \\\\$a2$q(Paperback)", "fail", '($q contains "paper" or'),
    ],
    "marc: 020$z, level: optional, each: yes, fields_with: {subfield: q, values: paper}": [
        ("020 \\\\$a1$qebook + 020 \\\\$z2$qpaper", "pass"),
        ("020 \\\\$a1$qpaper + 020 \\\\$z2$qebook", "fail", 'Every 020 ($q is "paper")'),
    ],
    "marc: 024$a, level: required, starts_with: 2027/, fields_with: {subfield: 2, values: hdl}": [
        ("024 7\\$a10.1/x$2doi + 024 7\\$a2027/heb.1$2hdl", "pass"),
        ("024 7\\$a2027/x$2doi + 024 7\\$aheb.1$2hdl", "fail", "must start with"),
        ("024 7\\$a2027/x$2doi", "fail", 'No 024 $a ($2 is "hdl")'),
    ],
    "marc: 856, level: optional, repeatable: no, fields_with: {subfield: 3, ind2: 0}": [
        ("856 40$3A$ua + 856 40$ub + 856 42$3B$uc", "pass"),
        ("856 40$3A$ua + 856 40$3B$ub", "fail", "More than one"),
    ],
    "marc: 001, level: required, differs_from: 035$a": [
        ("001 1234", "pass"),
        ("001 1234 + 035 \\\\$a(OCoLC)1235", "pass"),
        ("001 1234 + 035 \\\\$a(DLC)9 + 035 \\\\$a(OCoLC)1234", "fail", "must differ"),
        ("035 \\\\$a(OCoLC)1235", "fail", "No 001"),
    ],
    "marc: 001, level: optional, comparing: number, differs_from: {at: 035$a, starts_with: (OC}": [
        ("001 heb00012 + 035 \\\\$a(dli)HEB00012 + 035 \\\\$a(OCoLC)77", "pass"),
        ("001 ocm00077 + 035 \\\\$a(dli)HEB00012 + 035 \\\\$a(OCoLC)77", "fail"),
    ],
    "marc: 856$u, level: required, contains_value_of: 024$a": [
        ("856 40$uhttps://a.org/2027/heb.00012", "pass"),
        ("024 7\\$a2027/heb.00012 + 856 40$uhttps://a.org/2027/HEB.00012?x", "pass"),
        ("024 7\\$a2027/a + 024 7\\$a10.1/b.c.d + 856 40$uhttps://x.org/2027/a", "pass"),
        (
            "024 7\\$a2027/heb.00012 + 856 40$uhttps://a.org/2027/heb.00013",
            "fail",
            '"2027/heb.00012"',
        ),
        ("024 7\\$a2027/heb.0001 + 856 40$uhttps://a.org/2027/heb.00012", "fail"),
        ("024 7\\$a2028/heb.00012 + 856 40$uhttps://a.org/2027/heb.00012", "fail"),
    ],
    "marc: 856$u, level: optional, each: yes, contains_value_of: 035$a": [
        ("035 \\\\$a(OCoLC)77 + 856 40$uhttps://a/77 + 856 40$uhttps://b/id77", "pass"),
        ("035 \\\\$a(OCoLC)77 + 856 40$uhttps://a/77 + 856 40$uhttps://b/78", "fail"),
    ],
    "marc: 020$a, level: required, check: {expect: {at: 020$a, starts_with: 978}}": [
        ("020 \\\\$a0123", "fail", '020 $a is "0123"'),
    ],
}
ROWS = [(i, keys, *case) for i, (keys, cases) in enumerate(CASES.items()) for case in cases]


def record(fields):
    lines = [f"={field[:3]}  {field[4:]}" for field in fields.split(" + ") if field]
    tags = {line[:4] for line in lines}
    lines += [line for line in (LEADER, FIXED, "=245  00$aTitle") if line[:4] not in tags]
    return "\n".join(sorted(lines, key=lambda line: line[1:4].replace("LDR", "000")))


@pytest.fixture(scope="module")
def engines(tmp_path_factory):
    file = tmp_path_factory.mktemp("profile") / "ours.yaml"
    lines = [f"  - {{id: r{i}, name: Rule {i}, {keys}}}\n" for i, keys in enumerate(CASES)]
    file.write_text(
        f"id: ours\nname: Ours\nmaterials: all\nrequirements:\n{''.join(lines)}", "utf-8"
    )
    return BothEngines(file, tmp_path_factory.mktemp("rules"))


@pytest.fixture(scope="module")
def results(engines):
    found = engines.check([record(row[2]) for row in ROWS], profile="ours")
    return dict(zip(ROWS, found, strict=True))


@pytest.mark.parametrize("row", ROWS, ids=[f"{row[1]} | {row[2]}" for row in ROWS])
def test_the_finding(results, row):
    number, _, _, status, *said = row
    finding = by_rule(results[row]).get(f"r{number}", {})
    assert finding.get("status") == status, finding
    assert all(words in finding["message"] for words in said), finding


def provision(engines, start):
    [number] = [i for i, keys in enumerate(CASES) if keys.startswith(start)]
    return engines.standards.profiles["ours"].requirements[f"r{number}"].provisions["textual"]


@pytest.mark.parametrize(
    ("keys", "sentences"),
    [
        ("marc: 655$a, level: f", ['No 655 $a that is "Electronic books".']),
        ("marc: LDR/17", ['Ldr/17 must not be "3" or "8".']),
        ("marc: 955,", ["Only one 955."]),
        (
            "marc: 949$i, level: required, each",
            ["Every 949 must have $i.", "Only one $i in each 949."],
        ),
        ("marc: 650$2", ["Every 650 (second indicator 7) must have $2."]),
        ("marc: 003", ['003 must start with "OCo".']),
        ("marc: 008/35-37, level: required", ["008/35-37 must agree with 041 $a."]),
        ("marc: 040$b", []),
    ],
)
def test_what_pages_are_given_to_say(engines, keys, sentences):
    assert list(provision(engines, keys).content.constraints) == sentences


def test_a_test_is_put_into_words(engines):
    said = [provision(engines, keys).condition for keys in ("marc: 300 ", "marc: Leader")]
    assert said == [
        "If the record has 020, unless the resource is online",
        'If 022 $a starts with "0"',
    ]


def test_a_forbidden_value_is_not_offered_as_an_allowed_one(engines):
    value, field = provision(engines, "marc: 655$a, level: f"), provision(engines, "marc: [9XX")
    assert (value.content.values, value.content.forbidden_values) == ((), ("Electronic books",))
    assert (value.content.forbids_field, field.content.forbids_field) == (False, True)


def test_alternatives_are_told_from_subfields_that_go_together(engines):
    assert provision(engines, "marc: [336$a").content.alternatives
    together = provision(engines, "marc: 949, level: required, subfields: [a, $l]")
    assert (together.marc, together.content.alternatives) == (("949$a", "949$l"), False)


def test_every_key_that_is_compiled_is_listed_as_a_plain_key():
    assert set(VERBS) <= set(PLAIN_KEYS)
    assert set(RULES) == set(CROSS_FIELD_KEYS)
