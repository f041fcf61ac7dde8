"""Lays entries out by element, with one row for all the profiles that say the same thing."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ..model.standards import Element, LaterChange, Standards
from .entries import Entry, Reading

# Guidance as short as this is quicker to read again than to look up in a row above.
_MOST_REPEATED = 120


class Voice(NamedTuple):
    """One of the profiles that share a row."""

    entry: Entry
    reading: Reading


@dataclass
class Row:
    voices: list[Voice]
    guidance: tuple[str, ...]
    """Without what `above` gives."""
    above: str = ""
    """The profile whose first row has the rest of the guidance."""

    @property
    def reading(self) -> Reading:
        return self.voices[0].reading


@dataclass
class Group:
    element: Element
    entries: list[Entry] = field(default_factory=list)

    @property
    def rda(self) -> list[str]:
        return list(dict.fromkeys(n for entry in self.entries for n in entry.requirement.rda))

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(entry.requirement.rule for entry in self.entries))

    @property
    def later(self) -> dict[LaterChange, list[str]]:
        """Each later change, with the profiles that it bears on."""
        found: dict[LaterChange, dict[str, None]] = {}
        for entry in self.entries:
            for stated in filter(None, (reading.provision for reading in entry.readings)):
                for change in stated.later:
                    found.setdefault(change, {})[entry.profile.short_name] = None
        return {change: list(names) for change, names in found.items()}

    @property
    def rows(self) -> list[Row]:
        rows: dict[object, Row] = {}
        for entry in self.entries:
            for reading in entry.readings:
                row = rows.setdefault(reading.said, Row([], reading.guidance))
                row.voices.append(Voice(entry, reading))
        first: dict[str, Row] = {}
        for row in rows.values():
            for voice in row.voices:
                first.setdefault(voice.entry.profile.short_name, row)
            name = row.voices[0].entry.profile.short_name
            given = first[name].reading.guidance
            long = sum(map(len, given)) > _MOST_REPEATED
            if first[name] is not row and long and set(given) <= set(row.guidance):
                row.above = name
                row.guidance = tuple(text for text in row.guidance if text not in given)
        return list(rows.values())


def by_element(standards: Standards, entries: list[Entry], superseded: bool) -> list[Group]:
    """The entries of the current profiles, or of the superseded ones."""
    groups: dict[str, Group] = {}
    for entry in entries:
        if entry.profile.superseded == superseded:
            element = standards.elements[entry.requirement.element]
            groups.setdefault(element.id, Group(element)).entries.append(entry)
    return list(groups.values())
