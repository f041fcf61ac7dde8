"""A library's own site, served: its look, its profile's pages, inert markup, and a rebuild."""

import json
import os
import socket
import subprocess
import time
from urllib.error import HTTPError, URLError
from urllib.request import ProxyHandler, build_opener

import pytest
from playwright.sync_api import expect

from support import COMMAND, code_blocks

[SETTINGS] = code_blocks("publishing.md", "yaml")
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24"><circle r="9"/></svg>'
MARKUP = (
    '=1+1 </title></script><script>window.ran=1</script><img src=x onerror="window.ran=1"> '
    '[a](javascript:window.ran=1) *b*{: onclick="window.ran=1" } `c` {{ 7 * 7 }} '
    '--8<-- "LICENSE" &lt; {: onmouseover="window.ran=1" }'
)
PROFILE = """
id: ours
name: TEXT
short_name: TEXT
extends: bsr-2020
materials: textual
source: {title: TEXT, publisher: TEXT, revision: TEXT}
scope: TEXT
standing: TEXT
interpretation: TEXT
terms: {TEXT: TEXT}
remark_label: TEXT
section: TEXT
drop: classification
change:
  - {id: summary, level: required, note: TEXT}
requirements:
  - id: vendor-code
    name: TEXT
    marc: 949$a
    level: required
    term: TEXT
    page: TEXT
    remark: TEXT
    values: TEXT
    condition: TEXT
    guidance: TEXT
    interpretation: TEXT
    unchecked: TEXT
""".replace("TEXT", json.dumps(MARKUP))


def wait_for(condition, log):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline, log.read_text()
        assert "Traceback" not in log.read_text(), log.read_text()
        time.sleep(0.3)


def fetch(url):
    try:
        return build_opener(ProxyHandler({})).open(url, timeout=300).read().decode()
    except (URLError, ConnectionError):
        return ""


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    profile = tmp_path_factory.mktemp("profiles") / "ours.yaml"
    profile.write_text(PROFILE, encoding="utf-8")
    log = tmp_path_factory.mktemp("log") / "serve.txt"
    home = log.parent
    (home / "images").mkdir()
    (home / "images" / "logo.svg").write_text(LOGO)
    (home / "library.css").write_text(".md-header__title { font-style: italic }")
    (home / "library.yml").write_text(SETTINGS)
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    with log.open("w") as output:
        command = [*COMMAND, "serve", "--profiles", profile.parent, "--address", address]
        command += ["--config", home / "library.yml"]
        server = subprocess.Popen(
            command, stderr=output, env=os.environ | {"TMPDIR": str(log.parent)}
        )
    try:
        wait_for(lambda: server.poll() is not None or "Serving on" in log.read_text(), log)
        assert server.poll() is None, log.read_text()
        yield f"http://{address}/standards/", profile, log
    finally:
        server.terminate()
        server.wait()


def test_it_has_the_name_logo_and_colours_of_the_manual(page, served):
    page.goto(f"{served[0]}tags/245/")
    expect(page.locator(".md-header")).to_contain_text("Example Library cataloging standards")
    expect(page.locator(".md-header")).to_have_css("background-color", "rgb(138, 21, 56)")
    expect(page.locator(".md-header__title")).to_have_css("font-style", "italic")
    expect(page.locator(".md-header .md-logo img")).to_have_js_property("naturalWidth", 24)


def test_another_origin_can_load_the_element_and_the_rules(page, served, site_url):
    page.goto(f"{site_url}glossary/")
    load = """async (site) => {
        await import(`${site}js/ui/element.js`);
        return (await (await fetch(`${site}rules/v1/ours.json`)).json()).id;
    }"""
    assert page.evaluate(load, served[0]) == "ours"


@pytest.mark.parametrize(
    "path", ["library.yml", "library/library.yml", "%2e%2e/library.yml", "..%5clibrary.yml"]
)
def test_the_server_gives_nothing_but_the_site(served, path):
    with pytest.raises(HTTPError, match="404"):
        build_opener(ProxyHandler({})).open(served[0] + path)


def test_it_is_compared_with_its_parent(page, served):
    url, _, _ = served
    page.goto(f"{url}compare/local/ours/textual/")
    kinds = ["Adds", "Raises the level of", "Does not ask for"]
    expect(page.locator(".summary dt")).to_have_text(kinds)
    expect(page.locator("#summary .level")).to_have_text(["Recommended", "Required"])
    expect(page.locator("#classification .level")).to_have_text(["Required", "Not required"])
    assert "\r\n\"'=1+1" in fetch(f"{url}compare/local/ours/textual/local-ours-textual.csv")
    page.goto(f"{url}tags/520/")
    row = page.locator("[data-rule~='ours/summary'] tr:has(a[href*='profiles/ours/'])")
    expect(row.locator(".level")).to_have_text("Required")


@pytest.mark.parametrize(
    "path",
    [
        "",
        "profiles/ours/",
        "profiles/ours/textual/",
        "tags/949/",
        "elements/vendor-code/",
        "interpretations/",
        "compare/local/ours/textual/",
        "compare/custom/?columns=ours/textual,bsr-2020/textual",
    ],
)
def test_its_text_stays_text(page, served, path):
    page.goto(served[0] + path)
    expect(page.locator("table:visible, h2").first).to_be_visible()
    expect(page.locator(".md-content")).to_contain_text(MARKUP)
    live = "[onerror], [onclick], [onmouseover], a[href^='javascript:window']"
    expect(page.locator(live)).to_have_count(0)
    assert page.evaluate("window.ran") is None


def test_its_text_stays_text_in_search_results(page_with_search, served):
    page = page_with_search
    page.goto(served[0])
    page.get_by_role("textbox", name="Search").press_sequentially("onerror")
    expect(page.locator(".md-search-result__list")).to_contain_text("<img src=x", timeout=20_000)
    expect(page.locator("[onerror]")).to_have_count(0)


def test_the_server_names_a_mistake_and_rebuilds_once_it_is_mended(served):
    url, profile, log = served
    profile.write_text(PROFILE.replace("extends: bsr-2020", "extends: bsr-2002"), encoding="utf-8")
    wait_for(lambda: "ours.yaml:5: " in log.read_text(), log)
    assert "949 $a" in fetch(f"{url}profiles/ours/textual/")
    (log.parent / "library.yml").write_text(SETTINGS.replace("Example Library", "New Library"))
    profile.write_text(PROFILE.replace("949$a", "948$a"), encoding="utf-8")
    wait_for(lambda: "948 $a" in fetch(f"{url}profiles/ours/textual/"), log)
    assert "New Library cataloging standards" in fetch(url)
