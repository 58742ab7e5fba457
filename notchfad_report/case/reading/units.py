"""Units, converted once as a case is read. Past here every number is in the record's units."""

import re
import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache, partial
from typing import TYPE_CHECKING, Any, NamedTuple

from notchfad_report.case.reading.times_and_rates import is_cycles, per_mole, years_in
from notchfad_report.messages import msg

if TYPE_CHECKING:
    from pint import UnitRegistry

# A short list of our own: in pint's, "C" is a coulomb, "Nm" a yarn count and "mPa" a stress.
_DEFINITIONS = """
m = [length] = metre = meter = metres = meters
cm = 0.01 * m
mm = 0.001 * m = MM
um = 1e-6 * m = micron = microns
inch = 0.0254 * m = in = inches = IN = pulg
ft = 12 * inch
mil = 0.001 * inch = mils = thou
N = [force]
kN = 1e3 * N = KN = kn
MN = 1e6 * N
kgf = 9.80665 * N = kp = kg = Kg
lbf = 4.4482216152605 * N = lb = lbs
kip = 1e3 * lbf = kips
Pa = N / m ** 2
kPa = 1e3 * Pa = KPa
MPa = 1e6 * Pa
GPa = 1e9 * Pa = Gpa = gpa = GPA
bar = 1e5 * Pa = Bar = BAR
psi = lbf / inch ** 2 = PSI
ksi = 1e3 * psi = KSI = Ksi
Msi = 1e6 * psi = Mpsi
J = N * m
kJ = 1e3 * J = KJ
MJ = 1e6 * J
K = [temperature] = kelvin
degC = K; offset: 273.15 = C = degc
degF = 5 / 9 * K; offset: 233.15 + 200 / 9 = F
deg = [angle] = degree = degrees
rad = 57.29577951308232 * deg
"""
_NAMES = sorted(
    {name for line in _DEFINITIONS.split("\n") if line for name in line.split(" = ")} - {"m ** 2"},
    key=len,
    reverse=True,
)
_NAME = "|".join(name for name in _NAMES if name.isalpha())
_POWER = r"[-+]?\d(?:/2|[.,]\d+)?"
_FACTOR = re.compile(
    rf"(?P<joint>[*/]?)(?P<root>√?)(?P<name>{_NAME})(?:\^?(?P<power>{_POWER})|\^\((?P<held>{_POWER})\))?"
)
_RESPELLINGS: tuple[tuple[str, Any], ...] = (
    (r"^([°o]|deg)\s*[Cc]$", "degC"),
    (r"^([°o]|deg)\s*[Ff]$", "degF"),
    # A pressure is always a gauge pressure, whether or not it says so.
    (r"(?i)(?<=bar|psi|kpa|mpa|cm2)\s*(\(g\)|g)$", ""),
    (r"^(in|mm|pulg)\.$", r"\1"),
    (r"^n$", "N"),
    (r"(?i)^mpa(.*)$", lambda match: "MPa" + match[1].lower() if match[0][:3] != "mPa" else "?"),
    (r"(?i)^kj/m", "kJ/m"),
    (r"^°\s*K$", "K"),
    (r"^[°o]$", "deg"),
    (r"μ", "u"),
    (r"\"|′′|''", "in"),
    (r"⁄", "/"),
    (r"−", "-"),
    (r"\*\*", "^"),
    (r"sqrt\s*\(?(\w+)\)?|√\s*\(?([A-Za-z]+)\)?", r"√\1\2"),
    (r"\s*([/^])\s*", r"\1"),
    (r"[\s·⋅•∙×*]+|(?<=[A-Za-z])[-.](?=[A-Za-z√])", "*"),
)


_POUND = 4.4482216152605
_PSI = _POUND / 25.4**2
# Importing pint takes longer than an assessment, so the usual units do without it. A test holds
# these to its values.
_USUAL: dict[str, dict[str, float]] = {
    "mm": {"m": 1e3, "cm": 10, "um": 1e-3, "in": 25.4, "mil": 0.0254},
    "N": {"kN": 1e3, "MN": 1e6, "lbf": _POUND, "kip": 1e3 * _POUND},
    "MPa": {"GPa": 1e3, "kPa": 1e-3, "bar": 0.1, "N/mm2": 1, "psi": _PSI, "ksi": 1e3 * _PSI},
    "N·mm": {"N*m": 1e3, "kN*m": 1e6},
}
_RATIOS = {"%": 0.01, "-": 1.0, "µε": 1e-6, "με": 1e-6, "microstrain": 1e-6}
_LONGEST = 40
_OF_THE_WALL = re.compile(r"(?i)% ?(n?wt|t|e|(of (the )?)?wall( thickness)?|(del? )?espesor)?")
_ABSOLUTE = re.compile(r"(?i)(bar|psi|kpa|mpa) ?(a|\(a\)|abs)")


class Kind(NamedTuple):
    name: str
    example: str


KINDS = {
    "mm": Kind(msg("a length"), "12.5 mm"),
    "mm²": Kind(msg("an area"), "38.2 mm2"),
    "N": Kind(msg("a force"), "24 kN"),
    "MPa": Kind(msg("a stress"), "355 MPa"),
    "MPa√m": Kind(msg("a toughness or stress intensity"), msg("80 MPa√m (or MPa*m^0.5)")),
    "N·mm": Kind(msg("a moment"), "150 kN·m"),
    "kJ/m²": Kind(msg("an energy per area"), "250 kJ/m2"),
    "J": Kind(msg("an energy"), "27 J"),
    "°C": Kind(msg("a temperature"), "-20 °C"),
    "°": Kind(msg("an angle"), "45 deg"),
    "year": Kind(msg("a time"), "20 year"),
    "mm/year": Kind(msg("a growth with time"), "0.2 mm/year"),
    "mm/cycle": Kind(msg("a growth per cycle"), "1e-5 mm/cycle"),
    "kJ/mol": Kind(msg("an activation energy"), "130 kJ/mol"),
    "": Kind(msg("a plain number"), "1.5"),
}


