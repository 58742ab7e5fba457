"""The `notchfad` command. Each subcommand imports only what it needs, so that start-up is quick."""

import sys
from typing import Annotated

import typer

from notchfad_report.cli import cases, reports, verification

app = typer.Typer(
    help="Assess notched components on a failure assessment diagram, and report on them.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)


def _print_version(asked: bool) -> None:
    if asked:
        from notchfad_report.identity import software
        from notchfad_report.releases.listed import described

        # Scripts read the bare number, so it keeps the first line to itself.
        print(software()["notchfad_report"])
        print(described(software()["build"]))
        raise typer.Exit


@app.callback()
def _main(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, help="Print the version and the build."),
    ] = False,
) -> None:
    # Cases and records are UTF-8 whatever the console's code page.
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


for _module in (reports, cases, verification):
    for _command in _module.COMMANDS:
        app.command()(_command)
