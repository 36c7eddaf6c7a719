"""The layers of a drawing, each with its pen."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Layer:
    """`weight` and `dashes` are millimetres on paper; `colour` is AutoCAD's index, and `ink` the PDF's."""

    name: str
    weight: float
    colour: int
    ink: str = "#000000"
    dashes: tuple[float, ...] = ()


AXES = Layer("EJES", 0.13, 8, "#707070", (10, 1.5, 1.5, 1.5))
CONCRETE = Layer("HORMIGON", 0.35, 7)
COLUMNS = Layer("COLUMNAS", 0.5, 7)
BEAMS = Layer("VIGAS", 0.35, 7)
FOOTINGS = Layer("CIMIENTOS", 0.35, 7)
SLABS = Layer("LOSAS", 0.25, 7)
BLOCKS = Layer("BLOQUES", 0.09, 9, "#a8a8a8")
MASONRY = Layer("MAMPOSTERIA", 0.25, 32, "#5a3a1e")
HIDDEN = Layer("OCULTO", 0.18, 8, "#404040", (2.5, 1.2))
THIN = Layer("AUXILIAR", 0.13, 8, "#404040")
BARS = Layer("ACERO", 0.5, 1, "#a31515")
TOP_BARS = Layer("ACERO-SUPERIOR", 0.5, 5, "#14418c")
HOOPS = Layer("ESTRIBOS", 0.25, 94, "#1d6b3a")
JOINTS = Layer("JUNTAS", 0.35, 6, "#7a1f7a", (1.5, 1))
PROPERTY = Layer("LINDEROS", 0.5, 6, "#7a1f7a", (12, 2, 2, 2, 2, 2))
HATCHES = Layer("SOMBREADO", 0.09, 8, "#707070")
DIMENSIONS = Layer("COTAS", 0.13, 7)
TEXTS = Layer("TEXTOS", 0.18, 7)
TABLES = Layer("CUADROS", 0.18, 7)
FRAME = Layer("ROTULO", 0.5, 7)
WARNING = Layer("AVISO", 0.7, 1, "#c00000")
