"""Every generated file of the site, by its path under docs/."""

import gc
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ..export import write_rules
from . import urls
from .catalog import Catalog
from .compare_pages import compare_pages
from .formats import format_pages
from .markup import page
from .navigation import Navigation, navigation
from .reference import reference_pages
from .samples import sample_files
from .tags import tag_pages


class Tree(NamedTuple):
    files: dict[str, bytes]
    nav: Navigation


@contextmanager
def _collector_paused() -> Iterator[None]:
    """The model lives until the last page, so searching it for garbage only costs time."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()


@_collector_paused()
def generate(local: Sequence[Path] = ()) -> Tree:
    """Raises ProfileError for a mistake in a profile, the comparisons or the glossary."""
    catalog = Catalog(local)
    files = page("home", "", "Home", catalog=catalog, search=0)
    files |= page("check", "check/", "Check a record")
    files |= page("profile-index", "profiles/", "Profiles", catalog=catalog, search=0)
    for profile in catalog.profiles.values():
        url = urls.profile(profile.id)
        files |= page("profile", url, profile.name, catalog=catalog, profile=profile, sidebar=True)
    for pages in (format_pages, compare_pages, tag_pages, reference_pages, _rules):
        files |= pages(catalog)
    return Tree(files | sample_files(catalog.samples), navigation(catalog))


def _rules(catalog: Catalog) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_rules(catalog.as_loaded, folder)
        paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
        rules = {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
    listed = [name for name in rules if "/" not in name]
    return {f"rules/v1/{name}": content for name, content in rules.items()} | page(
        "rules", "rules/v1/", "Rules as data", names=listed, catalog=catalog
    )
