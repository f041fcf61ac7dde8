"""What the site says of Official RDA, and its links to the documents that guidance names."""

import csv
import re

from marc_profiles.site.pages.official_rda import policy_of
from support import SHARED, needs_shared


def row_of(files, element):
    page = files["compare/official-rda/index.md"].decode()
    return re.search(rf'<tr id="{element}">.*?</tr>', page, re.DOTALL)[0]


@needs_shared("marc21")
def test_policies_and_changes_agree_with_the_reference(standards):
    with (SHARED / "marc21" / "official_rda_policies.tsv").open(encoding="utf-8") as file:
        rows = {row["iri"]: row for row in csv.DictReader(file, delimiter="\t")}
    for element in standards.elements.values():
        if not (row := rows.get(element.official.iri)):
            continue
        policy = policy_of(element)
        status = {"": "unknown", "lc-core-only": "core-for-lc"}.get(row["status"], row["status"])
        assert (policy.status, policy.policy) == (status, row["policy_url"]), element.id
        assert not row["toolkit_url"] or policy.toolkit_url == row["toolkit_url"]
        for profile, verdict in (("bsr-2020", "against_bsr"), ("csr-2016", "against_csr")):
            if row[verdict] == "differs":
                provisions = standards.profiles[profile].requirements[element.id].provisions
                assert all(each.notes.later for each in provisions.values()), element.id


def test_a_policy_that_was_not_seen_is_unknown(files):
    assert "<b>Unknown</b>" in row_of(files, "parallel-title-proper")
    assert "<b>Core</b>" in row_of(files, "title-proper")


def test_a_real_change_stands_on_its_row(files):
    for page in ("compare/official-rda", "profiles/csr-2016/serial", "tags/245"):
        assert b"a serial needs no statement of responsibility" in files[f"{page}/index.md"], page
    for page in ("profiles/csr-2016/serial", "profiles/bsr-2020/textual"):
        assert b"no longer adds form subdivisions" in files[f"{page}/index.md"], page


def test_the_general_notice_is_only_on_its_own_page_and_the_profiles(files):
    notice = b"The PCC moves to Official RDA"
    # A printed comparison repeats it, because a reader cannot follow a link on paper.
    on_paper = re.compile(rb'<div class="print-only">.*?</div>', re.DOTALL)
    pages = {
        n for n, text in files.items() if n.endswith(".md") and notice in on_paper.sub(b"", text)
    }
    others = {name for name in pages if not re.fullmatch(r"profiles/[^/]+/index\.md", name)}
    assert others == {"compare/official-rda/index.md"}


def test_a_document_that_guidance_names_is_linked(files):
    link = b'href="https://rbms.info/dcrm/dcrms/">DCRM(S)</a>'
    assert link in files["profiles/csr-2016/rare-serial/index.md"]
