"""The named conditions, causes and checks that a profile can use."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TypeVar

from ..errors import Place, mistake
from . import authoring

T = TypeVar("T")


@dataclass(frozen=True)
class Namespace:
    conditions: dict[str, authoring.Condition] = field(default_factory=dict)
    causes: dict[str, authoring.Cause] = field(default_factory=dict)
    checks: dict[str, list[authoring.Step]] = field(default_factory=dict)

    def extended(self, files: Iterable[authoring.Shared]) -> "Namespace":
        """A profile may redefine what it inherits, but may define a name only once."""
        own = Namespace()
        for file in files:
            _add(own.conditions, file.conditions, file.place("conditions"))
            _add(own.causes, file.causes, file.place("causes"))
            _add(own.checks, file.checks, file.place("checks"))
        return Namespace(
            self.conditions | own.conditions, self.causes | own.causes, self.checks | own.checks
        )


def _add(known: dict[str, T], new: dict[str, T], place: Place) -> None:
    for name, value in new.items():
        if name in known:
            raise mistake(place, f'"{name}" is already defined in another file.')
        known[name] = value
