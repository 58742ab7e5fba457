"""Loading pyHanko, which is an optional extra."""

import logging
import warnings
from importlib import import_module

from notchfad_report.messages import msg

HOW_TO_INSTALL = msg('signatures need pyHanko: in the project\'s folder, run pip install ".[sign]"')


def is_available() -> bool:
    # pyHanko logs a traceback for a wrong password or an unknown signer, which we report ourselves.
    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        # Importing it warns of algorithms that it supports and we do not use.
        with warnings.catch_warnings(action="ignore"):
            import_module("pyhanko.sign.validation")
    except ImportError:
        return False
    return True
