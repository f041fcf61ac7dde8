"""The navigation. It leaves out tag and element pages, since every page carries a copy of it."""

from ..resources import ROOT
from . import urls
from .catalog import Catalog
from .markup import inert
from .pages.comparisons import CUSTOM

Navigation = list["str | dict[str, str | Navigation]"]
MANUAL = (
    "checking",
    "checker-page",
    "input",
    "site",
    "local-profiles",
    "python",
    "javascript",
    "rules",
    "rule-language",
    "accuracy",
    "speed",
    "development",
)


def navigation(catalog: Catalog) -> Navigation:
    profiles = [(p.short_name, urls.profile(p.id)) for p in catalog.profiles.values()]
    comparisons = [(c.name, c.tables[0].url) for c in catalog.comparisons if c.tables]
    found: Navigation = [
        {"Home": "index.md"},
        {"Profiles": ["profiles/index.md", *_entries(*profiles)]},
        {"Compare": ["compare/index.md", *_entries(*comparisons, ("Choose your own", CUSTOM))]},
        {"Tags": "tags/index.md"},
        {"Elements": ["elements/index.md", *_entries(("By RDA number", "rda/"))]},
        {"Check a record": "check/index.md"},
        {"Glossary": _entries(("Terms", "glossary/"), ("Our interpretations", "interpretations/"))},
    ]
    if manual := _manual():
        found.append({"Manual": manual})
    return found


def _entries(*pages: tuple[str, str]) -> Navigation:
    return [{str(inert(title)): f"{url}index.md"} for title, url in pages]


def _manual() -> Navigation:
    present = {path.stem for path in (ROOT / "docs" / "manual").glob("*.md")}
    names = [name for name in MANUAL if name in present] + sorted(present - set(MANUAL))
    return [f"manual/{name}.md" for name in names]
