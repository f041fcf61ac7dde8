"""Builds patterns from named patterns and lists of phrases, and tries their examples."""

import re
from collections.abc import Iterator, Mapping

from ..engine.patterns import compile_search
from ..errors import Place, Problem, mistake
from ..schema.authoring import NamedPattern
from ..schema.yaml_file import look_up, refuse_cycle
from .patterns import CLASS, checked_pattern, literal

NamedPatterns = Mapping[str, NamedPattern | list[str]]
"""The named patterns and the lists of phrases, by name."""

# Escapes and character classes are matched first, so that braces in them are left alone.
_REFERENCE = re.compile(rf"\\.|{CLASS}|\{{(?P<name>[0-9-]*[a-z][a-z0-9-]*)\}}")
_MAX_LENGTH = 100_000


def expand_pattern(
    pattern: str, named: NamedPatterns, place: Place, ignore_case: bool, path: tuple[str, ...] = ()
) -> str:
    """Replaces each {name} in the pattern with the pattern or phrases of that name.

    `path` holds the names that are being expanded, to detect a cycle.
    """

    def expand_reference(found: re.Match[str]) -> str:
        name = found["name"]
        if not name:
            return found[0]
        refuse_cycle(name, path, "patterns refer to", place)
        part = look_up(named, name, "pattern or list of phrases", place)
        if isinstance(part, list):
            choices = [literal([text.lower() if ignore_case else text]) for text in part]
        elif part.mentions and not ignore_case:
            raise mistake(place, f"{{{name}}} ignores case, so use it with `mentions`.")
        else:
            choices = _expand_choices(part, named, (*path, name))
        return "|".join(choices) if found[0] == pattern else f"(?:{'|'.join(choices)})"

    expanded = _REFERENCE.sub(expand_reference, pattern)
    if len(expanded) > max(_MAX_LENGTH, len(pattern)):
        raise mistake(place, f"this pattern grows to over {_MAX_LENGTH:,} characters.")
    return expanded


def _expand_choices(part: NamedPattern, named: NamedPatterns, path: tuple[str, ...]) -> list[str]:
    """Returns each alternative of a named pattern, with its own references expanded."""
    if bool(part.matches) == bool(part.mentions):
        raise mistake(part.place(), "give one of `matches` and `mentions`.")
    key = "mentions" if part.mentions else "matches"
    return [
        expand_pattern(choice, named, part.place(key, i), bool(part.mentions), path)
        for i, choice in enumerate(part.matches or part.mentions)
    ]


def wrong_examples(name: str, part: NamedPattern, named: NamedPatterns) -> Iterator[Problem]:
    """Yields a problem for each wrong example. Raises ProfileError if the pattern is not valid."""
    key = "mentions" if part.mentions else "matches"
    pattern = "|".join(_expand_choices(part, named, (name,)))
    search = compile_search(checked_pattern(key, pattern, part.place(key), bool(part.mentions)))
    for outcome, examples in (("pass", part.pass_), ("fail", part.fail)):
        for i, example in enumerate(examples):
            is_found = bool(search(example.lower() if part.mentions else example))
            if is_found != (outcome == "pass"):
                verb = "is" if is_found else "is not"
                message = (
                    f'"{example}" should {outcome}, but the pattern {name} {verb} found in it.'
                )
                yield Problem(part.place(outcome, i), message)
