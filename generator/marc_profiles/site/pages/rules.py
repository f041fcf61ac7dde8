"""The published rules, and the page that lists them."""

import tempfile
from pathlib import Path

from ...export import write_rules
from ..catalog import Catalog
from ..markup import page


def rules_pages(catalog: Catalog) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_rules(catalog.as_loaded, folder)
        paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
        rules = {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
    listed = [name for name in rules if "/" not in name]
    return {f"rules/v1/{name}": content for name, content in rules.items()} | page(
        "rules", "rules/v1/", "Rules as data", names=listed, catalog=catalog
    )
