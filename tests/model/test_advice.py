"""What `lint` says of the things that people who do not program would type."""

from functools import partial

import pytest

from marc_profiles import ProfileError
from marc_profiles.compare.comparison import load_comparisons
from marc_profiles.lint import lint, load_standards
from marc_profiles.resources import PROFILES
from support import run_command

HEAD = "id: ours\nname: Ours\nmaterials: [textual, cartographic]\nrequirements:\n"
# The keys of a required element, of which the last is at fault; and part of the remedy.
DOUBTFUL = {
    'marc: 035$a; matches: "^(OCoLC)"': "`starts_with: (OCoLC)`",
    r"marc: 035$a; matches: '^(DE-599)\d+'": r"write \(DE-599\).",
    "marc: 245$h; matches: '[electronic resource]'": "`contains: '[electronic resource]'`",
    "marc: 245$h; values: [electronic resource]": "`contains: electronic resource`",
    "marc: 035$a; matches: “^ocm”": "curly",
    "marc: 040$b; values: ‘eng’": "curly",
    "marc: 001; matches: /^ocm/i": "slashes",
    r"marc: 001; matches: '^\\d+$'": "one backslash",
    r'marc: 500$a; matches: "\bindex"': "single quotes",
    "marc: 001; matches: ocm*": "`starts_with: ocm`",
    "marc: 001; values: ocm*": "`starts_with: ocm`",
    "marc: 856$u; contains: '*.pdf'": "`ends_with: '.pdf'`",
    "marc: 856$u; matches: login?url=": r"Write \?",
    "marc: 655; matches: $2lcgft": "655$2",
    "marc: 655$a; values: Essays. $2 lcgft": "655$2",
    "marc: 001; starts_with: ^ocm": "plain text",
    r"marc: 035$a; starts_with: \(OCoLC\)": "plain text",
    "marc: 040$b; values: eng, fre": "`values: [eng, fre]`",
    "marc: 040$b; values: eng or fre": "`values: [eng, fre]`",
    "marc: 040$b; values: eng|fre": "`values: [eng, fre]`",
    "marc: 040$b; values: eng/fre": "[eng, fre]",
    "marc: 040$b; values: [eng fre]": "[eng, fre]",
    "marc: 001; starts_with: ocm, ocn": "`starts_with: [ocm, ocn]`",
    "marc: 001; matches: ocm, ocn": "`contains: [ocm, ocn]`",
    "marc: 040$b; check: {expect: {at: 040$b, in: 'eng, fre'}}": "`in: [eng, fre]`",
    "marc: 040$b; values: English": "such as eng",
    "marc: 008/35-37; values: ENG": "Write eng",
    "marc: LDR/17; values: _": "`blank`",
    "marc: LDR/17; values: #": "`blank`",
    "marc: 655$a; values: Graphic\xa0novels": "no-break",
    "marc: 655$a; values: Children’s stories": "Write Children's stories",
    "marc: 949$i; values: 31234xxxxxxxxx": "`digits`",
    "marc: 949$i; matches: '[0-9]{14}'": "`digits: 14`",
    "marc: 500$a; starts_with: Box #1": "in quotes",
    "marc: 500$a; matches: index; loose: yes": "no effect",
    "marc: 502; condition: Theses": "`level: if-applicable`",
    "marc: 506; level: forbidden; condition: Open access": "`applies: online`",
    "marc: 502; applies: {at: 500$a, matches: '[Tt]hesis'}": "`condition`",
    "marc: 830; applies: 490; level: if-applicable": "`level: required`",
    "marc: 856; online: {level: required}": "`applies: online`",
    "marc: 949$t; level: optional; values: [2, 55]": "`each: yes`",
    "marc: 949; each: yes": "949$l",
    "marc: 856$u; starts_with: https://": "`each: yes`",
    "marc: 856$u; check: {expect: {at: 856$u, matches: '^https://'}}": "`each: yes`",
    "marc: [336, 337, 338]": "a requirement of its own",
    "marc: [949$i, 949$l]": "`subfields: [i, l]`",
    "name: Place and publisher; marc: [264$a, 264$b]": "`subfields: [a, b]`",
    "values: eng; marc: 040": "040$a",
    "marc: 248": "no field 248",
    "marc: 245$x": "no $x in 245",
    "marc: 856; ind2: 7": "no second indicator 7",
    "values: o; marc: 008/23": "form of item for textual",
    "marc: 91X; level: forbidden": "requires",
    "marc: 500; applies: {at: 650$a, in: Bees}": "`loose: yes`",
    "marc: 500; unless: [490, {at: 040$b, in: ENG}]": '"eng" in 040 $b',
    "marc: 500; unless: {at: 040$e, in: RDA}": '"rda" in 040 $e',
    "marc: 500; check: {expect: {field: 655, where: {at: $a, in: Essays}}}": '"Essays." in 655 $a',
    "marc: 035$a; matches: (OCoLC)*": "`starts_with: (OCoLC)`",
    "marc: 949$i; matches: '^[0-9]*'": "every value",
    "marc: 949$i; matches: 33433#########": "`starts_with: 33433` and `digits: 14`",
    "marc: 949$i; starts_with: 33433xxxxxxxxx": "`digits: 14`",
    "marc: 035$a; values: (OCoLC)": "`starts_with: (OCoLC)`",
    "marc: 035$a; starts_with: OCoLC": "`starts_with: (OCoLC)`",
    "marc: 035$a; starts_with: (OCOLC)": "`starts_with: (OCoLC)`",
    "marc: 035$a; starts_with: (OCoLC); digits: yes": r"`matches: '^\(OCoLC\)[0-9]+$'`",
    "marc: 008/35-37; agrees_with: 041": "041$a",
    "agrees_with: 008/35-37; marc: 041": "041$a",
    "marc: 035$a; starts_with: (OCoLC); repeatable: no": "`each: no`",
    "marc: 264; ind2: 4; repeatable: no": "`each: no`",
    "marc: LDR/17; level: forbidden; values: _": "For a blank",
}
SOUND = [
    "marc: 910$a; values: [RL, BL]",
    "marc: 100$a; values: ['Smith, Jo']",
    "marc: 500$a; contains: Title from cover or spine",
    r"marc: 035$a; matches: '^\(OCoLC\)(\d+)$'",
    "marc: 001; matches: '^(ocm|ocn|on)[0-9]+$'",
    r"marc: 949$p; matches: '^\$?[0-9]*[.,][0-9]{2}$'",
    "marc: 020$c; starts_with: $1",
    "marc: 546$a; contains: [l’anglais, l'anglais]",
    "marc: [245$a, 245$k]",
    "marc: [050, 090]",
    "marc: 042; values: pcc",
    "marc: 440; level: forbidden",
    "marc: 502; level: if-applicable; condition: Theses",
    "marc: 502; condition: Theses; unchecked: Only the item shows it.",
    "marc: 856; applies: online; condition: E-books",
    "marc: LDR/17; values: [blank, I, 7]",
    "marc: 008/23; values: o; for: textual",
    "marc: 008/15-17; values: xx",
    "marc: 856$u; starts_with: https://; each: no",
    "marc: 500; applies: {at: 650$a, in: Bees, loose: yes}",
    "marc: 500; applies: {at: 650$a, in: Bees, loose: no}",
    "marc: 500; applies: {at: 650$a, in: [Bees, Bees.]}",
    "marc: 500; applies: [{at: 336$a, in: text}, {at: 655$2, in: lcgft}, {at: 949$l, in: RL}]",
    "marc: 949$i; matches: '^[0-9]*$'",
    "marc: 001; matches: '^(?!ocm)'",
    "marc: 035$a; starts_with: [(OCoLC), OCoLC]",
    "marc: 035$a; starts_with: (OCoLC); repeatable: no; each: no",
    "marc: 949$i; starts_with: 33433; digits: 14; repeatable: no",
    "marc: 008/07-10; agrees_with: 264",
    "marc: 949$a; agrees_with: 090",
    "marc: 008/15-17; level: forbidden; values: blank",
]
REFUSED = {
    "marc: 500; applies: [onlin, 856]": 'Did you mean "online"?',
    "marc: 245; repeatible: no": 'Did you mean "repeatable"',
    "marc: 245; unique: yes": "`repeatable: no`",
    "marc: 245; repeatable: NR": "yes or no",
    "tag: 245": 'Did you mean "marc"',
    "marc: 245; Starts With: A": 'Did you mean "starts_with"',
    "marc: 245; indicator1: 1": 'Did you mean "ind1"',
    "marc: 245; when: online": 'Did you mean "applies"',
    "marc: 245; note: Ours": 'Did you mean "guidance"',
    "marc: 506; forbidden: yes": "`level: forbidden`",
    "marc: 506; level: prohibited": "`level: forbidden`",
    "marc: 506; level: “required”": "curly",
    "marc: 856$u; not_contains: proxy": "`level: forbidden`",
    "marc: 245; check: {use: present, ind1: 1}": "lined up with its `id`",
    "marc: 245; check: {use: present, repeatable: no}": "lined up with its `id`",
    "marc: 245; default: yes": "top of the profile",
    "marc: 245; expect: {has: 245}": "step of a `check`",
    "marc: 245; ind1: #": "comment",
    "marc: 245; ind1: [#, 1]": "`blank`",
    "marc: 245; applies: if it is online": "`condition`",
    "marc: 245; for: textual, cartographic": "[textual, cartographic]",
    "marc: 245; marc: 246": "in brackets",
    "marc: 008/35-37; values: eng, fre": "[eng, fre]",
    "marc: 245; applies: serial": "`for`",
    "marc: 245; ind1: b": "`blank`",
    "marc: 245; message: It is {value}.": "{040$b}",
    "marc: 245a": "Write 245$a",
    "marc: 245$A": "Write 245$a",
    "marc: 949 $i $l": "`subfields: [a, l]`",
    "marc: 264 _1": "`ind2`",
    "marc: 35$a": "three digits",
    "marc: 260 or 264": "in brackets",
    "marc: 949$i; matches: [0-9]{14}": "single quotes",
    "marc: 949$i; matches: [0-9]": "single quotes",
    r'marc: 949$i; matches: "\d+"': "single quotes",
    "marc: 949$i; digits: fourteen": "such as 14",
    "marc: 040$b; examples: {pass: eng, fail: fre}": "should fail, but passes",
    "marc: 040$b; values: eng; examples: {pass: '040 ## $b fre'}": 'gets: 040 $b is "fre"',
    "marc: 502; level: if-applicable; examples: {fail: =500  10$aA}": "left for review",
    "marc: 856$u; applies: online; contains: doi; examples: {pass: x}": "should pass",
    "marc: 949; examples: {pass: main}": "whole field",
}


