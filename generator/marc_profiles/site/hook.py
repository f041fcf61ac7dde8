"""The MkDocs hook: hands the generated tree to a build without writing it into docs/."""

from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import Abort
from mkdocs.structure.files import File, Files

from marc_profiles.model import ProfileError
from marc_profiles.site.output import mark_as_build
from marc_profiles.site.tree import generate


def on_files(files: Files, config: MkDocsConfig) -> Files:
    try:
        tree = generate([Path(folder) for folder in config.extra.get("local_profiles", [])])
    except ProfileError as error:
        # An Abort is printed without a traceback, and a running server waits for the next save.
        raise Abort(str(error)) from error
    config.nav = tree.nav
    for name, content in tree.files.items():
        files.append(File.generated(config, name, content=content))
    return files


def on_post_build(config: MkDocsConfig) -> None:
    # So that `marc-profiles build` may replace what `mkdocs build` wrote.
    mark_as_build(Path(config.site_dir))
