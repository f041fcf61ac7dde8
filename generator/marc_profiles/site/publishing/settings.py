"""The MkDocs settings of a build: ours, merged with a library's own."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import yaml
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.utils.yaml import get_yaml_loader

from ...errors import mistake
from ...release import VERSION
from ...resources import PROFILES, ROOT
from ...schema.hints import did_you_mean
from ...schema.yaml_file import Document
from .palette import merge_palettes

# Where the library's files stand in the site, so that they replace none of ours.
_FOLDER = "library"
# The pages need what we list in these, so the library's entries are added to ours.
_ADDED = ("extra_css", "extra_javascript", "markdown_extensions", "plugins", "features")
_NOT_ALLOWED = {
    ("docs_dir",): "the pages are generated from the profiles",
    ("nav",): "the navigation is generated from the profiles",
    ("site_dir",): "--out names the folder",
    ("dev_addr",): "--address names the address",
    ("use_directory_urls",): "the pages link to each other as folders",
    ("hooks",): "add it to the tree that --tree writes",
    ("watch",): "the profiles, this file and the files that it names are watched",
    ("theme", "custom_dir"): "the checker needs our templates; change the look with extra_css",
}
_THEME_KEYS = (
    *("name", "logo", "favicon", "icon", "palette", "font", "features"),
    *("language", "locale", "direction"),
)
_ELSEWHERE = re.compile(r"[a-z][a-z0-9+.-]+:|//", re.IGNORECASE)
_NAMED_IN_CSS = re.compile(r"""(?:url\(\s*["']?|@import\s+["'])([^"')?#]+)""")


@dataclass
class Settings:
    """The merged settings for MkDocs, and the library's files that they name."""

    mkdocs: dict[str, Any]
    files: dict[str, bytes] = field(default_factory=dict)
    """The library's logo, styles and scripts, by their paths in the site."""
    sources: list[Path] = field(default_factory=list)
    """The library's files that these were read from."""


def site_settings(
    config: Path | None = None, site_url: str = "", only: Sequence[str] = ()
) -> Settings:
    """Merges mkdocs.yml with a library's `config` file. Raises ProfileError for a mistake in it."""
    settings = Settings(yaml.safe_load((ROOT / "mkdocs.yml").read_bytes()))
    del settings.mkdocs["hooks"]
    if only:
        settings.mkdocs["site_description"] = "What a MARC record needs, with a record checker"
        if not any((PROFILES / name / "profile.yaml").exists() for name in only):
            settings.mkdocs["copyright"] = ""  # Ours speaks of the built-in profiles.
    if config:
        document = Document(config)
        theirs = _read_settings(document)
        _copy_named_files(theirs, document, settings)
        theme = theirs["theme"]
        if "palette" in theme:
            ours = settings.mkdocs["theme"]["palette"]
            theme["palette"], style = merge_palettes(ours, theme["palette"], document)
            if style:
                settings.files[f"{_FOLDER}-colours.css"] = style.encode()
                theirs["extra_css"].insert(0, f"{_FOLDER}-colours.css")
        _merge(settings.mkdocs, theirs)
    settings.mkdocs["copyright"] = with_version(settings.mkdocs["copyright"])
    if site_url:
        settings.mkdocs["site_url"] = site_url
    return settings


def with_version(footer: str | None) -> str:
    """Adds the package's version to the text of the site's footer, unless it is there."""
    made_with = f"Made with marc-profiles {VERSION}."
    return " · ".join(dict.fromkeys([*filter(None, (footer or "").split(" · ")), made_with]))


def _read_settings(document: Document) -> dict[str, Any]:
    """Reads a library's settings, and rejects keys that are unknown or that it may not set."""
    try:
        theirs = yaml.load(document.text, get_yaml_loader(yaml.SafeLoader))
    except yaml.MarkedYAMLError as error:
        raise document.syntax_error(error) from None
    if not isinstance(theirs, dict):
        raise mistake(document.place(), "write settings such as `site_name: Our standards`.")
    theme = theirs.get("theme") or {}
    theme = theirs["theme"] = theme if isinstance(theme, dict) else {"name": theme}
    if theme.get("name", "material") != "material":
        raise mistake(document.place("theme", "name"), "the pages need the theme material.")
    known = [name for name, _ in MkDocsConfig._schema]
    for path in [*((key,) for key in theirs), *(("theme", key) for key in theme)]:
        key, place = str(path[-1]), document.place(*path)
        if path in _NOT_ALLOWED:
            raise mistake(place, f"leave out `{key}`: {_NOT_ALLOWED[path]}.")
        keys = _THEME_KEYS if path[1:] else known
        if key not in keys:
            advice = " Indent it under `theme:`." if key in _THEME_KEYS[1:] else ""
            raise mistake(place, f'unknown setting "{key}".{advice or did_you_mean(key, keys)}')
    for holder in (theirs, theme):
        for key in set(_ADDED) & set(holder):
            value = holder[key] or []
            if isinstance(value, dict):
                value = [{name: options} for name, options in value.items()]
            holder[key] = value if isinstance(value, list) else [value]
    return {"extra_css": [], "extra_javascript": []} | theirs


def _merge(ours: dict[str, Any], theirs: dict[str, Any]) -> None:
    """Merges the library's settings into ours, in place. The library's values win."""
    for key, value in theirs.items():
        if key in _ADDED:
            ours[key] = _merge_lists(ours.get(key, []), value)
        elif isinstance(value, dict) and isinstance(ours.get(key), dict):
            _merge(ours[key], value)
        else:
            ours[key] = value


def _merge_lists(ours: list[Any], theirs: list[Any]) -> list[Any]:
    """Joins two lists. A plugin or extension in both is listed once, with the options of both."""
    joined: dict[str, Any] = {}
    for entry in ours + theirs:
        is_named = isinstance(entry, dict) and "path" not in entry
        name = str(next(iter(entry), "") if is_named else entry)
        if is_named and isinstance(joined.get(name), dict):
            joined[name][name] |= entry[name] or {}
        elif is_named or name not in joined:
            joined[name] = entry
    return list(joined.values())


def _copy_named_files(theirs: dict[str, Any], document: Document, settings: Settings) -> None:
    """Adds the logo, styles and scripts that the settings name to the site, under library/."""
    theme = theirs["theme"]
    slots: list[tuple[Any, str | int, tuple[str | int, ...]]] = [
        (theme, key, ("theme", key)) for key in ("logo", "favicon") if key in theme
    ]
    for key in ("extra_css", "extra_javascript"):
        for i, entry in enumerate(theirs[key]):
            holder, slot = (entry, "path") if isinstance(entry, dict) else (theirs[key], i)
            slots.append((holder, slot, (key, i)))
    home = Path(document.file).absolute().parent
    named = []
    for holder, slot, path in slots:
        name = str(holder.get(slot) if isinstance(holder, dict) else holder[slot])
        if not _ELSEWHERE.match(name):
            # MkDocs users keep such files in docs/, and name them from there.
            places = (folder / name.replace("\\", "/") for folder in (home, home / "docs"))
            file = next((_normalized(place) for place in places if place.is_file()), None)
            if file is None:
                raise mistake(document.place(*path), f'there is no file "{name}" in {home}.')
            named.append((holder, slot, file))
    files = [file for _, _, file in named]
    for file in files:  # which grows, as a style sheet may name pictures, fonts and others
        files += [other for other in _files_named_in_css(file) if other not in files]
    base = os.path.commonpath([file.parent for file in files] or [home])
    in_site = {file: f"{_FOLDER}/{file.relative_to(base).as_posix()}" for file in files}
    for holder, slot, file in named:
        holder[slot] = in_site[file]
    settings.files |= {name: file.read_bytes() for file, name in in_site.items()}
    settings.sources += [Path(document.file), *files]


def _files_named_in_css(file: Path) -> list[Path]:
    """Lists the local files that a style sheet imports or refers to with url()."""
    if file.suffix.lower() != ".css":
        return []
    names = [name.strip() for name in _NAMED_IN_CSS.findall(file.read_text("utf-8", "replace"))]
    paths = (file.parent / unquote(name) for name in names if not re.match(r"/|\w+:", name))
    return [_normalized(path) for path in paths if path.is_file()]


def _normalized(path: Path) -> Path:
    """Resolves `..` in a path without following symbolic links, as a browser does in a URL."""
    return Path(os.path.normpath(path))
