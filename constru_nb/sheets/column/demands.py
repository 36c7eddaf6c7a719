"""The factored forces that a designer gives for a column."""

import math
from collections.abc import Sequence
from typing import Annotated, NamedTuple, Self

import numpy as np
from pydantic import model_validator

from constru_nb.calc.errors import InputError
from constru_nb.inputs.fields import Choice, Measure, Text, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.column.slenderness import ColumnLoads

_MOMENT, _SIZE = Measure("-50000 kN*m", "50000 kN*m"), Measure("0 kN*m", "50000 kN*m")
_SHEAR = Measure("-20000 kN", "20000 kN")
_CURVATURE = Choice({"simple": "simple", "doble": "doble"})


class Bending(NamedTuple):
    """The keys of bending along one axis."""

    moment: str
    smaller: str
    larger: str
    curvature: str
    smaller_sway: str
    larger_sway: str


KEYS = (
    Bending("Mux", "M1", "M2", "curvatura", "M1s", "M2s"),
    Bending("Muy", "M1_y", "M2_y", "curvatura_y", "M1s_y", "M2s_y"),
)


class Demand(InputModel):
    nombre: Annotated[str | None, Text(60)] = field("Nombre de la combinación", None)
    Pu: Annotated[float, Measure("-50000 kN", "200000 kN")] = field(
        "Carga axial mayorada, Pu", help="Positiva en compresión."
    )
    Mux: Annotated[float | None, _MOMENT] = field(
        "Momento en la dirección X, Mux",
        None,
        help="Flexiona el peralte h. Se toma constante en la altura; o indique M1 y M2.",
    )
    Muy: Annotated[float | None, _MOMENT] = field(
        "Momento en la dirección Y, Muy", None, help="Flexiona el ancho b. O indique M1_y y M2_y."
    )
    M1: Annotated[float | None, _SIZE] = field("Momento menor de extremo en X, M1", None, help="Sin signo.")
    M2: Annotated[float | None, _SIZE] = field(
        "Momento mayor de extremo en X, M2", None, help="Sin signo; reemplaza a Mux."
    )
    curvatura: Annotated[str | None, _CURVATURE] = field(
        "Curvatura en X", None, help="Doble si la columna toma forma de S."
    )
    M1s: Annotated[float | None, _MOMENT] = field(
        "Parte de M1 debida al desplazamiento lateral", None, help="Negativa si se opone a M1."
    )
    M2s: Annotated[float | None, _SIZE] = field(
        "Parte de M2 debida al desplazamiento lateral", None, help="La del sismo o el viento. Si no se indica, todo M2."
    )
    M1_y: Annotated[float | None, _SIZE] = field("Momento menor de extremo en Y", None)
    M2_y: Annotated[float | None, _SIZE] = field("Momento mayor de extremo en Y", None, help="Reemplaza a Muy.")
    curvatura_y: Annotated[str | None, _CURVATURE] = field("Curvatura en Y", None)
    M1s_y: Annotated[float | None, _MOMENT] = field("Parte de M1 en Y debida al desplazamiento lateral", None)
    M2s_y: Annotated[float | None, _SIZE] = field("Parte de M2 en Y debida al desplazamiento lateral", None)
    Vux: Annotated[float | None, _SHEAR] = field(
        "Cortante del análisis en X, Vux", None, help="Paralelo a h; acompaña a Mux."
    )
    Vuy: Annotated[float | None, _SHEAR] = field("Cortante del análisis en Y, Vuy", None, help="Paralelo a b.")

    @model_validator(mode="after")
    def _moments_agree(self) -> Self:
        for axis, keys in enumerate(KEYS):
            moment, smaller, larger, curvature, smaller_sway, larger_sway = (getattr(self, key) for key in keys)
            if None not in (moment, larger) and not math.isclose(abs(moment), larger):
                raise InputError.at(keys.larger, f"es el mismo momento que {keys.moment}: indique solo uno de los dos")
            if not self.has_moment(axis) and (smaller, curvature, smaller_sway, larger_sway) != (None,) * 4:
                raise InputError.at(keys.larger, "falta el momento mayor de extremo")
            if smaller is None and (curvature == "doble" or smaller_sway is not None):
                raise InputError.at(keys.smaller, "falta el momento menor de extremo")
            if smaller is None:
                continue
            if smaller > self.larger_moment(axis) * (1 + 1e-9):
                raise InputError.at(keys.smaller, f"es el momento menor: no puede pasar de {keys.larger}")
            if smaller and curvature is None:
                raise InputError.at(keys.curvature, f'con {keys.smaller} indique si es "simple" o "doble"')
            if (smaller_sway is None) != (larger_sway is None):
                missing = keys.smaller_sway if smaller_sway is None else keys.larger_sway
                raise InputError.at(
                    missing, "indique la parte debida al desplazamiento en los dos extremos, o en ninguno"
                )
        return self

    def has_moment(self, axis: int) -> bool:
        return any(getattr(self, key) is not None for key in (KEYS[axis].moment, KEYS[axis].larger))

    def larger_moment(self, axis: int) -> float:
        return abs(getattr(self, KEYS[axis].larger) or getattr(self, KEYS[axis].moment) or 0.0)

    def end_moments(self, axis: int) -> tuple[tuple[float, float], tuple[float, float]]:
        """At ends 1 and 2: the whole moments, and their sway parts. What is not given is taken at its worst."""
        _, smaller, _, curvature, smaller_sway, larger_sway = (getattr(self, key) for key in KEYS[axis])
        larger, sign = self.larger_moment(axis), 1 if curvature == "doble" else -1
        larger_sway = larger if larger_sway is None else larger_sway
        if smaller is None:
            smaller, smaller_sway = larger, larger_sway
        return (sign * smaller, larger), (sign * (smaller if smaller_sway is None else smaller_sway), larger_sway)


def column_loads(
    demands: Sequence[Demand],
    height: float | None,
    sustained_share: float,
    magnifiers: tuple[float, float],
    sways: Sequence[bool],
) -> ColumnLoads:
    """Every demand counts as seismic, which widens the range of axial load for the probable moment."""
    ends = np.array([[each.end_moments(axis) for axis in (0, 1)] for each in demands], dtype=float)
    whole, sway = ends.transpose(2, 0, 3, 1)
    sway = sway * np.array(sways)
    shears = np.abs([[each.Vux or 0.0, each.Vuy or 0.0] for each in demands])
    if height:  # the end moments alone already ask for this much
        shears = np.maximum(shears, np.abs(whole.sum(axis=1)) / height)
    axial = np.array([each.Pu for each in demands])
    return ColumnLoads(
        [each.nombre or f"la demanda {index}" for index, each in enumerate(demands, 1)],
        np.full(len(demands), True),
        np.column_stack([axial, axial]),
        sustained_share * axial,
        whole - sway,
        sway,
        shears,
        magnifiers,
        ("extremo 1", "extremo 2"),
    )
