"""Strips comments and indents from the checker's scripts: a quarter of their gzipped size."""

import re

from ...resources import ROOT

_COMMENT = re.compile(r"/\*\*\s.*?\*/|^ *//[^\n]*|^ +", re.DOTALL | re.MULTILINE)
_CSS_PADDING = re.compile(r"/\*.*?\*/|(?<=[{};,:])\s+|\s+(?=[{}])", re.DOTALL)


def checker_scripts() -> dict[str, bytes]:
    """Gives the scripts that the checker loads first, without comments, by path."""
    sources = _sources("*.js", "marc", "engine", "ui", "search")
    return {name: _without_comments(text).encode() for name, text in sources.items()}


def checker_styles() -> dict[str, bytes]:
    """Gives the checker's style sheets without comments and needless spaces, by path."""
    sources = _sources("*.css", "ui")
    return {name: _CSS_PADDING.sub("", text).encode() for name, text in sources.items()}


def _sources(pattern: str, *folders: str) -> dict[str, str]:
    """Reads the matching files in some folders of overrides/js/, by their paths in the site."""
    theme = ROOT / "overrides"
    paths = (path for folder in folders for path in (theme / "js" / folder).rglob(pattern))
    return {path.relative_to(theme).as_posix(): path.read_text("utf-8") for path in paths}


def _without_comments(script: str) -> str:
    """Removes comments and indents. Line numbers stay, so that errors match the source."""
    return _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), script)
