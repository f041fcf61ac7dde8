"""The switches, filters, anchors and downloads of format pages and comparisons."""

import csv
from pathlib import Path

import pytest
from playwright.sync_api import expect

BOOKS = "profiles/bsr-2020/textual/"
ROWS = "tbody tr[id]:visible"


def shown(page):
    return page.locator(ROWS).evaluate_all("rows => rows.map(row => row.dataset.key ?? row.id)")


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_role("link", name=name).click()
    return Path(download.value.path()).read_bytes().decode()


def test_order_and_levels_are_kept_in_the_address(page, site_url):
    page.goto(site_url + BOOKS)
    assert shown(page).index("encoding-level") < shown(page).index("title-proper")
    page.get_by_role("radio", name="RDA").check()
    page.get_by_role("checkbox", name="If applicable").uncheck()
    page.reload()
    expect(page.locator("#designation-of-edition")).to_be_hidden()
    rows = shown(page)
    assert rows.index("title-proper") < rows.index("media-type") < rows.index("extent")
    assert rows.index("extent") < rows.index("encoding-level")


def test_the_supplement_is_added_on_request(page, site_url):
    page.goto(site_url + BOOKS)
    assert "digital-form-of-item" not in shown(page)
    page.get_by_role("radio", name="+ Digital supplement").check()
    expect(page.locator("#digital-form-of-item code")).to_have_text(["o", "q"])
    assert "form-of-item" not in shown(page)
    page.get_by_role("radio", name="Online").check()
    assert "=007  cr" in downloaded(page, "Starter record")


@pytest.mark.parametrize(
    "address", ["?level=required&filter=zzz#variant-title", "#digital-category-of-material"]
)
def test_an_anchor_reveals_its_row(page, site_url, address):
    page.goto(site_url + BOOKS + address)
    expect(page.locator(address[address.index("#") :])).to_be_in_viewport()


def test_an_anchor_keeps_the_view(page, site_url):
    page.goto(f"{site_url}{BOOKS}?view=online#note-on-title")
    expect(page.locator(".found")).to_be_in_viewport()
    expect(page.locator(".found .level")).to_have_text("Required")


def test_the_supplement_shows_what_changes_online(page, site_url):
    page.goto(f"{site_url}profiles/bsr-2020/digital/")
    expect(page.locator("#description-based-on .level")).to_have_text("Required")


def test_a_checklist_prints_on_two_pages(page, site_url):
    page.goto(site_url + BOOKS)
    assert 1 <= page.pdf().count(b"/Type /Page\n") <= 2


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


@pytest.mark.parametrize("path", ["compare/formats/", "compare/standards/general/", BOOKS])
def test_headers_stay_in_view(page, site_url, path):
    page.goto(f"{site_url}{path}#extent")
    header, found = (page.locator(part).first for part in ("thead th", "#extent"))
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


@pytest.mark.parametrize("path", ["standards/online", "revisions/maps", "aacr2"])
def test_chosen_columns_give_what_the_built_comparison_gives(page, site_url, path):
    def comparison():
        rows = list(csv.reader(downloaded(page, "Download CSV").splitlines()))
        summary = page.locator(".summary [data-kind]").evaluate_all(
            "kinds => kinds.map(k => [...k.querySelectorAll('dt, a')].map(e => e.textContent))"
        )
        return rows, summary, shown(page)

    page.goto(f"{site_url}compare/{path}/")
    built = comparison()
    page.get_by_role("link", name="Change the columns").click()
    page.wait_for_url("**/custom/**")
    assert comparison() == built


def test_tables_read_without_scripts(browser, site_url):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{site_url}profiles/bsr-2020/moving-image/online/")
        expect(page.locator("[data-key=digital-form-of-item]:visible code")).to_have_text(["o"])
        expect(page.locator(".controls")).to_be_hidden()
        page.goto(f"{site_url}compare/standards/general/")
        expect(page.locator("#encoding-level td").last).to_contain_text("blank I K")
