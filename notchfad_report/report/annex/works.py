"""The works that a report's sentences may name, though none of its equations cites them."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from notchfad_report.record.common import Reference


class Work(NamedTuple):
    """What is not known of it is left empty, never guessed."""

    name: str
    """A pattern for its name, as a sentence or an entry has it."""
    authors: str
    title: str
    details: str


WORKS = (
    Work(
        "API.579",
        "American Petroleum Institute, ASME",
        "Fitness-For-Service",
        "API 579-1/ASME FFS-1",
    ),
    Work("API.510", "American Petroleum Institute", "", "API 510"),
    # API 579 has ASME among its authors, and is another work.
    Work(r"(?<!Institute, )ASME(?! FFS)", "ASME", "Boiler and Pressure Vessel Code", ""),
    Work("E1049", "ASTM International", "", "ASTM E1049"),
    Work(
        "E1921",
        "ASTM International",
        "Test Method for the Determination of Reference Temperature T0 for Ferritic Steels in the "
        "Transition Range",
        "ASTM E1921",
    ),
    Work(
        "BS.7910",
        "British Standards Institution",
        "Guide to methods for assessing the acceptability of flaws in metallic structures",
        "BS 7910:2013",
    ),
    Work("Chapuliot", "S. Chapuliot", "", "Rapport CEA-R-5900, 2000"),
    Work(
        "EPRI",
        "V. Kumar, M.D. German, C.F. Shih",
        "An engineering approach for elastic-plastic fracture analysis",
        "EPRI NP-1931, 1981",
    ),
    Work(
        "Kibler",
        "F. Erdogan, J.J. Kibler",
        "Cylindrical and Spherical Shells with Cracks",
        "Int. J. Fract. Mech. 5 (1969) 229",
    ),
    Work("FITNET", "FITNET", "Fitness-for-Service Procedure", ""),
    Work("Newman", "Newman, Raju", "", "NASA TM-85793, 1984"),
    Work("R6", "R6", "Assessment of the Integrity of Structures Containing Defects", "Revision 3"),
    Work("Rolfe", "Rolfe, Novak, Barsom", "", ""),
    # Zang's report has SINTAP in its number, and is another work.
    Work(
        "SINTAP(?!/)",
        "SINTAP",
        "Structural Integrity Assessment Procedures for European Industry",
        "",
    ),
    Work("Zahoor", "Zahoor", "", "EPRI NP-6301-D, 1989"),
    Work(
        "Zang",
        "W. Zang",
        "Stress Intensity Factor Solutions for Axial and Circumferential Through-Wall Cracks in "
        "Cylinders",
        "SINTAP/SAQ/02, 1997",
    ),
)


def named_but_not_cited(messages: Iterable[str], cited: Sequence[Reference]) -> list[Work]:
    said = "\n".join(messages)
    entries = "\n".join(f"{entry.authors}. {entry.details}" for entry in cited)
    return [w for w in WORKS if re.search(w.name, said) and not re.search(w.name, entries)]
