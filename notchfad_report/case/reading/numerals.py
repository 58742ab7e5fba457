"""Numbers as people type them, with a decimal point or a decimal comma."""

import re
import unicodedata

from notchfad_report.case.reading.units import is_inches
from notchfad_report.messages import msg

_SPACES = re.compile(r"\s+")
_MINUS_SIGNS = str.maketrans("−–‒", "---")
_LEADING_NUMBER = re.compile(
    r"(?P<mantissa>[-+]? ?(?:\d{1,3}(?: \d{3})+(?!\d)[\d.,]*|[\d.,]*\d[\d.,]*))"
    r"(?P<exponent>[eE][-+]?\d+)?",
    re.ASCII,
)
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_NOT_FINITE = re.compile(r"[-+]?\.?(nan|inf|infinity|∞)(?![a-z])", re.IGNORECASE)

_DECIMAL = re.compile(
    r"\s*[-+−]?(?:(?:0?|\d{4,})([.,])\d+|\d*([.,])(?:\d{1,2}|\d{4,})|\d[\d.]*\.\d{3}(,)\d+"
    r"|\d[\d,]*,\d{3}(\.)\d+)(?![\d.,])"
)

FRACTION = re.compile(
    r"(?:(?P<whole>\d{1,3})(?:[ -]|(?=[¼½¾⅛⅜⅝⅞])))?"
    r"(?:(?P<top>\d{1,3})[/⁄](?P<bottom>2|4|8|16|32|64|128)(?![\d.,/])|(?P<glyph>[¼½¾⅛⅜⅝⅞]))"
)

SMALLEST, LARGEST = 1e-30, 1e15


def decimal_sign_shown(typed: str) -> str | None:
    """The decimal sign of a text that starts with a number, where it can be nothing else."""
    match = _DECIMAL.match(typed)
    return match and match[match.lastindex or 0]


def split_number(
    typed: str, among_decimal_commas: bool = False, unit: str = ""
) -> tuple[float, str]:
    """The number that a text starts with, and its unit, which is `unit` if it names none.

    Raises ValueError, worded for the user.
    """
    text = _SPACES.sub(" ", typed.translate(_MINUS_SIGNS)).strip()
    if fraction := FRACTION.match(text):
        return _in_inches(fraction, text[fraction.end() :].strip() or unit)
    if _NOT_FINITE.match(text):
        raise ValueError(msg("{typed!r} is not a finite number", typed=typed))
    match = _LEADING_NUMBER.match(text)
    if match is None:
        raise ValueError(msg("{typed!r} does not start with a number", typed=typed))
    mantissa, exponent = match["mantissa"].replace(" ", ""), match["exponent"] or ""
    if mantissa.count(",") + mantissa.count(".") > 1:
        raise ValueError(
            msg("{typed!r} has thousands separators; write the number without them", typed=typed)
        )
    if not exponent and (among_decimal_commas or "," in mantissa):
        _refuse_ambiguity(mantissa)
    digits = mantissa.replace(",", ".")
    value = float(digits + exponent)
    if float(digits) != 0 and not SMALLEST <= abs(value) <= LARGEST:
        raise ValueError(
            msg(
                "{typed!r} is outside {smallest:g} to {largest:g} in size",
                typed=typed,
                smallest=SMALLEST,
                largest=LARGEST,
            )
        )
    return value + 0.0, text[match.end() :].strip() or unit


def _in_inches(fraction: re.Match[str], unit: str) -> tuple[float, str]:
    """Elsewhere 1/2 is as likely to be a date, or two readings."""
    glyph = fraction["glyph"]
    part = unicodedata.numeric(glyph) if glyph else int(fraction["top"]) / int(fraction["bottom"])
    if not is_inches(unit) or part >= 1:
        raise ValueError(
            msg(
                "{fraction!r} is read only as inches, such as 5/32 in or 1 1/4 in",
                fraction=fraction[0],
            )
        )
    return int(fraction["whole"] or 0) + part, unit


def may_be_thousands(typed: str) -> bool:
    """As 12.000 is to whoever writes decimals with a comma."""
    found = _MAYBE_THOUSANDS.match(typed)
    return found is not None and not re.match(r"[\d.,]|[eE][-+\d]", typed[found.end() :])


def _refuse_ambiguity(mantissa: str) -> None:
    if _MAYBE_THOUSANDS.fullmatch(mantissa):
        whole, decimals = re.split("[.,]", mantissa)
        why = "" if "," in mantissa else msg(" in a file that uses decimal commas")
        unambiguous = f"{whole},{decimals.rstrip('0') or '0'}" if decimals[-1] == "0" else ""
        raise ValueError(
            msg(
                "{mantissa} is ambiguous{why}: write {thousands} if it is thousands, or"
                " {decimal} if it is a decimal",
                mantissa=mantissa,
                why=why,
                thousands=whole + decimals,
                decimal=unambiguous or f"{whole},{decimals}0",
            )
        )
