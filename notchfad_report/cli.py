"""The `notchfad` command. Each subcommand imports only what it needs, so that start-up is quick."""

import json
import os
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


Out = Annotated[Path, typer.Option(help="The folder to write to.")]


def _say(message: object) -> None:
    print(message, file=sys.stderr, flush=True)


@contextmanager
def _errors_as_messages() -> Iterator[None]:
    try:
        yield
    except NotchfadError as error:
        _say(error)
        raise typer.Exit(1) from None
    except KeyboardInterrupt:
        _say("Stopped. What was finished is kept, and the next run carries on.")
        raise typer.Exit(130) from None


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
    out: Out = Path("output"),
    lang: Annotated[str, typer.Option(help="Languages, separated by commas.")] = "es,en",
    jobs: Annotated[
        int | None, typer.Option(min=1, help="Worker processes.", show_default="all cores")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Rebuild unchanged reports too.")] = False,
    html: Annotated[bool, typer.Option("--html", help="Also write a web page.")] = False,
    timeout: Annotated[float, typer.Option(min=0.01, help="Seconds allowed for each case.")] = 600,
    scheduler: Annotated[str | None, typer.Option(help="A Dask scheduler's address.")] = None,
    junit: Annotated[Path | None, typer.Option(help="Also write JUnit XML to this file.")] = None,
    fail_on: Annotated[
        list[str] | None,
        typer.Option(help="Exit 3 on not_acceptable, conditional (or worse) or change."),
    ] = None,
) -> None:
    """Write the reports that are missing or out of date, and an index of them all."""
    from notchfad_report.suite.run import FAIL_ON, Options, write_reports

    languages = dict.fromkeys(
        _one_of(code.strip(), LANGUAGES, "--lang") for code in lang.split(",")
    )
    outputs = tuple(f"{code}.{form}" for code in languages for form in ("pdf", "html")[: 1 + html])
    conditions = tuple(_one_of(word, FAIL_ON, "--fail-on") for word in fail_on or ())
    with _errors_as_messages():
        options = Options(out, outputs, jobs, force, timeout, scheduler, junit, conditions)
        raise typer.Exit(write_reports(paths, options, _say))


@app.command()
def assess(
    case: Annotated[Path, typer.Argument(help="A case file.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the whole record.")] = False,
) -> None:
    """Calculate a case and print the result, without writing a report."""
    with _errors_as_messages():
        record = notchfad_report.assess(notchfad_report.load_case(case))
    if as_json:
        print(record.as_json().decode(), end="")
    else:
        from notchfad_report.console.summary import summary

        print(summary(record))


@app.command()
def check(paths: Paths) -> None:
    """Validate case files: their fields, the formulas' ranges and the characters to print."""
    with _errors_as_messages():
        from notchfad_report.suite.checking import check_cases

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


@app.command()
def verify(
    path: Annotated[Path, typer.Argument(help="A report, a record or an output folder.")],
    trust: Annotated[
        list[Path] | None, typer.Option(help="A certificate that signatures must lead to.")
    ] = None,
    templates: Annotated[
        Path | None, typer.Option(help="Your copy of the report's house templates.")
    ] = None,
    head: Annotated[
        str | None, typer.Option(help="A head hash that the folder's ledger once had.")
    ] = None,
) -> None:
    """Recalculate a report and check its pages, or check a folder against its ledger."""
    if (trust or templates) if path.is_dir() else head:
        raise typer.BadParameter("--head is for a folder; --trust and --templates are for a report")
    with _errors_as_messages():
        if path.is_dir():
            from notchfad_report.audit.folder import verify_folder

            outcome = verify_folder(path, head)
        else:
            from notchfad_report.audit.verify import verify_file

            outcome = verify_file(path, trust or (), templates)
    print(outcome)
    raise typer.Exit(0 if outcome.passed else 1)


@app.command()
def diff(
    old: Annotated[Path, typer.Argument(help="A report, a record or an output folder.")],
    new: Annotated[Path, typer.Argument(help="Another.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
) -> None:
    """List the inputs, equations, steps, margins and verdicts that changed."""
    from notchfad_report.audit.diff import diff

    with _errors_as_messages():
        changes = diff(old, new)
    if as_json:
        print(
            json.dumps(
                {"changes": [change._asdict() for change in changes]}, indent=1, ensure_ascii=False
            )
        )
    else:
        print("\n".join(map(str, changes)) or "No differences.")


@app.command()
def sign(
    pdf: Annotated[Path, typer.Argument(help="The report, which is signed where it is.")],
    key: Annotated[
        Path,
        typer.Option(
            help="A PKCS#12 file. Its password is asked for, or is in NOTCHFAD_KEY_PASSWORD."
        ),
    ],
) -> None:
    """Add an invisible PAdES signature."""
    from notchfad_report.audit.sign import sign_report

    def password() -> str:
        given = os.environ.get("NOTCHFAD_KEY_PASSWORD")
        return (
            str(typer.prompt("Password", hide_input=True, default="", show_default=False, err=True))
            if given is None
            else given
        )

    with _errors_as_messages():
        sign_report(pdf, key, password, _say)
    _say(f"{pdf}: signed")


@app.command()
def validate(out: Out = Path("output")) -> None:
    """Run the reference cases on this installation, and write the verification dossier."""
    from notchfad_report.suite.validating import validate

    with _errors_as_messages():
        raise typer.Exit(0 if validate(out, _say) else 1)
