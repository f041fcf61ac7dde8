"""The shape of the YAML that people write. Its docstrings become the authoring schema's help."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from ..model.provision import Level
from .authoring_tests import NamedTest, Side, Test, bare_addresses
from .scalars import (
    Digits,
    HowMany,
    Id,
    IndicatorValue,
    Listed,
    RdaNumber,
    Subfield,
    Text,
    WebAddress,
    WrittenLevel,
    shorthand,
)
from .statements import StatementOrText
from .yaml_file import Closed

FORMAT_VERSION = 1


FaultStatus = Literal["fail", "warning", "review", "recommended"]


class Cause(Closed):
    """A fault that breaks several requirements at once, and is reported once."""

    when: NamedTest
    status: FaultStatus | None = None
    message: Text
    add_advice: bool = False
    """For a missing field: end the message with what this profile asks the field to have."""
    marc: Listed[str]


class Step(Closed):
    """One thing to check. The first step that is not met gives the finding."""

    use: str = ""
    """`present`, `coded`, or the name of a shared check."""
    when: NamedTest | None = None
    """Skip the step unless this holds."""
    expect: NamedTest | None = None
    """What a sound record shows."""
    causes: Listed[str] = []
    """Named causes to report instead, where one of them explains the fault."""
    find: Test | None = None
    """A `field` test that picks out the field at fault."""
    else_: FaultStatus | None = Field(default=None, alias="else")
    """The status of the finding. Left out, it follows the level."""
    message: Text = ""
    """What was found and what to do. {040$b} stands for the record's value."""
    message_if_required: Text = ""
    """The message where a child profile makes the requirement `required`, if not the same."""
    marc: Listed[str] = []
    """Where the fault is, if not at the requirement's own addresses."""


WrittenCheck = Listed[Annotated[Step, shorthand("use")]]
Ours = Listed[Literal["level", "condition", "values", "guidance"]]


class Cover(Closed):
    """Elements that a requirement asks for under its own name."""

    element: Listed[str]
    in_general: bool = False
    """It takes them in without saying when they are needed, as a row for all notes does."""
    level: Level | None = None
    """Left out, the level and the addresses are the requirement's own."""
    marc: Listed[str] = []
    condition: StatementOrText | None = None
    guidance: Listed[StatementOrText] = []


class WrittenOnline(Closed):
    """How the requirement reads for an online resource. The check must say so too."""

    level: Level | Literal["none"] | None = None
    marc: Listed[str] = []
    guidance: Listed[StatementOrText] = []
    values: Listed[str] = []
    ours: Ours = []
    starter: Listed[str] = []


class FieldFilter(Closed):
    """Which fields a requirement looks at."""

    ind1: Listed[IndicatorValue] = []
    ind2: Listed[IndicatorValue] = []
    subfield: Subfield = ""
    """They have this subfield, with a value that meets any key below. Letter case is ignored."""
    values: Listed[Text] = []
    starts_with: Listed[Text] = []
    ends_with: Listed[Text] = []
    contains: Listed[Text] = []


class OtherAddress(Side):
    """The address that a requirement's value is compared with."""

    starts_with: Listed[Text] = []
    """Look only at fields in which its subfield starts with this text, such as (OCoLC)."""


WrittenOtherAddress = Annotated[OtherAddress, BeforeValidator(bare_addresses)]


class Examples(Closed):
    """Fields as MarcEdit shows them. An example of several fields has a line for each."""

    pass_: Listed[str] = Field(default=[], alias="pass")
    fail: Listed[str] = []


