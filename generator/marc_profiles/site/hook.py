"""The MkDocs hook: hands the generated tree to a build without writing it into docs/."""

import logging
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import Abort
from mkdocs.plugins import CombinedEvent, event_priority
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

from marc_profiles.model import ProfileError
from marc_profiles.site.publishing.finished_html import FinishedHtml
from marc_profiles.site.publishing.output import mark_as_build
from marc_profiles.site.tree import Tree, generate

log = logging.getLogger("mkdocs.plugins.marc-profiles")
# While serving, the last tree that had no mistake. MkDocs keeps this module between builds.
_sound: list[Tree] = []
_finished: dict[str, FinishedHtml] = {}


def on_startup(command: str, dirty: bool) -> None:
    _sound.clear()


def on_files(files: Files, config: MkDocsConfig) -> Files:
    try:
        _sound[:] = [generate([Path(folder) for folder in config.extra.get("local_profiles", [])])]
    except ProfileError as error:
        if not _sound:
            raise Abort(str(error)) from error  # which is printed without a traceback
        log.error("%s\nThe site stays as it was until this is mended.", error)
    [tree] = _sound
    _finished.clear()
    config.nav = tree.nav
    for name, content in (tree.files | config.extra.get("library_files", {})).items():
        if of_theme := files.get_file_from_path(name):
            files.remove(of_theme)
        files.append(File.generated(config, name, content=content))
    return files


@event_priority(-100)
def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    if page.file.src_uri not in _sound[0].files:
        return markdown
    finished = _finished[page.file.src_uri] = FinishedHtml(markdown)
    return finished.without


@event_priority(100)
def on_page_content(html: str, page: Page, **_: object) -> str:
    """Comes first, so that a library's own plugins see the whole page."""
    if not (finished := _finished.get(page.file.src_uri)):
        return html
    finished.without = html
    page.present_anchor_ids = finished.anchors.union(page.present_anchor_ids or ())
    return finished.put_back(html)


@event_priority(1)
def _before_search(context: object, /, page: Page, **_: object) -> None:
    finished = _finished.get(page.file.src_uri)
    # Unless one of those plugins has changed it.
    if finished and page.content == finished.put_back(finished.without):
        page.content = finished.without


@event_priority(-1)
def _after_search(context: object, /, page: Page, **_: object) -> None:
    if finished := _finished.pop(page.file.src_uri, None):
        page.content = finished.put_back(page.content or "")


on_page_context = CombinedEvent(_before_search, _after_search)


def on_post_build(config: MkDocsConfig) -> None:
    # So that `marc-profiles build` may replace what `mkdocs build` wrote.
    mark_as_build(Path(config.site_dir))
