"""Mistakes in profile data, each tied to a file and line."""

from collections.abc import Iterable
from typing import NamedTuple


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
