"""The reference record as systems, editors and mail programs hand it over."""

import json
import re

import pytest

from readers.reading import FIELDS, LEADER, fields, iso2709, notices, read_in_both, sample


def text(name):
    return sample(name).decode()


def quoted(lines, mark="> "):
    return "".join(mark + line for line in lines.splitlines(keepends=True))


def doubled(lines):
    return lines.replace("\n", "\n\n")


VARIABLE, FIXED = text("more/connexion-fixed-field-bottom.txt").replace("\n\n", "\n\0").split("\0")
FRENCH = FIXED.replace("Lang eng", "Lang fre")
CONNEXION = FIXED + VARIABLE
MRK, XML, JSON = text("marcedit.mrk"), text("marcxml.xml"), text("mij-single.json")
ISO = sample("reference.mrc")
FLAT, EVERGREEN = text("more/sirsi-flat.txt"), text("more/evergreen-marc-view.txt")
ALMA, SIERRA = (
    json.loads(sample(f"more/{name}.json")) for name in ("alma-api-anies", "sierra-api")
)
SHORT_LEADER = ".000. |aam i0n a"

# The input, and how many records it holds.
WHOLE = {
    "Connexion with its workform": ("Books   " + CONNEXION, 1),
    "Connexion with its holdings line": (f"{VARIABLE}\nOCLC 123   No holdings in XXX\n{FIXED}", 1),
    "Connexion with a long status bar": (CONNEXION + "Export-\tValidate-C\tSource-OCLC\n", 1),
    "Connexion with direction marks": (CONNEXION.replace("ǂ", "\u200eǂ\u200b"), 1),
    "MarcEdit with direction marks": (quoted(MRK.replace("$", "\u200f$"), "\u202a"), 1),
    "quoted twice": (quoted(CONNEXION, "> > "), 1),
    "quoted in a reply": (f"A vendor wrote:\n{quoted(MRK * 2, '>>')}\nIs it right?\n", 2),
    "quoted MARCXML": ("A vendor wrote:\n" + quoted(XML), 1),
    "quoted JSON": (quoted(JSON), 1),
    "above a signature": (text("yaz-line.txt").rstrip() + "\n-- \n100 Library Way\n", 1),
    "flat, without boundaries": (FLAT[FLAT.index(".000.") :] * 2, 2),
    "flat, with a whole leader": (FLAT.replace(SHORT_LEADER, f".000. |a{LEADER}"), 1),
    "flat, with authority links": (FLAT.replace("author.", "author.|=^A123|?UNAUTHORIZED"), 1),
    "Evergreen without tabs": (EVERGREEN.replace("\t", " ") * 2, 2),
    "Evergreen with marked blanks": (EVERGREEN.replace("\t\t.", "\t_\t_."), 1),
    "Alma's list": (json.dumps({"bib": [ALMA] * 2, "total_record_count": 2}), 2),
    "Alma's JSON in a chat": (f"```json\n{json.dumps(ALMA)}\n```", 1),
    "in a terminal's colours": (re.sub("=245.*", "\x1b[1;32m\\g<0>\x1b[0m", MRK), 1),
    "Alma's XML": (f"<bib><anies><anie>{XML.replace('<', '&lt;')}</anie></anies></bib>", 1),
    "Sierra's list": (json.dumps({"entries": [SIERRA, {"deleted": True}, SIERRA]}), 2),
    "lines of 72 bytes": (b"\n".join(re.findall(rb"(?s).{1,72}", ISO * 3)), 3),
    "the leader as a field": (
        re.sub("<leader>(.*)</leader>", r'<controlfield tag="000">\1</controlfield>', XML),
        1,
    ),
}
# The input, and what becomes of its 042.
BAD_TAGS = {
    "MarcEdit, short": (MRK.replace("=042", "=42"), "042"),
    "MarcEdit, long": (MRK.replace("=042", "=0420"), "???"),
    "ISO 2709": (ISO.replace(b"042", b" 42", 1), "042"),
    "JSON": (JSON.replace('"042"', '"42"'), "042"),
    "XML, long": (XML.replace('"042"', '"0042"'), "042"),
    "XML, none": (XML.replace('tag="042"', ""), "???"),
}
EMPTY_LEADERS = {
    "MarcEdit": MRK.replace(LEADER, ""),
    "ISO 2709": b" " * 24 + ISO[24:],
    "JSON": JSON.replace(f'"{LEADER}"', "null"),
    "XML": re.sub("<leader>.*</leader>", "<leader/>", XML),
}


def data_fields(record):
    return [field for field in fields(record) if field >= "010"]


def test_the_record_is_read_whole():
    for name, outcome in read_in_both({name: case[0] for name, case in WHOLE.items()}).items():
        assert outcome.codes == ["record"] * WHOLE[name][1], name
        for record in outcome.results:
            assert (record.leader[5:9], data_fields(record)) == (LEADER[5:9], FIELDS[3:]), name


