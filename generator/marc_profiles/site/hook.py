"""The MkDocs hook: hands the generated tree to a build without writing it into docs/."""

import logging
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import Abort
from mkdocs.structure.files import File, Files

from marc_profiles.model import ProfileError
from marc_profiles.site.output import mark_as_build
from marc_profiles.site.tree import Tree, generate

log = logging.getLogger("mkdocs.plugins.marc-profiles")
# While serving, the last tree that had no mistake. MkDocs keeps this module between builds.
_sound: list[Tree] = []


def on_startup(command: str, dirty: bool) -> None:
    _sound.clear()


def on_files(files: Files, config: MkDocsConfig) -> Files:
    try:
        _sound[:] = [generate([Path(folder) for folder in config.extra.get("local_profiles", [])])]
    except ProfileError as error:
        if not _sound:
            raise Abort(str(error)) from error  # which is printed without a traceback
        log.error("%s\nThe site stays as it was until this is mended.", error)
    [tree] = _sound
    config.nav = tree.nav
    for name, content in (tree.files | config.extra.get("library_files", {})).items():
        files.append(File.generated(config, name, content=content))
    return files


def on_post_build(config: MkDocsConfig) -> None:
    # So that `marc-profiles build` may replace what `mkdocs build` wrote.
    mark_as_build(Path(config.site_dir))
