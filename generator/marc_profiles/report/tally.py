"""How many records have each verdict and break each rule, with the first few as examples."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..engine.results import STATUSES, Result
from ..engine.rules import Json
from ..marc.address import display
from . import CODING
from .identifiers import Identifiers

_MOST_EXAMPLES = 5
_MOST_ADDRESSES = 3


class Entry(NamedTuple):
    source: str
    position: int
    result: Result
    identifiers: Identifiers


@dataclass
class Group:
    """The records that have one thing in common."""

    records: int = 0
    examples: list[tuple[Entry, str]] = field(default_factory=list)
    addresses: dict[str, None] = field(default_factory=dict)
    materials: dict[tuple[str, ...], None] = field(default_factory=dict)

    def add(self, entry: Entry, message: str, marc: Sequence[str] = ()) -> None:
        self.records += 1
        if self.records <= _MOST_EXAMPLES:
            self.examples.append((entry, message))
        self.addresses.update(dict.fromkeys(marc))
        self.materials[tuple(entry.result.materials)] = None

    @property
    def tags(self) -> str:
        """A field is left out beside a subfield or position of it."""
        in_part = {address[:3] for address in self.addresses if address[3:4] in ("$", "/")}
        shown = [display(address) for address in self.addresses if address not in in_part]
        return ", ".join(shown[:_MOST_ADDRESSES] + ["..."] * (len(shown) > _MOST_ADDRESSES))


class Breach(NamedTuple):
    rule: str
    status: str
    group: Group


class Tally:
    def __init__(self) -> None:
        self.verdicts: Counter[str] = Counter()
        self.profiles: Counter[str] = Counter()
        self.unchecked: dict[str, Group] = {}
        self._breaches: dict[tuple[str, str], Group] = {}

    def add(self, entry: Entry) -> None:
        result = entry.result
        self.verdicts[result.verdict] += 1
        if result.profile:
            self.profiles[result.profile] += 1
        else:
            self.unchecked.setdefault(result.verdict, Group()).add(
                entry, result.notices[-1].message
            )
        seen = set()
        for finding in result.findings:
            key = (finding.rule, finding.status)
            if key not in self._breaches:
                self._breaches[key] = Group()
            if key not in seen:
                seen.add(key)
                self._breaches[key].add(entry, finding.message, finding.marc)

    def ranked(self, coding: bool) -> list[Breach]:
        """The profiles' rules or the coding rules: the gravest first, and then the commonest."""
        breaches = [Breach(*key, group) for key, group in self._breaches.items()]
        return sorted(
            (breach for breach in breaches if breach.rule.startswith(CODING) == coding),
            key=lambda one: (STATUSES.index(one.status), -one.group.records, one.rule),
        )


def requirements_by_rule(rules: Sequence[Json]) -> dict[str, Json]:
    """The profiles' requirements, and the coding rules."""
    return {one["id"]: one for file in rules for one in file.get("rules") or file["requirements"]}
