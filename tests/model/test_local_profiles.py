"""What a library can write on top of a standard, and what it is told of its mistakes."""

import codecs
import json

import pytest

from marc_profiles import Checker, ProfileError
from marc_profiles.export import write_rules
from marc_profiles.lint import load_standards
from support import ROOT, code_blocks, run_command

HEAD = "id: ours\nname: Ours\nextends: bsr-2020\n"
NEW = HEAD + "requirements:\n  - id: new\n    name: New\n    level: required\n"
BOOK = (ROOT / "tests" / "inputs" / "marcedit.mrk").read_text("utf-8")
[TUTORIAL, *_] = code_blocks("local-profiles.md", "yaml")


@pytest.fixture
def local(tmp_path):
    def write(text, name="ours.yaml"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return tmp_path

    return write


def statuses(folder, record=BOOK, profile="ours"):
    [result] = Checker(profile, profiles=folder, show="all").check_text(record)
    return {rule.split("/")[1]: f.status for f in result.findings for rule in (f.rule, *f.also)}


def test_the_tutorial_adds_changes_and_drops(local):
    record = BOOK.replace("=050", "=090") + "=856  40$uhttp://example.org/\n"
    found = statuses(local(TUTORIAL), record, "vendor-ebooks")
    failed = {rule for rule, status in found.items() if status == "fail"}
    assert failed == {"summary", "vendor-number", "secure-link"}
    assert "classification" not in found and found["title-proper"] == "pass"


def test_a_child_leaves_its_parent_and_auto_alone(local, standards):
    folder = local(TUTORIAL)
    profiles = load_standards([folder]).profiles
    assert profiles["bsr-2020"] == standards.profiles["bsr-2020"]
    subjects = profiles["vendor-ebooks"].requirements["subject-access"]
    assert subjects.provisions["textual"].notes.material_guidance[-1].startswith("We prefer")
    assert next(Checker(profiles=folder).check_text(BOOK)).profile == "bsr-2020"


@pytest.mark.parametrize(
    ("rule", "level", "without", "expected"),
    [
        ("designation-of-edition", "required", "250", "fail"),
        ("subject-access", "required", "650", "fail"),
        ("dissertation", "required", "502", "fail"),
        ("language-code", "recommended", "041", "recommended"),
        ("media-type", "if-applicable", "337", "review"),
        ("media-type", "recommended", "337", "recommended"),
        ("media-type", "optional", "337", None),
        ("later-title-proper", "required", "246", "review"),
    ],
)
def test_a_new_level_changes_the_finding(local, rule, level, without, expected):
    folder = local(f"{HEAD}change:\n  - {{id: {rule}, level: {level}}}\n")
    assert statuses(folder, BOOK.replace(f"={without}", "=999")).get(rule) == expected


def test_a_change_can_extend_a_requirement_to_another_format(local):
    folder = local(f"{HEAD}change:\n  - {{id: dimensions, for: textual}}\n")
    assert statuses(folder, BOOK.replace(" ;$c", "$e"))["dimensions"] == "fail"


def test_new_addresses_replace_the_inherited_check(local):
    folder = local(f"{HEAD}change:\n  - {{id: classification, marc: [050, 090]}}\n")
    assert statuses(folder, BOOK.replace("=050", "=090"))["classification"] == "pass"
    assert statuses(folder, BOOK.replace("=050", "=082"))["classification"] == "fail"


def test_a_value_in_a_text_field_may_end_in_punctuation(local):
    folder = local(NEW + "    marc: 655$a\n    values: Academic theses\n")
    assert statuses(folder, BOOK + "=655  \\7$aAcademic theses.$2lcgft\n")["new"] == "pass"
    assert statuses(folder, BOOK + "=655  \\7$aEssays.$2lcgft\n")["new"] == "fail"


def test_a_profile_can_extend_a_local_one_and_fill_a_folder(local):
    local(NEW + "    marc: 035\n")
    local("id: branch\nname: Branch\nextends: ours\n", "branch/profile.yaml")
    folder = local("requirements: [{id: lccn, marc: 010, level: required}]", "branch/more.yml")
    found = statuses(folder, profile="branch")
    assert (found["new"], found["lccn"], found["extent"]) == ("fail", "fail", "pass")


def test_an_edit_takes_effect_at_once(local):
    assert statuses(local(NEW + "    marc: 020\n"))["new"] == "pass"
    assert statuses(local(NEW + "    marc: 024\n"))["new"] == "fail"


def test_unquoted_tags_and_rda_numbers_are_read_as_written(local):
    folder = local(NEW + "    marc: [040, 020, 008]\n    rda: 2.10\n")
    new = load_standards([folder]).profiles["ours"].requirements["new"]
    assert (new.provisions["textual"].marc, new.rda) == (("040", "020", "008"), ("2.10",))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_works(local, encoding):
    text = HEAD.replace("Ours", "Bibliothèque “A”").replace("\n", "\r\n")
    profile = load_standards([local(text.encode(encoding))]).profiles["ours"]
    assert profile.name == "Bibliothèque “A”"


def checking(test):
    return f"{NEW}    marc: 500\n    check:\n      expect: {test}\n"


MISTAKES = [
    (HEAD + "requirments: []\n", 4, 'Did you mean "requirements"'),
    (HEAD + "name: Again\n", 4, "duplicate key"),
    (HEAD.replace("id: ", "id:\xa0"), 2, "Line 1 has a no-break space"),
    (HEAD + "\tscope: x\n", 4, "tabs"),
    (HEAD + "format_version: 2\nnew_key: x\n", 4, "format_version is 2"),
    (HEAD.replace("2020", "2021"), 3, 'Did you mean "bsr-2020"'),
    (HEAD.replace("bsr-2020", "ours"), 3, "cycle"),
    (HEAD.replace("2020", "earlier"), 3, "excerpt"),
    (HEAD.replace("id: ours", "id: csr-2016"), 1, "duplicate id"),
    (HEAD.replace("id: ours", "id: index"), 1, "taken"),
    (HEAD.replace("id: ours", "id: ../up"), 1, "hyphens"),
    ("id: ours\nname: Ours\n", 1, "material"),
    (HEAD + "source:\n  url: 'javascript:alert(1)'\n", 5, "https://"),
    (HEAD + "drop: [extent, sumary]\n", 4, 'Did you mean "summary"'),
    (HEAD + "change:\n  - id: nothing\n", 5, "unknown inherited requirement"),
    (HEAD.replace("bsr-2020", "BSR"), 3, "bsr-2020"),
    (HEAD + "drop: [257]\n", 4, "country-of-producing-entity"),
    (HEAD + "drop: identifier-for-manifestation\n", 4, 'Did you mean "identifier"'),
    (HEAD + "change: [{id: bsr-2020/summary}]\n", 4, 'write "summary"'),
    (HEAD + "materials: [textual, digital]\nchange: [{id: dimensions}]\n", 5, "name one in `for`"),
    (NEW + "    marc: 508, 511\n", 8, "in brackets"),
    (HEAD + "materials: [books]\n", 4, "unknown material"),
    (NEW.replace("id: new", "id: extent"), 5, "under `change`"),
    (NEW + "    marc: 500\n  - {id: new, name: N}\n", 9, "duplicate id"),
    (NEW.replace("required", "mandatory"), 7, "if-applicable"),
    (NEW, 5, "give `marc`"),
    (NEW + "    marc: 24$a\n", 8, "not a MARC address"),
    (NEW + "    marc: 008/40\n", 8, "past the end"),
    (NEW + "    marc: 245/01\n", 8, "has a position"),
    (NEW + "    marc: 008$a\n", 8, "has a subfield"),
    (NEW + "    marc: 650-600\n", 8, "names no tag"),
    (NEW + "    marc: LDR/17\n    values: full\n", 9, "too long"),
    (NEW + "    marc: 007/01\n    categories: j\n", 8, "categories"),
    (NEW + "    element: titel-proper\n", 8, "unknown element"),
    (NEW + "    for: serial\n", 8, "no material"),
    (NEW + "    checked_by: nothing\n", 8, "unknown requirement"),
    (NEW + "    marc: 500\n    check: presnt\n", 9, 'Did you mean "present"'),
    (checking("{is: onlin}"), 10, 'Did you mean "online"'),
    (checking("{at: 500$a, list: tongues}"), 10, "unknown code list"),
    (checking("{at: 500$a}"), 10, "give one of"),
    (checking("{has: 500, at: 500}"), 10, "exactly one"),
    (checking("{has: $a}"), 10, "needs a tag"),
    (checking("{at: 500$a, matches: '(a'}"), 10, "not a valid pattern"),
    (checking("{at: 500$a, matches: '(?i)a'}"), 10, "read differently"),
    (checking(r"{at: 500$a, matches: 'a\sb'}"), 10, "read differently"),
    (checking("{at: 500$a, matches: '(a+)+$'}"), 10, "repeats a repeat"),
    (checking("{at: 500$a, mentions: Title}"), 10, "lower case"),
    (checking("{has: 500}") + "      message: It is {title}.\n", 11, "not a MARC address"),
    (HEAD + "conditions:\n  a: {description: A, test: {is: a}}\n", 5, "cycle"),
    (HEAD + "checks:\n  a: nothing\n", 5, "unknown check"),
    (HEAD + "causes:\n  a: {when: {is: b}, message: M, marc: 500}\n", 5, "unknown condition"),
    (HEAD + "change:\n  - {id: authentication-code, marc: 007/22}\n", 5, "too long for 007/22"),
    (codecs.BOM_UTF8 + HEAD.encode() + b"scope: \xff\n", 4, "UTF-8"),
]


@pytest.mark.parametrize(("text", "line", "said"), MISTAKES, ids=[case[2] for case in MISTAKES])
def test_a_mistake_is_named_by_file_and_line(local, text, line, said):
    folder = local(text)
    with pytest.raises(ProfileError) as raised:
        load_standards([folder])
    [problem] = raised.value.problems
    assert problem.place == (str(folder / "ours.yaml"), line)
    assert said in problem.message


@pytest.mark.parametrize(
    ("command", "status"),
    [("lint", 1), ("export --out out", 2), ("build --out out", 2), ("serve", 2), ("check -", 2)],
)
def test_every_command_reports_a_mistake_and_writes_nothing(local, command, status):
    local(HEAD.replace("bsr-2020", "theirs"), "local/ours.yaml")
    folder = local("id: theirs\nname: Theirs\nextends: ours\n", "local/theirs.yaml")
    done = run_command(*command.split(), "--profiles", "local", cwd=folder, stdin="")
    assert done.returncode == status
    assert "theirs.yaml:3: " in done.stderr and "ours → theirs → ours" in done.stderr
    assert "Traceback" not in done.stderr and not (folder / "out").exists()


def test_no_published_file_takes_the_place_of_a_local_profiles(local, standards, tmp_path_factory):
    out = tmp_path_factory.mktemp("rules")
    write_rules(standards, out, 2)
    refused = {"index", "schema", "profile-schema", *standards.profiles}
    names = {file.stem for file in out.glob("*.json")} - refused
    assert {"marc21", "definitions"} <= names
    for name in names:
        folder = local(f"id: {name}\nname: Ours\nmaterials: textual\n", f"{name}.yaml")
    write_rules(load_standards([folder]), out, 2)
    files = {p["id"]: p["file"] for p in json.loads((out / "index.json").read_bytes())["profiles"]}
    for name in names:
        assert json.loads((out / files[name]).read_bytes()).get("name") == "Ours"
