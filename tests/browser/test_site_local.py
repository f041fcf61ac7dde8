"""A local profile in the served site: its pages, its markup kept inert, and a rebuild."""

import json
import os
import socket
import subprocess
import sys
import time
from urllib.error import URLError
from urllib.request import ProxyHandler, build_opener

import pytest
from playwright.sync_api import expect

SERVE = """
import pathlib, sys, marc_profiles.site
marc_profiles.site.serve([pathlib.Path(sys.argv[1])], sys.argv[2])
"""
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
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    with log.open("w") as output:
        command = [sys.executable, "-c", SERVE, str(profile.parent), address]
        server = subprocess.Popen(
            command, stderr=output, env=os.environ | {"TMPDIR": str(log.parent)}
        )
    try:
        wait_for(lambda: server.poll() is not None or "Serving on" in log.read_text(), log)
        assert server.poll() is None, log.read_text()
        yield f"http://{address}/", profile, log
    finally:
        server.terminate()
        server.wait()


def test_it_is_compared_with_its_parent(page, served):
    url, _, _ = served
    page.goto(f"{url}compare/local/ours/textual/")
    expect(page.locator(".summary")).to_contain_text("asks more in 2, less in 1")
    expect(page.locator("#summary .level")).to_have_text(["Recommended", "Required"])
    expect(page.locator("#classification .level")).to_have_text(["Required", "Not required"])
    assert "\r\n\"'=1+1" in fetch(f"{url}compare/local/ours/textual/local-ours-textual.csv")
    page.goto(f"{url}tags/520/")
    expect(page.locator("[data-rule='ours/summary'] .level")).to_have_text("Required")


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


def test_its_text_stays_text_in_search_results(page, served):
    page.goto(served[0])
    page.get_by_role("textbox", name="Search").press_sequentially("onerror")
    expect(page.locator(".md-search-result__list")).to_contain_text("<img src=x", timeout=20_000)
    expect(page.locator("[onerror]")).to_have_count(0)


def test_the_server_names_a_mistake_and_rebuilds_once_it_is_mended(served):
    url, profile, log = served
    profile.write_text(PROFILE.replace("extends: bsr-2020", "extends: bsr-2002"), encoding="utf-8")
    wait_for(lambda: "ours.yaml:5: " in log.read_text(), log)
    assert "949 $a" in fetch(f"{url}profiles/ours/textual/")
    profile.write_text(PROFILE.replace("949$a", "948$a"), encoding="utf-8")
    wait_for(lambda: "948 $a" in fetch(f"{url}profiles/ours/textual/"), log)
