"""The checker's scripts as the site serves them: without comments, a third of their weight."""

import re

from ...resources import ROOT

_COMMENT = re.compile(r"/\*\*\s.*?\*/|^ *//[^\n]*", re.DOTALL | re.MULTILINE)


def checker_scripts() -> dict[str, bytes]:
    """Those that the first result may wait for. They take the place of the theme's own."""
    theme = ROOT / "overrides"
    paths = (p for part in ("marc", "engine", "ui") for p in (theme / "js" / part).rglob("*.js"))
    return {p.relative_to(theme).as_posix(): _bare(p.read_text("utf-8")).encode() for p in paths}


def _bare(script: str) -> str:
    """Lines keep their numbers, so that an error in a browser can be found in the source."""
    return _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), script)
