import markdown

from marc_profiles.site.publishing.finished_html import FinishedHtml


def test_a_page_comes_out_as_markdown_alone_would_have_it(files):
    for url in ("tags/008", "profiles/bsr-2020/textual", "compare/aacr2"):
        text = files[f"{url}/index.md"].decode()
        finished = FinishedHtml(text)
        assert len(finished.without) < len(text) / 2, url
        assert finished.put_back(markdown.markdown(finished.without)) == markdown.markdown(text)


def test_a_block_with_another_of_its_kind_inside_is_left_in_place():
    text = "<details data-search-exclude><details>a</details>\n\n*b*</details>"
    assert FinishedHtml(text).without == text


def test_the_anchors_of_a_block_are_kept_for_the_check_of_links():
    assert FinishedHtml('<table data-search-exclude><tr id="a"></tr></table>').anchors == {"a"}
