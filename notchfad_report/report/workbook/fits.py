"""A campaign's main fits, found again from its specimens with the formulas in the record."""

from collections.abc import Iterator
from functools import cached_property

from notchfad_report.equations.expression import Tree
from notchfad_report.equations.steps import Formula, Step
from notchfad_report.record.campaign import CampaignRecord, Specimen
from notchfad_report.report.workbook.formulas import cell_formula
from notchfad_report.report.workbook.sheets import Book, Cell, Live, Sheet, span
from notchfad_report.report.workbook.steps import Chain, Row, step_name

_STATISTICS = {"calibration.mean": "AVERAGE", "calibration.deviation": "STDEV"}
_NOTCH_MODELS = {
    "calibration.line": "notch.line_method",
    "calibration.line_for_m": "notch.line_method",
    "calibration.point": "notch.point_method",
}
_OF_T0 = "epri.plane_strain_modulus", "t0.capacity", "t0.size_adjustment", "t0.likelihood_term"
# How far from a solution its neighbours are taken: as a share of L, and in °C.
_NEAR_L, _NEAR_T0 = 0.001, 0.001
# ASTM E1921's threshold in MPa√m, reference thickness in mm and window in °C.
_THRESHOLD, _ONE_INCH, _WINDOW = 20, 25.4, 50


def write_fits(book: Book, chain: Chain) -> dict[Cell, Cell]:
    """For the cell of each value that can be checked, the cell in which it is found again."""
    if not isinstance(book.record, CampaignRecord):
        return {}
    fits = _Fits(book, book.record)
    return {row.cell: cell for row in chain.rows if (cell := fits.check(row))}


