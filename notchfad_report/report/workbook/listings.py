"""The sheets that only list what the record holds: results with no steps, and the references."""

from notchfad_report.record.assessment import TIER_IDS
from notchfad_report.record.campaign import CampaignRecord
from notchfad_report.record.dossier import DossierRecord
from notchfad_report.record.register import RegisterRecord
from notchfad_report.report.pages.growth import life_in_brief
from notchfad_report.report.workbook.sheets import Book, Live
from notchfad_report.report.workbook.states import CHANGED


def write_listings(book: Book) -> None:
    record = book.record
    if isinstance(record, RegisterRecord):
        _defects(book, record)
    elif isinstance(record, CampaignRecord) and record.specimens:
        _specimens(book, record)
    elif isinstance(record, DossierRecord):
        _comparisons(book, record)
    if record.references:
        _references(book)


def _defects(book: Book, record: RegisterRecord) -> None:
    words = book.words
    sheet = book.sheet(
        "defects", (24, *[11] * len(record.columns), 30, *[19] * (len(TIER_IDS) + 1))
    )
    book.introduce(sheet, words.say("chapter.ranking"), words.own("defects.intro"))
    sheet.headings(
        words.say("cover.case"),
        *(f"{column.symbol} ({column.unit})" for column in record.columns),
        words.say("index.verdict"),
        *(f"{words.say('table.reserve')}: {words.pages.tier(tier)}" for tier in TIER_IDS),
        *[words.say("growth.column.life")] * record.grows,
    )
    for entry in record.listed:
        factors = {tier.id: tier.reserve_factor for tier in entry.tiers}
        values = [entry.values.get(column.name) for column in record.columns]
        cells = ((sheet.address(sheet.at(2 + place)), value) for place, value in enumerate(values))
        # No formula follows these numbers, so a change to any of them withdraws the row's results.
        same = ",".join([f"{CHANGED}=0", *(f"{c}={v!r}" for c, v in cells if v is not None)])
        verdict = '"' + words.say(f"verdict.{entry.verdict or 'none'}") + '"'
        sheet.add(
            entry.id,
            *values,
            Live(f"IF(AND({same}),{verdict},{words.quoted('summary.no_verdict')})")
            if entry.verdict
            else f"{words.say('register.not_assessed')}: {entry.fault}",
            *(
                None if factor is None else Live(f'IF(AND({same}),{factor!r},"")')
                for factor in map(factors.get, TIER_IDS)
            ),
            Live(f'IF(AND({same}),"{life_in_brief(words.pages, entry.life)}","")')
            if entry.life
            else None,
        )
    if len(record.listed) < len(record.defects):
        counts = {"shown": len(record.listed), "count": len(record.defects)}
        sheet.across(words.say("register.abridged", **counts), "note")


def _specimens(book: Book, record: CampaignRecord) -> None:
    words = book.words
    sheet = book.sheet("specimens", (7, 24, 28, 16, *[21] * len(TIER_IDS)))
    book.introduce(sheet, words.say("campaign.specimens"), words.own("specimens.intro"))
    sheet.headings(
        *(words.say("inputs.row"), words.own("name"), words.say("campaign.group")),
        words.say("table.toughness"),
        *(words.own("specimens.factor", tier=words.pages.tier(tier)) for tier in TIER_IDS),
    )
    for one in record.specimens:
        sheet.add(
            one.line, one.name, one.group, one.toughness, *map(one.safety_factors.get, TIER_IDS)
        )


def _comparisons(book: Book, record: DossierRecord) -> None:
    words = book.words
    sheet = book.sheet("comparisons", (40, 44, 15, 15, 15, 12, 12))
    book.introduce(sheet, words.say("chapter.comparisons"), words.own("comparisons.intro"))
    sheet.headings(
        words.say("cover.case"),
        *(words.say(f"dossier.{key}") for key in ("value", "expected", "calculated")),
        words.own("comparisons.difference"),
        *(words.say(f"dossier.{key}") for key in ("tolerance", "outcome")),
    )
    for case in record.cases:
        for one in case.comparisons:
            operands = (
                f"{name} = {v if isinstance(v, str) else words.pages.result(v, digits=6)}"
                for name, v in one.operands
            )
            expected, calculated = (sheet.address(sheet.at(column)) for column in (3, 4))
            sheet.add(
                *(case.id, one.path or "; ".join(operands), float(one.expected), one.calculated),
                None if one.calculated is None else Live(f"{calculated}-{expected}", "difference"),
                *(one.tolerance, words.say("dossier.passed" if one.passed else "dossier.failed")),
            )


def _references(book: Book) -> None:
    words = book.words
    sheet = book.sheet("references", (6, 100, 56))
    sheet.across(words.say("chapter.references"), "title")
    for number, entry in enumerate(words.pages.cited_works(), 1):
        cited = ". ".join(filter(None, (entry.authors, entry.title, entry.details)))
        sheet.add(f"[{number}]", f"{cited}.", entry.remark.plain)
