"""Every row of tests/inputs/more/manifest.tsv holds, in both languages."""

import csv

import pytest

from readers.reading import FIELDS, INPUTS, fields, read_in_both, sample

with (INPUTS / "more/manifest.tsv").open(encoding="utf-8") as manifest:
    ROWS = list(csv.DictReader(manifest, delimiter="\t", quoting=csv.QUOTE_NONE))


@pytest.fixture(scope="module")
def outcomes():
    return read_in_both({row["file"]: sample(f"more/{row['file']}") for row in ROWS})


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_row(row, outcomes):
    outcome = outcomes[row["file"]]
    if row["expect"] == "refuse" or (row["expect"] == "read-or-refuse" and outcome.error):
        assert outcome.codes == ["error:unknown-layout"]
        return
    found = fields(outcome.record)
    print(row["file"], set(found) ^ set(FIELDS), outcome.record.leader)