class WrittenProvision(Closed):
    """What may differ from one material to another."""

    level: WrittenLevel | None = None
    term: Text = ""
    """The source's own word for the level, such as PCC Core."""
    marc: Listed[str] = []
    """MARC addresses, such as 245$a, LDR/06 or 6XX. Of several, any one is enough."""
    condition: StatementOrText | None = None
    """When it applies, in words."""
    guidance: Listed[StatementOrText] = []
    values: Listed[str] = []
    """The allowed values, or at the level `forbidden` those that are not."""
    starts_with: Listed[str] = []
    """Plain text with which the value starts; or several, for any of them."""
    ends_with: Listed[str] = []
    contains: Listed[str] = []
    digits: Digits = ""
    """The value is digits alone: `yes`, or how many, such as 14 or 8-14."""
    length: HowMany = ""
    """How many characters the value has, such as 40 or 1-20."""
    matches: str = ""
    """A pattern to find in the value, where plain text will not do."""
    loose: bool | None = None
    """Whether letter case is ignored, and in `values` final punctuation."""
    subfields: Listed[Subfield] = []
    """The field has all of these."""
    ind1: Listed[IndicatorValue] = []
    """The first indicators that the field may have. Write a blank as `blank`."""
    ind2: Listed[IndicatorValue] = []
    fields_with: FieldFilter | None = None
    """Look only at fields with these indicators, or with such a subfield."""
    each: bool | None = None
    """`yes`: every such field must meet it. `no`: one must, and the others are let be."""
    repeatable: bool = True
    """`no`: a record has at most one."""
    agrees_with: WrittenOtherAddress | None = None
    """Another address, which has the same value if it has any."""
    differs_from: WrittenOtherAddress | None = None
    """Another address, which does not have the same value."""
    contains_value_of: WrittenOtherAddress | None = None
    """Another address. If it has a value, each of its words and numbers is in this value."""
    comparing: Literal["text", "number", "year"] | None = None
    """The part of the two values that is compared."""
    else_: FaultStatus | None = Field(default=None, alias="else")
    """The status of a finding, in place of the one that follows from the level."""
    message: Text = ""
    """What a finding says. {040$b} stands for the record's value."""
    examples: Examples | None = None
    """Fields that should and should not meet it, which `lint` tries."""
    categories: Listed[str] = []
    """For a position of 007: the values of 007/00 that it is read under."""
    starter: Listed[str] = []
    """MarcEdit lines for the starter record."""
    online: WrittenOnline | None = None
    interpretation: Listed[StatementOrText] = []
    """Our reading of an unclear place in the source."""
    ours: Ours = []
    """What here is our reading, and not the source's word."""
    later: Listed[str] = []
    """Names of `later_changes` that bear on it."""
    covers: Listed[Annotated[Cover, shorthand("element")]] = []
    """Other elements that it asks for too, so that comparisons do not call them missing."""
    applies: NamedTest | None = None
    """Give no finding unless this holds."""
    unless: NamedTest | None = None
    """Give no finding if this holds."""
    check: WrittenCheck = []
    """`present`, `coded`, the name of a shared check, or steps."""
    checked_by: str = ""
    """The requirement whose check covers this one too."""
    unchecked: Text = ""
    """What a record cannot show, and why."""


CROSS_FIELD_KEYS = ("agrees_with", "differs_from", "contains_value_of")
"""The plain keys that name another address. Each has a function in `compile/cross_field.py`."""
PLAIN_KEYS = (
    *("values", "starts_with", "ends_with", "contains", "digits", "length", "matches"),
    *("ind1", "ind2", "subfields", "fields_with", "each", "repeatable", *CROSS_FIELD_KEYS),
)
"""The keys of `Provision` from which steps are made, so that no `check` need be written."""


class WrittenRequirement(WrittenProvision):
    id: Id
    element: str = ""
    """The shared element, if it is not the same as the id."""
    name: Text = ""
    """Needed for an element that no other profile has."""
    rda: Listed[RdaNumber] = []
    transcribed: bool = False
    page: str = ""
    remark: Text = ""
    for_: Listed[str] = Field(default=[], alias="for")
    """Materials or groups of them. Left out, it is for all but the supplements."""
    replaces: Listed[str] = []
    by_material: dict[str, WrittenProvision] = {}
    """Differences, under materials or groups separated by commas. Guidance is added."""


class Change(WrittenProvision):
    """A change to an inherited requirement."""

    id: Id
    name: Text = ""
    for_: Listed[str] = Field(default=[], alias="for")
    """Change it only for these materials, or extend it to them."""
    note: Listed[StatementOrText] = []
    """Guidance to add. (`guidance` replaces the parent's.)"""


class Keep(Closed):
    rules: Listed[str]
    for_: Listed[str] = Field(default=[], alias="for")


class WrittenCondition(Closed):
    description: Text
    test: NamedTest


class WrittenLaterChange(Closed):
    """What has changed since a source was published."""

    since: Text
    change: Text
    source: Text
    url: WebAddress = ""


NotEmpty = Annotated[str, Field(min_length=1)]


