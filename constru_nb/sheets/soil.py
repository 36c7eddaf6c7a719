"""A soil profile's type, from its shear wave velocity, blow count or undrained strength."""

from typing import Annotated, Self

import numpy as np
from pydantic import model_validator

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.errors import InputError
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_ds import soils
from constru_nb.inputs.fields import Measure, Number, field
from constru_nb.inputs.model import InputModel

# Key, symbol, name, unit, its mean and its limits.
_INDICATORS = (
    ("vs", "V_s", "la velocidad de la onda de corte", "m/s", soils.MEAN_VELOCITY, soils.BY_VELOCITY),
    ("n_spt", "N", "el número de golpes", "", soils.MEAN_BLOWS, soils.BY_BLOWS),
    ("su", "S_u", "la resistencia no drenada", "kPa", soils.MEAN_STRENGTH, soils.BY_STRENGTH),
)


class SoilMeasures(InputModel):
    vs: Annotated[float | None, Measure("20 m/s", "5000 m/s")] = field(
        "Velocidad de la onda de corte, Vs", None, help="Con Vs, N o Su se halla el perfil (NEC-SE-DS §3.2.1)."
    )
    n_spt: Annotated[float | None, Number(0.5, 100)] = field("Golpes del ensayo SPT, N", None)
    su: Annotated[float | None, Measure("1 kPa", "2000 kPa")] = field("Resistencia no drenada, Su", None)

    @property
    def is_measured(self) -> bool:
        return bool(self.vs or self.n_spt or self.su)


class _Thick(InputModel):
    espesor: Annotated[float, Measure("0,1 m", "200 m")] = field("Espesor")


class Stratum(SoilMeasures, _Thick):
    pass


class SoilProfile(SoilMeasures):
    """Either the means of the top 30 m, or its strata."""

    estratos: tuple[Stratum, ...] = field(
        "Estratos", (), help="De arriba abajo, hasta 30 m o más; en lugar de los valores medios.", max_length=60
    )

    @property
    def _top_strata(self) -> list[tuple[float, Stratum]]:
        """With the thickness of each that lies in the top 30 m."""
        tops = np.cumsum([0, *(each.espesor for each in self.estratos)])
        within = ((min(each.espesor, soils.DEPTH - top), each) for top, each in zip(tops, self.estratos, strict=False))
        return [(thickness, each) for thickness, each in within if thickness > 1e-9]

    @model_validator(mode="after")
    def _covers_the_depth(self) -> Self:
        if not self.estratos:
            return self
        strata = [each for _, each in self._top_strata]
        if self.is_measured:
            raise InputError.at("estratos", "indique los estratos o los valores medios, no ambos")
        if sum(each.espesor for each in strata) < soils.DEPTH * (1 - ROUNDING):
            raise InputError.at(
                "estratos", "deben llegar a 30 m de profundidad; si el sondeo no llega, el estudio debe dar el suelo"
            )
        if not (all(each.vs for each in strata) or all(each.n_spt or each.su for each in strata)):
            raise InputError.at("estratos", "todos deben tener vs, o todos n_spt o su")
        return self

    def classify(self, sheet: Worksheet) -> str | None:
        """Vs decides where there is one; otherwise the softer of N and Su. None with no measurements."""
        strata, types = self._top_strata, []
        for key, symbol, name, unit_name, mean, limits in _INDICATORS:
            layers = [(thickness, getattr(each, key)) for thickness, each in strata if getattr(each, key)]
            if layers and (key != "vs" or len(layers) == len(strata)):
                thicknesses, measured = np.array(layers).T
                value = sheet.step(mean, d_i=thicknesses, **{f"{symbol}_i": measured})
            elif getattr(self, key):
                value = sheet.value(
                    symbol, "Media de los 30 m superiores", getattr(self, key), unit_name, soils.PROFILES
                )
            else:
                continue
            types.append(next((kind for kind, least in limits.items() if value >= least * (1 - ROUNDING)), "E"))
            sheet.say(f"Por {name}, el perfil es {types[-1]} ({soils.PROFILES}).")
            if key == "vs":
                break
        return max(types, default=None)
