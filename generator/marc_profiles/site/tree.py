"""Every generated file of the site, by its path under docs/."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ..collector import collector_paused
from .catalog import Catalog
from .navigation import Navigation, navigation
from .pages.check import check_page
from .pages.chosen_comparison import chosen_comparison_page
from .pages.comparisons import compare_pages
from .pages.elements import element_pages
from .pages.exercises import exercises_page
from .pages.formats import format_pages
from .pages.glossary import glossary_page
from .pages.home import home_page
from .pages.interpretations import interpretations_page
from .pages.profile import profile_pages
from .pages.rules import rules_pages
from .pages.tags import tag_pages

_PAGES = (
    home_page,
    check_page,
    exercises_page,
    profile_pages,
    format_pages,
    compare_pages,
    chosen_comparison_page,
    tag_pages,
    element_pages,
    glossary_page,
    interpretations_page,
    rules_pages,
)


class Tree(NamedTuple):
    files: dict[str, bytes]
    nav: Navigation


@collector_paused()
def generate(local: Sequence[Path] = ()) -> Tree:
    """Raises ProfileError for a mistake in a profile, the comparisons or the glossary."""
    catalog = Catalog(local)
    files: dict[str, bytes] = {}
    for pages in _PAGES:
        files |= pages(catalog)
    return Tree(files, navigation(catalog))
