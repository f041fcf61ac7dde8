"""The shape of a rule set's YAML: profiles/rule-sets.yaml, and the files of rules."""

from typing import Literal

from pydantic import Field

from .authoring import Shared
from .authoring_tests import Test
from .scalars import Id, Listed, Text
from .yaml_file import Closed


class RuleSetHeader(Closed):
    """One entry of profiles/rule-sets.yaml."""

    id: Id
    name: Text
    folder: str
    """Where its rules are, under profiles/."""
    format_version: int
    """The version of the rule language that its rules may use."""
    conditions_from: str = ""
    """Another folder under profiles/, whose conditions its rules can name."""
    page: str
    """The address of its page on the site."""
    title: Text
    introduction: Text
    kinds: dict[Id, Text]
    """The heading for each kind of rule."""


class Citation(Closed):
    """A document that a rule rests on."""

    title: Text
    url: str = ""


class RuleSetStep(Closed):
    """One test of a rule, with the message that it gives."""

    generate: str = ""
    """Steps that follow from the definitions in profiles/marc21, by name."""
    defined_in: str = ""
    """A table of tags. `find` looks only at those fields, and at each 880 that is linked to one."""
    when: Test | None = None
    expect: Test | None = None
    find: Test | None = None
    status: Literal["warning", "review"] | None = None
    """By default the rule's."""
    message: Text = ""
    marc: Listed[str] = Field(default_factory=list)
    """By default the found field, or the rule's addresses. $a is that of the found field."""


class WrittenRule(Closed):
    """One rule of a rule set."""

    id: Id
    kind: Id | None = None
    """By default the file's. `coding: fail` fails only the kind `coding`."""
    name: Text
    description: Text
    source: Listed[Id] = Field(default_factory=list)
    """Names from `sources`, in any file of the rule set."""
    marc: Listed[str] = Field(default_factory=list)
    """Left out, the rule is about the tags that its steps name."""
    status: Literal["warning", "review"] = "warning"
    gives_way: bool = False
    """Say nothing where the profile, or an earlier rule set, finds fault with the same address."""
    applies: Test | None = None
    check: list[RuleSetStep]


class RuleSetFile(Shared):
    """One file of a rule set. What it names can be used in all the set's files."""

    kind: Id = "coding"
    sources: dict[Id, Citation] = Field(default_factory=dict)
    lists: dict[Id, Listed[str]] = Field(default_factory=dict)
    """Lists of terms, for `list` and `near`."""
    tables: dict[Id, dict[str, Listed[str]]] = Field(default_factory=dict)
    rules: list[WrittenRule] = Field(default_factory=list)
