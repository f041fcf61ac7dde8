"""Generates every file of the site, and its navigation.

To add a page: write templates/NAME.md.j2, and a function under pages/ that takes the catalog and
returns `markup.page("NAME", url, title, ...)`. List that function in `_PAGES`, and the page in
profiles/site/navigation.yaml.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from ..collector import collector_paused
from ..engine.rules import VERSIONS
from ..resources import ROOT, SITE_DATA
from . import urls
from .catalog import Catalog
from .markup import escape_text
from .pages import (
    comparisons,
    custom_comparison,
    elements,
    exercises,
    formats,
    general,
    official_rda,
    tags,
    vocabularies,
)
from .publishing.dead_links import without_dead_links

_PAGES = (
    general.single_pages,
    general.profile_pages,
    general.rules_pages,
    general.moved_pages,
    exercises.exercises_page,
    formats.format_pages,
    general.case_pages,
    comparisons.compare_pages,
    custom_comparison.custom_comparison_page,
    official_rda.official_rda_page,
    tags.tag_pages,
    elements.element_pages,
    vocabularies.vocabulary_pages,
)


class Tree(NamedTuple):
    """The generated files by their paths under docs/, and MkDocs's `nav` setting."""

    files: dict[str, bytes]
    nav: list[Any]


@collector_paused()
def generate(local: Sequence[Path] = (), only: Sequence[str] = ()) -> Tree:
    """Generates the site's pages and data files. Raises ProfileError for a mistake in the YAML."""
    catalog = Catalog(local, only)
    files = {name: content for pages in _PAGES for name, content in pages(catalog).items()}
    return Tree(without_dead_links(files) if only else files, _navigation(catalog, files))


def _navigation(catalog: Catalog, files: dict[str, bytes]) -> list[Any]:
    """Builds the navigation from navigation.yaml and the pages that this site has."""
    text = (SITE_DATA / "navigation.yaml").read_text("utf-8")
    manual = sorted(f"manual/{path.name}" for path in (ROOT / "docs" / "manual").glob("*.md"))
    links = {
        "$profiles": [(p.short_name, urls.profile(p.id)) for p in catalog.profiles.values()],
        "$comparisons": [(c.name, c.tables[0].url) for c in catalog.comparisons if c.tables],
        "$rule-versions": [(f"Rules as data, version {n}", urls.rules(n)) for n in VERSIONS[::-1]],
    }
    generated: dict[str, list[Any]] = {"$other-manual-pages": [m for m in manual if m not in text]}
    for name, pages in links.items():
        generated[name] = [{str(escape_text(title)): f"{url}index.md"} for title, url in pages]
    return _resolved(yaml.safe_load(text), generated, {*files, *manual})


def _resolved(entries: list[Any], generated: dict[str, list[Any]], pages: set[str]) -> list[Any]:
    """Puts the generated entries in the place of each $name, and drops those without a page."""
    kept = []
    for entry in (new for old in entries for new in generated.get(str(old), [old])):
        [(title, target)] = entry.items() if isinstance(entry, dict) else [("", entry)]
        if isinstance(target, list):
            kept += [{title: children}] if (children := _resolved(target, generated, pages)) else []
        elif target in pages:
            kept.append(entry)
    return kept
