"""Values at which to calculate."""

import numpy as np

from notchfad_report.equations.expression import Floats, Numeric


def merged(*parts: Numeric) -> Floats:
    """In order, and each once. `np.unique` would import masked arrays, and slow every start."""
    values = np.sort(np.concatenate([np.ravel(part) for part in parts]))
    distinct: Floats = values[np.append(True, np.diff(values) > 0)]
    return distinct
