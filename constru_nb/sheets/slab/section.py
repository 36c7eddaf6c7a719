"""Solid and ribbed slabs: their own weight and their stiffness."""

import re
from dataclasses import dataclass
from functools import partial
from typing import Any

from constru_nb.calc.formula import Formula
from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import GEOMETRY, MECHANICS, STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.inputs.fields import Choice, Measure, Reader

_KINDS = Choice({"alivianada": "nervada", "maciza": "maciza"})
_DEPTHS = {"alivianada": Measure("15 cm", "40 cm"), "maciza": Measure("8 cm", "40 cm")}

_formula = partial(
    Formula,
    units={
        "w_losa": ("kN/m2", "peso propio de la losa"),
        "gamma_h": ("kN/m3", "peso unitario del hormigón armado"),
        "gamma_b": ("kN/m3", "peso unitario del relleno entre nervios"),
        "h": ("m", "altura o espesor de la sección"),
        "t": ("m", "espesor de la loseta"),
        "b_n": ("m", "ancho del nervio"),
        "s_n": ("m", "distancia entre ejes de nervios"),
        "r_v": ("", "fracción de la planta que ocupan los bloques"),
        "y_g": ("m", "profundidad del centroide de la sección en T"),
        "h_eq": ("m", "espesor de la losa maciza de igual inercia"),
    },
)
SOLID_WEIGHT = _formula("w_losa = gamma_h * h", title="Peso de la losa maciza", reference=STATICS)
VOID_SHARE = _formula("r_v = ((s_n - b_n) / s_n)**2", title="Fracción aligerada", reference=GEOMETRY)
ONE_WAY_VOID_SHARE = _formula(
    "r_v = (s_n - b_n) / s_n", title="Fracción aligerada, nervios en una dirección", reference=GEOMETRY
)
RIBBED_WEIGHT = _formula(
    "w_losa = gamma_h * (t + (1 - r_v) * (h - t)) + gamma_b * r_v * (h - t)",
    title="Peso de la losa alivianada",
    reference=STATICS,
)
RIB_CENTROID = _formula(
    "y_g = (b_n * h**2 + (s_n - b_n) * t**2) / (2 * (b_n * h + (s_n - b_n) * t))",
    title="Centroide del nervio con su loseta",
    reference=GEOMETRY,
)
EQUIVALENT_DEPTH = _formula(
    "h_eq = (4 * (s_n * y_g**3 - (s_n - b_n) * (y_g - t)**3 + b_n * (h - y_g)**3) / s_n)**(1/3)",
    title="Espesor macizo de igual inercia",
    reference=MECHANICS,
)


@dataclass(frozen=True, slots=True)
class Slab:
    kind: str
    depth: float

    @property
    def is_ribbed(self) -> bool:
        return self.kind == "alivianada"

    def __str__(self) -> str:
        return f"{self.kind} de {significant(self.depth * 100)} cm"


@dataclass(frozen=True, slots=True)
class Ribs:
    width: float
    spacing: float
    topping: float
    two_way: bool


USUAL_RIBS = Ribs(0.10, 0.50, 0.05, two_way=True)


class SlabReader(Reader):
    def read(self, typed: Any) -> Slab:
        match = re.fullmatch(r"\s*(?:losa )?([^\W\d]+)\s*(?:de )?\s*([\d.,].*)", str(typed), re.IGNORECASE)
        if not match:
            raise ValueError(f'«{typed}» debe dar el tipo y el espesor, como "alivianada 20 cm" o "maciza 15 cm"')
        kind = _KINDS.read(match[1])
        return Slab(kind, _DEPTHS[kind].read(match[2]))


def own_weight(
    sheet: Worksheet,
    slab: Slab,
    ribs: Ribs = USUAL_RIBS,
    concrete: float = cg.REINFORCED_CONCRETE,
    fill: float = cg.LIGHT_BLOCK,
) -> float:
    if not slab.is_ribbed:
        return sheet.step(SOLID_WEIGHT, gamma_h=concrete, h=slab.depth)
    voids = sheet.step(VOID_SHARE if ribs.two_way else ONE_WAY_VOID_SHARE, s_n=ribs.spacing, b_n=ribs.width)
    return sheet.step(RIBBED_WEIGHT, gamma_h=concrete, gamma_b=fill, t=ribs.topping, r_v=voids, h=slab.depth)


def solid_depth(sheet: Worksheet, slab: Slab) -> float:
    """The depth of the solid slab that is as stiff."""
    if not slab.is_ribbed:
        return slab.depth
    rib = {"b_n": USUAL_RIBS.width, "s_n": USUAL_RIBS.spacing, "t": USUAL_RIBS.topping, "h": slab.depth}
    return sheet.step(EQUIVALENT_DEPTH, y_g=sheet.step(RIB_CENTROID, **rib), **rib)
