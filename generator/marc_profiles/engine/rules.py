"""Reads exported rules."""

import json
from pathlib import Path
from typing import Any

FORMAT_VERSION = 1
Json = dict[str, Any]


class RulesError(ValueError):
    """The rules cannot be read, or have no such profile or material."""
