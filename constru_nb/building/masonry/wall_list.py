"""How a storey's walls, their openings and its slab's voids are written."""

import re
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple, Self

from pydantic import model_validator

from constru_nb.calc.errors import InputError
from constru_nb.inputs.fields import Choice, Measure, Reader, Rectangle, Text, field, with_unit_of
from constru_nb.inputs.model import InputModel

_COORDINATE = Measure("-60 m", "60 m")
_OPENING_KINDS = Choice({"puerta": "puerta", "ventana": "ventana"})
THICKNESS = Measure("8 cm", "40 cm")


def snapped(length: float) -> float:
    """To the millimetre, so that lengths typed in different units meet."""
    return round(length, 3) + 0.0


class Point(NamedTuple):
    x: float
    y: float


class _PointReader(Reader):
    def read(self, typed: Any) -> Point:
        parts = [part.strip() for part in str(typed).split(";")]
        if not isinstance(typed, str) or len(parts) != 2:
            raise ValueError(f'«{typed}» debe dar X e Y con su unidad, separados por punto y coma, como "0; 3,5 m"')
        y = _COORDINATE.read(parts[1])
        return Point(snapped(_COORDINATE.read(with_unit_of(*parts))), snapped(y))


@dataclass(frozen=True, slots=True)
class GivenOpening:
    kind: str
    width: float
    height: float
    offset: float  # from the wall's `desde` to the nearer jamb


class _OpeningReader(Reader):
    def read(self, typed: Any) -> GivenOpening:
        match = re.fullmatch(r"\s*([^\W\d]+)\s+(?:de\s+)?(\S.*)\sa\s(.+)", str(typed), re.IGNORECASE)
        if not match:
            raise ValueError(f'«{typed}» debe dar tipo, ancho por alto y posición, como "puerta 0,9x2,1 m a 1,2 m"')
        width, height = Rectangle(Measure("20 cm", "8 m")).read(match[2])
        offset = Measure("0 m", "60 m").read(match[3].strip())
        return GivenOpening(_OPENING_KINDS.read(match[1]), snapped(width), snapped(height), snapped(offset))


class GivenWall(InputModel):
    nombre: Annotated[str, Text(8)] = field("Nombre del muro", help="Corto, como el de su eje: «A» o «2».")
    desde: Annotated[Point, _PointReader()] = field("Desde", help="X e Y de un extremo de su eje, como «0; 3,5 m».")
    hasta: Annotated[Point, _PointReader()] = field("Hasta", help="El otro extremo.")
    vanos: tuple[Annotated[GivenOpening, _OpeningReader()], ...] = field(
        "Vanos",
        (),
        help="Como «ventana 1,2x1 m a 3 m»: ancho por alto, y distancia del inicio del muro al borde del vano.",
        max_length=20,
    )
    espesor: Annotated[float | None, THICKNESS] = field("Espesor", None, help="Si no es el de los demás muros.")

    @model_validator(mode="after")
    def _is_straight(self) -> Self:
        run = [abs(end - start) for start, end in zip(self.desde, self.hasta, strict=True)]
        if min(run):
            raise InputError.at("hasta", "el muro debe ser paralelo a X o a Y: los muros oblicuos no se calculan")
        if max(run) < 0.5:
            raise InputError.at("hasta", "el muro mide menos de 50 cm")
        reached = -1.0
        for opening in sorted(self.vanos, key=lambda each: each.offset):
            if opening.offset <= reached:
                raise InputError.at("vanos", "dos vanos se tocan o se cruzan: escríbalos como uno solo")
            reached = snapped(opening.offset + opening.width)
        if reached > snapped(max(run)):
            raise InputError.at("vanos", "un vano pasa del final del muro; su posición se mide a partir de «desde»")
        return self


class Void(InputModel):
    desde: Annotated[Point, _PointReader()] = field("Esquina del hueco", help="X e Y, como «0; 3,5 m».")
    hasta: Annotated[Point, _PointReader()] = field("Esquina opuesta")
    escalera: Annotated[float | None, Measure("0,5 kN/m2", "15 kN/m2")] = field(
        "Peso de la escalera", None, help="En planta y con acabados, si el hueco lleva una; recibe la carga viva."
    )

    @property
    def area(self) -> float:
        return abs((self.hasta.x - self.desde.x) * (self.hasta.y - self.desde.y))

    @model_validator(mode="after")
    def _has_an_area(self) -> Self:
        if min(abs(end - start) for start, end in zip(self.desde, self.hasta, strict=True)) < 0.1:
            raise InputError.at("hasta", "debe ser la esquina opuesta de un hueco de al menos 10 cm de lado")
        return self
