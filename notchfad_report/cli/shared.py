"""What the commands share: arguments, and how they speak."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from notchfad_report.errors import NotchfadError

Paths = Annotated[list[Path], typer.Argument(help="Case files, or folders of them.")]


Out = Annotated[Path, typer.Option(help="The folder to write to.")]


def say(message: object) -> None:
    print(message, file=sys.stderr, flush=True)


@contextmanager
def errors_as_messages() -> Iterator[None]:
    try:
        yield
    except NotchfadError as error:
        say(error)
        raise typer.Exit(1) from None
    except KeyboardInterrupt:
        say("Stopped. What was finished is kept, and the next run carries on.")
        raise typer.Exit(130) from None


def one_of(value: str, choices: tuple[str, ...], option: str) -> str:
    if value not in choices:
        raise typer.BadParameter(f"{value!r} is not one of {', '.join(choices)}", param_hint=option)
    return value
