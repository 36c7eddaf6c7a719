"""The input of the `viga` template."""

from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.errors import InputError, Problem
from constru_nb.codes.nec_hm.materials import STIRRUP_BARS
from constru_nb.inputs.fields import Flag, Measure, Number, field
from constru_nb.sheets.bars import BarsReader, DiameterReader, GivenSteel
from constru_nb.sheets.beam.deflection import DeflectionInput
from constru_nb.sheets.materials import LEAST_CORE, MaterialsInput
from constru_nb.sheets.sheet import SheetInput

_MOMENT = Measure("-5000 kN*m", "5000 kN*m")
_AREA = Measure("0,5 cm2", "300 cm2")
_SPACING = Measure("4 cm", "60 cm")
_DEEP_BEAM = 4
_LEAST_BAR_RADIUS = 0.004


class BeamInput(MaterialsInput, SheetInput):
    b: Annotated[float, Measure("15 cm", "150 cm")] = field("Ancho, b")
    h: Annotated[float, Measure("15 cm", "200 cm")] = field("Altura, h")
    d: Annotated[float | None, Measure("8 cm", "200 cm")] = field(
        "Peralte efectivo, d", None, help="Si no se indica, o si las varillas dejan uno menor, rige el de ellas."
    )
    Mu: Annotated[float | None, _MOMENT] = field(
        "Momento mayorado, Mu", None, help="Positivo tracciona la cara inferior; negativo, la superior."
    )
    Mu_negativo: Annotated[float | None, _MOMENT] = field(
        "Momento negativo mayorado", None, help="Para dar los dos momentos a la vez. Su signo no importa."
    )
    Vu: Annotated[float | None, Measure("-5000 kN", "5000 kN")] = field(
        "Cortante mayorado, Vu", None, help="Su signo no importa."
    )
    Tu: Annotated[float | None, Measure("-1000 kN*m", "1000 kN*m")] = field(
        "Torsión mayorada, Tu", None, help="Su signo no importa."
    )
    torsion_de_compatibilidad: Annotated[bool | None, Flag()] = field(
        "La torsión es de compatibilidad",
        None,
        help="Solo si la estructura sigue en equilibrio sin ella; entonces se limita a la de agrietamiento.",
    )
    sismica: Annotated[bool, Flag()] = field(
        "Es parte de un pórtico especial", True, help="Añade rótulas, límites de geometría y momentos reversibles."
    )
    luz_libre: Annotated[float | None, Measure("0,5 m", "20 m")] = field(
        "Luz libre", None, help="Entre caras de columnas. Con wu, da el cortante por capacidad."
    )
    wu: Annotated[float | None, Measure("0 kN/m", "800 kN/m")] = field(
        "Carga gravitacional mayorada, wu", None, help="1,2 D + L + 0,2 S, uniforme o su equivalente en cortante."
    )
    varillas_superiores: Annotated[GivenSteel | None, BarsReader()] = field(
        "Varillas superiores", None, help="Como «3Ø16» o «3d16 + 2d14». Si no se indican, se eligen."
    )
    varillas_inferiores: Annotated[GivenSteel | None, BarsReader()] = field("Varillas inferiores", None)
    As_superior: Annotated[float | None, _AREA] = field(
        "Área del acero superior", None, help="En lugar de las varillas."
    )
    As_inferior: Annotated[float | None, _AREA] = field(
        "Área del acero inferior", None, help="En lugar de las varillas."
    )
    varillas_laterales: Annotated[GivenSteel | None, BarsReader()] = field(
        "Varillas laterales", None, help="Por torsión, entre los dos costados."
    )
    estribo: Annotated[int | None, DiameterReader(STIRRUP_BARS)] = field(
        "Diámetro del estribo", None, help="De 10 a 16 mm."
    )
    ramas: Annotated[float | None, Number(2, 8, whole=True)] = field("Ramas del estribo", None)
    separacion_estribos: Annotated[float | None, _SPACING] = field(
        "Separación de los estribos", None, help="Fuera de las rótulas, y en ellas si no se da otra."
    )
    separacion_rotula: Annotated[float | None, _SPACING] = field("Separación en las rótulas", None)
    deflexion: DeflectionInput | None = field("Deflexión", None)

    @property
    def sagging(self) -> float:
        return max(self.Mu or 0, 0)

    @property
    def hogging(self) -> float:
        return max(-(self.Mu or 0), abs(self.Mu_negativo or 0))

    @property
    def top(self) -> GivenSteel | None:
        return GivenSteel(self.As_superior) if self.As_superior else self.varillas_superiores

    @property
    def bottom(self) -> GivenSteel | None:
        return GivenSteel(self.As_inferior) if self.As_inferior else self.varillas_inferiores

    @property
    def _span_problem(self) -> str | None:
        if not self.luz_libre:
            return None if self.wu is None else "hace falta cuando se indica wu"
        is_cantilever = self.deflexion and self.deflexion.is_cantilever
        if not (self.sismica or is_cantilever) and self.luz_libre <= _DEEP_BEAM * self.h:
            return "no pasa de cuatro veces h: es una viga de gran altura, que esta plantilla no calcula"
        return None

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        inset = self.recubrimiento + (self.estribo or STIRRUP_BARS[0]) / 1000
        causes = {
            "b": self.b - 2 * self.recubrimiento < LEAST_CORE and "el recubrimiento no deja sitio para el acero",
            "h": self.h - 2 * inset < LEAST_CORE and "el recubrimiento no deja sitio para el acero",
            "d": self.d is not None
            and not self.h / 2 < self.d <= self.h - inset - _LEAST_BAR_RADIUS + 1e-9
            and "debe pasar de la mitad de h y dejar sitio, hasta h, al recubrimiento, al estribo y a media varilla",
            "Mu": not any((self.Mu, self.Mu_negativo, self.Vu, self.Tu, self.wu is not None, self.deflexion))
            and "no hay nada que verificar: indique un momento, un cortante, una torsión o wu",
            "Mu_negativo": self.deflexion
            and self.deflexion.is_cantilever
            and self.sagging > self.hogging
            and "un voladizo tracciona arriba: dé su momento aquí, o como un Mu negativo",
            "Tu": self.Tu is None
            and (self.varillas_laterales or self.torsion_de_compatibilidad)
            and "hace falta cuando se indican varillas_laterales o torsion_de_compatibilidad",
            "As_superior": self.As_superior and self.varillas_superiores and "indique el área o las varillas, no ambas",
            "As_inferior": self.As_inferior and self.varillas_inferiores and "indique el área o las varillas, no ambas",
            "wu": self.sismica and self.luz_libre and self.wu is None and "hace falta para el cortante por capacidad",
            "luz_libre": self._span_problem,
            "sismica": not self.sismica
            and (self.wu is not None or self.separacion_rotula)
            and "wu y separacion_rotula solo intervienen en una viga de pórtico especial; indique Mu y Vu",
            "estribo": (self.separacion_estribos or self.separacion_rotula)
            and not self.estribo
            and "hace falta cuando se indica una separación",
            "varillas_laterales": self.varillas_laterales
            and self.varillas_laterales.count % 2
            and "su número debe ser par: van repartidas entre los dos costados",
        }
        if problems := [Problem(key, cause) for key, cause in causes.items() if isinstance(cause, str)]:
            raise InputError(*problems)
        return self
