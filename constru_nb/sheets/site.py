"""A site's seismic data and its elastic spectrum."""

from dataclasses import dataclass
from typing import Annotated, Any, Self

import numpy as np
from pydantic import model_validator

from constru_nb.calc.errors import InputError
from constru_nb.calc.lookup import look_up
from constru_nb.calc.numbers import fixed
from constru_nb.calc.reference import GIVEN
from constru_nb.calc.text import did_you_mean, fold, listing, nearest
from constru_nb.calc.units import GRAVITY
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.nec_ds import hazard
from constru_nb.inputs.fields import Choice, Number, Text, field
from constru_nb.inputs.model import InputModel
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.soil import SoilProfile

SOILS = Choice(
    {"A": "A, roca competente", "B": "B, roca de rigidez media", "C": "C, suelo muy denso o roca blanda"}
    | {"D": "D, suelo rígido", "E": "E, suelo blando", "F": "F, con estudio de respuesta del sitio"}
)


_Coefficient = Annotated[float | None, Number(0.3, 4)]


def city_named(typed: str | None) -> str | None:
    return next((city for city in hazard.cities() if fold(city) == fold(typed or "")), None)


def city_labels() -> dict[str, str]:
    return {
        city: f"Z = {fixed(z, 2)}, {hazard.REGIONS.get(region, 'sin región asignada')}"
        for city, (z, region) in hazard.cities().items()
    }


class _Place(InputModel):
    ciudad: Annotated[str | None, Text(known=city_labels)] = field(
        "Ciudad", None, help="Para una población que no esté en la lista, indique z y region."
    )
    z: Annotated[float | None, Number(0.15, 1.0)] = field("Factor de zona, Z", None, help="NEC-SE-DS, Tabla 19.")
    region: Annotated[str | None, Choice(hazard.REGIONS)] = field("Región", None, help="Fija η (NEC-SE-DS §3.3.1).")
    suelo: Annotated[str | None, SOILS] = field(
        "Perfil de suelo", None, help="Del estudio de suelos (NEC-SE-DS §3.2.1). O indique Vs, N o Su."
    )

    @property
    def known_city(self) -> str | None:
        return city_named(self.ciudad)

    @property
    def located_region(self) -> str:
        """Empty only before validation."""
        return self.region or hazard.cities().get(self.known_city or "", (0, ""))[1]

    @model_validator(mode="after")
    def _is_located(self) -> Self:
        regions = f"region ({listing(hazard.REGIONS, 'o')})"
        if city := self.known_city:
            if not self.located_region:
                raise InputError.at("region", f"la norma no asigna una región a {city}: indique {regions}")
        elif self.z is None or self.region is None:
            supply = f"z (NEC-SE-DS, Tabla 19) y {regions}"
            if not self.ciudad:
                raise InputError.at("ciudad", f"indique la ciudad, o bien {supply}")
            hint = did_you_mean(nearest(self.ciudad, hazard.cities()))
            raise InputError.at(
                "ciudad", f"«{self.ciudad}» no está entre las ciudades conocidas; indique {supply}. {hint}".strip()
            )
        return self


class SeismicSite(SoilProfile, _Place):
    fa: _Coefficient = field(
        "Fa del estudio de sitio", None, help="Los tres juntos reemplazan a los de la norma; el suelo F los exige."
    )
    fd: _Coefficient = field("Fd del estudio de sitio", None)
    fs: _Coefficient = field("Fs del estudio de sitio", None)

    @model_validator(mode="after")
    def _has_a_soil(self) -> Self:
        measured, missing = (
            self.classify(Worksheet()),
            [key for key in ("fa", "fd", "fs") if getattr(self, key) is None],
        )
        if not (self.suelo or measured):
            raise InputError.at("suelo", "indique el perfil, de A a F, o bien vs, n_spt, su o los estratos")
        if self.suelo == "F" and missing:
            cause = (
                "el suelo F no tiene coeficientes en la norma: indique fa, fd y fs de un estudio de respuesta del sitio"
            )
            raise InputError.at("suelo", f"{cause} o de una microzonificación (NEC-SE-DS §10.5.4)")
        if 0 < len(missing) < 3:
            raise InputError.at(missing[0], "fa, fd y fs se indican los tres o ninguno")
        if measured and self.suelo not in (None, "F", measured):
            raise InputError.at("suelo", f"se indicó {self.suelo}, pero las mediciones dan el perfil {measured}")
        return self


