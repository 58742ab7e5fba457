"""The command that checks a report, a record or an output folder."""

from pathlib import Path
from typing import Annotated

import typer

from notchfad_report.cli.shared import errors_as_messages, say, wrong_usage
from notchfad_report.messages import msg, translated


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
    reprint: Annotated[
        Path | None, typer.Option(help="A new file, in which to set the report afresh.")
    ] = None,
) -> None:
    """Check that a report is true and still stands, or check a folder against its ledger."""
    if (trust or templates or reprint) if path.is_dir() else head:
        raise wrong_usage(
            msg("is a folder, and --trust, --templates and --reprint work on one report at a time")
            if path.is_dir()
            else msg("is not an output folder, which --head needs"),
            str(path),
        )
    if reprint and reprint.exists():
        raise wrong_usage(
            msg("{reprint} exists, and is never replaced", reprint=reprint), "--reprint"
        )
    with errors_as_messages():
        if path.is_dir():
            from notchfad_report.audit.verification.output_folder import verify_folder

            outcome = verify_folder(path, head)
        else:
            from notchfad_report.audit.verification.one_report import verify_file

            outcome = verify_file(path, trust or (), templates)
        print(translated(outcome), flush=True)
        if reprint:
            from notchfad_report.audit.verification.reprint import write_reprint

            unlike = ", ".join(map(str, write_reprint(path, reprint, templates)))
            say(msg("{reprint}: set afresh from the record, with no signature", reprint=reprint))
            if unlike:
                say(
                    msg(
                        "Compare these pages by eye, since they are not drawn alike: {unlike}",
                        unlike=unlike,
                    )
                )
    raise typer.Exit(outcome.exit_status)


def mend(
    folder: Annotated[Path, typer.Argument(help="An output folder that fails its verification.")],
    reason: Annotated[str, typer.Option(help="What happened, for whoever audits the folder.")],
) -> None:
    """Record a break in a folder's ledger, keeping the evidence, so that the ledger can go on."""
    from notchfad_report.audit.ledger import breaks

    if not reason.strip():
        raise wrong_usage(msg("say what happened"), "--reason")
    with errors_as_messages():
        entry = breaks.mend(folder, reason.strip(), say)
    if entry:
        say(
            msg(
                "{place}: a break was recorded: {what}",
                place=folder,
                what=breaks.described(entry),
            )
        )
        say(msg("Run `notchfad report` to rebuild the reports, and then `notchfad verify`."))
    else:
        say(msg("{folder}: agrees with its ledger, so nothing was recorded", folder=folder))


COMMANDS = (verify, mend)
