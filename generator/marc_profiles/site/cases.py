"""The common cases, such as a translation or a title change, from profiles/site/cases.yaml."""

from typing import NamedTuple

from pydantic import Field

from ..errors import mistake
from ..marc.address import parse_address
from ..model.standards import Requirement
from ..schema.scalars import Id, Listed, Text
from ..schema.yaml_file import Closed, look_up
from ..starters.lines import Line, in_tag_order
from ..starters.site_files import (
    MarcAddress,
    MarcEditField,
    NamedColumn,
    NamedElement,
    NamedSample,
    Names,
    load_site_file,
)
from .site_data import NamedSource

# A system supplies these, so a record that is shown for copying leaves them out.
_SYSTEM_FIELDS = ("001", "003", "005")


class CaseField(Closed):
    """One row of a case: a field, the element that it holds, and usual practice."""

    at: Listed[MarcAddress]
    element: NamedElement | None = None
    practice: Text
    source: NamedSource


class CaseRecord(Closed):
    """A whole record that shows a case."""

    sample: NamedSample
    caption: Text = "A whole record"
    had: Listed[MarcEditField] = Field(default_factory=list)
    lacked: Listed[str] = Field(default_factory=list)

    @property
    def lines(self) -> list[Line]:
        """The sample's fields, with a change undone if the case shows the record before it."""
        dropped = {*_SYSTEM_FIELDS, *self.lacked, *(line.tag for line in self.had)}
        return in_tag_order([f for f in self.sample.lines if f.tag not in dropped] + self.had)


class CaseRequirement(NamedTuple):
    """What the profile asks of one of a case's fields."""

    requirement: Requirement
    name: str
    level: str
    condition: str


class Case(Closed):
    """A situation that catalogers often meet, with the fields that it needs."""

    id: Id
    name: Text
    group: Text
    column: NamedColumn
    also_called: list[str]
    when: Text
    source: NamedSource | None = None
    see_also: Listed[str] = Field(default_factory=list)
    fields: list[CaseField]
    records: list[CaseRecord]

    def names(self, tag: str) -> bool:
        """Tells whether one of the case's fields has this tag, or this range of tags."""
        return any(parse_address(text).field == tag for field in self.fields for text in field.at)

    def asked(self, field: CaseField) -> CaseRequirement | None:
        """Finds the requirement for a field's element, or else the one that implies the element."""
        if not (element := field.element):
            return None
        for requirement, own in self.column.asked:
            if requirement.element == element.id:
                return CaseRequirement(requirement, requirement.name, own.level, own.condition)
        for requirement, own in self.column.asked:
            for each in own.covers:
                if each.element == element.id and each.level:
                    return CaseRequirement(requirement, element.name, each.level, each.condition)
        return None


class _CasesFile(Closed):
    cases: list[Case]


def load_cases(names: Names) -> list[Case]:
    """Reads the cases. Raises ProfileError for an unknown name or a wrong address."""
    cases = load_site_file("cases.yaml", _CasesFile, names).cases
    for case in cases:
        for other in case.see_also:
            look_up({each.id: each for each in cases}, other, "case", case.place("see_also"))
        for field in case.fields:
            if field.element and not case.asked(field):
                message = f'{case.column.key} does not ask for the element "{field.element.id}".'
                raise mistake(field.place("element"), message)
    return cases
