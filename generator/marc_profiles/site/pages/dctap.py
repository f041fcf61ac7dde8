"""The page that lists the DCTAP tables. They are published with the rules."""

from ...engine.rules import VERSIONS
from ...export.dctap import dctap_name
from ..catalog import Catalog
from ..markup import page


def dctap_page(catalog: Catalog) -> dict[str, bytes]:
    tables: dict[str, dict[str, str]] = {}
    for column in catalog.columns.values():
        url = f"rules/v{max(VERSIONS)}/{dctap_name(column)}"
        tables.setdefault(column.profile.id, {})[column.format_name] = url
    return page("dctap", "dctap/", "DCTAP tables", search=0.3, catalog=catalog, tables=tables)
