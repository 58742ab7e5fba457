"""Units of time, and the others that only growth needs.

They are kept apart from the other units, among which "min" and "s" would be read in headings.
"""

import re

_YEAR = 365.25 * 86400
_SECONDS = {
    _YEAR: "year years yr yrs y año años",
    _YEAR / 12: "month months mes meses",
    7 * 86400: "week weeks semana semanas",
    86400: "day days d día días dia dias",
    3600: "hour hours h hr hrs hora horas",
    60: "minute minutes min minuto minutos",
    1: "second seconds s sec segundo segundos",
}
_IN_YEARS = {name: size / _YEAR for size, names in _SECONDS.items() for name in names.split()}
_CYCLE = re.compile(r"(?i)cycles?|cyc|ciclos?")
_PER_MOLE = {"kJ/mol": 1.0, "J/mol": 1e-3, "kcal/mol": 4.184, "cal/mol": 4.184e-3}


def years_in(spelling: str) -> float | None:
    return _IN_YEARS.get(spelling.strip().casefold())


def is_cycles(spelling: str) -> bool:
    return bool(_CYCLE.fullmatch(spelling.strip()))


def per_mole(spelling: str) -> float | None:
    return _PER_MOLE.get(spelling.replace(" ", ""))
