"""Builds and serves the site, or writes the tree that any MkDocs-like tool can build."""

import errno
import logging
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import yaml
from mkdocs.commands.build import build as build_with_mkdocs
from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import MkDocsException
from mkdocs.livereload import LiveReloadServer

from ..model import ProfileError
from ..resources import ROOT
from .publishing.cross_origin import open_to_other_origins
from .publishing.output import check_replaceable, replace_contents
from .publishing.settings import Settings, site_settings
from .tree import generate

log = logging.getLogger("mkdocs")


def build(
    out: Path, local: Sequence[Path] = (), config: Path | None = None, site_url: str = ""
) -> None:
    """Builds the site in strict mode. Raises ValueError where `out` holds other files.

    `config` is a file of MkDocs settings to lay over ours.
    """
    check_replaceable(out, local)
    settings = site_settings(config, site_url)
    with replace_contents(out) as folder, _mkdocs(logging.WARNING):
        loaded = _load(settings, local, site_dir=str(folder), strict=True)
        with _plugins(loaded, serving=False):
            build_with_mkdocs(loaded)


def serve(
    local: Sequence[Path] = (), address: str = "127.0.0.1:8000", config: Path | None = None
) -> None:
    """Serves the site until interrupted, and rebuilds it when a profile or a setting changes."""
    with tempfile.TemporaryDirectory(prefix="marc-profiles-") as folder, _mkdocs(logging.INFO):

        def load() -> MkDocsConfig:
            return _load(site_settings(config), local, site_dir=folder, dev_addr=address)

        def build_from(loaded: MkDocsConfig) -> None:
            loaded.site_url = server.url
            build_with_mkdocs(loaded, serve_url=server.url)
            for path in (loaded.docs_dir, *loaded.watch):
                server.watch(path)

        def rebuild() -> None:
            try:
                loaded = load()
            except (ProfileError, MkDocsException) as error:
                log.error("%s\nThe site stays as it was until this is mended.", error)
            else:
                build_from(loaded)

        first = load()
        mount_path = urlsplit(first.site_url or "/").path
        server = LiveReloadServer(rebuild, *first.dev_addr, root=folder, mount_path=mount_path)
        server.error_handler = lambda code: _error_page(Path(folder), code)
        server.set_app(open_to_other_origins(server.serve_request))
        try:
            with _plugins(first, serving=True), suppress(KeyboardInterrupt):
                build_from(first)
                server.serve()  # type: ignore[no-untyped-call]
        except OSError as error:
            if error.errno != errno.EADDRINUSE:
                raise
            raise ValueError(f"{address} is in use. Choose another with --address.") from None
        finally:
            server.shutdown()


def write_tree(
    out: Path, local: Sequence[Path] = (), config: Path | None = None, site_url: str = ""
) -> None:
    """Writes mkdocs.yml, docs/ and overrides/, which need nothing of this package to build."""
    check_replaceable(out, local)
    settings = site_settings(config, site_url)
    tree = generate(local)
    written = settings.mkdocs | {"nav": tree.nav}
    del written["watch"]
    files = {f"docs/{name}": content for name, content in (tree.files | settings.files).items()}
    files["mkdocs.yml"] = yaml.safe_dump(written, sort_keys=False, allow_unicode=True).encode()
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


def _error_page(site: Path, code: int) -> bytes | None:
    page = site / f"{code}.html"
    return page.read_bytes() if page.is_file() else None


def _load(settings: Settings, local: Sequence[Path], **options: Any) -> MkDocsConfig:
    """Paths in our settings are read from mkdocs.yml, which may lie inside an installed package."""
    theirs = [str(path.absolute()) for path in (*local, *settings.sources)]
    options["hooks"] = [str(Path(__file__).with_name("hook.py"))]
    # The hook, unlike MkDocs, can say what is wrong with a local folder that is missing.
    options["watch"] = settings.mkdocs["watch"] + [path for path in theirs if Path(path).exists()]
    loaded = load_config(str(ROOT / "mkdocs.yml"), **settings.mkdocs | options)
    loaded.extra.update(local_profiles=local, library_files=settings.files)
    return loaded


@contextmanager
def _plugins(config: MkDocsConfig, serving: bool) -> Iterator[None]:
    config.plugins.on_startup(command="serve" if serving else "build", dirty=False)
    try:
        yield
    finally:
        config.plugins.on_shutdown()


@contextmanager
def _mkdocs(level: int) -> Iterator[None]:
    """Shows MkDocs's messages, and turns its exits into ValueErrors."""
    handler, before = logging.StreamHandler(), log.level
    log.addHandler(handler)
    log.setLevel(level)
    try:
        yield
    except MkDocsException as error:
        if isinstance(error.__cause__, ProfileError):
            raise error.__cause__ from None
        raise ValueError(f"The site could not be built: {error.message.strip()}") from error
    finally:
        log.removeHandler(handler)
        log.setLevel(before)
