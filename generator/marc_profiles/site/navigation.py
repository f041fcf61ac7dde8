"""The navigation. It leaves out tag and element pages, since every page carries a copy of it."""

from collections.abc import Sequence

from ..engine.rules import VERSIONS
from ..resources import ROOT
from . import urls
from .catalog import Catalog
from .markup import inert
from .pages.comparisons import CUSTOM

Navigation = list["str | dict[str, str | Navigation]"]
# Pages of docs/manual, in order. One that is in neither list goes last among the programmers'.
FOR_CATALOGERS = (
    "site",
    "tag-pages",
    "comparisons",
    "checker-page",
    "exercises",
    "input",
    "checking",
    "vendor-files",
    "corrections",
    "accuracy",
    "coding-accuracy",
    "local-profiles",
    "cookbook",
    "example-profiles",
    "publishing",
)
FOR_PROGRAMMERS = (
    "python",
    "javascript",
    "rules",
    "rule-language",
    "dctap",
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
        {"Tags": ["tags/index.md", *_entries(("Coding checks", "coding/"))]},
        {"Elements": ["elements/index.md", *_entries(("By RDA number", "rda/"))]},
        {"Check a record": "check/index.md"},
        {"Exercises": "exercises/index.md"},
        {"Glossary": _entries(("Terms", "glossary/"), ("Our interpretations", "interpretations/"))},
    ]
    present = {path.stem for path in (ROOT / "docs" / "manual").glob("*.md")}
    unlisted = sorted(present - {*FOR_CATALOGERS, *FOR_PROGRAMMERS})
    data = [(f"Rules as data, version {n}", f"rules/v{n}/") for n in reversed(VERSIONS)]
    programmers = _manual([*FOR_PROGRAMMERS, *unlisted], present)
    if catalogers := _manual(FOR_CATALOGERS, present):
        found.append({"Help": catalogers})
    return [*found, {"For programmers": programmers + _entries(*data, ("DCTAP files", "dctap/"))}]


def _entries(*pages: tuple[str, str]) -> Navigation:
    return [{str(inert(title)): f"{url}index.md"} for title, url in pages]


def _manual(names: Sequence[str], present: set[str]) -> Navigation:
    return [f"manual/{name}.md" for name in names if name in present]
