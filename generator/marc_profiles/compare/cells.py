"""One cell of a comparison: what a column requires of an element, or why it requires nothing."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from ..compile.wording import alternatives
from ..marc.address import display
from ..model.columns import AppliedRequirement, Column
from ..model.levels import STATES, State
from ..model.provision import Provision
from ..model.standards import Requirement
from ..model.statements import agreed, is_duty, meaning
from ..schema.addresses import spelled
from .differences import CellSummary, Difference, abbreviate_addresses, differences

CARRIERS = {"physical": "Not electronic", "direct": "Direct access", "online": "Online"}
CellKey = tuple[tuple[str, CellSummary], ...]
"""A cell's summary for each carrier, which is all that a difference depends on."""


@dataclass(eq=False)
class Cell:
    """What one column requires of one element, gathered from all the requirements about it."""

    column: Column
    state: State
    asked: list[AppliedRequirement] = field(default_factory=list)
    """The column's requirements for this very element."""
    under: list[AppliedRequirement] = field(default_factory=list)
    """Those that ask for it under another name, each as it reads for this element."""
    note: str = ""
    own_check: str = ""
    carriers: dict[str, "Cell"] = field(default_factory=dict)
    """For a column on any carrier, how it reads on each."""

    @cached_property
    def stated(self) -> list[AppliedRequirement]:
        """All the requirements that ask for the element, under its own name or another."""
        return self.asked + self.under

    @cached_property
    def _strongest_provisions(self) -> list[Provision]:
        """The provisions of the strongest level, which supply the cell's values and condition."""
        most = max((STATES[each.level].rank for _, each in self.stated), default=0)
        return [each for _, each in self.stated if STATES[each.level].rank == most]

    @cached_property
    def marc(self) -> list[str]:
        """The MARC addresses of all the cell's requirements, without repeats."""
        return list(dict.fromkeys(text for _, each in self.stated for text in each.marc))

    @cached_property
    def either(self) -> str:
        """The addresses as "050 or 082" if a local profile accepts any one of them, or else ""."""
        if self.column.profile.local and [each.content.alternatives for _, each in self.stated] == [
            True
        ]:
            return alternatives([*map(display, self.marc)])
        return ""

    @cached_property
    def place(self) -> str:
        """The cell's MARC addresses as a short text for display."""
        return self.either or abbreviate_addresses(tuple(self.marc))

    @cached_property
    def values(self) -> list[str]:
        """The allowed values of the strongest requirements, spelled for display."""
        return list(
            dict.fromkeys(
                spelled(v) for each in self._strongest_provisions for v in each.content.values
            )
        )

    @cached_property
    def condition(self) -> str:
        """The conditions of the strongest requirements, or "" if one of them has no condition."""
        stated = list(dict.fromkeys(each.condition for each in self._strongest_provisions))
        return "; ".join(stated) if all(stated) else ""

    @cached_property
    def statements(self) -> list[str]:
        """All the constraints and guidance of the cell's requirements, without repeats."""
        said = (
            p.content.constraints + p.notes.guidance + p.notes.material_guidance
            for _, p in self.stated
        )
        return list(dict.fromkeys(text for texts in said for text in texts))

    @cached_property
    def duties(self) -> list[str]:
        """The statements that change what a cataloger must do, and so count as differences."""
        constraints = [text for _, each in self.stated for text in each.content.constraints]
        return [text for text in self.statements if is_duty(text) or text in constraints]

    @cached_property
    def ours(self) -> list[str]:
        """The parts of the cell (level, condition, values, guidance) that we have interpreted."""
        return list(
            dict.fromkeys(facet for each in self._strongest_provisions for facet in each.notes.ours)
        )

    @cached_property
    def reading(self) -> list[str]:
        """Sentences that say which parts are our interpretation of the source, and why."""
        has = {"level": True, "condition": self.condition, "values": self.values, "guidance": True}
        facets = " and ".join(facet for facet in self.ours if has[facet])
        why = dict.fromkeys(
            t
            for each in self._strongest_provisions
            if each.notes.ours
            for t in each.notes.interpretations
        )
        return [f"Our reading: the {facets}.", *why] if facets else []

    @cached_property
    def later(self) -> list[str]:
        """A sentence for each change made to the requirements since the source was published."""
        changes = dict.fromkeys(change for _, each in self.stated for change in each.notes.later)
        return [f"{each.since}: {each.change} ({each.source})" for each in changes]

    @cached_property
    def notes(self) -> list[str]:
        """Notes on where the level comes from, and on how other carriers differ."""
        found = [text for text in (self.note, self.either and f"In {self.either}.") if text]
        if len({provision.level for _, provision in self.stated}) > 1:
            found += [self._level_note(*pair) for pair in self.stated]
        for carrier, cell in self.carriers.items():
            if cell.summary != self.summary and (
                text := cell._describe_change_from(self, self._values_for_carrier(carrier))
            ):
                found.append(f"{CARRIERS[carrier]}: {text}.")
        return found

    def _is_from_supplement(self, requirement: Requirement) -> bool:
        """Whether the requirement comes from a supplement rather than from the format itself."""
        return self.column.material.id not in requirement.provisions

    def _level_note(self, requirement: Requirement, provision: Provision) -> str:
        """Returns a note that gives the level of one of the cell's several requirements."""
        name = " ".join([requirement.name, *map(display, provision.marc[:1])])
        origin = " (supplement)" if self._is_from_supplement(requirement) else ""
        return f"{name}{origin}: {STATES[provision.level].label.lower()}."

    def _values_for_carrier(self, carrier: str) -> list[str]:
        """Returns a carrier's values, less those for online access unless there are no others."""
        values, online = self.carriers[carrier].values, self.carriers["online"].values
        return [each for each in values if each not in online] or values

    def _describe_change_from(self, usual: "Cell", values: list[str]) -> str:
        """Says in a few words how this carrier's cell differs from the cell that is shown."""
        said = [self.state.label.lower()] if self.state != usual.state else []
        said += [f"in {self.place}"] if self.marc and self.marc != usual.marc else []
        said += [", ".join(values)] if values and self.values != usual.values else []
        said += [text.removesuffix(".") for text in self.duties if text not in usual.duties]
        return "; ".join(said) + (" (our reading)" if said and self.reading else "")

    @cached_property
    def summary(self) -> CellSummary:
        """The facts about this cell that decide whether it differs from another."""
        return CellSummary(
            self.state.id,
            tuple(self.marc),
            tuple(self.values),
            self.condition,
            frozenset(map(meaning, self.duties)),
            frozenset(self.ours),
            self.own_check,
            in_part=bool(self.stated) and all(forbids_values(each) for _, each in self.stated),
            agrees_with=agreed(self.statements),
            open_values=any(
                self._is_from_supplement(r) and not each.content.values for r, each in self.asked
            ),
        )

    @cached_property
    def key(self) -> CellKey:
        """The cell's summary for each carrier. Cells with equal keys never differ."""
        elsewhere = bool(self.stated)
        found = [
            (carrier, cell.summary._replace(elsewhere=elsewhere and not cell.stated))
            for carrier, cell in self.carriers.items()
        ]
        return tuple(found or [("", self.summary)])


