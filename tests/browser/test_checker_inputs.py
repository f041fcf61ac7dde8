"""Every form of input in the reference manifest, through the page."""

import csv

import pytest
from playwright.sync_api import expect

from browser import checker_page
from support import SHARED, needs_shared

checker = checker_page.checker
pytestmark = [needs_shared("inputs"), needs_shared("more-inputs")]

INPUTS = SHARED / "inputs"


def manifest(folder=INPUTS):
    with (folder / "manifest.tsv").open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))


@pytest.mark.parametrize("folder", [INPUTS, SHARED / "more-inputs"], ids=lambda path: path.name)
def test_all_the_files_at_once(checker, folder):
    rows = [row for row in manifest(folder) if not row.get("options")]
    inputs = [row for row in rows if row["expect"] != "read-or-refuse"]
    checker.open({row["file"]: (folder / row["file"]).read_bytes() for row in inputs})
    _, results = checker.download()
    for row in inputs:
        own = [result for result in results if result["source"] == row["file"]]
        passed = {result["position"] for result in own if result["verdict"] == "passes"}
        assert len(passed) == int(row["records"]), row["file"]
        if row["expect"].startswith(("notice:", "partial:")):
            assert "notice" in {result["status"] for result in own}, row["file"]
    refused = [row["file"] for row in inputs if row["expect"].startswith("refuse")]
    expect(checker.refusals).to_contain_text(refused)


def test_every_text_form_survives_the_editor(checker):
    names = [row["file"] for row in manifest() if row["records"] == "1"]
    pasteable = [name for name in names if name.endswith((".txt", ".seq", ".xml", ".json"))]
    verdicts = checker.root.evaluate(
        """async (element, texts) => {
            const verdicts = [];
            element.addEventListener("marc-checked", (e) => verdicts.push(e.detail.result.verdict));
            for (const text of texts) await element.check(text);
            return verdicts;
        }""",
        [(INPUTS / name).read_text(encoding="utf-8") for name in pasteable],
    )
    assert len(pasteable) > 20
    assert dict(zip(pasteable, verdicts, strict=True)) == dict.fromkeys(pasteable, "passes")
