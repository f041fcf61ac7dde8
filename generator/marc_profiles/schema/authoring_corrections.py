"""The shape of profiles/corrections/practice.yaml."""

from typing import Literal

from .authoring import Shared
from .authoring_tests import Test
from .scalars import Id, Listed, Text
from .yaml_file import Closed


class SetPosition(Closed):
    """An edit that writes a value at a position of a control field, or at an indicator."""

    at: str
    to: str


class _SubfieldEdit(Closed):
    """An edit of the subfields `at`. With `before`, only of those that precede one of these."""

    at: Listed[str]
    before: Listed[str] = []


class _Rewrite(_SubfieldEdit):
    """Replaces a text that fits the pattern as a whole.

    In `to`, {1} is the first group, and $q starts a new subfield.
    """

    matches: str
    to: str


class _LookUp(_SubfieldEdit):
    """Writes the one value that a table gives for the text, or for the subfields `by`."""

    table: str
    by: Listed[str] = []


class _FirstLetter(_SubfieldEdit):
    """Puts the first letter in upper or lower case."""

    case: Literal["upper", "lower"]


class _Recode(_SubfieldEdit):
    """Gives the subfield another code."""

    to: str


class WrittenEdit(Closed):
    """One edit, under the name of its kind."""

    set: SetPosition | None = None
    rewrite: _Rewrite | None = None
    look_up: _LookUp | None = None
    first_letter: _FirstLetter | None = None
    recode: _Recode | None = None


class _WrittenPracticeCorrection(Closed):
    """A correction for one finding of a rule of practice."""

    id: Id
    rule: Id
    marc: str = ""
    message: Text
    when: Test | None = None
    find: Test
    edits: list[WrittenEdit]


class PracticeFile(Shared):
    """The contents of practice.yaml."""

    corrections: list[_WrittenPracticeCorrection]
