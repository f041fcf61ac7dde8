"""Each topic gives exercises whose faults are all on it, and so does each link to one."""

import re
from urllib.parse import parse_qsl, urlsplit

import pytest

from marc_profiles.marc.address import parse_address
from marc_profiles.site.pages.comparisons import compare_pages
from marc_profiles.site.pages.general import case_pages

pytestmark = pytest.mark.slow


def linked_choice(pages, url):
    """Reads the choice in the one link that a page has to the exercises."""
    text = pages[f"{url}index.md"].decode().replace("&amp;", "&")
    [link] = re.findall(r'href="[^"]*(exercises/\?[^"]*)"', text)
    query = dict(parse_qsl(urlsplit(link).query))
    return query | {"topics": [query["topic"]], "records": int(query["records"])}


def changed_tags(exercise):
    """For each fault, the tags of the fields that it took out and put in."""
    return [
        {field["tag"] for field in fault["sound"]}
        | {exercise["fields"][place]["tag"] for place in fault["wrong"]}
        for fault in exercise["faults"]
    ]


def tags_of(addresses):
    return {tag for text in addresses for tag in parse_address(text).tags}


def test_each_comparison_links_to_exercises_on_its_key_differences(exercise_catalog, generated):
    pages = compare_pages(exercise_catalog)
    tables = [t for c in exercise_catalog.comparisons for t in c.tables if t.key_differences]
    sets = generated([linked_choice(pages, table.url) for table in tables])
    assert len(tables) > 10
    for table, exercises in zip(tables, sets, strict=True):
        assert len(exercises) >= 3, table.url
        rows = {each.says: each.rows for each in table.key_differences}
        for exercise in exercises:
            assert exercise["materials"][0] in {column.material.id for column in table.columns}
            for fault, tags in zip(exercise["faults"], changed_tags(exercise), strict=True):
                places = [text for row in rows[fault["lesson"]] for text in row.marc]
                # Ldr/18 speaks of the punctuation of other fields.
                is_on_marks = "LDR/18" in places and "punctuation" in fault["reasons"][0]["rule"]
                assert is_on_marks or tags & tags_of(places), (table.url, fault)


def test_each_case_links_to_exercises_on_its_fields(exercise_catalog, generated):
    pages, cases = case_pages(exercise_catalog), exercise_catalog.cases
    sets = generated([linked_choice(pages, f"cases/{case.id}/") for case in cases])
    assert len(cases) > 10
    for case, exercises in zip(cases, sets, strict=True):
        assert {r.sample.label for r in case.records} <= {e["label"] for e in exercises}, case.id
        for tags in (tags for exercise in exercises for tags in changed_tags(exercise)):
            assert tags & tags_of([at for field in case.fields for at in field.at]), case.id


def changes(exercises):
    """Each fault as its changed tags and what the key says was changed."""
    return [
        " ".join([*sorted(tags), *filter(None, (each["says"] for each in fault["differences"]))])
        for exercise in exercises
        for fault, tags in zip(exercise["faults"], changed_tags(exercise), strict=True)
    ]


def assert_only_and_all(found, habits):
    assert [text for text in found if not any(re.fullmatch(one, text) for one in habits)] == []
    assert [one for one in habits if not any(re.fullmatch(one, text) for text in found)] == []


def test_eight_serials_with_the_habits_of_a_book_cataloger(generated):
    habits = [
        'LDR Ldr/07 is "m".*',
        "020 022 The tag is 020.*",
        "245 246",
        r'300 \$a is "48 pages.*',
        "310",
        "362",
        "588",
        "500 588 The 500 does not do the work of the missing 588.",
        r"588 \$a is .*, and should be .*; title from .*",
        "530 776 The 530 does not do the work of the missing 776.",
    ]
    choice = {"profile": "csr-2016", "format": "serial", "topics": ["compare/bsr-csr"]}
    for exercises in generated([choice | {"records": 8, "seed": s} for s in ("6550", "1", "2")]):
        assert len({exercise["label"] for exercise in exercises}) == 8
        assert_only_and_all(changes(exercises), habits)


def test_audio_and_video_are_mistaken_for_each_other(generated):
    habits = [
        'LDR Ldr/06 is "[gj]".*',
        r'007 007(/03 is "\|"| is "[sv]d).*',
        "008 008/(18-20|33) is blank.*",
        "008 008/23-29 .*",
        r"041 \$j .* is missing.",
        "257",
        "344",
    ]
    choice = {"profile": "bsr-2020", "records": 8, "topics": ["compare/audio-video"]}
    [exercises] = generated([choice | {"seed": "2327"}])
    assert_only_and_all(changes(exercises), habits)


def test_a_topic_is_offered_only_where_it_gives_an_exercise(generated, materials, standards):
    keys = [
        (profile, each["id"])
        for profile, course in materials["profiles"].items()
        if profile in standards.profiles
        for each in course["formats"]
    ]
    choices = [{"profile": p, "format": f, "records": 1, "eachTopic": True} for p, f in keys]
    sizes = dict(zip(keys, generated(choices), strict=True))
    assert [(key, topic) for key in keys for topic, size in sizes[key].items() if not size] == []
    assert "title-changes" in sizes["csr-2016", "serial"]
    assert "title-changes" not in sizes["bsr-2020", "textual"]


@pytest.mark.parametrize(
    ("chosen", "profile", "tags", "rules"),
    [
        ({"topics": ["fixed-fields"]}, "csr-2016", "LDR|00[678]", ""),
        ({"topics": ["punctuation"]}, "csr-2016", "...", "punctuation"),
        ({"topics": ["designators"]}, "bsr-2020", "[17][01][01]", "designator|relationship-phrase"),
        (
            {"topics": ["provider-neutral"]},
            "csr-2016",
            "040|300|490|506|533|538|710|856",
            "practice/|url",
        ),
        ({"topics": ["title-changes"]}, "csr-2016", "008|24[67]|362|78[05]", ""),
        ({"tags": ["5XX", "245"]}, "csr-2016", "5..|245", ""),
    ],
)
def test_a_general_topic(generated, chosen, profile, tags, rules):
    [exercises] = generated([chosen | {"profile": profile, "records": 5}])
    assert len(exercises) == 5
    for exercise in exercises:
        for fault, changed in zip(exercise["faults"], changed_tags(exercise), strict=True):
            assert any(re.fullmatch(tags, tag) for tag in changed), fault
            assert re.search(rules, fault["reasons"][0]["rule"]), fault


def test_two_topics_give_the_faults_of_both(generated):
    choice = {
        "profile": "csr-2016",
        "format": "serial",
        "topics": ["fixed-fields"],
        "tags": ["588"],
    }
    [exercises] = generated([choice])
    tags = set().union(*(tags for exercise in exercises for tags in changed_tags(exercise)))
    assert {"588", "008"} <= tags <= {"LDR", "006", "007", "008", "500", "588"}
