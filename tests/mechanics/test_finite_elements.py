"""The fits and the K formulas against the finite-element models, away from the fitted points."""

import pytest

from notchfad_report.mechanics.catalogue import all_equations
from tests.finite_elements.fits import SPECIMENS, shape_and_biaxiality


@pytest.mark.parametrize("name", SPECIMENS)
def test_k_and_the_biaxiality_fit_agree_with_the_model(name):
    specimen, equations = SPECIMENS[name], all_equations()
    shape, biaxiality = shape_and_biaxiality(specimen, 0.437)
    assert equations[specimen.shape_factor](0.437) == pytest.approx(shape, rel=0.01)
    assert equations[specimen.biaxiality](0.437) == pytest.approx(biaxiality, abs=0.01)
