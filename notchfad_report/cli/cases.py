"""The commands that work on case files, and that describe the program."""

import json
from pathlib import Path
from typing import Annotated

import typer

import notchfad_report
from notchfad_report.cli.shared import Out, Paths, errors_as_messages, one_of, say
from notchfad_report.messages import current_language, speaking
from notchfad_report.resources import LANGUAGES


def assess(
    case: Annotated[Path, typer.Argument(help="A case file.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the whole record.")] = False,
    lang: Annotated[
        str | None, typer.Option(help="The language of the summary and of any errors.")
    ] = None,
) -> None:
    """Calculate a case and print the result, without writing a report."""
    with speaking(_chosen(lang)), errors_as_messages():
        loaded = notchfad_report.load_case(case)
        record = notchfad_report.assess(loaded)
        if as_json:
            print(record.as_json().decode(), end="")
        else:
            from notchfad_report.console.summary import summary
            from notchfad_report.suite.row_faults import row_faults

            print(summary(record, row_faults(loaded)))


def _chosen(lang: str | None) -> str:
    return current_language() if lang is None else one_of(lang, LANGUAGES, "--lang")


def check(paths: Paths) -> None:
    """Validate case files: their fields, the formulas' ranges and the characters to print."""
    with errors_as_messages():
        from notchfad_report.suite.case_checks import check_cases

        if not check_cases(paths, say):
            raise typer.Exit(1)


def new(
    geometry: Annotated[
        str | None, typer.Option(help="The component's geometry.", show_default="senb")
    ] = None,
    kind: Annotated[str, typer.Option(help="The kind of case.")] = "assessment",
    lang: Annotated[str | None, typer.Option(help="The language of the comments.")] = None,
    out: Annotated[
        Path | None, typer.Option(help="A new file to write it to, instead of printing it.")
    ] = None,
) -> None:
    """Print a commented case that runs as it is."""
    from notchfad_report.case.models import KINDS
    from notchfad_report.console.starter import geometries_of, starter_case

    choices = geometries_of(kind)
    with speaking(_chosen(lang)), errors_as_messages():
        one_of(kind, tuple(KINDS), "--kind")
        geometry = one_of(geometry or choices[0], choices, "--geometry")
        text = starter_case(kind, geometry, current_language())
        if out is None:
            print(text)
        else:
            from notchfad_report.audit.ledger.atomic_writes import write_new

            write_new(out, f"{text}\n".encode())
            say(out)


def serve(
    folder: Annotated[Path, typer.Argument(help="The folder of cases.")] = Path(),
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, help="The port.", show_default="8765, or else any free one"),
    ] = None,
    no_browser: Annotated[
        bool, typer.Option("--no-browser", help="Print the address without opening it.")
    ] = False,
) -> None:
    """Open the workbench, in which cases are entered and assessed in a browser."""
    with errors_as_messages():
        from notchfad_report.workbench.server import run_server

        run_server(folder, port, not no_browser, say)


def schema() -> None:
    """Print the JSON Schema of a case file, for completion in editors."""
    from notchfad_report.case.schema import case_schema

    print(json.dumps(case_schema(), indent=1, ensure_ascii=False))


def equations() -> None:
    """List every equation with its source and range, as Markdown."""
    from notchfad_report.console.listing import equation_listing

    print(equation_listing())


def validate(out: Out = Path("output")) -> None:
    """Run the reference cases on this installation, and write the verification dossier."""
    from notchfad_report.suite.dossier_files import validate

    with errors_as_messages():
        raise typer.Exit(0 if validate(out, say) else 1)


COMMANDS = (serve, assess, check, new, schema, equations, validate)
