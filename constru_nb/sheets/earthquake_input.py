"""The input of the `sismo` template."""

from itertools import pairwise
from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.errors import InputError, Problem
from constru_nb.codes.nec_ds.systems import systems
from constru_nb.inputs.fields import Choice, Measure, Number, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.importance import Importance
from constru_nb.sheets.sheet import SheetInput
from constru_nb.sheets.site import SeismicSite

REGULARITY = Number(0.81, 1, only=(1, 0.9, 0.81))
_SYSTEMS = Choice({key: system.description for key, system in systems().items()})
_FORCE = Measure("1 kN", "500000 kN")
Displacement = Annotated[float | None, Measure("0 mm", "3000 mm")]


class Floor(InputModel):
    altura: Annotated[float, Measure("1 m", "20 m")] = field("Altura del entrepiso")
    peso: Annotated[float, _FORCE] = field("Peso sísmico", help="D; en bodegas, D + 0,25 L (NEC-SE-DS §6.1.7).")
    gravedad: Annotated[float | None, _FORCE] = field(
        "Carga vertical, D + L", None, help="De este piso solo, sin mayorar; para el índice de estabilidad (§6.3.8)."
    )
    deriva_elastica: Displacement = field(
        "Desplazamiento relativo",
        None,
        help="Elástico, del centro de masas respecto del piso inferior, con las fuerzas reducidas.",
    )
    desplazamiento: Displacement = field(
        "Desplazamiento total", None, help="En lugar del relativo: del centro de masas respecto de la base."
    )
    deriva_maxima: Displacement = field(
        "Desplazamiento relativo máximo", None, help="En la columna más desfavorable, con torsión accidental (§6.3.9)."
    )
    fuerza_aplicada: Annotated[float | None, Measure("0,01 kN", "500000 kN")] = field(
        "Fuerza lateral del modelo",
        None,
        help="Si no fue la de esta hoja. Con ella, y sin periodo, se usa el período de Rayleigh.",
    )


class EarthquakeInput(Importance, SeismicSite, SheetInput):
    sistema: Annotated[str, _SYSTEMS] = field("Sistema estructural", help="NEC-SE-DS, Tablas 15 y 16.")
    otros_sistemas: tuple[Annotated[str, _SYSTEMS], ...] = field(
        "Otros sistemas", (), help="En una estructura mixta rige el menor R, y los límites de todos.", max_length=10
    )
    luz_maxima: Annotated[float | None, Measure("1 m", "100 m")] = field(
        "Luz mayor", None, help="En los pórticos de vivienda."
    )
    phi_p: Annotated[float, REGULARITY] = field(
        "Regularidad en planta, φP", 1.0, help="1, 0,9 o 0,81 (NEC-SE-DS, Tabla 13)."
    )
    phi_e: Annotated[float, REGULARITY] = field(
        "Regularidad en elevación, φE", 1.0, help="1, 0,9 o 0,81 (NEC-SE-DS, Tabla 14)."
    )
    periodo: Annotated[float | None, Measure("0,01 s", "15 s")] = field(
        "Período del modelo", None, help="Método 2; se limita a 1,3 Ta (NEC-SE-DS §6.3.3)."
    )
    cortante_dinamico: Annotated[float | None, _FORCE] = field(
        "Cortante basal dinámico", None, help="Sin escalar; da el factor de escala (NEC-SE-DS §6.2.2)."
    )
    peso_volado: Annotated[float | None, Measure("0,1 kN", "50000 kN")] = field(
        "Peso de un volado", None, help="Da su fuerza vertical reversible (NEC-SE-DS §3.4.4)."
    )
    pisos: tuple[Floor, ...] = field("Pisos", help="De abajo hacia arriba.", min_length=1, max_length=100)

    def has(self, key: str) -> bool:
        return getattr(self.pisos[0], key) is not None

    @property
    def storey_displacements(self) -> list[float] | None:
        """Of each floor's centre of mass, relative to the one below."""
        if self.has("deriva_elastica"):
            return [floor.deriva_elastica or 0.0 for floor in self.pisos]
        totals = [0.0, *(floor.desplazamiento or 0.0 for floor in self.pisos)]
        return [upper - lower for lower, upper in pairwise(totals)] if self.has("desplazamiento") else None

    @model_validator(mode="after")
    def _floors_agree(self) -> Self:
        problems = [
            Problem(f"pisos[{number}].{key}", "debe indicarse en todos los pisos o en ninguno")
            for key in Floor.model_fields
            for number, floor in enumerate(self.pisos, 1)
            if getattr(floor, key) is None and any(getattr(other, key) is not None for other in self.pisos)
        ]
        if problems := problems or self._displacement_problems():
            raise InputError(*problems)
        return self

    def _displacement_problems(self) -> list[Problem]:
        relative = self.storey_displacements
        if self.has("deriva_elastica") and self.has("desplazamiento"):
            return [Problem("pisos[1].desplazamiento", "indique deriva_elastica o desplazamiento, no ambos")]
        if relative is None:
            needing = [key for key in ("deriva_maxima", "fuerza_aplicada") if self.has(key)]
            return [Problem(f"pisos[1].{key}", "necesita deriva_elastica o desplazamiento") for key in needing]
        problems = []
        for number, (floor, moved) in enumerate(zip(self.pisos, relative, strict=True), 1):
            if moved <= 0:
                key = "desplazamiento" if self.has("desplazamiento") else "deriva_elastica"
                problems.append(Problem(f"pisos[{number}].{key}", "el piso debe desplazarse más que el inferior"))
            elif floor.deriva_maxima is not None and floor.deriva_maxima < moved * (1 - 1e-9):
                problems.append(
                    Problem(f"pisos[{number}].deriva_maxima", "no puede ser menor que la del centro de masas")
                )
        return problems
