"""The keys that turn a full rectangular storey into a real one."""

import re
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from constru_nb.building.grid import Place, place_name
from constru_nb.calc.errors import InputError
from constru_nb.inputs.fields import Choice, Flag, Measure, Number, Reader, Rectangle, Sides, Slope, field
from constru_nb.inputs.model import InputModel

Kind = Literal["columna", "viga", "vano"]
_EXAMPLES: dict[Kind, str] = {
    "columna": 'un cruce de ejes, como "B2"',
    "viga": 'un tramo sobre un eje, como "A1-C1"',
    "vano": 'dos esquinas opuestas, como "B2-C3"',
}
_CROSSING = r"\s*([A-Z])\s*([1-9]\d?)\s*"
_MOST_ITEMS = 200
SECTION_SIDE = Measure("15 cm", "150 cm")
LINE_LOAD = Measure("0 kN/m", "60 kN/m")


@dataclass(frozen=True, slots=True)
class Stretch:
    """A crossing, a length of one axis, or a rectangle of panels, between two crossings."""

    low: Place
    high: Place

    @property
    def kind(self) -> Kind:
        kinds: tuple[Kind, ...] = ("columna", "viga", "vano")
        return kinds[sum(a != b for a, b in zip(self.low, self.high, strict=True))]

    @property
    def axis(self) -> int:
        """Of a beam."""
        return int(self.low[0] == self.high[0])

    @property
    def line(self) -> int:
        return self.low[1 - self.axis]

    def bays(self, axis: int) -> range:
        return range(self.low[axis], self.high[axis])

    def __str__(self) -> str:
        return "-".join(map(place_name, dict.fromkeys((self.low, self.high))))


class Located(Reader):
    def __init__(self, *kinds: Kind) -> None:
        self._kinds = kinds

    def read(self, typed: Any) -> Stretch:
        if match := re.fullmatch(f"{_CROSSING}(?:[-–—:]{_CROSSING})?", str(typed).upper()):
            first, last = match.groups()[:2], match.groups()[2:] if match[3] else match.groups()[:2]
            along_x = sorted(ascii_uppercase.index(letter) for letter, _ in (first, last))
            along_y = sorted(int(number) - 1 for _, number in (first, last))
            stretch = Stretch((along_x[0], along_y[0]), (along_x[1], along_y[1]))
            if stretch.kind in self._kinds:
                return stretch
        raise ValueError(f"«{typed}» debe ser {', o '.join(_EXAMPLES[kind] for kind in self._kinds)}")


class GridLine(Reader):
    """An axis by its label, read as the direction that it cuts and its index along it."""

    def read(self, typed: Any) -> tuple[int, int]:
        if not re.fullmatch(r"[A-Z]|[1-9]\d?", label := str(typed).strip().upper()):
            raise ValueError(f'«{typed}» debe ser el nombre de un eje, como "A" o "3"')
        return (1, int(label) - 1) if label.isdigit() else (0, ascii_uppercase.index(label))


class VoidInput(InputModel):
    vano: Annotated[Stretch, Located("vano")] = field("Vano", help="Por dos esquinas opuestas, como «B2-C3».")
    medidas: Annotated[Sides | None, Rectangle(Measure("0,3 m", "15 m"))] = field(
        "Medidas del hueco", None, help="En X por en Y, desde los ejes. Sin ellas, el hueco es todo el vano."
    )
    esquina: Annotated[Stretch | None, Located("columna")] = field(
        "Esquina del hueco", None, help="La del vano en la que está, como «B2»."
    )
    escalera: Annotated[Stretch | None, Located("viga")] = field(
        "Viga a la que llega la escalera", None, help="Como «B2-C2». Sin ella, el hueco no tiene escalera."
    )
    peso_escalera: Annotated[float | None, Measure("0,3 kN/m2", "15 kN/m2")] = field(
        "Carga muerta de la escalera", None, help="En planta. Sin ella, la de una de hormigón de 15 cm con acabados."
    )

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if (self.medidas is None) != (self.esquina is None):
            raise InputError.at("esquina" if self.medidas else "medidas", "medidas y esquina se indican juntas")
        if self.peso_escalera and not self.escalera:
            raise InputError.at("escalera", "falta la viga que recibe el peso de la escalera")
        return self


