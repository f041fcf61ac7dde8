"""Reads profiles/site/vocabularies.yaml, and finds the lists for an address, rule or format."""

import json
import re
from collections.abc import Iterable
from fnmatch import fnmatch
from functools import cache

from pydantic import Field

from ...compile.rule_sets import RuleSetRule
from ...marc.address import parse_address
from ...model.standards import Material
from ...schema.scalars import Id, Text
from ...schema.yaml_file import Closed, look_up
from ...starters.resource_types import ResourceType
from ...starters.site_files import load_site_file
from .rows import TermRow


class Credit(Closed):
    """Who publishes a list."""

    name: Text
    url: str
    note: Text


class VocabularyPage(Closed):
    """What a vocabulary's page says beside its terms, and what links to it."""

    name: Text
    words: list[str]
    about: Text
    advice: list[Text] = Field(default_factory=list)
    marc: list[str]
    lists: list[str]
    """The names of its lists and tables in rules. A * stands for any text."""
    credits: list[str]


class VocabularyData(Closed):
    """The contents of vocabularies.yaml."""

    credits: dict[str, Credit]
    pages: dict[Id, VocabularyPage]
    usual: dict[Id, dict[Id, list[str]]]
    """By format or resource type, then by page."""


VOCABULARIES = load_site_file("vocabularies.yaml", VocabularyData)


def usual_terms(
    rows: dict[str, list[TermRow]], material: Material, resource_type: ResourceType | None
) -> dict[str, list[TermRow]]:
    """Returns the usual terms of a format, or of a resource type in it, by vocabulary page."""
    chosen: dict[str, list[str]] = {}
    for name in (material.rare_form_of, material.id, resource_type.id if resource_type else ""):
        chosen |= VOCABULARIES.usual.get(name, {})
    found, place = {}, VOCABULARIES.place("usual")
    for page, terms in chosen.items():
        known = {row.term: row for row in look_up(rows, page, "vocabulary", place)}
        found[page] = [look_up(known, term, "term", place) for term in terms]
    return found


def pages_at(addresses: Iterable[str]) -> list[str]:
    """Returns the ids of the vocabularies that fill any of these tags, subfields or positions."""
    return list(dict.fromkeys(name for text in addresses for name in _pages_at(text)))


def pages_of_rule(rule: RuleSetRule) -> list[str]:
    """Returns the ids of the vocabularies that a rule looks in, or whose subfields it is about."""
    names = re.findall(r'"(?:list|table)": "(.*?)"', json.dumps(rule.steps))
    used = [
        page_id
        for page_id, page in VOCABULARIES.pages.items()
        if any(fnmatch(name, pattern) for name in names for pattern in page.lists)
    ]
    parts = (text for text in rule.marc if "$" in text or "/" in text)
    return list(dict.fromkeys([*used, *pages_at(parts)]))


@cache
def _pages_at(text: str) -> list[str]:
    """Returns the ids of the vocabularies at one address."""
    pages = VOCABULARIES.pages.items()
    return [name for name, page in pages if any(_overlap(text, own) for own in page.marc)]


def _overlap(first: str, second: str) -> bool:
    """Tells whether two addresses overlap. Two positions count only if they are the same."""
    one, other = parse_address(first), parse_address(second)
    is_other_position = one.end and other.end and one != other
    return one.overlaps(other) and not is_other_position
