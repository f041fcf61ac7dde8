"""Builds and serves the site, or writes the tree that any MkDocs-like tool can build."""

import errno
import logging
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import yaml
from mkdocs.commands.build import build as build_with_mkdocs
from mkdocs.commands.serve import serve as serve_with_mkdocs
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from ..model import ProfileError
from ..resources import ROOT
from .output import check_replaceable, replace_contents
from .tree import generate


def build(out: Path, local: Sequence[Path] = ()) -> None:
    """Builds the site in strict mode. Raises ValueError where `out` holds other files."""
    check_replaceable(out, local)
    with replace_contents(out) as folder, _mkdocs(local, logging.WARNING) as config_file:
        config = load_config(config_file, site_dir=str(folder), strict=True)
        config.plugins.on_startup(command="build", dirty=False)
        try:
            build_with_mkdocs(config)
        finally:
            config.plugins.on_shutdown()


def serve(local: Sequence[Path] = (), address: str = "127.0.0.1:8000") -> None:
    """Serves the site until interrupted, and rebuilds it when a profile changes."""
    with _mkdocs(local, logging.INFO) as config_file:
        try:
            serve_with_mkdocs(config_file, dev_addr=address)
        except OSError as error:
            if error.errno != errno.EADDRINUSE:
                raise
            raise ValueError(f"{address} is in use. Choose another with --address.") from None


def write_tree(out: Path, local: Sequence[Path] = ()) -> None:
    """Writes mkdocs.yml, docs/ and overrides/, which need nothing of this package to build."""
    check_replaceable(out, local)
    tree = generate(local)
    settings = _settings() | {"nav": tree.nav}
    del settings["hooks"], settings["watch"]
    files = {f"docs/{name}": content for name, content in tree.files.items()}
    files["mkdocs.yml"] = yaml.safe_dump(settings, sort_keys=False, allow_unicode=True).encode()
    with replace_contents(out) as folder:
        for source in (*(ROOT / "docs").rglob("*"), *(ROOT / "overrides").rglob("*")):
            if source.is_file():
                # Contents alone: the modes of an installed package may be read-only.
                shutil.copyfile(source, _made_ready(folder / source.relative_to(ROOT)))
        for name, content in files.items():
            _made_ready(folder / name).write_bytes(content)


def _made_ready(path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    return path


def _settings() -> dict[str, Any]:
    settings: dict[str, Any] = yaml.safe_load((ROOT / "mkdocs.yml").read_bytes())
    return settings


def _located_settings(local: Sequence[Path]) -> dict[str, Any]:
    """mkdocs.yml with whole paths, since it may lie inside an installed package."""
    settings = _settings()
    folders = [str(folder.resolve()) for folder in local]
    settings["docs_dir"] = str(ROOT / "docs")
    settings["theme"]["custom_dir"] = str(ROOT / "overrides")
    settings["hooks"] = [str(Path(__file__).with_name("hook.py"))]
    # The hook, unlike MkDocs, can say what is wrong with a local folder that is missing.
    settings["watch"] = [str(ROOT / name) for name in settings["watch"]]
    settings["watch"] += [folder for folder in folders if Path(folder).exists()]
    settings.setdefault("extra", {})["local_profiles"] = folders
    return settings


@contextmanager
def _mkdocs(local: Sequence[Path], level: int) -> Iterator[str]:
    """Gives a config file, shows MkDocs's messages, and turns its exits into ValueErrors."""
    log = logging.getLogger("mkdocs")
    handler, before = logging.StreamHandler(), log.level
    log.addHandler(handler)
    log.setLevel(level)
    try:
        with tempfile.TemporaryDirectory(prefix="marc-profiles-") as name:
            config_file = Path(name) / "mkdocs.yml"
            config_file.write_text(yaml.safe_dump(_located_settings(local)), encoding="utf-8")
            yield str(config_file)
    except MkDocsException as error:
        if isinstance(error.__cause__, ProfileError):
            raise error.__cause__ from None
        raise ValueError(f"The site could not be built: {error.message.strip()}") from error
    finally:
        log.removeHandler(handler)
        log.setLevel(before)
