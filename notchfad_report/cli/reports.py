"""The commands that write, compare and sign reports."""

import json
import os
from pathlib import Path
from typing import Annotated
from urllib.parse import urlsplit

import typer

from notchfad_report.cli.shared import Out, Paths, errors_as_messages, one_of, say, wrong_usage
from notchfad_report.messages import joined, msg, translated
from notchfad_report.resources import LANGUAGES


def report(
    paths: Paths,
    out: Out = Path("output"),
    lang: Annotated[str, typer.Option(help="Languages, separated by commas.")] = "es,en",
    jobs: Annotated[
        int | None, typer.Option(min=1, help="Worker processes.", show_default="all cores")
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Rebuild unchanged reports too, even signed ones.")
    ] = False,
    html: Annotated[bool, typer.Option("--html", help="Also write a web page.")] = False,
    workbook: Annotated[
        bool,
        typer.Option(
            "--workbook", help="Also write the checker's workbook, in the first language."
        ),
    ] = False,
    timeout: Annotated[float, typer.Option(min=0.01, help="Seconds allowed for each case.")] = 600,
    scheduler: Annotated[str | None, typer.Option(help="A Dask scheduler's address.")] = None,
    junit: Annotated[Path | None, typer.Option(help="Also write JUnit XML to this file.")] = None,
    fail_on: Annotated[
        list[str] | None,
        typer.Option(help="Exit 3 on not_acceptable, conditional (or worse) or change."),
    ] = None,
) -> None:
    """Write the reports that are missing or out of date, and an index of them all."""
    from notchfad_report.suite.jobs import WORKBOOK
    from notchfad_report.suite.options import FAIL_ON, Options
    from notchfad_report.suite.run import write_reports

    languages = dict.fromkeys(one_of(code.strip(), LANGUAGES, "--lang") for code in lang.split(","))
    outputs = tuple(f"{code}.{form}" for code in languages for form in ("pdf", "html")[: 1 + html])
    outputs += (WORKBOOK,) if workbook else ()
    conditions = tuple(one_of(word, FAIL_ON, "--fail-on") for word in fail_on or ())
    with errors_as_messages():
        options = Options(out, outputs, jobs, force, timeout, scheduler, junit, conditions)
        raise typer.Exit(write_reports(paths, options, say))


def workbook(
    path: Annotated[Path, typer.Argument(help="A case, a record or a report.")],
    out: Annotated[Path, typer.Option(help="The .xlsx file to write.")],
    lang: Annotated[str, typer.Option(help="Its language.")] = "en",
) -> None:
    """Write the checker's workbook, in which a spreadsheet redoes every step."""
    from notchfad_report.suite.workbooks import write_workbook

    one_of(lang, LANGUAGES, "--lang")
    if out.suffix.lower() != ".xlsx":
        raise wrong_usage(msg("the file's name must end in .xlsx"), "--out")
    with errors_as_messages():
        write_workbook(path, out, lang, say)
    say(out)


def diff(
    old: Annotated[Path, typer.Argument(help="A report, a record or an output folder.")],
    new: Annotated[Path, typer.Argument(help="Another.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
) -> None:
    """List the inputs, equations, steps, margins and verdicts that changed."""
    from notchfad_report.audit.comparison.changes import diff

    with errors_as_messages():
        changes = diff(old, new)
    if as_json:
        print(
            json.dumps(
                {"changes": [change._asdict() for change in changes]}, indent=1, ensure_ascii=False
            )
        )
    else:
        print(translated(joined("\n", changes) or msg("No differences.")))


def sign(
    pdf: Annotated[Path, typer.Argument(help="The report, which is signed where it is.")],
    key: Annotated[
        Path | None,
        typer.Option(
            help="A PKCS#12 file. Its password is asked for, or is in NOTCHFAD_KEY_PASSWORD."
        ),
    ] = None,
    role: Annotated[
        str | None,
        typer.Option(help="Show the signature on the cover, as prepared, checked or approved."),
    ] = None,
    timestamp: Annotated[
        str | None,
        typer.Option(
            metavar="URL",
            help="An RFC 3161 timestamp authority. With no --key, timestamps a signed report.",
        ),
    ] = None,
) -> None:
    """Add a PAdES signature, a timestamp, or both."""
    from notchfad_report.audit.signatures.block import ROLES
    from notchfad_report.audit.signatures.in_place import Signing, sign_report

    if key is None and (timestamp is None or role is not None):
        raise wrong_usage(msg("a signature needs a key"), "--key")
    if role is not None:
        one_of(role, ROLES, "--role")
    if timestamp is not None and not _is_web_address(timestamp):
        raise wrong_usage(msg("give an http:// or https:// address"), "--timestamp")

    def password() -> str:
        given = os.environ.get("NOTCHFAD_KEY_PASSWORD")
        return (
            str(
                typer.prompt(
                    translated(msg("Password")),
                    hide_input=True,
                    default="",
                    show_default=False,
                    err=True,
                )
            )
            if given is None
            else given
        )

    with errors_as_messages():
        sign_report(pdf, Signing(key, password, role, timestamp), say)
    if key and timestamp:
        say(msg("{pdf}: signed and timestamped", pdf=pdf))
    else:
        say(msg("{pdf}: signed", pdf=pdf) if key else msg("{pdf}: timestamped", pdf=pdf))


def _is_web_address(text: str) -> bool:
    try:
        address = urlsplit(text)
    except ValueError:
        return False
    return address.scheme in ("http", "https") and bool(address.hostname)


COMMANDS = (report, workbook, diff, sign)