def forbids_values(provision: Provision) -> bool:
    """Whether the provision forbids only some values, and not the whole field."""
    return provision.level == "forbidden" and not provision.content.forbids_field


def merge_carriers(carriers: dict[str, Cell]) -> Cell:
    """Merges the carriers' cells into one, which shows the first that asks for the element."""
    first, *_ = cells = list(carriers.values())
    shown = next((cell for cell in cells if cell.stated), first)
    sometimes = shown is not first and shown.state.id == "required"
    state = STATES["if-applicable"] if sometimes else shown.state
    return replace(shown, state=state, carriers=carriers)


def cell_differences(base: CellKey, other: CellKey) -> list[Difference]:
    """Lists how the other cell differs from the base, on the carriers that both cover."""
    theirs = dict(other)
    shared = [(carrier, summary) for carrier, summary in base if carrier in theirs]
    seen: dict[str, dict[str, str]] = {}
    for carrier, summary in shared:
        for kind, change in differences(summary, theirs[carrier]):
            seen.setdefault(kind, {})[carrier] = change
    return [
        Difference(kind, _describe_by_carrier(changes, len(shared)))
        for kind, changes in seen.items()
    ]


def _describe_by_carrier(changes: dict[str, str], shared: int) -> str:
    """Joins the carriers' changes into one text, naming the carriers unless all agree."""
    if len(changes) == shared and len(set(changes.values())) == 1:
        return next(iter(changes.values()))
    return "; ".join(
        ": ".join(filter(None, (CARRIERS[carrier].lower(), change)))
        for carrier, change in changes.items()
    )
