"""What the commands share: arguments, and how they speak."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg, translated

Paths = Annotated[list[Path], typer.Argument(help="Case files, or folders of them.")]


Out = Annotated[Path, typer.Option(help="The folder to write to.")]


def say(message: object) -> None:
    print(translated(message), file=sys.stderr, flush=True)


@contextmanager
def errors_as_messages() -> Iterator[None]:
    try:
        yield
    except NotchfadError as error:
        say(error)
        raise typer.Exit(1) from None
    except KeyboardInterrupt:
        say(msg("Stopped. What was finished is kept, and the next run carries on."))
        raise typer.Exit(130) from None


def wrong_usage(message: str, option: str) -> typer.BadParameter:
    return typer.BadParameter(translated(message), param_hint=option)


def one_of(value: str, choices: tuple[str, ...], option: str) -> str:
    if value not in choices:
        raise wrong_usage(
            msg("{value!r} is not one of {choices}", value=value, choices=", ".join(choices)),
            option,
        )
    return value