def requirement(name, keys):
    lines = keys.split("; ")
    usual = [f"id: {name}", "name: Rule", "level: required"]
    given = {line.split(":")[0] for line in lines}
    lines = [line for line in usual if line.split(":")[0] not in given] + lines
    return "  - " + "\n    ".join(lines) + "\n"


@pytest.fixture(scope="module")
def warned(tmp_path_factory):
    """For each requirement, its warnings, by how many lines they stand above its last."""
    text, spans = HEAD, {}
    for i, keys in enumerate([*DOUBTFUL, *SOUND]):
        first, text = text.count("\n"), text + requirement(f"r{i}", keys)
        spans[keys] = first, text.count("\n")
    file = tmp_path_factory.mktemp("advice") / "ours.yaml"
    file.write_text(text, encoding="utf-8")
    found = load_standards([file]).warnings
    return {
        keys: [(last - w.place.line, w.message) for w in found if first < w.place.line <= last]
        for keys, (first, last) in spans.items()
    }


@pytest.mark.parametrize("keys", DOUBTFUL)
def test_one_warning_gives_the_line_and_the_remedy(warned, keys):
    [(above, message)] = warned[keys]
    assert above == 0 and DOUBTFUL[keys] in message


@pytest.mark.parametrize("keys", SOUND)
def test_what_is_sound_gets_no_warning(warned, keys):
    assert warned[keys] == []


