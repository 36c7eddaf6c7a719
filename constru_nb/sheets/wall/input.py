"""The input of the `muro_contencion` template."""

import math
from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.text import did_you_mean, nearest
from constru_nb.codes.nec_ds import hazard
from constru_nb.codes.nec_gc.bearing import why_not_seismic_allowable
from constru_nb.inputs.fields import Measure, Number, Slope, Text, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.materials import LEAST_CORE, Strengths
from constru_nb.sheets.sheet import SheetInput
from constru_nb.sheets.site import SOILS, city_labels, city_named
from constru_nb.sheets.wall.bars import Layer, SpacedBars

_SOIL_PRESSURE = Measure("20 kPa", "2000 kPa")
_Safety = Annotated[float | None, Number(1, 10)]
_Bars = Annotated[Layer | None, SpacedBars()]
_CHOSEN = 'Como "12 mm @ 20 cm". Si no se indica, se elige.'


class _WallAndSoil(InputModel):
    altura: Annotated[float, Measure("0,6 m", "12 m")] = field("Altura del muro", help="Incluye la base.")
    base: Annotated[float, Measure("0,2 m", "15 m")] = field("Ancho de la base", help="Puntera, pantalla y talón.")
    puntera: Annotated[float, Measure("0 m", "10 m")] = field(
        "Longitud de la puntera", help="Lo que la base sobresale de la pantalla, del lado opuesto al relleno."
    )
    espesor_base: Annotated[float, Measure("15 cm", "200 cm")] = field("Espesor de la base")
    espesor_pantalla: Annotated[float, Measure("12 cm", "200 cm")] = field(
        "Espesor de la pantalla", help="El mismo en toda la altura."
    )
    peso_suelo: Annotated[float, Measure("10 kN/m3", "25 kN/m3")] = field("Peso unitario del relleno")
    friccion: Annotated[float, Measure("10°", "50°")] = field("Ángulo de fricción del relleno")
    mu: Annotated[float, Number(0.1, 1)] = field("Coeficiente de fricción bajo la base", help="Del estudio de suelos.")
    q_admisible: Annotated[float, _SOIL_PRESSURE] = field(
        "Presión admisible del suelo", help="Bruta, del estudio de suelos."
    )
    sobrecarga: Annotated[float, Measure("0 kN/m2", "100 kN/m2")] = field(
        "Sobrecarga sobre el relleno", "0 kN/m²", help="Uniforme, en proyección horizontal."
    )
    pendiente: Annotated[float, Slope()] = field(
        "Pendiente del relleno", "0°", help="Sube desde la corona del muro. En grados o en porcentaje."
    )
    altura_agua: Annotated[float, Measure("0 m", "12 m")] = field(
        "Altura del agua tras el muro", "0 m", help="Desde el fondo de la base. Sin agua, el relleno debe drenar."
    )
    peso_saturado: Annotated[float | None, Measure("12 kN/m3", "26 kN/m3")] = field(
        "Peso unitario del relleno saturado", None, help="Hace falta si hay agua."
    )