@cache
def _registry() -> "UnitRegistry[Any]":
    from pint import UnitRegistry  # Slow to import, and not needed for the record's own units.

    registry: UnitRegistry[Any] = UnitRegistry(None)
    registry.load_definitions(_DEFINITIONS.splitlines())
    return registry


@lru_cache(maxsize=4096)
def _powers(spelling: str) -> dict[str, float] | None:
    """A unit as powers of the names above, or None if it is not made of them."""
    text = unicodedata.normalize("NFKC", spelling.replace("˚", "°"))
    for pattern, replacement in _RESPELLINGS:
        text = re.sub(pattern, replacement, text)
    powers: dict[str, float] = {}
    position = 0
    while position < len(text):
        factor = _FACTOR.match(text, position)
        if factor is None:
            return None
        top, _, bottom = (factor["power"] or factor["held"] or "1").replace(",", ".").partition("/")
        power = float(top) / float(bottom or 1) * (0.5 if factor["root"] else 1)
        sign = -1 if factor["joint"] == "/" else 1
        powers[factor["name"]] = powers.get(factor["name"], 0) + sign * power
        position = factor.end()
    return {name: power for name, power in powers.items() if power}


def is_share_of_the_wall(spelling: str) -> bool:
    return bool(_OF_THE_WALL.fullmatch(spelling))


def is_inches(spelling: str) -> bool:
    return is_unit_of(spelling, "mm") and convert(1, spelling, "mm") == 25.4


@lru_cache(maxsize=1024)
def is_unit_of(spelling: str, unit: str) -> bool:
    try:
        convert(1, spelling, unit)
    except ValueError:
        return False
    return True


@lru_cache(maxsize=4096)
def is_unit(spelling: str) -> bool:
    return spelling in _RATIOS or (len(spelling) <= _LONGEST and _powers(spelling) is not None)


def _length_over(spelling: str, size_of: Callable[[str], float | None]) -> float | None:
    length, _, below = (part.strip() for part in spelling.partition("/"))
    size = size_of(below)
    return convert(1, length, "mm") / size if size and is_unit_of(length, "mm") else None


_OF_GROWTH: dict[str, Callable[[str], float | None]] = {
    "year": years_in,
    "mm/year": partial(_length_over, size_of=years_in),
    "mm/cycle": partial(_length_over, size_of=is_cycles),
    "kJ/mol": per_mole,
}


def law_units(typed: str, rate: str) -> tuple[float, float]:
    """The sizes of a growth law's two units, in `rate` and in MPa√m. Raises ValueError."""
    parts = [part.strip() for part in re.split(r";|,(?!\d)", typed)]
    if len(parts) != 2 or not (is_unit_of(parts[0], rate) and is_unit_of(parts[1], "MPa√m")):
        other = "m/cycle, N/mm^1.5" if rate == "mm/cycle" else "m/s, MPa√m"
        raise ValueError(
            msg(
                'must name the units of the rate and of K, in quotes: "{rate}, MPa√m" or "{other}"',
                rate=rate,
                other=other,
            )
        )
    return convert(1, parts[0], rate), convert(1, parts[1], "MPa√m")


def convert(value: float, spelling: str, unit: str) -> float:
    """A value in one of the record's units. Raises ValueError, worded for the user."""
    kind = KINDS[unit]
    if unit and not spelling:
        raise ValueError(
            msg("needs a unit: {kind} such as {example}", kind=kind.name, example=kind.example)
        )
    if not unit and spelling in _RATIOS:
        return float(f"{value * _RATIOS[spelling]:.14g}")
    if unit in _OF_GROWTH:
        if (size := _OF_GROWTH[unit](spelling)) is None:
            raise _unreadable(spelling, kind)
        return float(f"{value * size:.14g}")
    if _ABSOLUTE.fullmatch(spelling):
        raise ValueError(
            msg(
                "{spelling} is an absolute pressure; give the gauge pressure, as barg is",
                spelling=spelling,
            )
        )
    typed, wanted = _powers(spelling) if is_unit(spelling) else None, _powers(unit)
    if typed == wanted:
        return value
    if not typed or not unit:
        raise _unreadable(spelling, kind)
    for usual, size in _USUAL.get(unit, {}).items():
        if _powers(usual) == typed:
            return float(f"{value * size:.14g}")
    from pint import PintError

    registry = _registry()
    try:
        old, new = (
            " * ".join(f"{n} ** {p:g}" for n, p in u.items()) for u in (typed, wanted or {})
        )
        converted = registry.Quantity(value, old).to(new).magnitude
    except (PintError, ArithmeticError):
        message = msg(
            "{spelling!r} is not the unit of {kind}; expected e.g. {example}",
            spelling=spelling,
            kind=kind.name,
            example=kind.example,
        )
        raise ValueError(message) from None
    # Drops the last bits' noise, so that 0.015 m is exactly 15 mm.
    return round(converted, 10) if unit == "°C" else float(f"{converted:.14g}")


def _unreadable(spelling: str, kind: Kind) -> ValueError:
    return ValueError(
        msg(
            "cannot read {spelling!r}: expected {kind} such as {example}",
            spelling=spelling,
            kind=kind.name,
            example=kind.example,
        )
    )
