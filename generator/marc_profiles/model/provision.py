"""A provision is one requirement as it stands for one material."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from ..engine.rules import Json as Json
from ..errors import Place
from ..marc.address import parse_address
from .statements import in_force

Level = Literal["required", "if-applicable", "recommended", "optional", "instruction", "forbidden"]
Coverage = Literal["full", "partial", "none"]


@dataclass(frozen=True)
class LaterChange:
    """What has changed since a source was published. It is no part of the source's own text."""

    id: str
    since: str
    """A date, or a few words where we know none."""
    change: str
    source: str
    url: str


@dataclass(frozen=True)
class Online:
    """How a provision reads for an online resource."""

    level: Level | None
    """None where it does not apply online."""
    guidance: tuple[str, ...]
    values: tuple[str, ...]
    starter: tuple[str, ...]
    marc: tuple[str, ...] = ()
    ours: tuple[str, ...] = ()


@dataclass(frozen=True)
class ImpliedElement:
    """How a requirement asks for an element other than its own."""

    element: str
    level: Level | None
    """None where it takes the element in without saying when that is needed."""
    marc: tuple[str, ...]
    condition: str
    guidance: tuple[str, ...]


@dataclass(frozen=True)
class RequirementExample:
    """Fields that should, or should not, meet a requirement."""

    fields: tuple[str, ...]
    passes: bool
    place: Place


@dataclass(frozen=True)
class LocalChangeNote:
    """What a local profile has changed in an inherited requirement."""

    by: str
    """Its short name."""
    what: tuple[str, ...]
    """In words, such as "level"."""
    overruled: tuple[str, ...]
    """Inherited guidance and interpretations that may hold no longer."""


@dataclass(frozen=True)
class ExpectedContent:
    """What a provision says must, or must not, be written at its addresses."""

    values: tuple[str, ...] = ()
    """The values that the source allows. A blank is a space."""
    constraints: tuple[str, ...] = ()
    """What plain keys such as `repeatable` ask, in sentences."""
    prefixes: tuple[str, ...] = ()
    """The value starts with one of these, if there are any."""
    alternatives: bool = False
    """Any one address in `marc` meets it, or at the level forbidden breaks it."""
    ind1: tuple[str, ...] = ()
    ind2: tuple[str, ...] = ()
    """The indicators that the field must have, if not just any."""
    among: tuple[tuple[str, ...], ...] = ((), ())
    """The first and second indicators of the fields that it is about, if not just any."""
    fragments: tuple[str, ...] = ("", "", "")
    """A start, a middle and an end of the value, which it asks for or forbids."""
    repeatable: bool = True
    each: bool = False
    """Every such field must meet it."""
    forbids_field: bool = False
    """Nothing may ever stand at the addresses. Else `constraints` say what is forbidden there."""
    forbidden_values: tuple[str, ...] = ()
    categories: tuple[str, ...] = ()
    """For a position of 007, the values of 007/00 that it is read under."""


@dataclass(frozen=True)
class Notes:
    """The prose that pages show beside a provision."""

    guidance: tuple[str, ...] = ()
    material_guidance: tuple[str, ...] = ()
    """Guidance that the source gives for this material alone."""
    interpretations: tuple[str, ...] = ()
    ours: tuple[str, ...] = ()
    """Which of "level", "condition", "values" and "guidance" are not the source's word."""
    later: tuple[LaterChange, ...] = ()
    changes: tuple[LocalChangeNote, ...] = ()


@dataclass(frozen=True)
class Check:
    """How the engines check a provision, and how far that goes."""

    applies: Json | bool = True
    steps: tuple[Json, ...] = ()
    unchecked: str = ""
    """What a record cannot show."""
    checked_by: str = ""
    """The requirement whose check covers this one too."""
    coverage: Coverage = "none"
    examples: tuple[RequirementExample, ...] = ()


@dataclass(frozen=True)
class Provision:
    """A requirement as it stands for one material."""

    level: Level
    term: str
    """The source's own word for the level."""
    marc: tuple[str, ...]
    condition: str = ""
    """When it applies, in words: "Microforms"."""
    notes: Notes = Notes()
    content: ExpectedContent = ExpectedContent()
    check: Check = Check()
    covers: tuple[ImpliedElement, ...] = ()
    starter: tuple[str, ...] = ()
    """MarcEdit lines for a starter record. Lines with one tag and indicators are one field."""
    online: Online | None = None

    @property
    def tags(self) -> list[str]:
        """The tag or range of each address, such as 040 for 040$b."""
        return [parse_address(text).field for text in self.marc]

    @property
    def sufficient_tags(self) -> set[str]:
        """The tags of which any one meets the provision, going by its check's last step."""
        checked = self.check.steps[-1].get("marc", ()) if self.check.steps else ()
        return {parse_address(text).field for text in checked} & {*self.tags} or {*self.tags[:1]}

    def with_check(self, **changes: Any) -> "Provision":
        """Returns a copy with these fields of `check` changed."""
        return replace(self, check=replace(self.check, **changes))

    def when_online(self) -> "Provision | None":
        """Returns the provision for an online resource, or None if it does not apply online."""
        online = self.online
        if online is None:
            return self
        if online.level is None:
            return None
        return replace(
            self,
            level=online.level,
            condition="" if online.level == "required" else self.condition,
            marc=online.marc or self.marc,
            notes=replace(
                self.notes,
                guidance=in_force(self.notes.guidance, online.guidance),
                material_guidance=self.notes.material_guidance + online.guidance,
                ours=tuple(dict.fromkeys(self.notes.ours + online.ours)),
            ),
            content=replace(self.content, values=online.values or self.content.values),
            starter=online.starter or self.starter,
            online=None,
        )
