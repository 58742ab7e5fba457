"""The integral of a life as live formulas, and the blocks whose rates are averaged in it."""

from notchfad_report.record.growth import Growth
from notchfad_report.report.workbook.formulas import relative_difference
from notchfad_report.report.workbook.sheets import Book, Live, Sheet, Styled, span
from notchfad_report.report.workbook.states import CHANGED

_SIZES = ("depth", "length")
_SIZE, _RATE, _INTERVAL = 1, 5, 7


def write_growth(book: Book, growth: Growth) -> None:
    if growth.rows:
        _integral(book, growth)
    if len(growth.blocks) > 1:
        _blocks(book, growth)


def _sheet(book: Book, key: str, columns: int) -> Sheet:
    own = book.words.own
    sheet = book.sheet(key, [19] * columns)
    book.introduce(sheet, own(f"{key}.title"), own(f"{key}.intro"))
    sheet.across(Live(f'IF({CHANGED}>0,{book.words.quoted("growth.stale")},"")'), "warning")
    return sheet


def _integral(book: Book, growth: Growth) -> None:
    words, per = book.words, "cycle" if growth.blocks else "year"
    sheet, unit = _sheet(book, "integral", 9), words.language.unit(f"mm/{per}")
    sheet.headings(
        *(words.say(f"growth.column.{name}") for name in _SIZES),
        *(words.say(f"growth.column.intensity.{per}.{name}") for name in _SIZES),
        *(words.say(f"growth.column.rate.{name}", unit=unit) for name in _SIZES),
        words.say(f"growth.column.by_hand.{per}"),
        words.own("integral.summed"),
        words.say(f"growth.column.elapsed.{per}"),
    )
    first = sheet.at(_INTERVAL)

    def both(column: int, row: int) -> str:
        return f"SUM({span(sheet.at(column, row), sheet.at(column + 1, row), sheet.name)})"

    for before, row in zip((None, *growth.rows), growth.rows, strict=False):
        here, interval = sheet.at(1).row, None
        if before and before.geometry == row.geometry and before.sizes != row.sizes:
            advance = f"({both(_SIZE, here)}-{both(_SIZE, here - 1)})"
            interval = Live(f"{advance}*(1/{both(_RATE, here - 1)}+1/{both(_RATE, here)})/2")
        values = map(iter, (row.sizes, row.ranges, row.rates))
        sheet.add(
            *(
                Styled(next(own), "value") if getattr(row, name) else None
                for own in values
                for name in _SIZES
            ),
            interval,
            Live(f"SUM({span(first, sheet.at(_INTERVAL), sheet.name)})"),
            row.elapsed.amount,
        )
    totals = (sheet.address(sheet.at(_INTERVAL + n, sheet.last_row)) for n in (1, 2))
    sheet.add(
        *[None] * 7, words.own("difference"), Live(relative_difference(*totals), "difference")
    )


def _blocks(book: Book, growth: Growth) -> None:
    words, blocks = book.words, growth.blocks
    loads = list(dict.fromkeys(name for block in blocks for name in block.loads))
    states = {"first": growth.initial, "last": (growth.rows or (growth.initial,))[-1]}
    points = [(moment, n) for moment, size in states.items() for n in _SIZES if getattr(size, n)]
    sheet = _sheet(book, "blocks", 3 + len(loads) + 2 * len(points))
    sheet.headings(
        *(words.say(f"growth.column.{key}") for key in ("block", "count", "weight")),
        *(words.say(f"growth.column.load.{name}") for name in loads),
        *(
            words.own(f"blocks.{moment}", heading=words.say(f"growth.column.{key}.{name}"))
            for key in ("intensity.cycle", "tip_rate")
            for moment, name in points
        ),
    )
    first = sheet.at(1).row
    for number, block in enumerate(blocks, 1):
        sheet.add(
            *(number, block.count, block.weight, *map(block.loads.get, loads)),
            *(*block.first_ranges, *block.last_ranges, *block.first_rates, *block.last_rates),
        )

    def column(number: int) -> str:
        return span(sheet.at(number, first), sheet.at(number, first + len(blocks) - 1), sheet.name)

    rates = 4 + len(loads) + len(points)
    means = (
        f"SUMPRODUCT({column(3)},{column(rates + n)})/SUM({column(2)})" for n in range(len(points))
    )
    sheet.add(*[None] * (rates - 2), words.own("blocks.mean"), *map(Live, means))
