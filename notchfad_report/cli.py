"""The `notchfad` command. Each subcommand imports only what it needs, so that start-up is quick."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

import notchfad_report
from notchfad_report.errors import NotchfadError
from notchfad_report.resources import LANGUAGES

app = typer.Typer(
    help="Assess notched components on a failure assessment diagram, and report on them.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)

Paths = Annotated[list[Path], typer.Argument(help="Case files, or folders of them.")]


def _say(message: object) -> None:
    print(message, file=sys.stderr, flush=True)


@contextmanager
def _errors_as_messages() -> Iterator[None]:
    try:
        yield
    except NotchfadError as error:
        _say(error)
        raise typer.Exit(1) from None


def _one_of(value: str, choices: tuple[str, ...], option: str) -> str:
    if value not in choices:
        raise typer.BadParameter(f"{value!r} is not one of {', '.join(choices)}", param_hint=option)
    return value


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(version("notchfad_report"))
        raise typer.Exit


@app.callback()
def _main(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    # Cases and records are UTF-8 whatever the console's code page.
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


@app.command()
def report(
    paths: Paths,
    out: Annotated[Path, typer.Option(help="The folder to write to.")] = Path("output"),
    lang: Annotated[str, typer.Option(help="Languages, separated by commas.")] = "es,en",
    jobs: Annotated[
        int | None, typer.Option(min=1, help="Worker processes.", show_default="all cores")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Rebuild every report.")] = False,
    html: Annotated[bool, typer.Option("--html", help="Also write a web page.")] = False,
) -> None:
    """Write each case's PDF reports and record, and an index of them."""
    languages = [_one_of(code.strip(), LANGUAGES, "--lang") for code in lang.split(",")]
    with _errors_as_messages():
        from notchfad_report.suite.run import Options, write_reports

        options = Options(out, tuple(dict.fromkeys(languages)), html)
        if not write_reports(paths, options, jobs, _say):
            raise typer.Exit(1)


@app.command()
def assess(
    case: Annotated[Path, typer.Argument(help="A case file.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the whole record.")] = False,
) -> None:
    """Calculate a case and print the result, without writing a report."""
    with _errors_as_messages():
        record = notchfad_report.assess(notchfad_report.load_case(case))
    if as_json:
        print(record.model_dump_json(indent=1))
    else:
        from notchfad_report.console.summary import summary

        print(summary(record))


@app.command()
def check(paths: Paths) -> None:
    """Validate case files: their fields, the formulas' ranges and the characters to print."""
    with _errors_as_messages():
        from notchfad_report.suite.run import check_cases

        if not check_cases(paths, _say):
            raise typer.Exit(1)


@app.command()
def new(
    geometry: Annotated[
        str | None, typer.Option(help="The component's geometry.", show_default="senb")
    ] = None,
    kind: Annotated[str, typer.Option(help="The kind of case.")] = "assessment",
    lang: Annotated[str, typer.Option(help="The language of the comments.")] = "en",
) -> None:
    """Print a commented case that runs as it is."""
    from notchfad_report.case.models import KINDS
    from notchfad_report.console.starter import starter_case
    from notchfad_report.mechanics.geometries import all_geometries

    _one_of(kind, tuple(KINDS), "--kind")
    choices = {"tearing": ("pipe_through_wall",), "campaign": ("senb", "ct")}.get(
        kind, ("senb", *sorted(all_geometries().keys() - {"senb"}))
    )
    geometry = _one_of(geometry or choices[0], choices, "--geometry")
    print(starter_case(kind, geometry, _one_of(lang, LANGUAGES, "--lang")))


@app.command()
def schema() -> None:
    """Print the JSON Schema of a case file, for completion in editors."""
    from notchfad_report.case.schema import case_schema

    print(json.dumps(case_schema(), indent=1, ensure_ascii=False))


@app.command()
def equations() -> None:
    """List every equation with its source and range, as Markdown."""
    from notchfad_report.console.listing import equation_listing

    print(equation_listing())
