"""The first sheet: whether the spreadsheet agrees with the record, the main results and a key."""

from collections.abc import Iterator

from notchfad_report.record.assessment import AssessmentRecord
from notchfad_report.record.tearing import TearingRecord
from notchfad_report.report.workbook.checks import CheckRows
from notchfad_report.report.workbook.inputs import Counts
from notchfad_report.report.workbook.sheets import AMBER, RED, Book, Cell, Live, Sheet, Styled, span
from notchfad_report.report.workbook.states import (
    CHANGED,
    KEY,
    NOT_FOLLOWED,
    State,
    in_words,
    is_doubtful,
)
from notchfad_report.report.workbook.steps import DIFFERENCE, STATE, Chain, Row, step_name
from notchfad_report.report.workbook.words import Words


def write_summary(
    sheet: Sheet,
    book: Book,
    counts: Counts,
    chains: list[Chain],
    checks: CheckRows,
    is_superseded: bool,
) -> None:
    words, record = book.words, book.record
    sheet.across(words.own("title", title=words.language.text(record.title)), "title")
    sheet.across(words.own("summary.intro"), "note")
    finding = sheet.at(1, sheet.across("", "section", lines=2))
    _write_identity(sheet, words, is_superseded)
    sheet.add()
    doubtful = _write_counts(sheet, book, counts, chains, checks)
    agrees = "summary.agrees" if record.steps else "summary.no_steps"
    as_recorded = f"IF({doubtful}>0,{words.quoted('summary.differs')},{words.quoted(agrees)})"
    sheet.put(finding, Live(f"IF({CHANGED}>0,{words.quoted('changed')},{as_recorded})", "section"))
    sheet.colour_where(finding, finding, f"{CHANGED}+{doubtful}>0", RED)
    _write_results(sheet, words, chains[0])
    sheet.add()
    sheet.across(words.own("summary.key"), "heading")
    first = sheet.at(1)
    for state in State:
        key = f"state.{state.name.lower()}"
        sheet.across(words.own(f"{key}.meaning"), "plain", after=words.own(key))
    book.name(KEY, first, sheet.at(1, sheet.last_row))
    sheet.page.page_setup.orientation = "portrait"


def _write_identity(sheet: Sheet, words: Words, is_superseded: bool) -> None:
    record = words.record
    made_by = record.software.get("notchfad_report"), record.software.get("build")
    facts = {
        words.say("cover.case"): record.id,
        words.say("cover.number"): words.language.text(record.document.number),
        words.say("cover.revision"): words.language.text(record.document.revision),
        words.own("summary.software"): "notchfad_report {} ({})".format(*made_by),
    }
    for label, text in facts.items():
        if text:
            sheet.across(text, "plain", after=label)
    if is_superseded:
        issued = words.say(f"verdict.{record.verdict or 'none'}")
        warning = words.own("summary.superseded", verdict=issued)
        sheet.across(warning, "warning", after=words.own("summary.verdict"))
    elif record.verdict:
        verdict = words.say(f"verdict.{record.verdict}")
        shown = f'IF({CHANGED}>0,{words.quoted("summary.no_verdict")},"{verdict}")'
        sheet.across(Live(shown), "plain", after=words.own("summary.verdict"))


def _write_counts(
    sheet: Sheet, book: Book, counts: Counts, chains: list[Chain], checks: CheckRows
) -> str:
    """Gives the address of the count of rows that must not be used."""
    own = book.words.own

    def count(key: str, content: Live | int) -> Cell:
        return sheet.at(2, sheet.add(own(f"summary.{key}"), content))

    def columns(column: int) -> list[str]:
        sheets = dict.fromkeys(chain.sheet for chain in chains)
        return [span(each.at(column, 1), each.at(column), sheet.name) for each in sheets]

    rows = [row for chain in chains for row in chain.rows]
    count("formulas", sum(row.is_live for row in rows))
    count("values", sum(not row.is_live for row in rows))
    differences = ",".join(columns(DIFFERENCE))
    count("largest", Live(f"MAX(ABS(MAX({differences})),ABS(MIN({differences})))", "difference"))
    book.name(CHANGED, count("changed", Live(counts.changed)))
    book.name(NOT_FOLLOWED, count("not_followed", Live(counts.not_followed)))
    doubts = (
        f'COUNTIF({states},"{is_doubtful("")}")' for states in (*columns(STATE), checks.states)
    )
    return sheet.address(count("doubtful", Live("+".join(doubts))))


def _write_results(sheet: Sheet, words: Words, chain: Chain) -> None:
    groups = list(_main_results(words, chain))
    if not groups:
        return
    sheet.add()
    keys = "summary.results", "value", "recorded", "unit", "state"
    sheet.headings(*map(words.own, keys), frozen=False)
    first = sheet.at(5)
    for heading, rows in groups:
        sheet.across(heading, "section")
        for name, row in rows:
            value, state = sheet.address(row.cell), sheet.address(row.state)
            sheet.add(
                name,
                Live(f'IF({is_doubtful(state)},"",{value})'),
                *(row.value, Styled(row.step.unit, "plain"), Live(in_words(state))),
            )
    last, blank = sheet.at(5, sheet.last_row), f'$B{first.row}=""'
    sheet.colour_where(first, last, blank, RED)
    sheet.colour_where(first, last, f"{CHANGED}>0", AMBER)


def _main_results(words: Words, chain: Chain) -> Iterator[tuple[str, list[tuple[str, Row]]]]:
    def row_of(value: float | None, section: str, *quantities: str) -> Row | None:
        """The step that gave a result. Two tiers share a step that is the same in both."""
        rows = [r for r in chain.rows if r.value == value]
        rows = [r for r in rows if not quantities or r.step.quantity in quantities]
        # Steps at a search's solution carry a star, and may have the same value.
        rows.sort(key=lambda r: ("*" in r.step.marks, not r.step.section.startswith(section)))
        return rows[0] if rows else None

    record = words.record
    if isinstance(record, AssessmentRecord):
        for tier in (tier for tier in record.tiers if tier.status != "skipped"):
            found = (
                row_of(tier.kr, tier.id, "fracture_ratio"),
                row_of(tier.lr, tier.id, "load_ratio"),
                row_of(tier.line, tier.id, "line_height", "raised_height"),
                row_of(tier.reserve_factor, tier.id, "reserve_factor"),
            )
            named = [(f"{step_name(words, r.step)}, {r.step.symbol}", r) for r in found if r]
            for again in (again for again in record.cautious if again.id == tier.id):
                section = f"cautious.{again.geometry}.{tier.id}"
                if row := row_of(again.reserve_factor, section, "cautious_reserve"):
                    named.append((f"{words.own('summary.cautious')}, {row.step.symbol}", row))
            yield words.pages.tier(tier.id), named
        if record.growth:
            rows = [row for row in chain.rows if row.step.section == "growth.life"]
            yield words.say("chapter.life"), [(step_name(words, row.step), row) for row in rows]
    elif isinstance(record, TearingRecord):
        for method in record.methods:
            loads = {
                words.say(f"tearing.{load}"): row_of(getattr(method, load), method.id)
                for load in ("initiation_load", "valid_load", "maximum_load")
            }
            yield words.say(f"choice.{method.id}"), [(n, r) for n, r in loads.items() if r]
