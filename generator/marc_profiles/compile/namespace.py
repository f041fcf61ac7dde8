"""The named conditions, causes, checks, statements and patterns that a profile can use."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import Any

from ..errors import Place, Problem, ProfileError, mistake
from ..model.provision import LaterChange
from ..resources import PROFILES, yaml_files
from ..schema import authoring
from ..schema.authoring import NamedPattern
from ..schema.statements import WrittenStatement, statement
from ..schema.yaml_file import Closed, load_yaml, look_up
from .named_patterns import wrong_examples


@dataclass(frozen=True)
class Namespace:
    """The definitions that YAML can refer to by name, in one dictionary for each kind."""

    conditions: dict[str, authoring.WrittenCondition] = field(default_factory=dict)
    causes: dict[str, authoring.Cause] = field(default_factory=dict)
    checks: dict[str, list[authoring.Step]] = field(default_factory=dict)
    statements: dict[str, WrittenStatement] = field(default_factory=dict)
    later_changes: dict[str, authoring.WrittenLaterChange] = field(default_factory=dict)
    patterns: dict[str, NamedPattern | list[str]] = field(default_factory=dict)
    """The named patterns and the lists of phrases, which share one set of names."""

    def over(self, below: "Namespace") -> "Namespace":
        """Returns these definitions, and those of `below` whose names are not taken."""
        joined = {}
        for kind, own in vars(self).items():
            joined[kind] = own | {k: v for k, v in vars(below)[kind].items() if k not in own}
        return Namespace(**joined)

    def extended(self, files: Sequence[authoring.Shared]) -> "Namespace":
        """Returns a copy with the files' definitions added, after trying their patterns' examples.

        The files may redefine an inherited name, but only once.
        """
        own = {kind: merged(files, kind) for kind in vars(self)}
        own["patterns"] = merged(files, "phrases", "patterns")
        result = Namespace(**{kind: known | own[kind] for kind, known in vars(self).items()})
        problems: list[Problem] = []
        for file in files:
            for name, pattern in file.patterns.items():
                problems += wrong_examples(name, pattern, result.patterns)
        if problems:
            raise ProfileError(problems)
        return result

    def worded(self, said: Iterable[WrittenStatement | None]) -> tuple[str, ...]:
        """Returns the text of each statement, looking up those that are given by name."""
        return tuple(statement(each, self.statements) for each in said if each)

    def later(self, names: list[str], place: Place) -> tuple[LaterChange, ...]:
        """Looks up the later changes that a requirement or profile lists under `later`."""
        found = ((name, look_up(self.later_changes, name, "later change", place)) for name in names)
        return tuple(LaterChange(name, **written.model_dump()) for name, written in found)


def built_in_patterns() -> Namespace:
    """Loads profiles/patterns/, which every profile and rule set can use."""
    files = yaml_files(PROFILES / "patterns")
    return Namespace().extended([load_yaml(file, authoring.Shared) for file in files])


def merged(files: Sequence[Closed], *keys: str) -> dict[str, Any]:
    """Joins what the files name under the keys, refusing a name that is defined twice."""
    found: dict[str, Any] = {}
    for file, key in product(files, keys):
        for name, value in getattr(file, key).items():
            if name in found:
                raise mistake(file.place(key), f'"{name}" is already defined in another file.')
            found[name] = value
    return found
