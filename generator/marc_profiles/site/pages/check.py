"""The checker page, and the samples that it offers."""

from ..catalog import Catalog
from ..markup import page
from ..samples import sample_files


def check_page(catalog: Catalog) -> dict[str, bytes]:
    return page("check", "check/", "Check a record") | sample_files(catalog.samples)
