"""The checker's workbook: a record's steps as live formulas, for a spreadsheet to work again.

No formula is stored with a result, so every number in a live cell is the spreadsheet's own.
"""

from notchfad_report.errors import NotchfadError
from notchfad_report.messages import msg
from notchfad_report.record.kinds import Record
from notchfad_report.report.workbook.checks import CheckRows
from notchfad_report.report.workbook.doubts import write_states
from notchfad_report.report.workbook.growth import write_growth
from notchfad_report.report.workbook.inputs import InputCells
from notchfad_report.report.workbook.listings import write_listings
from notchfad_report.report.workbook.searches import write_searches
from notchfad_report.report.workbook.sheets import Book
from notchfad_report.report.workbook.steps import write_chains
from notchfad_report.report.workbook.summary import write_summary
from notchfad_report.report.workbook.words import Words


def workbook_of(record: Record, lang: str, is_superseded: bool = False) -> bytes:
    """An .xlsx file. The same record gives the same bytes."""
    words = Words(record, lang)
    book = Book(words)
    summary = book.sheet("summary", (46, 20, 20, 10, 36))
    try:
        inputs = InputCells(book)
        chains = write_chains(book, inputs)
        write_searches(book, chains)
        checks = CheckRows(book, inputs, chains[0])
        for chain in chains:
            write_states(chain, checks if chain is chains[0] else None)
        if record.kind == "assessment" and record.growth:
            write_growth(book, record.growth)
        write_listings(book)
        write_summary(summary, book, inputs.write_states(), chains, checks, is_superseded)
    except (LookupError, TypeError, ValueError) as error:
        raise NotchfadError(
            msg(
                "{id}: its record is damaged, or is a later release's ({error!r});"
                " `notchfad verify` says which",
                id=record.id,
                error=error,
            )
        ) from error
    return book.saved()
