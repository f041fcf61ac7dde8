"""The marc-profiles command. What only one subcommand needs is imported there, to start quickly."""

import click

from .check import check
from .fix import fix
from .generate import build, export, lint, serve


@click.group(commands=[check, fix, serve, build, export, lint])
@click.help_option("-h", "--help")
@click.version_option(package_name="marc-profiles")
def main() -> None:
    """The BIBCO and CONSER Standard Records as a site, JSON rules and a MARC checker."""
