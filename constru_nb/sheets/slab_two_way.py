"""A panel on four beams, by thin-plate theory."""

import math
from dataclasses import dataclass
from functools import partial
from typing import ClassVar, NamedTuple

from constru_nb.calc.blocks import Column, Table
from constru_nb.calc.check import ROUNDING
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, STATICS, Reference
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.mechanics.plate import plate_coefficients
from constru_nb.sheets.slab import Panel, Slab, check_depth, solid_depth
from constru_nb.sheets.slab_bars import STRIP
from constru_nb.sheets.slab_design import Demands
from constru_nb.sheets.slab_loads import SYMBOLS, SlabLoads
from constru_nb.sheets.slab_shear import ShearLine

PLATES = Reference("Teoría de placas delgadas")

_formula = partial(
    Formula,
    reference=PLATES,
    units=SYMBOLS
    | {
        "c": ("", "coeficiente de placa con todos los paños cargados"),
        "c_a": ("", "coeficiente de placa con la carga variable en paños alternos"),
        "L_c": ("m", "luz corta del paño, entre ejes"),
        "b_v": ("m", "ancho de la viga"),
        "M_eje": ("kN*m", "momento negativo de la placa en el eje de la viga"),
        "M_placa": ("kN*m", "momento negativo de la placa"),
        "M_pos": ("kN*m", "momento positivo en la misma dirección"),
        "M_vecino": ("kN*m", "mayor momento negativo de los paños vecinos"),
    },
)
MOMENT = _formula("M_u = (c * (w_u - w_var / 2) + c_a * w_var / 2) * b * L_c**2", title="Momento de la placa")
SHEAR = _formula("V_0 = (c * (w_u - w_var / 2) + c_a * w_var / 2) * b * L_c", title="Cortante de la placa en el eje")
# Less relief than the V·b/2 of statics, since the shear falls across the beam's width.
AT_THE_FACE = _formula(
    "M_u = max(M_eje - V_0 * b_v / 3, 0.85 * M_eje)",
    title="Momento de la losa en la cara de la viga",
    reference=CRITERION,
)
EDGE_MOMENT = _formula("M_u = max(M_placa, M_pos / 2)", title="Momento en un borde discontinuo", reference=CRITERION)
SHARED_MOMENT = _formula("M_u = max(M_placa, M_vecino)", title="Momento entre dos paños", reference=CRITERION)
SHARED_SHEAR = _formula(
    "V_k = (M_vecino - M_placa) / l_n", title="Cortante por el momento del paño vecino", reference=STATICS
)
_COLUMNS = (
    Column("Dirección"),
    *(Column(title, "", symbol, 4) for title in ("Positivo", "Negativo", "Cortante") for symbol in ("c", "c_a")),
    Column("x₀/luz", "", "", 3),
)

Arguments = dict[str, float]


class _Plate(NamedTuple):
    """Each pair holds the coefficient with all panels loaded, and that with alternate ones."""

    sagging: Arguments
    hogging: Arguments
    shear: Arguments
    reach: float


