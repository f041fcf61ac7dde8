"""Reads the mistakes and the topics of the exercises, in the form that their script uses."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import Annotated

from pydantic import Field

from ..compare.comparison import Table
from ..compile.patterns import checked_pattern
from ..compile.rule_sets import rule_set_headers
from ..errors import mistake
from ..marc import DELIMITER
from ..model.columns import ONLINE, Column
from ..model.provision import Json
from ..schema.addresses import checked_address
from ..schema.scalars import Id, Listed, Text
from ..schema.yaml_file import Closed, look_up
from ..starters.site_files import MarcAddress, load_site_file, parsed_by
from . import urls
from .cases import Case
from .catalog import Catalog

_PatternText = Annotated[str, parsed_by(partial(checked_pattern, "pattern"))]


class _Mistake(Closed):
    about: Listed[str] = Field(default_factory=list)
    at: MarcAddress = ""
    was: _PatternText = ""
    becomes: Listed[str] = Field(default_factory=list)
    add: Listed[str] = Field(default_factory=list)
    omit: Listed[MarcAddress] = Field(default_factory=list)
    absorbs: _PatternText = ""
    why: Text = ""
    cite: str = ""
    profile_only: bool = False

    def edits(self) -> Iterator[Json]:
        """Yields one edit for each way of making the mistake."""
        if not (self.becomes or self.add or self.omit) or (self.becomes and not self.at):
            raise mistake(self.place(), "give `at` with `becomes`, or `add`, or `omit`.")
        patterns = {"absorbs": self.absorbs, "was": self.was}
        for text in self.becomes:
            yield {"at": self.at, "becomes": text} | {k: v for k, v in patterns.items() if v}
        for text in self.add:
            value = text[4:6].replace("#", " ") + text[6:].replace("$", DELIMITER)
            yield {"add": [{"tag": checked_address(text[:3], self.place("add")), "value": value}]}
        yield from ({"omit": [address]} for address in self.omit)


class _MistakesFile(Closed):
    mistakes: list[_Mistake]
    never_missing: list[str]
    known_from_rules: list[str]
    one_fault_among: list[list[str]]
    authentication_tag: str


class _DifferenceMistake(_Mistake):
    under: Listed[str] = Field(default_factory=list)


class _Group(Closed):
    tables: Listed[str]
    mistakes: list[_DifferenceMistake]


class _DifferencesFile(Closed):
    groups: list[_Group]


class _Point(Closed):
    about: Listed[str] = Field(default_factory=list)
    at: Listed[MarcAddress] = Field(default_factory=list)


class _Topic(Closed):
    id: Id
    name: Text
    having: Listed[_PatternText] = Field(default_factory=list)
    faults: list[_Point]


class _TopicsFile(Closed):
    topics: list[_Topic]
    online: _PatternText
    cases: dict[str, Listed[_PatternText]]


def mistakes_and_topics(catalog: Catalog) -> Json:
    """Returns the file of mistakes, with one edit for each way of making a mistake, and the topics.

    The general topics come first, then one for each comparison table and each common case.
    """
    mistakes = load_site_file("exercise-mistakes.yaml", _MistakesFile)
    topics = load_site_file("exercise-topics.yaml", _TopicsFile)
    groups = load_site_file("exercise-differences.yaml", _DifferencesFile).groups
    kinds = (kind for header in rule_set_headers().values() for kind in header.kinds)
    subjects = dict.fromkeys([*catalog.standards.elements, *kinds, *topics.cases], True)
    for each in mistakes.mistakes + [point for one in topics.topics for point in one.faults]:
        for name in each.about:
            look_up(subjects, name, "element, kind of rule or case", each.place("about"))
    tables = [t for each in catalog.comparisons for t in each.tables if t.key_differences]
    return mistakes.model_dump() | {
        "mistakes": _mistakes(mistakes.mistakes),
        "topics": [
            *map(_general_topic, topics.topics),
            *(_comparison_topic(table, topics.online, groups) for table in tables),
            *(_case_topic(case, topics) for case in catalog.cases),
        ],
    }


def _mistakes(written: Iterable[_Mistake]) -> list[Json]:
    """Lists one edit for each way of making each mistake, with what is said of the mistake."""
    keys = {"about", "why", "cite", "profile_only", "under"}
    return [
        edit | each.model_dump(include=keys, exclude_defaults=True)
        for each in written
        for edit in each.edits()
    ]


def _general_topic(written: _Topic) -> Json:
    """Converts a topic that any profile may take."""
    points = [each.model_dump() | {"says": ""} for each in written.faults]
    records = [{"profile": "", "materials": [], "having": written.having}]
    return _topic(written.id, written.name, "Kinds of fault", records, points)


def _comparison_topic(table: Table, online: str, groups: list[_Group]) -> Json:
    """Makes the topic of a table's key differences, each with the mistakes that are written for it.

    Raises ProfileError if the table has no mistake, or one is about none of its key differences.
    """
    topic_id = table.url.rstrip("/")
    name = topic_id.removeprefix("compare/")
    written = [each for group in groups if name in group.tables for each in group.mistakes]
    if not written:
        raise mistake(groups[0].place(), f'give the mistakes for the table "{name}".')
    lessons = {row.element.id: each.says for each in table.key_differences for row in each.rows}
    by_lesson: dict[str, list[_Mistake]] = {}
    for each in written:
        row = "".join(each.about)
        says = look_up(lessons, row, f"row of a key difference of {name}", each.place("about"))
        by_lesson.setdefault(says, []).append(each)
    points = [
        {"about": [], "at": [], "says": says, "mistakes": _mistakes(own)}
        for says, own in by_lesson.items()
    ]
    records = [_records(each, [online] if each.view == ONLINE else []) for each in table.columns]
    return _topic(topic_id, table.title, "Key differences", records, points)


def _case_topic(case: Case, written: _TopicsFile) -> Json:
    """Makes the topic of a case's fields, in the records that are of that case."""
    patterns = look_up(written.cases, case.id, "pattern for the case", written.place("cases"))
    records = [_records(case.column, patterns)]
    points = [
        {"about": [f.element.id, case.id] if f.element else [], "at": f.at, "says": f.practice}
        for f in case.fields
    ]
    return _topic(urls.case(case.id).rstrip("/"), case.name, "Common cases", records, points)


def _records(column: Column, having: list[str]) -> Json:
    """Describes the records of a column that have a field for each pattern."""
    return {"profile": column.profile.id, "materials": column.materials, "having": having}


def _topic(topic_id: str, name: str, group: str, records: list[Json], points: list[Json]) -> Json:
    """Puts a topic's parts together."""
    return {"id": topic_id, "name": name, "group": group, "records": records, "points": points}
