"""The home page."""

from ..catalog import Catalog
from ..markup import page


def home_page(catalog: Catalog) -> dict[str, bytes]:
    return page("home", "", "Home", catalog=catalog, search=0)
