"""The generated tree, made once."""

from pathlib import Path

import pytest

from marc_profiles.site.catalog import Catalog
from marc_profiles.site.markup import page
from marc_profiles.site.pages.formats import format_pages
from marc_profiles.site.tree import generate


@pytest.fixture(scope="session")
def files():
    return generate().files


@pytest.fixture(scope="session")
def local_keys():
    return Path(__file__).with_name("local-keys.yaml")


@pytest.fixture(scope="session")
def local_files(local_keys):
    """The home page, and the format pages of that profile alone."""
    catalog = Catalog([local_keys])
    home = page("home", "", "Home", catalog=catalog)
    return home | format_pages(catalog, [catalog.profiles["shelf"]])
