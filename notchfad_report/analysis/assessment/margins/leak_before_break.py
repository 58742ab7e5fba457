"""How much longer than the crack that a deep flaw would leave is the one that would run."""

from notchfad_report.analysis.assessment.diagram import SPARE
from notchfad_report.analysis.assessment.doubts.component import once_broken
from notchfad_report.analysis.assessment.margins import sweeps
from notchfad_report.analysis.assessment.margins.brackets import search
from notchfad_report.analysis.assessment.margins.varied_case import Answer, for_each_tier
from notchfad_report.analysis.assessment.model import Model
from notchfad_report.analysis.assessment.tiers import TIERS
from notchfad_report.analysis.common.fields import DEFECT, REQUIRED
from notchfad_report.equations.expression import Floats
from notchfad_report.equations.trace import number, untraced
from notchfad_report.mechanics import margins
from notchfad_report.record.assessment import TierId
from notchfad_report.record.margins import LeakBeforeBreak


def leak_before_break(model: Model) -> LeakBeforeBreak | None:
    """In tier 1. None unless the flaw would go through the wall, within the formulas' ranges."""
    if model.inputs.geometry.recategorised is None:
        return None
    with untraced():
        inputs = model.inputs.replacing(once_broken(model.inputs))
        if inputs.geometry.has_field(DEFECT.depth.path):
            return None
        inputs, required = inputs.without(DEFECT.depth), SPARE * number(inputs[REQUIRED])
        sweep = sweeps.size_sweep(inputs)
        assert sweep

        def ask(lengths: Floats) -> dict[TierId, Answer]:
            changes, crack = sweep.changes(lengths), TIERS["crack"]
            return for_each_tier(
                inputs, changes, lambda d: d.passes(required), tiers={"crack": crack}
            )

        if (found := search(sweep, ask).get("crack")) is None:
            return None
        longest = found.value or (found.searched[1] if found.searched else 0)
        longest *= found.outcome != "fails_throughout"
        margin = float(number(margins.leak_margin(longest, sweep.present)))
    return LeakBeforeBreak(
        length=sweep.present, longest=longest, margin=margin, outcome=found.outcome
    )
