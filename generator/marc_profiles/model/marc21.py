"""MARC 21 facts: what tags, subfields, positions and codes are called, and which codes exist.

Nothing here is a requirement. In every table of codes a blank is written `#`. Beside the current
codes stand those that MARC 21 has made obsolete, and those that OCLC adds.
"""

import re
from dataclasses import dataclass, field

from .vocabularies import Vocabularies

MATERIAL_POSITIONS = range(18, 35)
"""The positions of 008 whose meaning depends on the material. 006/01-17 repeat them."""
_POSITION = re.compile(r"([0-9]{2})(?:-([0-9]{2}))?")


def span(key: str) -> tuple[int, int]:
    """Returns the first and last character of a position: (7, 10) for "07-10", (6, 6) for "06"."""
    match = _POSITION.fullmatch(key)
    if not match or (match[2] and match[2] <= match[1]):
        raise ValueError(f'"{key}" is not a position. Write it as 06 or 07-10.')
    return int(match[1]), int(match[2] or match[1])


@dataclass
class CodedElement:
    """An indicator or a position, with the codes that it may hold and their meanings."""

    name: str
    codes: dict[str, str] = field(default_factory=dict)
    """The fill character is never listed."""
    obsolete: dict[str, str] = field(default_factory=dict)
    oclc: dict[str, str] = field(default_factory=dict)
    """Codes that only OCLC defines."""

    def __post_init__(self) -> None:
        if both := self.obsolete.keys() & self.codes.keys():
            raise ValueError(f'the code "{min(both)}" is both current and obsolete.')

    @property
    def known_codes(self) -> list[str]:
        """The current codes, then OCLC's, then the obsolete ones."""
        return [*self.codes, *self.oclc, *self.obsolete]


@dataclass
class Position(CodedElement):
    """A data element of the leader, 006, 007 or 008."""

    mnemonic: str = ""
    """OCLC's label, such as ELvl."""
    each: bool = False
    """Every character of the position is one of `codes`."""
    pattern: str = ""
    """An anchored regular expression for a valid value, with a blank as a space."""
    code_list: str = ""
    """The list in `Marc21.code_lists` that holds the valid values."""
    hint: str = ""
    """What a valid value is, for a position whose `codes` do not say."""
    system: bool = False
    """A system sets it and displays often garble it, so its coding is not checked."""

    @property
    def label(self) -> str:
        """The name, followed by OCLC's mnemonic if there is one."""
        return f"{self.name} ({self.mnemonic})" if self.mnemonic else self.name


@dataclass
class Indicator(CodedElement):
    """One indicator of a field. By default it is undefined."""

    name: str = "Undefined"
    codes: dict[str, str] = field(default_factory=lambda: {"#": "Undefined"})

    def __post_init__(self) -> None:
        if self.nonfiling:
            self.codes = {
                str(count): f"{count or 'No'} nonfiling character{'' if count == 1 else 's'}"
                for count in range(10)
            }
        super().__post_init__()

    @property
    def nonfiling(self) -> bool:
        """Whether the indicator counts the characters that sorting skips."""
        return self.name == "Nonfiling characters"


@dataclass(frozen=True)
class Layout:
    """The positions of a fixed field for one kind of material."""

    name: str
    positions: dict[str, Position]
    length: int = 0
    """The length of the whole field. If the YAML leaves it out, loading fills it in."""
    short_lengths: list[int] = field(default_factory=list)
    """Lengths at which the field may end early, since the rest is optional."""


@dataclass(frozen=True)
class FieldDefinition:
    """What MARC 21 defines for one tag."""

    name: str
    example: str
    """An invented example: what follows the tag in a line of MarcEdit text."""
    note: str = ""
    repeatable: bool = True
    first: Indicator = field(default_factory=Indicator)
    second: Indicator = field(default_factory=Indicator)
    subfields: dict[str, str] = field(default_factory=dict)
    control: tuple[str, ...] = ()
    """The control subfields that have their usual meaning. Loading adds them to `subfields`."""
    repeats: frozenset[str] = frozenset()
    """The subfields that may occur more than once in a field."""
    obsolete_subfields: dict[str, str] = field(default_factory=dict)
    oclc_subfields: dict[str, str] = field(default_factory=dict)
    open: bool = False
    """The field may have other indicators and subfields than these, as 880 does."""
    holdings: bool = False
    """The holdings format defines the field, and we know only its name."""

    @property
    def indicators(self) -> list[Indicator]:
        """The first and the second; none for the leader, control fields and holdings fields."""
        return [self.first, self.second] if self.subfields else []


@dataclass(frozen=True)
class ObsoleteField:
    """A field that MARC 21 once defined."""

    name: str
    use: str = ""
    """What takes its place, such as "490 and 830"."""


@dataclass(frozen=True)
class Marc21:
    """All the definitions in profiles/marc21."""

    layouts: dict[str, dict[str, Layout]]
    """By tag (LDR, 006, 007, 008), then by `all`, a kind of material or a 007 category."""
    code_lists: dict[str, list[str]]
    vocabularies: Vocabularies
    fields: dict[str, FieldDefinition]
    """The leader and the current fields."""
    obsolete_fields: dict[str, ObsoleteField]
    oclc_fields: dict[str, str]
    """The name of each field that only OCLC defines."""
    ranges: dict[str, str]
    """The name of each group of tags, such as 6XX."""
    range_meanings: dict[str, str]
    """The tags that the standards mean by a group, where they are fewer: 800-830 for 8XX."""

    @property
    def rda_types(self) -> dict[str, dict[str, str]]:
        """For `content`, `media` and `carrier`: each code with its term."""
        return self.vocabularies.rda_types
