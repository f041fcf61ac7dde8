"""The glossary."""

from ..catalog import Catalog
from ..markup import page


def glossary_page(catalog: Catalog) -> dict[str, bytes]:
    return page("glossary", "glossary/", "Glossary", catalog=catalog, sidebar=True)
