"""Live loads with their reductions, and hail."""

from dataclasses import dataclass
from functools import cache, partial

from constru_nb.calc.check import ROUNDING, Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION
from constru_nb.codes.standards import NEC_SE_CG
from constru_nb.codes.tables import optional, read_table
from constru_nb.codes.unit_weights import materials

UNIT_WEIGHTS = NEC_SE_CG.table(8)
SUPPORT_FACTORS = NEC_SE_CG.table(2)
LIVE_LOADS = NEC_SE_CG.table(9)
SPECIAL_CASES = NEC_SE_CG.clause("4.2.2")
REDUCTION = NEC_SE_CG.clause("3.2.2")
ROOFS = NEC_SE_CG.clause("3.2.3")
HAIL = NEC_SE_CG.clause("3.2.5")

REINFORCED_CONCRETE, LIGHT_BLOCK, MOIST_EARTH = (
    materials(NEC_SE_CG.name)[name].weight
    for name in ("Hormigón armado", "Bloque hueco de hormigón alivianado", "Tierra húmeda")
)
HEAVY_LOAD = 4.8e3
LEAST_SHARE_ONE_FLOOR, LEAST_SHARE_MORE_FLOORS, LEAST_SHARE_HEAVY = 0.5, 0.4, 0.8
HEAVIEST_ORDINARY_ROOF = 1e3
ANDEAN_ALTITUDE, HAIL_ALTITUDE = 1000.0, 1500.0
EAVES_SURCHARGE = 1e3
STANDS_PARALLEL, STANDS_ACROSS = 400.0, 150.0
GARAGE_WHEEL_ON_GROUND = 10e3
SHELF_HEIGHT, SHELF_WIDTH, SHELF_AISLE = 2.3, 0.3, 0.9


@dataclass(frozen=True)
class Use:
    key: str
    description: str
    uniform: float | None
    concentrated: float | None
    kind: str
    note: str

    @property
    def is_roof(self) -> bool:
        return self.kind.startswith("cubierta")

    @property
    def is_assembly(self) -> bool:
        return self.kind.endswith("reunion")

    @property
    def load_case(self) -> str:
        """An occupied roof is loaded like a floor, so that its people are present in the earthquake."""
        return "Lr" if self.kind in ("cubierta", "cubierta_lona") else "L"

    def is_heavy_or_parking(self, load: float) -> bool:
        return self.kind == "garaje" or load > HEAVY_LOAD * (1 + ROUNDING)


@cache
def uses() -> dict[str, Use]:
    return {
        row["uso"]: Use(
            row["uso"],
            row["descripcion"],
            optional(row["uniforme"], 1e3),
            optional(row["concentrada"], 1e3),
            row["clase"],
            row["nota"],
        )
        for row in read_table("nec_cg", "live_loads.csv")
    }


@cache
def support_factors() -> dict[str, tuple[str, float]]:
    """Description and K_LL of each kind of member."""
    return {
        row["elemento"]: (row["descripcion"], float(row["K_LL"])) for row in read_table("nec_cg", "support_factors.csv")
    }


_formula = partial(
    Formula,
    units={
        "L_0": ("kN/m2", "carga viva sin reducir"),
        "L": ("kN/m2", "carga viva de diseño"),
        "L_r": ("kN/m2", "carga viva de cubierta, en proyección horizontal"),
        "L_esp": ("kN/m2", "carga viva de una cubierta de propósito especial"),
        "K_LL": ("", "factor del elemento de soporte"),
        "A_T": ("m2", "área tributaria"),
        "A_real": ("m2", "área que carga sobre el elemento"),
        "l": ("m", "luz del elemento"),
        "r_L": ("", "fracción de la carga viva que da el área"),
        "r_min": ("", "menor fracción admitida de la carga viva"),
        "R_1": ("", "reducción de cubierta por el área"),
        "R_2": ("", "reducción de cubierta por la pendiente"),
        "F": ("%", "pendiente de la cubierta"),
        "rho_G": ("kg_masa/m3", "densidad del granizo"),
        "g": ("m/s2", "aceleración de la gravedad"),
        "H_S": ("m", "altura de acumulación del granizo"),
        "S_H": ("kN/m2", "peso del granizo acumulado"),
        "S_min": ("kN/m2", "carga mínima de granizo"),
        "S": ("kN/m2", "carga de granizo"),
        "b_alero": ("m", "ancho de alero con sobrecarga"),
        "l_n": ("m", "luz libre"),
    },
)
ONE_WAY_AREA = _formula(
    "A_T = min(A_real, 1.5 * l**2)", title="Área tributaria de una losa en una dirección", reference=REDUCTION
)
AREA_SHARE = _formula(
    "r_L = piecewise((1, K_LL * A_T < 35), (0.25 + 4.57 / sqrt(K_LL * A_T), K_LL * A_T >= 35))",
    title="Reducción por el área",
    reference=REDUCTION,
    empirical=True,
)
REDUCED_LOAD = _formula("L = L_0 * min(max(r_L, r_min), 1)", title="Carga viva reducida", reference=REDUCTION)
ROOF_AREA_FACTOR = _formula(
    "R_1 = piecewise((1, A_T <= 18), (1.2 - 0.011 * A_T, 18 < A_T < 56), (0.6, A_T >= 56))",
    title="Reducción de cubierta por el área",
    reference=NEC_SE_CG.table(3),
    empirical=True,
)
ROOF_SLOPE_FACTOR = _formula(
    "R_2 = piecewise((1, F <= 33.33), (1.2 - 0.006 * F, 33.33 < F < 100), (0.6, F >= 100))",
    title="Reducción de cubierta por la pendiente",
    reference=NEC_SE_CG.table(4),
    empirical=True,
)
ROOF_LOAD = _formula(
    "L_r = min(max(L_0 * R_1 * R_2, 0.60[kN/m2]), 1[kN/m2])", title="Carga viva de cubierta reducida", reference=ROOFS
)
SPECIAL_ROOF_LOAD = _formula(
    "L_esp = max(L, L_r)", title="Carga de una cubierta especial, no menor que la de una común", reference=CRITERION
)
HAIL_WEIGHT = _formula("S_H = rho_G * g * H_S", title="Peso del granizo acumulado", reference=HAIL)
LEAST_HAIL = _formula(
    "S_min = piecewise((1.0, F < 5), (0.50, 5 <= F < 15), (0, F >= 15))",
    title="Granizo mínimo",
    reference=HAIL,
    empirical=True,
)
HAIL_LOAD = _formula("S = max(S_H, S_min)", title="Carga de granizo", reference=HAIL)
EAVES_WIDTH = _formula("b_alero = max(0.10 * l_n, 1[m])", title="Ancho de alero con sobrecarga", reference=HAIL)

_SHELVES = "la carga de la tabla no vale para esas estanterías: calcule la real"
SHELVES_HEIGHT = Rule("estanteria_altura", "Altura de las estanterías", ("h", "h_max"), "mm", SPECIAL_CASES, _SHELVES)
SHELVES_WIDTH = Rule("estanteria_ancho", "Ancho de estantería por lado", ("b", "b_max"), "mm", SPECIAL_CASES, _SHELVES)
SHELVES_AISLE = Rule("estanteria_pasillo", "Pasillo entre estanterías", ("s_min", "s"), "mm", SPECIAL_CASES, _SHELVES)
