"""Mistakes in profile data, and warnings about it, each tied to a file and line."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from .safe_text import printable


class Place(NamedTuple):
    file: str
    line: int


class Problem(NamedTuple):
    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place.file}:{self.place.line}: {self.message}"


class ProfileError(ValueError):
    """One or more mistakes in profile YAML."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def mistake(place: Place, message: str) -> ProfileError:
    return ProfileError([Problem(place, message)])


_warnings: ContextVar[set[Problem]] = ContextVar("warnings")


def warn(place: Place, message: str) -> None:
    """Notes what loads, but is unlikely to do what its writer meant. Give the remedy too."""
    _warnings.get(set()).add(Problem(place, f"warning: {message}"))


@contextmanager
def collected_warnings() -> Iterator[set[Problem]]:
    """A set, since a requirement is resolved once for each material and each child profile."""
    found: set[Problem] = set()
    token = _warnings.set(found)
    try:
        yield found
    finally:
        _warnings.reset(token)


def show_warnings(warnings: Iterable[Problem | str]) -> None:
    """On standard error, unless the program has set up logging of its own."""
    for warning in warnings:
        import logging  # here, since most runs have no warning and should start quickly

        logging.getLogger("marc_profiles").warning(printable(str(warning)))
