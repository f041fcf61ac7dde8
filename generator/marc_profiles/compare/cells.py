"""What one column says about each element, or why it says nothing."""

from dataclasses import dataclass, field
from functools import cached_property

from ..marc.address import display, parse_address
from ..model.addresses import spelled
from ..model.standards import Requirement
from .columns import Asked, Column
from .levels import STATES, State, strongest

Limits = dict[tuple[str, str], str]
MOST_NAMED = 2


@dataclass(eq=False)
class Cell:
    column: Column
    state: State
    asked: list[Asked] = field(default_factory=list)
    """Empty for a gap, and where the level comes from another element at the same address."""
    note: str = ""
    """Why it is empty, or what the column has at that address."""

    @cached_property
    def marc(self) -> list[str]:
        return list(dict.fromkeys(text for _, each in self.asked for text in each.marc))

    @cached_property
    def values(self) -> list[str]:
        return list(dict.fromkeys(spelled(v) for _, each in self.asked for v in each.values))

    @cached_property
    def statements(self) -> list[str]:
        found: list[str] = []
        for _, provision in self.asked:
            found += [f"Condition: {provision.condition}"] if provision.condition else []
            found += provision.guidance + provision.material_guidance
        return list(dict.fromkeys(found))

    @property
    def parts(self) -> list[str]:
        """The level of each requirement, where the cell has several that differ in it."""
        if len({provision.level for _, provision in self.asked}) < 2:
            return []
        return [
            f"{' '.join(filter(None, (requirement.name, *map(display, provision.marc[:1]))))}"
            f"{_supplement(self.column, requirement)}: {STATES[provision.level].label.lower()}"
            for requirement, provision in self.asked
        ]

    @property
    def known(self) -> bool:
        return self.state.id != "not-in-excerpt"


def _supplement(column: Column, requirement: Requirement) -> str:
    return "" if column.material.id in requirement.provisions else " (supplement)"


def gap(column: Column) -> Cell:
    return Cell(column, STATES["not-in-excerpt" if column.profile.excerpt else "not-required"])


def cells(
    column: Column,
    by_element: dict[str, list[Requirement]],
    limits: Limits,
    broader: dict[str, str],
) -> dict[str, Cell]:
    """By element, every cell that is more than a plain gap."""
    asked: dict[str, list[Asked]] = {}
    for pair in column.asked:
        asked.setdefault(pair[0].element, []).append(pair)
    found = {}
    for element, requirements in by_element.items():
        if element in asked:
            level = strongest(provision.level for _, provision in asked[element])
            found[element] = Cell(column, STATES[level], asked[element])
        elif reason := limits.get((column.profile.id, element)):
            found[element] = Cell(column, STATES["out-of-scope"], note=reason)
        elif broader.get(element) in asked and not column.profile.excerpt:
            requirement, provision = asked[broader[element]][0]
            level = "if-applicable" if provision.level == "required" else provision.level
            found[element] = Cell(column, STATES[level], note=f"Under {requirement.name}.")
        elif cell := _by_address(column, requirements):
            found[element] = cell
    return found


def _by_address(column: Column, requirements: list[Requirement]) -> Cell | None:
    """A profile that has no such element may ask for the same data under another name."""
    if column.profile.excerpt or any(each.profile == column.profile.id for each in requirements):
        return None
    stated = next((p for each in requirements for p in each.provisions.values() if p.marc), None)
    if stated is None:
        return None
    address = stated.marc[0]
    wanted = parse_address(address)
    for requirement, provision in column.asked:
        # The same fixed position, or the whole of the field that holds this subfield.
        same = wanted.end and provision.marc == (address,)
        if same or (wanted.code and provision.marc == (wanted.field,)):
            level = provision.level if same or provision.level != "required" else "if-applicable"
            note = f"Under {requirement.name} ({display(provision.marc[0])})."
            return Cell(column, STATES[level], note=note)
    if wanted.end:
        return None
    near = dict.fromkeys(name for tag in wanted.tags for name in column.names_at.get(tag, ()))
    if not 0 < len(near) <= MOST_NAMED:
        return None
    return Cell(
        column, STATES["not-required"], note=f"See also at {wanted.field}: {'; '.join(near)}."
    )
