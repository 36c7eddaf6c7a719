"""A pad, its loads, and how its column sits on it.

Axis 0 (X) runs along the side L and axis 1 (Y) along B. Each points to the property line, where there is one.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import GEOMETRY, STATICS
from constru_nb.mechanics.arrays import Floats

SIDE_NAMES = "LB"
SYMBOLS = {
    "L": ("m", "lado del plinto en X"),
    "B": ("m", "lado del plinto en Y"),
    "L_p": ("m", "lado del plinto en la dirección considerada"),
    "b": ("m", "ancho de la sección o de su cara comprimida"),
    "c_1": ("m", "lado de la columna en la dirección del momento"),
    "h": ("m", "altura o espesor de la sección"),
    "d": ("m", "peralte efectivo"),
    "D_f": ("m", "profundidad de desplante"),
    "gamma_h": ("kN/m3", "peso unitario del hormigón armado"),
    "gamma_s": ("kN/m3", "peso unitario del relleno"),
    "q_0": ("kN/m2", "presión del plinto y su relleno"),
    "f_D": ("", "factor de la carga muerta en la combinación"),
    "P": ("kN", "carga axial que recibe el plinto"),
    "R": ("kN", "carga sobre el plinto, con el efecto de palanca de las vigas de enlace"),
    "N": ("kN", "carga vertical total sobre el suelo"),
    "M": ("kN*m", "momento en el pie de la columna"),
    "M_x": ("kN*m", "momento en el pie de la columna, en X"),
    "M_y": ("kN*m", "momento en el pie de la columna, en Y"),
    "V": ("kN", "cortante en el pie de la columna"),
    "V_x": ("kN", "cortante en el pie de la columna, en X"),
    "V_y": ("kN", "cortante en el pie de la columna, en Y"),
    "l_c": ("m", "distancia entre ejes a la columna vecina"),
    "l_x": ("m", "distancia entre ejes a la columna vecina, en X"),
    "l_y": ("m", "distancia entre ejes a la columna vecina, en Y"),
    "e_0": ("m", "distancia del eje de la columna al centro del plinto"),
    "e_0x": ("m", "distancia del eje de la columna al centro del plinto, en X"),
    "e_0y": ("m", "distancia del eje de la columna al centro del plinto, en Y"),
    "e": ("m", "excentricidad de la resultante"),
    "e_x": ("m", "excentricidad en X"),
    "e_y": ("m", "excentricidad en Y"),
    "q_max": ("kN/m2", "presión máxima sobre el suelo"),
    "q_u": ("kN/m2", "mayor presión neta mayorada"),
    "v": ("m", "vuelo del plinto desde la cara de la columna"),
    "V_u": ("kN", "cortante mayorado"),
    "M_u": ("kN*m", "momento mayorado"),
    "T_v": ("kN", "fuerza con que la viga de enlace levanta la columna vecina"),
    "T_o": ("kN", "tiro del plinto del otro extremo de la viga, si también es de lindero"),
    "w_u": ("kN/m", "peso propio mayorado de la viga de enlace"),
    "M_c": ("kN*m", "momento de la viga de enlace en la cara de la columna"),
    "s_c": ("", "1 para la tracción arriba y −1 para la tracción abajo"),
    "P_D": ("kN", "carga muerta de la columna vecina"),
    "W_u": ("kN", "peso con que se cuenta contra el levantamiento"),
}
formula = partial(Formula, units=SYMBOLS, reference=STATICS)

OFFSET = formula("e_0 = (L_p - c_1) / 2", title="Excentricidad de la columna de lindero", reference=GEOMETRY)
STRAP_REACTION = formula("R = (P * l_c + M + V * h) / (l_c - e_0)", title="Reacción con viga de enlace")
CORNER_REACTION = formula(
    "R = (P + (M_x + V_x * h) / l_x + (M_y + V_y * h) / l_y) / (1 - e_0x / l_x - e_0y / l_y)",
    title="Reacción con dos vigas de enlace",
)


@dataclass(frozen=True)
class BaseLoads:
    """What a column puts on its footing, one row per combination. A shear adds to the moment of the same sign."""

    combinations: Sequence[str]
    dead_factors: Floats
    axial: Floats
    moments: Floats  # [combination, axis]
    shears: Floats  # [combination, axis]


@dataclass(frozen=True, slots=True)
class Pad:
    side: float
    thickness: float
    width: float | None = None  # along Y, when the pad is not square

    @property
    def sides(self) -> tuple[float, float]:
        return self.side, self.width or self.side

    @property
    def is_square(self) -> bool:
        return abs(self.sides[0] - self.sides[1]) < 1e-9


@dataclass(frozen=True, slots=True)
class Strap:
    span: float
    width: float
    height: float


@dataclass(frozen=True, slots=True)
class Seat:
    """Along each axis: the column's side, whether its face is on the pad's edge, and the strap that balances it."""

    column: tuple[float, float]
    flush: tuple[bool, bool] = (False, False)
    straps: tuple[Strap | None, Strap | None] = (None, None)

    def offset(self, pad: Pad, axis: int) -> float:
        return OFFSET.si(L_p=pad.sides[axis], c_1=self.column[axis]) if self.flush[axis] else 0.0

    def overhang(self, pad: Pad, axis: int) -> float:
        """From the column, or from a narrower strap that runs the other way, centred on it."""
        crossing, column = self.straps[1 - axis], self.column[axis]
        support = min(column, crossing.width) if crossing else column
        return (pad.sides[axis] - support) / 2 + self.offset(pad, axis)

    def anchorage_room(self, pad: Pad, axis: int) -> float:
        """From the column's face to the nearer end of the bars. Under a strap they are not needed past that face."""
        beyond = (pad.sides[axis] - self.column[axis]) / 2 + self.offset(pad, axis)
        return min(beyond, self.column[axis]) if self.flush[axis] and not self.straps[axis] else beyond

    def lever(
        self, pad: Pad, loads: BaseLoads, row: int | slice = slice(None)
    ) -> tuple[Formula, dict[str, Any]] | None:
        """The formula of the load that straps leave on the pad, and its arguments; None without straps."""
        along = {
            axis: (loads.moments[row, axis], loads.shears[row, axis], strap.span, self.offset(pad, axis))
            for axis, strap in enumerate(self.straps)
            if strap
        }
        if not along:
            return None
        names = "M V l_c e_0" if len(along) == 1 else "M_x V_x l_x e_0x M_y V_y l_y e_0y"
        arguments = dict(zip(names.split(), (value for each in along.values() for value in each), strict=True))
        arguments |= {"P": loads.axial[row], "h": pad.thickness}
        return STRAP_REACTION if len(along) == 1 else CORNER_REACTION, arguments
