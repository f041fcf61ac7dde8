"""Every row of tests/inputs/more/manifest.tsv holds, in both languages."""

import csv

import pytest

from marc_profiles import Checker
from readers.reading import FIELDS, INPUTS, LEADER, fields, read_in_both, sample

with (INPUTS / "more/manifest.tsv").open(encoding="utf-8") as manifest:
    ROWS = list(csv.DictReader(manifest, delimiter="\t", quoting=csv.QUOTE_NONE))


# How a sample differs from the reference record, by its description in the manifest.
TWINS = [
    "880 1 ‡6100-00‡aケヴァンデル, イルゼ,‡eauthor.",
    "880 10‡6245-00‡a寒い屋上の養蜂 /‡cイルゼ・ケヴァンデル.",
]
ADDED = {
    "connexion-parallel-no-fixed-field.txt": TWINS,
    "connexion-parallel-brackets.txt": TWINS,
    "connexion-collapsed-digit-lost.txt": [
        "019   ‡a1000000001",
        "037   ‡a48213‡bLarchgate Hollow Press",
    ],
    "marcedit-direction-marks.mrk": ["880 10‡6245-00/(3/r‡aتربية النحل /‡cإلزه."],
    "marc8-cjk-space.mrc": ["880 10‡6245-00/$1‡a一 一."],
}
CHANGED = {
    "connexion-parallel-no-fixed-field.txt": (FIELDS[2][4:], "|" * 40),
    "marc8-character-references.mrc": ("season-by-season", "“season-by-season”"),
    "evergreen-marc-view.txt": ("           000 0 ", "|" * 17),
    "json-raw-line-break.json": ("Price printed", "Price\nprinted"),
}
WAYS_OUT = {
    "connexion-unknown-delimiter.txt": "Put $ or ǂ before each subfield code",
    "koha-labelled-view.txt": "plain MARC view",
    "colon-around-indicators.txt": "Start a line with each tag",
    "table-with-bars.txt": "Start a line with each tag",
    "caret-line-ends.txt": "Remove the marks",
    "json-other-dialect.json": "Ask the system for MARC-in-JSON",
}


@pytest.fixture(scope="module")
def outcomes():
    return read_in_both({row["file"]: sample(f"more/{row['file']}") for row in ROWS})


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_row(row, outcomes):
    name, outcome = row["file"], outcomes[row["file"]]
    if name in WAYS_OUT:
        assert "refuse" in row["expect"]
        assert outcome.codes == ["error:unknown-layout"]
        assert WAYS_OUT[name] in outcome.error.message
        return
    assert "read" in row["expect"]
    record = outcome.record
    old, new = CHANGED.get(name, ("", ""))
    expected = [field.replace(old, new) for field in FIELDS[2:]] + ADDED.get(name, [])
    assert sorted(field for field in fields(record) if field[:3] > "005") == sorted(expected)
    written = [f"{each[:4]}{each[4:6].replace(' ', '#')}{each[6:]}" for each in fields(record)]
    assert row["holds"] in "\n".join(written).replace("‡", "$")

    options = row["options"].split()
    chosen = dict(zip((option[2:] for option in options[::2]), options[1::2], strict=True))
    if not chosen:
        assert (record.leader[5:9], record.leader[17:]) == (LEADER[5:9], LEADER[17:])
    assert Checker(**chosen).check(record).verdict == "passes"
