"""The shape of profiles/comparisons.yaml and profiles/glossary.yaml."""

from ..model.scalars import Id, Listed, Text
from ..model.yaml_file import Closed


class Shortcut(Closed):
    name: Text
    column: str


class PlannedTable(Closed):
    id: Id
    name: Text
    columns: list[str]
    note: Text = ""


class PlannedComparison(Closed):
    id: Id
    name: Text
    description: Text
    tables: list[PlannedTable]


class Limit(Closed):
    """Elements that a profile is silent on because it does not cover such resources."""

    profiles: Listed[str]
    reason: Text
    elements: list[str]


class Plan(Closed):
    shortcuts: list[Shortcut]
    comparisons: list[PlannedComparison]
    outside_scope: list[Limit]
    broader: dict[str, list[str]]


class Term(Closed):
    id: Id
    term: Text
    meaning: Text