class WallInput(Strengths, _WallAndSoil, SheetInput):
    recubrimiento: Annotated[float, Measure("2 cm", "7,5 cm")] = field(
        "Recubrimiento de la pantalla", "5 cm", help="Libre. El de la base es siempre de 7,5 cm."
    )
    ciudad: Annotated[str | None, Text(known=city_labels)] = field(
        "Ciudad", None, help="O indique z. Sin ninguna de las dos no se verifica el sismo."
    )
    z: Annotated[float | None, Number(0.15, 1.0)] = field("Factor de zona, Z", None, help="NEC-SE-DS, Tabla 19.")
    suelo: Annotated[str | None, SOILS] = field("Perfil de suelo", None, help="NEC-SE-DS §3.2.1.")
    fa: Annotated[float | None, Number(0.3, 4)] = field(
        "Fa del estudio de sitio", None, help="Reemplaza al de la norma; el suelo F lo exige."
    )
    q_admisible_sismo: Annotated[float | None, _SOIL_PRESSURE] = field(
        "Presión admisible con sismo", None, help="Solo si el estudio de suelos la da; si no, se usa q_admisible."
    )
    fs_volcamiento: _Safety = field("Seguridad exigida al volcamiento", None, help="NEC-SE-GC pide 3.")
    fs_deslizamiento: _Safety = field("Seguridad exigida al deslizamiento", None, help="NEC-SE-GC pide 1,6.")
    fs_volcamiento_sismo: _Safety = field("Seguridad exigida al volcamiento con sismo", None, help="NEC-SE-GC pide 2.")
    fs_deslizamiento_sismo: _Safety = field(
        "Seguridad exigida al deslizamiento con sismo", None, help="NEC-SE-GC pide 1,05."
    )
    armado_pantalla: _Bars = field("Varillas verticales, del lado del relleno", None, help=_CHOSEN)
    armado_puntera: _Bars = field("Varillas inferiores de la puntera", None, help=_CHOSEN)
    armado_talon: _Bars = field("Varillas superiores del talón", None, help=_CHOSEN)
    armado_horizontal: _Bars = field("Varillas horizontales, en cada cara de la pantalla", None, help=_CHOSEN)
    armado_longitudinal: _Bars = field("Varillas a lo largo de la base, en cada cara", None, help=_CHOSEN)

    @property
    def heel(self) -> float:
        return round(self.base - self.puntera - self.espesor_pantalla, 9)

    @property
    def stem_height(self) -> float:
        return self.altura - self.espesor_base

    @property
    def slope(self) -> float:
        """As an angle."""
        return math.atan(self.pendiente)

    @property
    def known_city(self) -> str | None:
        return city_named(self.ciudad)

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        if problems := [Problem(*each) for each in (*self._wall_problems(), *self._site_problems())]:
            raise InputError(*problems)
        return self

    def _wall_problems(self) -> Iterator[tuple[str, str]]:
        if self.heel < 0:
            yield "base", "no puede ser menor que la puntera más el espesor de la pantalla"
        for key in ("espesor_pantalla", "espesor_base"):
            if getattr(self, key) - 2 * self.recubrimiento < LEAST_CORE * (1 - ROUNDING):
                yield key, "el recubrimiento no deja 6 cm para el acero de las dos caras"
        if self.stem_height <= 0:
            yield "altura", "incluye la base, así que debe ser mayor que espesor_base"
        if self.slope >= self.friccion * (1 - ROUNDING):
            yield "pendiente", "debe ser menor que el ángulo de fricción: un relleno más empinado no se sostiene"
        if self.altura_agua > self.altura * (1 + ROUNDING):
            yield "altura_agua", "no puede pasar de la altura del muro"
        if self.altura_agua and self.peso_saturado is None:
            yield "peso_saturado", "hace falta cuando se indica altura_agua"
        if self.peso_saturado and self.peso_saturado < self.peso_suelo * (1 - ROUNDING):
            yield "peso_saturado", "no puede ser menor que peso_suelo; indique el peso total, no el sumergido"
        if self.armado_puntera and not self.puntera:
            yield "armado_puntera", "este muro no tiene puntera"
        if self.armado_talon and not self.heel:
            yield "armado_talon", "este muro no tiene talón"

    def _site_problems(self) -> Iterator[tuple[str, str]]:
        if self.z is None and not self.ciudad:
            seismic = ("suelo", "fa", "q_admisible_sismo", "fs_volcamiento_sismo", "fs_deslizamiento_sismo")
            if key := next((key for key in seismic if getattr(self, key)), None):
                yield "ciudad", f"se indicó {key}, pero para verificar el sismo falta la ciudad, o bien z"
            return
        if self.z is None and not self.known_city:
            hint = did_you_mean(nearest(self.ciudad or "", hazard.cities()))
            yield "ciudad", f"«{self.ciudad}» no está entre las ciudades conocidas; indique z. {hint}".strip()
        if not self.suelo:
            yield "suelo", "indique el perfil, de A a F, para verificar el sismo"
        if self.suelo == "F" and not self.fa:
            yield "suelo", "el suelo F no tiene coeficientes en la norma: indique fa, de un estudio de sitio"
        if cause := why_not_seismic_allowable(self.q_admisible, self.q_admisible_sismo):
            yield "q_admisible_sismo", cause