class NamedPattern(Closed):
    """A pattern with examples. Another pattern includes it by writing {its-name}."""

    matches: Listed[NotEmpty] = []
    """A pattern to find in the value; or several, for any of them."""
    mentions: Listed[NotEmpty] = []
    """As `matches`, but written in lower case and found whatever the case of the value."""
    pass_: Listed[str] = Field(default=[], alias="pass")
    """Values in which the pattern must be found."""
    fail: Listed[str] = []
    """Values in which the pattern must not be found."""


class Shared(Closed):
    """Named parts that requirements refer to."""

    phrases: dict[Id, Annotated[Listed[NotEmpty], Field(min_length=1)]] = {}
    """Lists of plain text. In a pattern, {its-name} stands for any phrase of a list."""
    patterns: dict[Id, NamedPattern] = {}
    """Named patterns, each with examples that `lint` tries."""
    conditions: dict[Id, WrittenCondition] = {}
    causes: dict[Id, Cause] = {}
    checks: dict[Id, WrittenCheck] = {}
    statements: dict[Id, StatementOrText] = {}
    later_changes: dict[Id, WrittenLaterChange] = {}


class Section(Shared):
    """One section of a source."""

    section: Text = ""
    in_tables: bool = False
    """These rows stand in each material's own table."""
    term: Text = ""
    """The term of the requirements that name none."""
    requirements: list[WrittenRequirement] = []


class WrittenSource(Closed):
    title: Text = ""
    publisher: Text = ""
    revision: Text = ""
    url: WebAddress = ""


class WrittenSample(Closed):
    """A record that meets the profile. Format pages, starters and exercises use it."""

    label: Text
    """What the record describes, such as "E-book"."""
    file: Text = ""
    """A file with one MARC record, by its path from this file's folder."""
    record: str = ""
    """The record itself, as MarcEdit text."""

    @model_validator(mode="after")
    def _file_or_record(self) -> Self:
        if bool(self.file) == bool(self.record):
            raise ValueError("give a sample either a `file` or a `record`.")
        return self


class MaterialUse(Closed):
    id: Id
    when: NamedTest | None = None
    """Which records are of this material. The first material that fits is taken."""
    table: Text = ""


class Auto(Closed):
    rank: int
    """The lowest rank is tried first."""
    when: NamedTest | None = None


class Remark(Closed):
    code: Id
    when: NamedTest
    message: Text


class WrittenProfile(Section):
    """A cataloging profile: its own requirements, and its changes to the profile it extends."""

    format_version: int = FORMAT_VERSION
    id: Id
    name: Text
    short_name: Text = ""
    extends: Listed[str] = []
    """The parent profile, such as bsr-2020, or several that have no format in common."""
    default: bool = False
    """Check records against this profile where none is named."""
    coding: Literal["warning", "fail"] | None = None
    """`fail`: a record with a fault of MARC 21 coding fails."""
    practice: Listed[str] | None = None
    """The rules of practice that fail a record: `fail` for all, or some by their id or kind."""
    source: WrittenSource = WrittenSource()
    scope: Listed[Text] = []
    standing: Text = ""
    guidance: Listed[Text] = []
    interpretation: Listed[Text] = []
    later: Listed[str] = []
    """Names of `later_changes` that bear on the whole profile."""
    terms: dict[str, Text] = {}
    remark_label: Text = ""
    excerpt: bool = False
    superseded: bool = False
    """A later standard has taken its place, so pages fold it away and the search ranks it low."""
    materials: Listed[Annotated[MaterialUse, shorthand("id")]] = []
    """Left out, they are the parent's."""
    auto: Auto | None = None
    """When `--profile auto` takes this profile. It is not inherited."""
    out_of_scope: list[Remark] = []
    notices: list[Remark] = []
    samples: list[WrittenSample] = []
    """Records that meet this profile, which its pages show as models."""
    change: list[Change] = []
    drop: Listed[str] = []
    """Ids of inherited requirements to leave out."""
    keep: list[Keep] = []
    """Inherit these requirements and no others."""


class WrittenMaterial(Closed):
    name: Text
    description: Text
    layout: str = ""
    categories: Listed[str] = []
    rare_form_of: str = ""
    supplements: Listed[str] = []
    when: Test
    """Its usual test, for a local profile that gives none."""
    before: Listed[str] = []
    """Wider materials, which give way to it in a profile that has both."""


class Materials(Closed):
    materials: dict[Id, WrittenMaterial]
    groups: dict[Id, list[str]]
    general: list[str]