@dataclass(frozen=True, slots=True)
class TwoWay:
    """`neighbours` is the largest hogging moment that an adjacent panel brings along each axis."""

    panel: Panel
    neighbours: tuple[float, float] = (0.0, 0.0)
    is_cantilever: ClassVar[bool] = False

    @property
    def clear_spans(self) -> list[float]:
        return [span - self.panel.beam_width for span in self.panel.spans]

    @property
    def widest_band(self) -> float:
        return min(self.clear_spans) / 4

    def band_share(self, band: float) -> float:
        return 1 - math.prod(max(1 - 2 * band / span, 0) for span in self.clear_spans)

    def beam_stiffness(self, sheet: Worksheet, slab: Slab) -> float:
        panel, depth = self.panel, solid_depth(Worksheet(), slab)
        return sheet.step(
            aci.BEAM_STIFFNESS, b_v=panel.beam_width, h_v=panel.beam_depth, L=max(panel.spans), h_eq=depth
        )

    def check_depth(self, sheet: Worksheet, slab: Slab, f_y: float) -> None:
        check_depth(sheet, slab, self.panel, f_y)
        sheet.check(aci.STIFF_BEAMS, aci.LEAST_BEAM_STIFFNESS, self.beam_stiffness(sheet, slab))

    def own_hogging(self, slab: Slab, loads: SlabLoads) -> list[float]:
        """At the beams' faces along each axis, before any neighbour's is known."""
        common = self._load_arguments(Worksheet(), loads)
        return [
            AT_THE_FACE.si(
                M_eje=MOMENT.si(**hogging, **common), V_0=SHEAR.si(**shear, **common), b_v=self.panel.beam_width
            )
            for _, hogging, shear, _ in self._coefficients(slab)
        ]

    def demands(self, sheet: Worksheet, slab: Slab, loads: SlabLoads) -> tuple[Demands, ...]:
        common, coefficients = self._load_arguments(sheet, loads), self._coefficients(slab)
        rows = [
            (name, *each.sagging.values(), *each.hogging.values(), *each.shear.values(), each.reach)
            for name, each in zip("XY", coefficients, strict=True)
        ]
        kind = "sin rigidez a torsión" if slab.is_ribbed else "con ν = 0,2 y el momento torsor sumado"
        sheet.add([Table(f"Coeficientes de la placa, {kind}", _COLUMNS, rows, PLATES)])
        axes = sorted((0, 1), key=self.panel.spans.__getitem__)
        return tuple(self._along(sheet, axis, coefficients[axis], common) for axis in axes)

    def _along(self, sheet: Worksheet, axis: int, plate: _Plate, common: Arguments) -> Demands:
        name, along, width = "xy"[axis], f"en {'XY'[axis]}", self.panel.beam_width
        symbol, neighbour, constant = f"M_u{name}_neg", self.neighbours[axis], 0.0
        sagging = sheet.step(MOMENT, f"M_u{name}_pos", f"positivo {along}", **plate.sagging, **common)
        peak = sheet.step(SHEAR, "", along, **plate.shear, **common)
        if not self.panel.continuous_ends[axis]:
            twisting = sheet.step(MOMENT, "M_placa", f"negativo {along}", **plate.hogging, **common)
            hogging = sheet.step(EDGE_MOMENT, symbol, along, M_placa=twisting, M_pos=sagging)
        else:
            on_axis = sheet.step(MOMENT, "M_eje", f"negativo {along}", **plate.hogging, **common)
            hogging = sheet.step(AT_THE_FACE, symbol, along, M_eje=on_axis, V_0=peak, b_v=width)
            if neighbour > hogging * (1 + ROUNDING):
                both = {"M_placa": hogging, "M_vecino": neighbour}
                hogging = sheet.step(SHARED_MOMENT, symbol, along, **both)
                constant = sheet.step(SHARED_SHEAR, "", along, l_n=self.clear_spans[axis], **both)
        return Demands(
            name, sagging, hogging, ShearLine(peak, plate.reach * self.panel.spans[axis], constant, width / 2)
        )

    def _load_arguments(self, sheet: Worksheet, loads: SlabLoads) -> dict[str, float]:
        whole, variable = loads.factored(sheet)
        return {"w_u": whole, "w_var": variable, "b": STRIP, "L_c": min(self.panel.spans)}

    def _coefficients(self, slab: Slab) -> list[_Plate]:
        """Along each axis.

        Half of the variable load changes sign from panel to panel, which frees every edge but the one being studied.
        Ribs have almost no stiffness in torsion, and counting on it would understate their moments.
        """
        solve = partial(plate_coefficients, self.panel.spans, twists=not slab.is_ribbed)
        ends, found = self.panel.continuous_ends, []
        for axis, (full, free) in enumerate(zip(solve(ends), solve((0, 0)), strict=True)):
            held = min(ends[axis], 1)
            one = solve((0, held) if axis else (held, 0))[axis]
            pairs = ((full.sagging, free.sagging), (full.hogging, one.hogging), (full.shear, one.shear))
            sagging, hogging, shear = ({"c": whole, "c_a": max(whole, alternate)} for whole, alternate in pairs)
            found.append(_Plate(sagging, hogging, shear, max(full.reach, one.reach)))
        return found