class CantileverInput(InputModel):
    borde: Annotated[Stretch, Located("viga")] = field("Borde del que sale el volado", help="Como «A1-C1».")
    longitud: Annotated[float, Measure("0,3 m", "2,5 m")] = field("Longitud del volado", help="Desde el eje.")
    fachada: Annotated[float, LINE_LOAD] = field(
        "Fachada o antepecho en la punta", "0 kN/m", help="Peso por metro de borde."
    )
    balcon: Annotated[bool, Flag()] = field("El volado es un balcón", False, help="Lleva 4,8 kN/m² de carga viva.")


class WallInput(InputModel):
    viga: Annotated[Stretch, Located("viga")] = field("Viga bajo la pared", help="Como «A1-A3».")
    carga: Annotated[float, LINE_LOAD] = field("Peso de la pared", help="Por metro; se suma a «paredes».")


class TankInput(InputModel):
    sobre: Annotated[Stretch, Located("columna", "viga")] = field(
        "Apoyo del tanque", help="Una columna, «B2», o el centro de una viga, «B2-C2». La losa no lo recibe."
    )
    peso: Annotated[float, Measure("0,5 kN", "500 kN")] = field("Peso del tanque", help="Lleno, con su base.")


class OwnSection(InputModel):
    elemento: Annotated[Stretch, Located("columna", "viga")] = field(
        "Elemento con sección propia", help="Una columna, «B2», o las vigas de un tramo, «A1-C1»."
    )
    seccion: Annotated[Sides, Rectangle(SECTION_SIDE)] = field(
        "Sección propia", help="Lado en X por lado en Y, o ancho por altura."
    )


class LightRoof(InputModel):
    peso: Annotated[float, Measure("0,03 kN/m2", "1,5 kN/m2")] = field(
        "Peso del techo", help="Planchas o tejas, correas y cerchas, por metro cuadrado de faldón."
    )
    pendiente: Annotated[float, Slope()] = field("Pendiente del techo", help="Como «25 %» o «15°».")
    cumbrera: Annotated[str, Choice({"x": "paralela a X", "y": "paralela a Y"})] = field(
        "Dirección de la cumbrera", help="Las vigas paralelas a ella reciben el techo."
    )
    paredes_debajo: Annotated[float, LINE_LOAD] = field(
        "Paredes bajo las vigas del techo",
        help="Peso medio por metro de viga. No las cargan, pero en un sismo su mitad superior las empuja.",
    )
    aguas: Annotated[float, Number(1, 2, only=(1, 2))] = field("Aguas del techo", 2)
    alero: Annotated[float, Measure("0 m", "1,5 m")] = field(
        "Alero", "0 m", help="En todo el contorno, desde los ejes."
    )

    @property
    def ridge_axis(self) -> int:
        return "xy".index(self.cumbrera)

    @model_validator(mode="after")
    def _is_a_roof(self) -> Self:
        if self.pendiente > 1:
            raise InputError.at("pendiente", "con más de 45° la masa del techo ya no puede ponerse en sus vigas")
        return self


def _items(title: str, help: str) -> Any:
    return field(title, (), help=help, max_length=_MOST_ITEMS)


class StoreyShape(InputModel):
    sin_vanos: tuple[Annotated[Stretch, Located("vano")], ...] = _items(
        "Vanos que el piso no tiene", "Como «C2-D3». Con ellos se van las vigas y columnas que no tocan otro vano."
    )
    sin_columnas: tuple[Annotated[Stretch, Located("columna")], ...] = _items(
        "Cruces sin columna", "Como «B2». Las vigas pasan de largo, o una descansa en otra."
    )
    secciones: tuple[OwnSection, ...] = _items("Secciones propias", "De las vigas o columnas que difieren del resto.")
    huecos: tuple[VoidInput, ...] = _items("Huecos y escaleras", "En la losa que cubre este piso; sus vigas se quedan.")
    volados: tuple[CantileverInput, ...] = _items("Volados", "De la losa que cubre este piso.")
    muros: tuple[WallInput, ...] = _items("Paredes sobre vigas", "Las que descansan en las vigas de esta losa.")
    tanques: tuple[TankInput, ...] = _items("Tanques", "Y otros pesos permanentes concentrados.")
    techo: LightRoof | None = field("Techo liviano, en lugar de losa", None)
