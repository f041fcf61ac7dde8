"""What the subcommands share."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from ..errors import ProfileError
from ..safe_text import printable

profiles_option = click.option(
    "--profiles",
    "local",
    multiple=True,
    metavar="DIR",
    type=click.Path(exists=True, path_type=Path),
    help="A folder of local profiles to add. May be repeated.",
)


def complain(message: str) -> None:
    click.echo(printable(message), err=True)


@contextmanager
def plain_errors(profile_exit: int = 2) -> Iterator[None]:
    """Ends the command with a message where the cause is the user's to mend."""
    try:
        yield
    except ProfileError as error:
        for problem in error.problems:
            complain(str(problem))
        raise SystemExit(profile_exit) from None
    except BrokenPipeError:
        raise  # click ends quietly when a reader such as `head` has seen enough
    except OSError as error:
        complain(f"{error.filename or 'marc-profiles'}: {error.strerror or error}.")
        raise SystemExit(2) from None
    except ValueError as error:
        complain(str(error))
        raise SystemExit(2) from None
