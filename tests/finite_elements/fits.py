"""Usage: python -m tests.finite_elements.fits. Prints the biaxiality fits, and checks each K."""

from collections.abc import Callable
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from notchfad_report.mechanics.catalogue import all_equations
from tests.finite_elements.model import Body, k_and_t


class Specimen(NamedTuple):
    body: Body
    shape_factor: str
    biaxiality: str
    k_for_unit_shape: Callable
    shallowest: float = 0.05


def _bar(span):
    return Body(height=span / 2 + 0.25, support_height=span / 2)


def _nominal(a):
    return sqrt(pi * a)


def _plate(name, body):
    return Specimen(body, f"{name}.shape_factor", f"{name}.biaxiality", _nominal)


SPECIMENS = {
    "senb": Specimen(_bar(4), "senb.shape_factor", "senb.biaxiality", lambda a: 4),
    "ct": Specimen(
        Body(0.6, left=-0.25, pin=(0.275, 0.125)),
        "ct.shape_factor",
        "ct.biaxiality",
        lambda a: 1,
        0.3,
    ),
    "centre_plate": _plate("centre_plate", Body(4, np.ones_like, mirror_at=0)),
    "double_edge_plate": _plate("double_edge_plate", Body(4, np.ones_like, mirror_at=1)),
    "edge_tension": _plate("edge_plate", Body(4, np.ones_like)),
    "edge_bending": Specimen(
        Body(4, lambda x: 1 - 2 * x),
        "edge_plate.bending_factor",
        "edge_plate.bending_biaxiality",
        _nominal,
    ),
}


def shape_and_biaxiality(specimen, x):
    k, t = k_and_t(specimen.body, x)
    return k / specimen.k_for_unit_shape(x), t * sqrt(pi * x) / k


def shape_for_span(span, x):
    return k_and_t(_bar(span), x)[0] / span


def main():
    equations = all_equations()
    for name, specimen in SPECIMENS.items():
        sizes = np.arange(specimen.shallowest, 0.801, 0.025)
        shapes, ratios = np.transpose([shape_and_biaxiality(specimen, x) for x in sizes])
        coefficients = np.polynomial.polynomial.polyfit(sizes, ratios, 4).round(3)
        error = abs(np.polynomial.polynomial.polyval(sizes, coefficients) - ratios).max()
        print(f"{name}: biaxiality {coefficients.tolist()}, fit error {error:.3f}")
        if formula := equations.get(specimen.shape_factor):
            excess = 100 * (formula(sizes) / shapes - 1)
            print(
                f"    the K formula is {excess.min():+.1f} to {excess.max():+.1f} % from the model"
            )
    for span in (3.6, 4.4):
        change = [shape_for_span(span, x) / shape_for_span(4, x) - 1 for x in (0.1, 0.3, 0.5, 0.7)]
        print(f"senb with S/W = {span}: K moves by up to {100 * max(change, key=abs):+.1f} %")


if __name__ == "__main__":
    main()