@pytest.mark.parametrize("keys", REFUSED)
def test_an_error_gives_the_line_and_the_remedy(tmp_path, keys):
    text = HEAD + requirement("new", keys)
    (tmp_path / "ours.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(ProfileError) as raised:
        lint([tmp_path])
    [problem] = raised.value.problems
    assert problem.place.line == text.count("\n") and REFUSED[keys] in problem.message


def test_a_raised_level_is_not_blamed_for_the_parents_condition(tmp_path):
    change = "change: [{id: dissertation, level: required}, {id: summary, level: required}]"
    (tmp_path / "ours.yaml").write_text(f"id: ours\nname: Ours\nextends: bsr-2020\n{change}")
    (tmp_path / "more.yaml.txt").write_text("")
    [warning] = load_standards([tmp_path]).warnings
    assert "Rename it more.yaml" in warning.message


OVER_THE_BSR = """id: ours
name: Ours
extends: bsr-2020
change:
  - {id: encoding-level, level: forbidden, values: 8}
  - {id: extent, level: forbidden, marc: 300$e}
  - {id: summary, level: forbidden}
requirements:
  - {id: a, name: A, level: required, marc: 040$b, values: [eng, ger]}
  - {id: b, name: B, level: required, marc: LDR/18, values: a}
  - {id: c, name: C, level: required, marc: LDR/18, values: i}
  - {id: d, name: D, level: required, marc: 040$e, values: dcrmb}
"""


def test_what_does_not_sit_with_an_inherited_rule_is_warned_of(tmp_path):
    (tmp_path / "ours.yaml").write_text(OVER_THE_BSR)
    found = {w.place.line: w.message for w in load_standards([tmp_path]).warnings}
    remedies = {
        5: "under `requirements`, with an id of its own",
        6: "`drop: extent`",
        9: "{id: language-of-cataloging, values: [eng, ger]}",
        10: "{id: descriptive-cataloging-form, values: [a]}",
    }
    assert found.keys() == remedies.keys()
    assert all(remedy in found[line] for line, remedy in remedies.items()), found


@pytest.mark.slow
def test_a_warning_fails_only_a_strict_lint(tmp_path):
    (tmp_path / "ours.yaml").write_text(HEAD + requirement("new", "marc: 040$b; values: eng, fre"))
    for options, status in (([], 0), (["--strict"], 1)):
        done = run_command("lint", "--profiles", tmp_path, *options)
        assert (done.returncode, done.stdout[:12]) == (status, "1 warning in")
        assert "ours.yaml:9: warning: " in done.stderr


def test_lint_fails_for_a_key_difference_that_is_none(tmp_path, monkeypatch):
    for file in (PROFILES / "site/comparisons").glob("1*.yaml"):
        text = file.read_text("utf-8").replace("rows: frequency", "rows: language-of-cataloging")
        (tmp_path / file.name).write_text(text, encoding="utf-8")
    stale = partial(load_comparisons, folder=tmp_path)
    monkeypatch.setattr("marc_profiles.lint.load.load_comparisons", stale)
    with pytest.raises(ProfileError, match="language-of-cataloging"):
        lint()
