"""The states that a cell can have: the levels, and the reasons why it has no level."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import yaml


class State(NamedTuple):
    """A level or a reason for having none, with the texts that its badge shows."""

    id: str
    label: str
    short: str
    rank: int
    """How much it asks of a record."""
    meaning: str


_WRITTEN = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_bytes())
LEVELS = tuple(State(**keys) for keys in _WRITTEN["levels"])
GAPS = tuple(State(**keys) for keys in _WRITTEN["gaps"])
STATES = {state.id: state for state in LEVELS + GAPS}


def strongest(states: Iterable[str]) -> str:
    """Returns the id of the state that comes first in STATES, where "required" leads."""
    return min(states, key=list(STATES).index)
