"""An axial flaw with no ends in a cylinder, whose K no flaw of the same depth exceeds."""

import numpy as np

from notchfad_report.equations.sources import Source
from notchfad_report.equations.trace import Value, number, select
from notchfad_report.mechanics.geometries.shared import cylinders
from notchfad_report.mechanics.geometries.shared.geometry import Given
from notchfad_report.mechanics.geometries.shared.surface_flaw import Endless, endless_in_a_plate
from notchfad_report.mechanics.numerics.published_tables import Nodes, held_table

API_579 = Source(
    "api_579",
    "American Petroleum Institute, ASME",
    "Fitness-For-Service",
    "API 579-1/ASME FFS-1",
    "implementations",
)

_BORES, _DEPTHS = (5, 10, 20, 40, 100), (0, 0.2, 0.4, 0.6, 0.8)
_G0 = {
    "internal": (
        (1.12, 1.307, 1.833, 2.734, 3.941),
        (1.12, 1.333, 1.958, 3.223, 5.544),
        (1.12, 1.346, 2.028, 3.574, 7.389),
        (1.12, 1.352, 2.064, 3.780, 9.046),
        (1.12, 1.356, 2.088, 3.924, 10.55),
    ),
    "external": (
        (1.12, 1.324, 1.862, 2.865, 4.413),
        (1.12, 1.339, 1.964, 3.270, 5.840),
        (1.12, 1.348, 2.028, 3.584, 7.522),
        (1.12, 1.353, 2.059, 3.783, 9.073),
        (1.12, 1.356, 2.087, 3.923, 10.53),
    ),
}
_FINE = np.linspace(0, _DEPTHS[-1], 33)


def _refined(row: tuple[float, ...]) -> np.ndarray:
    """Straight lines between the published depths would be up to 26 % high."""
    return 1 / np.polyval(np.polyfit(_DEPTHS, 1 / np.array(row), 4), _FINE)


AXIAL = {
    side: held_table(
        f"endless.axial_{side}",
        API_579,
        Endless,
        (Nodes(_BORES, logarithmic=True), Nodes(_FINE.tolist())),
        [_refined(row) for row in rows],
    )
    for side, rows in _G0.items()
}


def axial(given: Given, y: Value) -> Value:
    """Beyond the table the plate serves, as it bounds every cylinder."""
    bore = cylinders.bore_ratio(given)
    return select(
        np.logical_and(number(bore) <= _BORES[-1], number(y) <= _DEPTHS[-1]),
        lambda: AXIAL[given.side](bore, y),
        lambda: endless_in_a_plate(y),
    )
