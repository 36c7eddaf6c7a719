"""How a column is held at its ends, and how much the sway of its storey magnifies its moments."""

from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.errors import InputError
from constru_nb.calc.numbers import significant
from constru_nb.calc.reference import GIVEN
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import columns as aci
from constru_nb.inputs.fields import Flag, Measure, Number, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.column.slenderness import AXES, slenderness
from constru_nb.sheets.sheet import Sheet

SUFFIXES = ("", "_y")
_K, _INDEX = Number(0.5, 10), Number(0, 5)
_STOREY_LOAD, _MOMENT = Measure("1 kN", "100000000 kN"), Measure("1 kN*m", "100000 kN*m")


class Restraint(InputModel):
    altura_libre: Annotated[float | None, Measure("0,3 m", "20 m")] = field(
        "Altura libre", None, help="Sin ella no se verifican la esbeltez ni el cortante por capacidad."
    )
    altura_libre_muro: Annotated[float | None, Measure("0,2 m", "20 m")] = field(
        "Altura libre junto a un muro parcial", None, help="La que deja libre un antepecho: forma una columna corta."
    )
    arriostrada: Annotated[bool | None, Flag()] = field(
        "Arriostrada contra el desplazamiento lateral", None, help="Un pórtico sin muros no suele estarlo."
    )
    arriostrada_y: Annotated[bool | None, Flag()] = field("Arriostrada en Y", None, help="Si difiere de X.")
    k: Annotated[float | None, _K] = field(
        "Factor de longitud efectiva, k", None, help="Hasta 1 si está arriostrada; 1 o más si no lo está."
    )
    k_y: Annotated[float | None, _K] = field("Factor de longitud efectiva en Y", None, help="Si difiere del de X.")
    beta_dns: Annotated[float | None, Number(0, 1)] = field(
        "Fracción sostenida de Pu, βdns", None, help="Si no se indica, 0,6."
    )
    indice_estabilidad: Annotated[float | None, _INDEX] = field(
        "Índice de estabilidad del piso en X, Q",
        None,
        help="Con cargas mayoradas. Es 0 si los momentos ya incluyen P-Δ.",
    )
    indice_estabilidad_y: Annotated[float | None, _INDEX] = field("Índice de estabilidad del piso en Y", None)
    suma_Pu: Annotated[float | None, _STOREY_LOAD] = field(
        "Carga vertical mayorada del piso, ΣPu", None, help="Con ΣPc, en lugar del índice de estabilidad."
    )
    suma_Pc: Annotated[float | None, _STOREY_LOAD] = field(
        "Carga crítica del piso en X, ΣPc", None, help="Con el factor k de cada columna sin arriostrar."
    )
    suma_Pc_y: Annotated[float | None, _STOREY_LOAD] = field("Carga crítica del piso en Y", None)
    Mpr_cabeza: Annotated[float | None, _MOMENT] = field(
        "Momento probable que las vigas entregan a la cabeza",
        None,
        help="El mayor de las dos direcciones. Limita el cortante por capacidad.",
    )
    Mpr_pie: Annotated[float | None, _MOMENT] = field(
        "Momento probable que las vigas entregan al pie", None, help="No se indica sobre la cimentación."
    )

    @model_validator(mode="after")
    def _restraint_agrees(self) -> Self:
        if self.altura_libre is None:
            if needing := [key for key in Restraint.model_fields if getattr(self, key) is not None]:
                raise InputError.at("altura_libre", f"falta este dato, sin el cual no se puede usar {needing[0]}")
            return self
        if self.altura_libre_muro and self.altura_libre_muro >= self.altura_libre:
            raise InputError.at("altura_libre_muro", "debe ser menor que altura_libre")
        if bool(self.suma_Pu) != bool(self.suma_Pc or self.suma_Pc_y):
            raise InputError.at("suma_Pc" if self.suma_Pu else "suma_Pu", "suma_Pu y suma_Pc se indican juntas")
        for axis, suffix in enumerate(SUFFIXES):
            k, (index, critical) = self.length_factor(axis), self._storey(axis)
            if index is not None and critical:
                raise InputError.at(f"suma_Pc{suffix}", f"indique esta suma o indice_estabilidad{suffix}, no ambos")
            if not self.is_braced(axis):
                if k and k < 1:
                    raise InputError.at(f"k{suffix}", "solo puede ser menor que 1 en una columna arriostrada")
            elif k and k > 1:
                raise InputError.at(f"k{suffix}", "en una columna arriostrada no pasa de 1")
            elif critical:
                raise InputError.at(f"suma_Pc{suffix}", "no se usa en una columna arriostrada")
            elif index and index > aci.BRACED_INDEX:
                raise InputError.at(f"indice_estabilidad{suffix}", "con más de 0,05 el piso no está arriostrado")
        return self

    def is_braced(self, axis: int) -> bool:
        return bool(self.arriostrada_y if axis and self.arriostrada_y is not None else self.arriostrada)

    def length_factor(self, axis: int) -> float | None:
        """Y takes the k of X only when it is held in the same way."""
        return self.k if not axis else self.k_y or (self.k if self.is_braced(0) == self.is_braced(1) else None)

    def has_storey_data(self, axis: int) -> bool:
        return not self.is_braced(axis) and self._storey(axis) != (None, None)

    def _storey(self, axis: int) -> tuple[float | None, float | None]:
        return (self.indice_estabilidad_y, self.suma_Pc_y) if axis else (self.indice_estabilidad, self.suma_Pc)

    def sway_magnifier(self, sheet: Sheet, axis: int, depth: float, is_round: bool) -> float:
        """δs. It is 1 where there is no sway, and where it cannot be found, which is then reported."""
        if self.altura_libre is None or self.is_braced(axis):
            return 1.0
        direction, suffix, k = f"dirección {AXES[axis]}", SUFFIXES[axis], self.length_factor(axis)
        sheet.heading(f"Desplazamiento lateral en la {direction}")
        is_negligible = False
        if k:
            found = slenderness(sheet, depth, is_round, "sin arriostrar", k, self.altura_libre)
            limit = sheet.value(
                "lambda_lim", "Esbeltez límite sin arriostrar", aci.SWAY_LIMIT, "", aci.SLENDERNESS_LIMITS
            )
            is_negligible = found <= limit * (1 + ROUNDING)
        if self.has_storey_data(axis):
            return self._from_storey(sheet, axis, direction)
        if is_negligible:
            sheet.say("La esbeltez no pasa del límite: el desplazamiento lateral no amplifica los momentos.")
            return 1.0
        if slenderness(Worksheet(), depth, is_round, "", k or 1, self.altura_libre) > aci.SWAY_LIMIT * (1 + ROUNDING):
            raise InputError.at(
                f"indice_estabilidad{suffix}",
                f"la columna no está arriostrada en {AXES[axis]} y su esbeltez pasa de 22. Indique este índice (0 "
                f"si los momentos ya incluyen P-Δ), o suma_Pu y suma_Pc{suffix}, o bien arriostrada = true",
            )
        sheet.say("No se dieron k ni los datos del piso: se sigue con δs = 1, que solo vale si k·lu/r no pasa de 22.")
        sheet.notices.append("Los momentos no están amplificados por el desplazamiento lateral del piso: faltan datos.")
        sheet.unchecked.append(
            f"La amplificación por desplazamiento lateral en {AXES[axis]}: indique indice_estabilidad{suffix}, "
            f"o suma_Pu y suma_Pc{suffix}, o bien que la columna está arriostrada."
        )
        return 1.0

    def _from_storey(self, sheet: Sheet, axis: int, direction: str) -> float:
        index, critical = self._storey(axis)
        if index is None:
            index = sheet.step(aci.STOREY_INDEX, Sigma_P_u=self.suma_Pu, Sigma_P_c=critical)
        else:
            sheet.value("Q_u", "Índice de estabilidad del piso", index, "", GIVEN)
        sheet.check(aci.STOREY_STABILITY, index, aci.MOST_INDEX, f"{direction}, para que δs no pase de 1,5")
        if index >= 1 - 1e-9:
            sheet.say(f"Con Q = {significant(index)} el piso es inestable y no existe δs; se sigue sin amplificar.")
            sheet.unchecked.append(f"Los momentos de segundo orden en {AXES[axis]}, porque el piso es inestable.")
            return 1.0
        return sheet.step(aci.SWAY_MAGNIFIER, Q_u=index)
