"""The area loads on a slab, and their factored envelope."""

from dataclasses import dataclass
from functools import partial

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_cg.combinations import REFERENCE

SYMBOLS = {
    "w_D": ("kN/m2", "carga muerta sobre la losa, con su peso propio"),
    "w_L": ("kN/m2", "carga viva"),
    "w_c": ("kN/m2", "la mayor entre la carga viva de cubierta y el granizo"),
    "w_var": ("kN/m2", "parte variable de la carga mayorada"),
    "w_u": ("kN/m2", "carga mayorada sobre la losa"),
    "w_losa": ("kN/m2", "peso propio de la losa"),
    "w_acab": ("kN/m2", "peso de los acabados"),
    "w_par": ("kN/m2", "peso de las paredes, repartido"),
    "w_0": ("kN/m2", "carga muerta sin el macizado"),
    "r_m": ("", "fracción del paño que se maciza"),
    "gamma_h": ("kN/m3", "peso unitario del hormigón armado"),
    "h": ("m", "altura o espesor de la sección"),
    "b": ("m", "ancho de la franja de cálculo"),
    "L": ("m", "luz entre ejes"),
    "l_n": ("m", "luz libre"),
    "M_u": ("kN*m", "momento mayorado"),
    "V_0": ("kN", "cortante de la carga repartida, en el apoyo"),
    "V_k": ("kN", "parte del cortante que no baja a lo largo de la luz"),
}
_formula = partial(Formula, units=SYMBOLS)

DEAD = _formula("w_D = w_losa + w_acab + w_par", title="Carga muerta del paño", reference=STATICS)
DEAD_WITH_BAND = _formula(
    "w_D = w_0 + r_m * (gamma_h * h - w_losa)", title="Carga muerta con el macizado repartido", reference=STATICS
)
VARIABLE = _formula(
    "w_var = max(1.6 * w_L + 0.5 * w_c, 1.6 * w_c + w_L)", title="Carga variable mayorada", reference=REFERENCE
)
FACTORED = _formula("w_u = max(1.4 * w_D, 1.2 * w_D + w_var)", title="Carga mayorada de la losa", reference=REFERENCE)


@dataclass(frozen=True, slots=True)
class SlabLoads:
    """`dead` includes `own`, the slab's weight. `roof` is the larger of Lr and S."""

    own: float
    dead: float
    live: float
    roof: float = 0.0

    @property
    def service(self) -> float:
        """For deflections, in which the variable loads act one at a time."""
        return self.dead + max(self.live, self.roof)

    def factored(self, sheet: Worksheet) -> tuple[float, float]:
        """The whole load, and the part of it that may be absent."""
        variable = sheet.step(VARIABLE, w_L=self.live, w_c=self.roof)
        return sheet.step(FACTORED, w_D=self.dead, w_var=variable), variable
