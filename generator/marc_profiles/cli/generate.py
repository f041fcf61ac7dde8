"""The subcommands that read the profiles: lint, export, build and serve."""

from pathlib import Path

import click

from .common import plain_errors, print_to_stderr, profiles_option

_FOLDER = click.Path(file_okay=False, path_type=Path)
_config_option = click.option(
    "--config",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    metavar="FILE",
    help="Your MkDocs settings (name, logo, colours, address), to lay over ours.",
)
_only_option = click.option(
    "--only",
    default="",
    metavar="ID,...",
    callback=lambda _context, _option, text: text.replace(",", " ").split(),
    help="Publish just these profiles.",
)


@click.command()
@profiles_option
@click.option("--strict", is_flag=True, help="Exit 1 for a warning too.")
def lint(local: tuple[Path, ...], strict: bool) -> None:
    """Look for mistakes in the profiles' YAML. Exits 1 if there are any."""
    from ..lint import lint

    with plain_errors(profile_exit=1):
        standards = lint(local)
    profiles, warnings = standards.profiles.values(), len(standards.warnings)
    count = sum(len(profile.requirements) for profile in profiles)
    found = f"{warnings} warning{'s' * (warnings > 1)}" if warnings else "No mistakes"
    click.echo(f"{found} in {len(profiles)} profiles with {count} requirements.")
    if warnings and strict:
        raise SystemExit(1)


@click.command()
@click.option("--out", required=True, type=_FOLDER, metavar="DIR", help="The folder to write to.")
@click.option(
    "--format-version",
    type=click.IntRange(1, 2),
    default=1,
    show_default=True,
    metavar="1|2",
    help="1 gives the site's rules/v1/; 2 gives rules/v2/, which has every rule.",
)
@profiles_option
@_only_option
def export(out: Path, format_version: int, local: tuple[Path, ...], only: list[str]) -> None:
    """Write the JSON rules, their schemas and requirements.csv."""
    from ..export import write_rules
    from ..lint import load_standards
    from ..model.standards import only_profiles

    with plain_errors():
        standards = load_standards(local)
        write_rules(only_profiles(standards, only) if only else standards, out, format_version)
    print_to_stderr(f"Wrote the rules to {out}.")


@click.command()
@click.option("--out", default="site", show_default=True, type=_FOLDER, metavar="DIR")
@click.option("--tree", is_flag=True, help="Write the Markdown tree and its mkdocs.yml instead.")
@profiles_option
@_config_option
@_only_option
@click.option("--site-url", default="", metavar="URL", help="Where the site will be published.")
def build(
    out: Path,
    tree: bool,
    local: tuple[Path, ...],
    config: Path | None,
    site_url: str,
    only: list[str],
) -> None:
    """Build the site."""
    from .. import site

    with plain_errors():
        (site.write_tree if tree else site.build)(out, local, config, site_url, only)
    print_to_stderr(f"Wrote the {'Markdown tree' if tree else 'site'} to {out}.")


@click.command()
@click.option("--address", "-a", default="127.0.0.1:8000", show_default=True, metavar="HOST:PORT")
@profiles_option
@_config_option
@_only_option
def serve(address: str, local: tuple[Path, ...], config: Path | None, only: list[str]) -> None:
    """Serve the site, and rebuild it when a profile changes."""
    from .. import site

    with plain_errors():
        site.serve(local, address, config, only)
