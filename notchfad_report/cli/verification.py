"""The command that checks a report, a record or an output folder."""

from pathlib import Path
from typing import Annotated

import typer

from notchfad_report.cli.shared import errors_as_messages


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
    with errors_as_messages():
        if path.is_dir():
            from notchfad_report.audit.folder import verify_folder

            outcome = verify_folder(path, head)
        else:
            from notchfad_report.audit.verify import verify_file

            outcome = verify_file(path, trust or (), templates)
    print(outcome)
    raise typer.Exit(0 if outcome.passed else 1)


COMMANDS = (verify,)
