"""A trainee works a set from start to score, and a trainer prints it."""

import re

import pytest
from playwright.sync_api import expect

from browser.test_site_quality import SERIOUS
from support import ROOT

SET = "exercises/?profile=csr-2016&format=serial&records=3&seed=autumn"


def opened(page, url):
    page.goto(url)
    expect(page.locator(".exercise").first).to_be_visible()
    return page.locator(".exercise")


def answer_key(page, number):
    """Such as ["040 is wrong", "588 is missing"], from the key that only paper shows."""
    return page.locator(".answer-key ol").nth(number).locator("li > p > b").all_text_contents()


def answer(record, key, leave_out=0):
    """With the keyboard alone."""
    key = key[leave_out:]
    for tag in (name[:-9].replace("Leader", "LDR") for name in key if name.endswith(" is wrong")):
        # Of two fields with one tag, naming the tag spares the test from knowing which.
        boxes = record.get_by_role("checkbox", name=re.compile(f"^{tag} "))
        if boxes.count() == 1:
            boxes.press("Space")
        else:
            key = [*key, f"{tag} is missing"]
    missing = record.get_by_label("Tags of any missing fields")
    missing.fill(", ".join(name[:3] for name in key if name.endswith("missing")))
    missing.press("Enter")


def test_a_set_from_start_to_score(page, site_url):
    asked = []
    page.on("request", lambda request: asked.append((request.method, request.url)))
    page.goto(site_url)
    page.get_by_role("link", name="Exercises").first.click()
    page.get_by_label("Profile", exact=True).select_option("csr-2016")
    page.get_by_label("Format", exact=True).select_option("serial")
    page.get_by_label("Set", exact=True).fill("autumn")
    page.keyboard.press("Enter")
    expect(page.locator(".answer-key h2")).to_have_text("Answer key: CSR, Serials, set autumn")
    records = page.locator(".exercise")
    keys = [answer_key(page, number) for number in range(3)]
    expect(page.locator(".answer-key")).to_be_hidden()

    answer(records.nth(0), keys[0])
    count = len(keys[0])
    expect(page.locator(":focus")).to_have_text(
        f"You found {count} of {count} faults, with no false alarms."
    )

    records.nth(1).get_by_role("checkbox", name=re.compile("^245 ")).check()
    answer(records.nth(1), keys[1], leave_out=1)
    expect(records.nth(1).locator("li.missed")).to_contain_text(keys[1][0])
    expect(records.nth(1).locator("li.sound")).to_contain_text("Title proper (required)")
    with page.expect_popup() as requirement:
        records.nth(1).locator("li.missed a").first.click()
    expect(requirement.value.locator(":target")).to_be_visible()

    missing = records.nth(2).get_by_label("Tags of any missing fields")
    missing.fill("the title")
    missing.press("Enter")
    expect(records.nth(2).get_by_role("alert")).to_contain_text('"the" is not a tag')
    missing.fill("")
    records.nth(2).get_by_role("button", name="Check my answers").click()
    found, faults = count + len(keys[1]) - 1, sum(map(len, keys))
    expect(page.locator(".score")).to_have_text(
        f"Your score: You found {found} of {faults} faults, with 1 false alarm."
    )
    assert all(method == "GET" and url.startswith(site_url) for method, url in asked)
    stored = page.evaluate("Object.keys({...localStorage, ...sessionStorage})")
    assert [key for key in stored if "__palette" not in key] == []
    assert page.context.cookies() == []


def test_an_address_gives_the_same_set_again(page, site_url):
    first = opened(page, f"{site_url}exercises/").all_text_contents()
    assert "seed=" in page.url
    assert opened(page, page.url).all_text_contents() == first
    page.get_by_label("Set", exact=True).fill("another")
    page.keyboard.press("Enter")
    expect(page.locator(".exercise")).not_to_have_text(first)

    opened(page, f"{site_url}exercises/?profile=<b>gone</b>")
    expect(page.locator("[data-message]")).to_contain_text('profile "<b>gone</b>"')


def test_the_worksheet_and_the_key_print_apart(page, site_url):
    records = opened(page, site_url + SET)
    records.first.get_by_role("button", name="Check my answers").click()
    page.evaluate("window.print = () => {}")
    sheet, key = page.locator(".worksheet"), page.locator(".answer-key")
    for label, shown, hidden in (("worksheet", sheet, key), ("answer key", key, sheet)):
        page.emulate_media(media="screen")
        page.get_by_role("button", name=f"Print the {label}").click()
        page.emulate_media(media="print")
        expect(shown).to_be_visible()
        expect(hidden).to_be_hidden()
        expect(page.locator(".outcome:visible")).to_have_count(0)


@pytest.mark.parametrize(("scheme", "width"), [("light", 1360), ("dark", 360)])
def test_no_serious_violation_and_no_sideways_scrolling(page, site_url, scheme, width):
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size({"width": width, "height": 800})
    record = opened(page, site_url + SET).first
    record.get_by_role("checkbox", name=re.compile("^245 ")).check()
    answer(record, answer_key(page, 0), leave_out=1)
    page.add_script_tag(path=ROOT / "node_modules" / "axe-core" / "axe.min.js")
    assert page.evaluate(SERIOUS) == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