class _Fits:
    def __init__(self, book: Book, record: CampaignRecord) -> None:
        self._book, self._words, self._record = book, book.words, record
        used: list[Step | Formula] = [*record.steps, *record.formulas_without_steps]
        self._trees: dict[str, Tree] = {one.equation: one.formula for one in used}

    @cached_property
    def _sheet(self) -> Sheet:
        sheet, own = self._book.sheet("fits", (30, *[19] * 11)), self._words.own
        self._book.introduce(sheet, own("fits.title"), own("fits.intro"))
        return sheet

    def check(self, row: Row) -> Cell | None:
        equation = row.step.equation
        if equation in _STATISTICS:
            return self._statistic(row)
        if _NOTCH_MODELS.get(equation) in self._trees:
            return self._least_squares(row)
        if equation == "t0.solution" and self._trees.keys() >= set(_OF_T0):
            return self._likelihood(row)
        return None

    def _specimens(self, subject: str, cracked: bool) -> Iterator[tuple[Specimen, float]]:
        """Those of a group or a material, each with its root radius."""
        groups = {g.name for g in self._record.groups if g.name == subject}
        groups = groups or {g.name for g in self._record.groups if g.material == subject}
        for one in self._record.specimens:
            radius = self._given(one, "root_radius") or 0
            if one.group in groups and (radius == 0) == cracked:
                yield one, radius

    def _given(self, specimen: Specimen, name: str) -> float | None:
        """From its own row or, if there is no doubt which it is, from the case or a step."""
        if name in specimen.values:
            return specimen.values[name]
        record = self._record
        entries = (entry for entry in record.inputs if ".tensile_test." not in entry.field)
        values = {entry.value for entry in entries if entry.field.endswith(f".{name}")}
        values = values or {s.value for s in record.steps if s.quantity == name}
        return values.pop() if len(values) == 1 else None

    def _open(self, row: Row, *headings: str) -> Cell:
        """Gives the first cell of the block's rows."""
        words, step, sheet = self._words, row.step, self._sheet
        name = words.say("step.heading", number=step.number, name=step_name(words, step))
        sheet.add()
        sheet.across(f"{name}: {step.subject}", "section")
        sheet.headings(words.own("name"), "K_i (MPa√m)", *headings, frozen=False)
        return sheet.at(1)

    def _column(self, first: Cell, column: int, count: int) -> str:
        top = first._replace(column=column)
        return span(top, top._replace(row=top.row + count - 1), top.sheet)

    def _close(self, formula: str) -> Cell:
        return self._sheet.at(2, self._sheet.add(self._words.own("fits.found"), Live(formula)))

    def _statistic(self, row: Row) -> Cell | None:
        if not (specimens := list(self._specimens(row.step.subject, cracked=True))):
            return None
        first = self._open(row)
        for one, _ in specimens:
            self._sheet.add(one.name, one.toughness)
        results = self._column(first, 2, len(specimens))
        return self._close(f"{_STATISTICS[row.step.equation]}({results})")

    def _least_squares(self, row: Row) -> Cell | None:
        """The lowest point of the parabola through the sum of squares at L and on each side."""
        specimens = list(self._specimens(row.step.subject, cracked=False))
        means = [r for r in row.earlier() if r.step.equation == "calibration.mean"]
        if not (specimens and means):
            return None
        sheet, tree = self._sheet, self._trees[_NOTCH_MODELS[row.step.equation]]
        mean, distance = sheet.address(means[0].cell), sheet.address(row.cell)
        shares = 1 - _NEAR_L, 1, 1 + _NEAR_L
        factors = (self._words.mathematics(share, {}) for share in shares)
        titles = (self._words.own("fits.square", factor=factor) for factor in factors)
        first = self._open(row, "ρ (mm)", *titles)
        for one, radius in specimens:
            result, rho = (sheet.address(sheet.at(column)) for column in (2, 3))
            # With a toughness of 1 the Line Method, like the Point Method, is a factor.
            cells = (
                {"k_mat": "1", "rho": rho, "distance": f"({share}*{distance})"} for share in shares
            )
            squares = (f"({result}-{mean}*({cell_formula(tree, at)}))^2" for at in cells)
            sheet.add(one.name, one.toughness, radius, *map(Live, squares))
        low, at, high = (f"SUM({self._column(first, n, len(specimens))})" for n in (4, 5, 6))
        return self._close(f"{distance}*(1+{_NEAR_L}*({low}-{high})/(2*({low}-2*{at}+{high})))")

    def _likelihood(self, row: Row) -> Cell | None:
        """One step of Newton's method from T0, on the sum of the likelihood's terms."""
        specimens = [one for one, _ in self._specimens(row.step.subject, cracked=True)]
        data = [self._for_t0(one) for one in specimens]
        if not data or any(None in values for values in data):
            return None
        sheet, t0 = self._sheet, self._sheet.address(row.cell)
        nearby = self._words.mathematics(("add", "t0", _NEAR_T0), {"t0": "T_0"})
        given = "T (°C)", "B (mm)", "b (mm)", "σ_y (MPa)", "E (MPa)"
        found = "K_lim (MPa√m)", "δ_i", "K_B (MPa√m)", "ψ_i (T_0)", f"ψ_i ({nearby})"
        first = self._open(row, *given, *found)
        for one, values in zip(specimens, data, strict=True):
            sheet.add(one.name, one.toughness, *values, *map(Live, self._terms(t0)))
        at, beyond = (f"SUM({self._column(first, n, len(data))})" for n in (11, 12))
        return self._close(f"{t0}-{_NEAR_T0}*{at}/({beyond}-{at})")

    def _for_t0(self, one: Specimen) -> list[float | None]:
        group = next(group for group in self._record.groups if group.name == one.group)
        thickness, ligament, width, depth = (
            self._given(one, name) for name in ("thickness", "ligament", "width", "depth")
        )
        ligament = ligament or (width - depth if width and depth else thickness)
        strength, modulus = (self._given(one, n) for n in ("yield_strength", "elastic_modulus"))
        temperature = one.values.get("temperature", group.temperature)
        return [temperature, thickness, ligament, strength, modulus]

    def _terms(self, t0: str) -> Iterator[str]:
        """The formulas of the next row."""
        plane_strain, capacity, adjustment, term = map(self._trees.__getitem__, _OF_T0)
        result, t, thickness, b, strength, modulus, limit, delta, k = (
            self._sheet.address(self._sheet.at(column)) for column in range(2, 11)
        )
        stiffness = f"({cell_formula(plane_strain, {'modulus': modulus})})"
        yield cell_formula(capacity, {"modulus": stiffness, "b": b, "yield_strength": strength})
        yield f"IF({result}>{limit},0,1)"
        held = f"MAX(MIN({result},{limit}),{_THRESHOLD})"
        yield cell_formula(
            adjustment, {"result": held, "thickness": thickness, "reference": str(_ONE_INCH)}
        )
        for at in (t0, f"({t0}+{_NEAR_T0})"):
            score = cell_formula(term, {"delta": delta, "k": k, "t": t, "t0": at})
            yield f"IF(ABS({t}-{t0})<={_WINDOW},{score},0)"