@dataclass(frozen=True)
class Spectrum:
    soil: str
    z: float
    eta: float
    r: float
    f_a: float
    f_d: float
    f_s: float
    t_0: float
    t_c: float
    calculation: Calculation
    notices: tuple[str, ...]

    def arguments(self, period: Any) -> dict[str, Any]:
        return {"eta": self.eta, "Z": self.z, "F_a": self.f_a, "T": period, "T_c": self.t_c, "r": self.r}

    def acceleration(self, period: Any) -> Any:
        return hazard.ACCELERATION.si(**self.arguments(period))

    def long_period(self, sheet: Worksheet) -> float:
        return sheet.step(hazard.SOFT_LONG_PERIOD if self.soil in "DE" else hazard.LONG_PERIOD, F_d=self.f_d)

    def displacement(self, sheet: Worksheet, period: Any) -> Any:
        """Constant beyond TL."""
        held = np.minimum(period, self.long_period(Worksheet()))
        return sheet.step(hazard.DISPLACEMENT, S_a=self.acceleration(held), g=GRAVITY, T=held)

    def displacements(self, periods: Floats) -> Floats:
        return self.displacement(Worksheet(), periods)

    def higher_mode_acceleration(self, period: float) -> float:
        """With the rising branch, which a fundamental mode may never use."""
        if period >= self.t_0:
            return self.acceleration(period)
        return hazard.RISING_ACCELERATION.si(Z=self.z, F_a=self.f_a, eta=self.eta, T=period, T_0=self.t_0)


def elastic_spectrum(site: SeismicSite) -> Spectrum:
    sheet, notices = Worksheet(), []
    city = site.known_city
    city_z, city_region = hazard.cities()[city] if city else (0.0, "")
    if site.z is None:
        z = sheet.value("Z", f"Factor de zona ({city})", city_z, "", hazard.CITY_ZONE)
    else:
        z = sheet.value("Z", "Factor de zona", site.z, "", GIVEN)
    region = site.located_region
    if city and (z != city_z or region != (city_region or region)):
        notices.append(
            f"Se usan Z = {fixed(z, 2)} y la región {hazard.REGIONS[region]}, que no son los de {city} "
            f"(Z = {fixed(city_z, 2)}, {hazard.REGIONS.get(city_region, 'sin región')}): justifíquelo."
        )
    source = hazard.SPECTRUM
    eta = sheet.take(look_up("eta", region, hazard.AMPLIFICATION, title="Amplificación espectral", reference=source))
    measured = site.classify(sheet)
    soil = site.suelo or measured or ""
    if site.suelo is None:
        notices.append(
            f"El perfil {soil} sale solo de Vs, N o Su: el estudio de suelos debe descartar arcillas blandas y suelo F."
        )
    own = {"F_a": site.fa, "F_d": site.fd, "F_s": site.fs}
    f_a, f_d, f_s = (
        sheet.value(name, "Del estudio de sitio", value, "", GIVEN)
        if value
        else sheet.take(hazard.site_coefficient(name, soil, z))
        for name, value in own.items()
    )
    if site.fa:
        decay = " Se toma r = 1, que da las mayores aceleraciones." if soil == "F" else ""
        notices.append(f"Fa, Fd y Fs son los de un estudio de sitio, que debe adjuntarse.{decay}")
    r = sheet.take(look_up("r", f"suelo {soil}", hazard.DECAY, title="Exponente del espectro", reference=source))
    t_0 = sheet.step(hazard.PLATEAU_START, F_s=f_s, F_d=f_d, F_a=f_a)
    t_c = sheet.step(hazard.PLATEAU_END, F_s=f_s, F_d=f_d, F_a=f_a)
    return Spectrum(soil, z, eta, r, f_a, f_d, f_s, t_0, t_c, sheet.finish(), tuple(notices))
