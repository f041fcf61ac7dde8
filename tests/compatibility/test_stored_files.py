"""What users have stored, or written programs against, goes on working."""

import json
from pathlib import Path

from marc_profiles import Checker
from marc_profiles.marc import read, to_mrk
from support import ROOT, run_node

HERE = Path(__file__).parent
BOOK = ROOT / "tests" / "inputs" / "reference.mrc"


def test_no_published_rule_id_is_gone(standards):
    now = {r.rule for profile in standards.profiles.values() for r in profile.requirements.values()}
    assert set((HERE / "rule-ids.txt").read_text().split()) <= now


def test_a_local_profile_of_version_1():
    [result] = Checker("vendor-ebooks", profiles=HERE / "v1").check_file(BOOK)
    assert {finding.rule.split("/")[1] for finding in result.findings} == {
        "summary",
        "vendor-number",
        "secure-link",
    }


def test_exported_rules_of_version_1(tmp_path):
    stored = HERE / "v1" / "ohiolink-databases-2017.json"
    [result] = Checker(rules=stored).check_file(BOOK)
    # A printed book is no integrating resource, and has nothing electronic in 006, 007 or 008.
    failed = [finding.marc[0] for finding in result.findings if finding.status == "fail"]
    assert failed == ["LDR/07", "006", "007/00", "008/23"]

    (tmp_path / stored.name).write_bytes(stored.read_bytes())
    (tmp_path / "index.json").write_text(json.dumps({"profiles": [{"file": stored.name}]}))
    [in_node] = run_node(ROOT / "tests" / "engine" / "check_files.mjs", tmp_path, "{}", BOOK)
    assert in_node["findings"] == result.to_json()["findings"]


def test_a_profile_with_the_newer_keys_and_its_exported_rules_of_version_2(tmp_path):
    added = "=245  10$aBees.\n=506  \\\\$aClosed.\n=949  \\\\$b1\n=980  \\\\$i9780306406157\n"
    [record] = read(BOOK)
    (file := tmp_path / "book.mrk").write_text(to_mrk(record).strip() + "\n" + added, "utf-8")
    stored = HERE / "v2" / "rules"
    results = [
        next(Checker(profiles=HERE / "v2" / "shelf-ready.yaml").check_file(file)).to_json(),
        next(Checker(rules=stored).check_file(file)).to_json(),
        *run_node(ROOT / "tests" / "engine" / "check_files.mjs", stored, "{}", file),
    ]
    own = ["one-title", "no-restriction", "location", "ordered-isbn"]
    for result in results:
        failed = [finding["rule"] for finding in result["findings"] if finding["status"] == "fail"]
        assert failed == [f"shelf-ready/{rule}" for rule in own]
