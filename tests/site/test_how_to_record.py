"""The "How to record it" sections: their examples, their coverage, and how pages show them."""

import re
from collections import Counter

import pytest

from marc_profiles import Checker, marc
from marc_profiles.errors import ProfileError
from marc_profiles.marc.address import is_local, parse_address
from marc_profiles.site.catalog import Catalog
from marc_profiles.site.tags import how_to_record
from marc_profiles.starters.lines import as_line, as_record, in_tag_order, record_lines
from support import SHARED, needs_shared


@pytest.fixture(scope="module")
def catalog():
    return Catalog()


@pytest.fixture(scope="module")
def guides(catalog):
    return how_to_record.load_guides(catalog)


@pytest.fixture(scope="module")
def checker():
    return Checker(coding=True, practice=True)


def faults(checker, example):
    """The rules that an example breaks, in place of its sample's fields with the same tags."""
    added = example.fields + example.beside
    dropped = {*example.without, *(line.tag for line in added)}
    lines = in_tag_order([line for line in example.sample.lines if line.tag not in dropped] + added)
    for text, code in example.codes.items():
        at = parse_address(text)
        lines = [
            line.with_code(at.start, code.replace("#", " ")) if line.tag == at.field else line
            for line in lines
        ]
    result = checker.check(as_record(lines))
    assert result.profile == example.sample.profile
    return {f.rule: f.message for f in result.findings if f.status in ("fail", "warning")}


def test_every_example_passes_every_rule_set(guides, checker):
    found = {
        (tag, example.caption): faults(checker, example)
        for tag, guide in guides.items()
        for example in guide.examples
    }
    assert len(found) > 200
    assert {key: rules for key, rules in found.items() if rules} == {}


@pytest.mark.parametrize(
    ("tag", "right", "wrong", "rule"),
    [
        ("040", "$beng", "$bger", "bsr-2020/language-of-cataloging"),
        ("245", "  14", "  10", "marc21/nonfiling"),
        ("245", " :$b", "$b", "practice/title-punctuation"),
        ("700", "translator", "tr", "practice/designator-term"),
    ],
)
def test_a_spoiled_example_is_caught(guides, checker, tag, right, wrong, rule):
    example = guides[tag].examples[0]
    lines = [as_line(line.mrk.replace(right, wrong)) for line in example.fields]
    assert rule in faults(checker, example.model_copy(update={"fields": lines}))


def test_a_guide_has_examples_of_its_tag_and_explains_their_indicators(standards, guides):
    for tag, guide in guides.items():
        definition = standards.marc21.fields[tag]
        own = [[line for line in each.fields if line.tag == tag] for each in guide.examples]
        assert all(own) and len({tuple(lines) for lines in own}) == len(own) >= 3, tag
        assert bool(guide.patterns) == (tag.isdigit() and tag >= "010"), tag
        if definition.open:
            continue
        for pattern in guide.pattern_lines:
            assert set(pattern.codes) <= definition.subfields.keys(), tag
        for number, indicator in enumerate(definition.indicators):
            uses = (guide.first, guide.second)[number]
            explained = set("".join(uses).replace("1-9", "123456789")) or {"#"}
            used = {line.head[number].replace(" ", "#") for lines in own for line in lines}
            assert used <= explained <= indicator.codes.keys(), (tag, number)
            # Without advice, the page says that the indicator is always blank.
            assert uses or list(indicator.codes) == ["#"], (tag, number)


@needs_shared("corpus")
def test_the_fifty_fields_that_most_real_records_use_have_a_guide(standards, guides):
    used = Counter()
    for file in (SHARED / "corpus").glob("*/*.mrc"):
        for record in marc.read(file):
            lines = record_lines(record) if isinstance(record, marc.Record) else []
            if any(line.tag == "040" and "erda" in line.subfields for line in lines):
                used.update({line.tag for line in lines})
    # A system supplies 001, 003 and 005.
    typed = standards.marc21.fields.keys() - {"001", "003", "005"}
    tags = [tag for tag, _ in used.most_common() if tag in typed and not is_local(tag)][:50]
    assert len(tags) == 50
    assert [tag for tag in tags if tag not in guides] == []


@pytest.mark.parametrize(
    ("tag", "shown"),
    [
        ("245", "Title proper : <i>$b</i> other title information / <i>$c</i>"),
        ("245", "practice/#title-punctuation"),
        ("245", "not a requirement of the standards"),
        ("700", "<i>$e</i> translator."),
        ("700", "vocabularies/designators/"),
        ("008", 'data-copy="Example &#34;A score with parts'),
        ("041", "Yale on translations"),
    ],
)
def test_a_page_shows_its_guide(files, tag, shown):
    page = files[f"tags/{tag}/index.md"].decode()
    assert shown in re.search('class="how-to-record".*?</article>', page, re.S)[0]


@pytest.mark.parametrize(
    ("right", "wrong", "said"),
    [
        ("sources: [marc21", "sources: [mark21", 'unknown source "mark21"'),
        ("/translation.mrk", "/translations.mrk", "unknown sample"),
        ("'=006  ", "'006 ", "not a field in MarcEdit text"),
        ('tag: "007"', 'tag: "006"', "006 has a guide already"),
    ],
)
def test_a_mistake_in_the_data_is_named(catalog, tmp_path, monkeypatch, right, wrong, said):
    text = (how_to_record.FOLDER / "0-fixed-fields.yaml").read_text("utf-8")
    (tmp_path / "guides.yaml").write_text(text.replace(right, wrong), "utf-8")
    monkeypatch.setattr(how_to_record, "FOLDER", tmp_path)
    with pytest.raises(ProfileError, match=said):
        how_to_record.load_guides(catalog)
