"""The `notchfad` command. Each subcommand imports only what it needs, so that start-up is quick."""

from typing import Annotated

import typer

from notchfad_report.cli import cases, reports, verification
from notchfad_report.cli.languages import SpeakingGroup
from notchfad_report.messages import translated

app = typer.Typer(
    cls=SpeakingGroup,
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
        print(translated(described(software()["build"])))
        raise typer.Exit


@app.callback()
def _main(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, help="Print the version and the build."),
    ] = False,
) -> None:
    pass


for _module in (reports, cases, verification):
    for _command in _module.COMMANDS:
        app.command()(_command)
