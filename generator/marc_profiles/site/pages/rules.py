"""The published rules, and the pages that list them."""

from ...engine.rules import VERSIONS
from ...export import published_files
from ..catalog import Catalog
from ..markup import page
from .dctap import dctap_page


def rules_pages(catalog: Catalog) -> dict[str, bytes]:
    files = dctap_page(catalog)
    for version in VERSIONS:
        url = f"rules/v{version}/"
        published = published_files(catalog.as_loaded, version)
        files |= {url + name: content for name, content in published.items()}
        files |= page(
            "rules",
            url,
            f"Rules as data, version {version}",
            search=0.3,
            url=url,
            newest=version == max(VERSIONS),
            names=sorted(name for name in published if "/" not in name),
            catalog=catalog,
        )
    return files
