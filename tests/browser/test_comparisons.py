"""The comparison pages, as a trainer uses them."""

import csv
from pathlib import Path

import pytest
from playwright.sync_api import expect


def shown(page):
    return page.locator(".sheet tbody tr[id]:visible").evaluate_all("all => all.map(r => r.id)")


def test_key_differences_fit_the_first_screen(page, site_url, site_folder):
    pages = [
        file.parent.relative_to(site_folder).as_posix()
        for file in site_folder.glob("compare/**/index.html")
        if "key-differences" in file.read_text("utf-8")
    ]
    assert len(pages) >= 14
    for path in pages:
        page.goto(f"{site_url}{path}/")
        box = page.locator(".key-differences").bounding_box()
        assert box["y"] + box["height"] <= page.viewport_size["height"], path


def test_a_lesson_leads_to_its_row_and_a_record_to_the_checker(page, site_url):
    page.goto(f"{site_url}compare/aacr2/?differences=on")
    expect(page.locator(".key-differences tbody tr").first).to_contain_text("260 became 264")
    page.locator(".paired").get_by_role("link", name="Extent").click()
    expect(page.locator("#extent")).to_be_in_viewport()
    page.get_by_role("link", name="Open in the checker").first.click()
    expect(page.get_by_text("Tide pool explorer").first).to_be_visible()


def test_differences_only_and_the_filter_work_by_keyboard(page, site_url):
    page.goto(f"{site_url}compare/rare/books/")
    page.get_by_role("link", name="Change the columns").focus()
    page.keyboard.press("Tab")
    page.keyboard.press("Space")
    assert "dimensions" in shown(page)
    assert "media-type" not in shown(page)
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    page.keyboard.type("040$e")
    assert shown(page) == ["description-conventions"]


@pytest.mark.parametrize("path", ["compare/formats/", "compare/standards/general/"])
def test_headers_stay_in_view(page, site_url, path):
    page.goto(f"{site_url}{path}#extent")
    header, found = (page.locator(part).first for part in (".sheet thead th", "#extent"))
    expect(header).to_be_in_viewport()
    expect(found).to_be_in_viewport()
    assert found.bounding_box()["y"] >= header.bounding_box()["y"] + header.bounding_box()["height"]


def test_chosen_columns_can_be_shared(page, site_url):
    page.goto(f"{site_url}compare/custom/")
    expect(page.get_by_text("Choose at least two columns.")).to_be_visible()
    for number, label in enumerate(["CSR: Serials", "BSR: Cartographic resources"]):
        page.get_by_role("combobox").nth(number).select_option(label=label)
    assert page.url.endswith("?columns=csr-2016/serial,bsr-2020/cartographic")
    page.reload()
    expect(page.locator("#scale .level")).to_have_text(["Outside this profile's scope", "Required"])


def test_an_unknown_column_is_named(page, site_url):
    page.goto(f"{site_url}compare/custom/?columns=<b>x,bsr-2020/audio,bsr-2020/textual")
    expect(page.locator("[data-message]")).to_contain_text("<b>x")
    expect(page.locator("#speed .level")).to_have_text(["Required", "Not required"])


@pytest.mark.parametrize("path", ["standards/general", "standards/online", "revisions"])
def test_chosen_columns_give_what_the_built_comparison_gives(page, site_url, path):
    def comparison():
        with page.expect_download() as download:
            page.get_by_role("link", name="Download CSV").click()
        rows = list(csv.reader(Path(download.value.path()).read_text("utf-8").splitlines()))
        words = "all => all.map(each => each.textContent.replace(/\\s/g, ''))"
        parts = (".summary [data-kind]", ".comparison tbody tr[id]")
        return rows, *(page.locator(part).evaluate_all(words) for part in parts)

    page.goto(f"{site_url}compare/{path}/")
    built = comparison()
    page.get_by_role("link", name="Change the columns").click()
    page.wait_for_url("**/custom/**")
    assert comparison() == built


def test_a_former_revision_page_leads_on(page, site_url):
    page.goto(f"{site_url}compare/revisions/maps/")
    page.wait_for_url("**/compare/revisions/")
    page.goto(f"{site_url}compare/revisions/maps/#relief")
    expect(page.locator("#relief")).to_be_in_viewport()


def test_a_comparison_reads_without_scripts(browser, site_url):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{site_url}compare/standards/general/")
        expect(page.locator("#encoding-level td").last).to_contain_text("blank I K")
