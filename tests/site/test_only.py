"""`--only` publishes just the named profiles, with no broken link."""

import json
import posixpath
import re
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from click.testing import CliRunner

from marc_profiles import Checker
from marc_profiles.cli import main
from marc_profiles.lint import lint
from marc_profiles.marc import read_text
from marc_profiles.site.catalog import Catalog
from marc_profiles.site.publishing.settings import site_settings
from marc_profiles.site.tree import generate
from marc_profiles.starters.lines import parse_line
from support import ROOT

ACLS = Path(__file__).with_name("acls-heb.yaml")
MANUAL = {f"manual/{path.stem}/index.md" for path in (ROOT / "docs" / "manual").glob("*.md")}


@pytest.fixture(scope="module")
def acls():
    return generate([ACLS], ["acls-heb"])


def broken_links(files):
    pages = {name: text.decode() for name, text in files.items() if name.endswith(".md")}
    ids = {name: set(re.findall(r'(?:id="|\{#)([^"} ]+)', text)) for name, text in pages.items()}
    for name, text in pages.items():
        for url in map(urlsplit, set(re.findall(r'<a [^>]*?href="([^"]+)"', text))):
            path = posixpath.normpath(posixpath.join(posixpath.dirname(name), url.path))
            page = posixpath.normpath(f"{path}/index.md")
            anchor = "=" not in url.fragment and url.fragment
            if url.scheme or path in files or {page, path.replace(".md", "/index.md")} & MANUAL:
                continue
            if page not in pages or (anchor and anchor not in ids[page]):
                yield name, url.geturl()


def test_a_local_profile_publishes_by_itself(acls):
    assert not [*broken_links(acls.files)]
    assert not [name for name in acls.files if re.match(r"compare/|profiles/(bsr|csr|ohio)", name)]
    index = json.loads(acls.files["rules/v2/index.json"])
    assert [each["id"] for each in index["profiles"]] == ["acls-heb"]
    assert not re.search("OhioLINK|CONSER|Compare profiles", acls.files["index.md"].decode())
    assert "Compare" not in str(acls.nav)


def test_it_draws_no_warning_and_says_nothing_of_other_standards(acls):
    assert lint([ACLS]).warnings == ()
    settings = site_settings(only=["acls-heb"]).mkdocs
    assert not re.search("BIBCO|unofficial", settings["site_description"] + settings["copyright"])
    assert "encoding of the standards" not in acls.files["index.md"].decode()
    page = acls.files["profiles/acls-heb/textual/index.md"].decode()
    assert not re.search("microfiche|column of your choice", page)


def test_a_field_is_not_named_for_a_rule_whose_prefix_it_lacks():
    catalog = Catalog([ACLS])
    hebid = catalog.profiles["acls-heb"].requirements["hebid"]
    asked, layout = (hebid, hebid.provisions["textual"]), catalog.page_layout
    lines = [parse_line(f"=035  \\\\$a{number}") for number in ("(dli)HEB1", "(OCoLC)1")]
    assert [layout.may_hold(line, asked) for line in lines] == [True, False]


def test_its_model_record_passes_it(acls):
    assert "Ferries and the making" in acls.files["profiles/acls-heb/textual/index.md"].decode()
    [record] = read_text(acls.files["samples/acls-heb/sample-1.mrk"].decode())
    result = Checker(profiles=[ACLS]).check(record)
    assert (result.profile, result.verdict, result.findings) == ("acls-heb", "passes", [])


@pytest.mark.slow
def test_a_child_publishes_without_its_parent(local_keys):
    files = generate([local_keys], ["shelf", "csr-2016"]).files
    assert not [*broken_links(files)]
    assert "profiles/shelf/index.md" in files and "profiles/bsr-2020/index.md" not in files


def test_an_unknown_profile_is_refused_with_the_choices(tmp_path):
    result = CliRunner().invoke(main, ["export", "--out", str(tmp_path), "--only", "bsr"])
    assert result.exit_code == 2
    assert 'There is no profile "bsr". Choose from bsr-2020' in result.output