def test_one_bad_tag_loses_no_record():
    for name, outcome in read_in_both({name: case[0] for name, case in BAD_TAGS.items()}).items():
        expected = [re.sub("^042", BAD_TAGS[name][1], field) for field in FIELDS]
        assert (fields(outcome.record), notices(outcome.record)[0]) == (expected, "bad-tag"), name


def test_an_empty_leader_loses_no_record():
    for name, outcome in read_in_both(EMPTY_LEADERS).items():
        assert fields(outcome.record) == FIELDS, name
        assert "missing-leader" in notices(outcome.record), name


def test_each_connexion_record_keeps_its_own_fixed_field():
    pastes = {
        "top": CONNEXION + FRENCH + VARIABLE,
        "top, set apart": "\n".join([FIXED, VARIABLE, FRENCH, VARIABLE]),
        "bottom": VARIABLE + FIXED + VARIABLE + FRENCH,
        "bottom, set apart": "\n".join([VARIABLE, FIXED, VARIABLE, FRENCH]),
    }
    pastes |= {f"{name}, doubled": doubled(paste) for name, paste in pastes.items()}
    for name, outcome in read_in_both(pastes).items():
        found = [(fields(record)[1][39:42], data_fields(record)) for record in outcome.results]
        assert found == [("eng", FIELDS[3:]), ("fre", FIELDS[3:])], name


@pytest.mark.parametrize("space", [str, doubled])
def test_a_title_in_another_script_starts_no_record(space):
    title = re.search("245.*\n", VARIABLE)[0]
    pastes = {
        (script, above): space(VARIABLE.replace(title, twin + title if above else title + twin))
        for script in ("Пчёлы", "דבורים", "ผึ้ง", "𠮷𠮷")
        for twin in [f"24510{script}.\n"]
        for above in (True, False)
    }
    for (script, _), outcome in read_in_both(pastes).items():
        assert data_fields(outcome.record) == [*FIELDS[3:], f"880 10‡6245-00‡a{script}."]


def test_a_title_given_twice_starts_no_record():
    paste = VARIABLE.replace("24510", "245101001 bees.\n24510")
    record = read_in_both({"twice": paste})["twice"].record
    assert data_fields(record) == [*FIELDS[3:8], "245 10‡a1001 bees.", *FIELDS[8:]]


def test_collapsed_spaces_eat_no_digit():
    expected = {
        "010 2024012345": "010   ‡a2024012345",
        "022 1234-5679 ǂ2 1": "022   ‡a1234-5679‡21",
        "0220 1234-5679": "022 0 ‡a1234-5679",
        "074 0123-A": "074   ‡a0123-A",
        "092 638.1 ǂb Q": "092   ‡a638.1‡bQ",
        "24510100 bees / ǂc Ek.": "245 10‡a100 bees /‡cEk.",
        "250 2nd edition.": "250   ‡a2nd edition.",
        "300 184 pages ; ǂc 23 cm": "300   ‡a184 pages ;‡c23 cm",
        "505 1. Bees": "505   ‡a1. Bees",
        "648 71900-1999 ǂ2 fast": "648  7‡a1900-1999‡2fast",
    }
    record = read_in_both({"paste": "\n".join(expected)})["paste"].record
    assert data_fields(record) == [*expected.values()]


def test_marc8_has_no_silent_garbling():
    expected = {
        b"&#x201C;A&#x201d; &#x1F41D; &#xD83D;&#xDC1D;": "“A” 🐝 🐝",
        b"\xe2&#x0259;": "ə\u0301",
        b"AT&T &#x001E; &#x20": "AT&T &#x001E; &#x20",
        b"\x1b(NA&#x2019;A\x1b(B": "\u0430\u2019\u0430",
        b"\x1b$1!0!  !0!&#x9AD9;\x1b(B.": "一  一髙.",
    }
    leader = b"00000nam  2200000 i 4500"
    outcomes = read_in_both(
        {data: iso2709(b"500  \x1fa" + data, leader=leader) for data in expected}
    )
    assert {data: outcome.record.values[0][4:] for data, outcome in outcomes.items()} == expected


def test_the_short_leader_of_sirsidynix():
    expected = {"jm  0c a": ("cjm a", "  "), "gm a0n a": ("ngm a", " a"), "as7i0c": ("cas a", "7i")}
    pastes = {short: FLAT.replace(SHORT_LEADER, f".000. |a{short}") for short in expected}
    leaders = {short: outcome.record.leader for short, outcome in read_in_both(pastes).items()}
    assert {short: (each[5:10], each[17:19]) for short, each in leaders.items()} == expected
