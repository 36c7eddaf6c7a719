"""A panel on four beams, by thin-plate theory."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import ClassVar, NamedTuple

from constru_nb.calc.blocks import Column, Table
from constru_nb.calc.check import ROUNDING
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, STATICS, Reference
from constru_nb.calc.worksheet import Scratch, Worksheet
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.mechanics.plate import Coefficients, plate_coefficients
from constru_nb.sheets.slab import beams as slab_beams
from constru_nb.sheets.slab.bars import STRIP
from constru_nb.sheets.slab.design import Demands
from constru_nb.sheets.slab.loads import SYMBOLS, SlabLoads
from constru_nb.sheets.slab.panel import Panel, check_depth
from constru_nb.sheets.slab.section import Slab
from constru_nb.sheets.slab.shear import ShearLine

PLATES = Reference("Teoría de placas delgadas")
_MEAN_OVER_PEAK = 0.85  # of the moment along the middle half of a clamped side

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
        "M_vol": ("kN*m", "momento del volado contiguo"),
        "V_vec": ("kN", "cortante por el momento del paño vecino"),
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
ANCHORING_MOMENT = _formula("M_u = max(M_placa, M_vol)", title="Momento detrás del volado", reference=STATICS)
ANCHORING_SHEAR = _formula("V_k = max(M_vol / l_n, V_vec)", title="Cortante que equilibra el volado", reference=STATICS)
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
    """Along each axis, `neighbours` is the largest hogging moment that an adjacent panel brings, and `cantilevers`
    that of a cantilever. With `allows_bands`, flexible beams raise the slab's demands instead of failing it.
    """

    panel: Panel
    neighbours: tuple[float, float] = (0.0, 0.0)
    cantilevers: tuple[float, float] = (0.0, 0.0)
    allows_bands: bool = False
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
        return slab_beams.least_stiffness(sheet, slab, self.panel)

    def is_on_bands(self, slab: Slab) -> bool:
        return self.allows_bands and self.beam_stiffness(Scratch(), slab) < aci.AMPLE_BEAM_STIFFNESS

    def check_depth(self, sheet: Worksheet, slab: Slab, f_y: float) -> None:
        if self.is_on_bands(slab):
            slab_beams.check_depth_on_bands(sheet, slab, self.panel, f_y)
            return
        check_depth(sheet, slab, self.panel, f_y)
        sheet.check(aci.STIFF_BEAMS, aci.LEAST_BEAM_STIFFNESS, self.beam_stiffness(sheet, slab))

    def own_hogging(self, slab: Slab, loads: SlabLoads) -> list[float]:
        """At the beams' faces along each axis, before any neighbour's is known."""
        common = self._load_arguments(Scratch(), loads)
        return [
            AT_THE_FACE.si(
                M_eje=MOMENT.si(**hogging, **common), V_0=SHEAR.si(**shear, **common), b_v=self.panel.beam_width
            )
            for _, hogging, shear, _ in self._coefficients(slab)
        ]

    def restraint(self, slab: Slab, edge: int) -> float:
        """The moment that a unit load on the panel opposes to the turning of a side."""
        held = [each.is_continuous or index == edge for index, each in enumerate(self.panel.edges)]
        plate = plate_coefficients(self.panel.spans, (sum(held[:2]), sum(held[2:])), twists=not slab.is_ribbed)
        return _MEAN_OVER_PEAK * plate[edge // 2].hogging * STRIP * min(self.panel.spans) ** 2

    def demands(self, sheet: Worksheet, slab: Slab, loads: SlabLoads) -> tuple[Demands, ...]:
        common, coefficients = self._load_arguments(sheet, loads), self._coefficients(slab)
        rows = [
            (name, *each.sagging.values(), *each.hogging.values(), *each.shear.values(), each.reach)
            for name, each in zip("XY", coefficients, strict=True)
        ]
        kind = "sin rigidez a torsión" if slab.is_ribbed else "con ν = 0,2 y el momento torsor sumado"
        if self.is_on_bands(slab):
            kind += ": los mayores entre apoyos fijos y vigas elásticas"
        sheet.add([Table(f"Coeficientes de la placa, {kind}", _COLUMNS, rows, PLATES)])
        axes = sorted((0, 1), key=self.panel.spans.__getitem__)
        return tuple(self._along(sheet, axis, coefficients[axis], common) for axis in axes)

    def _along(self, sheet: Worksheet, axis: int, plate: _Plate, common: Arguments) -> Demands:
        name, along, width = "xy"[axis], f"en {'XY'[axis]}", self.panel.beam_width
        symbol, neighbour, constant = f"M_u{name}_neg", self.neighbours[axis], 0.0
        sagging = sheet.step(MOMENT, f"M_u{name}_pos", f"positivo {along}", **plate.sagging, **common)
        peak = sheet.step(SHEAR, "", along, **plate.shear, **common)
        if not self.panel.shared_ends[axis]:
            twisting = sheet.step(MOMENT, "M_placa", f"negativo {along}", **plate.hogging, **common)
            hogging = sheet.step(EDGE_MOMENT, symbol, along, M_placa=twisting, M_pos=sagging)
        else:
            on_axis = sheet.step(MOMENT, "M_eje", f"negativo {along}", **plate.hogging, **common)
            hogging = sheet.step(AT_THE_FACE, symbol, along, M_eje=on_axis, V_0=peak, b_v=width)
            if neighbour > hogging * (1 + ROUNDING):
                both = {"M_placa": hogging, "M_vecino": neighbour}
                hogging = sheet.step(SHARED_MOMENT, symbol, along, **both)
                constant = sheet.step(SHARED_SHEAR, "", along, l_n=self.clear_spans[axis], **both)
        if cantilever := self.cantilevers[axis]:
            hogging = sheet.step(ANCHORING_MOMENT, symbol, along, M_placa=hogging, M_vol=cantilever)
            constant = sheet.step(
                ANCHORING_SHEAR, "", along, M_vol=cantilever, l_n=self.clear_spans[axis], V_vec=constant
            )
        return Demands(
            name, sagging, hogging, ShearLine(peak, plate.reach * self.panel.spans[axis], constant, width / 2)
        )

    def _load_arguments(self, sheet: Worksheet, loads: SlabLoads) -> dict[str, float]:
        whole, variable = loads.factored(sheet)
        return {"w_u": whole, "w_var": variable, "b": STRIP, "L_c": min(self.panel.spans)}

    def _coefficients(self, slab: Slab) -> tuple[_Plate, ...]:
        return _plates(self.panel, slab, self.is_on_bands(slab))


@lru_cache(maxsize=1024)
def _plates(panel: Panel, slab: Slab, is_on_bands: bool) -> tuple[_Plate, ...]:
    """Along each axis.

    Half of the variable load changes sign from panel to panel, which frees every edge but the one being studied.
    A side that is shared only in part is tried both held and free.
    Ribs have almost no stiffness in torsion, and counting on it would understate their moments.
    """

    def solve(axis: int, cases: Iterable[tuple[bool, ...]]) -> Iterator[Coefficients]:
        for held in set(cases):
            yield plate_coefficients(panel.spans, (sum(held[:2]), sum(held[2:])), twists=not slab.is_ribbed)[axis]
            if is_on_bands:
                yield from slab_beams.elastic_coefficients(slab, panel, held, axis)

    shared, free = tuple(edge.is_shared for edge in panel.edges), [(False,) * 4]
    found = []
    for axis in (0, 1):
        singly = [tuple(other == end for other in range(4)) for end in (2 * axis, 2 * axis + 1) if shared[end]]
        full = list(solve(axis, (shared, tuple(edge.is_continuous for edge in panel.edges))))
        one = list(solve(axis, singly or free))
        sagging = _largest("sagging", full, solve(axis, free))
        reach = max(each.reach for each in (*full, *one))
        found.append(_Plate(sagging, _largest("hogging", full, one), _largest("shear", full, one), reach))
    return tuple(found)


def _largest(name: str, loaded: Iterable[Coefficients], alternate: Iterable[Coefficients]) -> Arguments:
    whole = max(getattr(each, name) for each in loaded)
    return {"c": whole, "c_a": max(whole, *(getattr(each, name) for each in alternate))}
