"""The walls and the footings: each in a table, and the one that governs worked in full."""

from collections import Counter
from collections.abc import Iterator
from functools import partial

from constru_nb.building.masonry.cells import CARRIED, JUNCTION
from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.building.masonry.footings import StripFooting
from constru_nb.building.masonry.lintels import least_beam
from constru_nb.building.masonry.piers import PierDesign
from constru_nb.calc.blocks import Block, Column, Figure, Heading, Paragraph, Ratio, Table
from constru_nb.calc.numbers import fixed
from constru_nb.calc.worksheet import Calculation, rounded_severity
from constru_nb.figures.masonry_house import foundation_plan
from constru_nb.inputs.fields import Sides


def worked_pier(pier: PierDesign) -> Iterator[Block]:
    yield from pier.actions.blocks
    yield from pier.design.calculation.blocks


def _outcome(calculation: Calculation) -> tuple[Ratio, bool]:
    return Ratio(calculation.severity[1]), calculation.passes


def walls(result: MasonryHouseResult) -> Iterator[Block]:
    confined = result.house.is_confined
    steel = ("Columnas", "Viga de amarre") if confined else ("Refuerzo vertical", "Refuerzo horizontal")
    rows = [
        (
            design.task.name,
            str(design.column or design.verticals),
            str(design.beam or design.horizontals),
            *_outcome(design.calculation),
        )
        for design in (each.design for each in result.piers.values())
    ]
    yield Table("Lo que pide cada tramo", [*map(Column, ("Tramo", *steel, "Razón", "Resultado"))], rows)
    yield from _ties(result) if confined else _added_steel(result)
    worst = max(result.piers.values(), key=lambda each: rounded_severity(each.design.calculation))
    yield Heading(f"El tramo que rige: {worst.pier.name}", 3)
    yield from worked_pier(worst)
    yield from _lintels_and_corners(result)


def _lintels_and_corners(result: MasonryHouseResult) -> Iterator[Block]:
    lintels = [each.calculation for each in result.lintels]
    if lintels:
        rows = [(each.calculation.element, str(each.beam), *_outcome(each.calculation)) for each in result.lintels]
        yield Heading("Vigas de amarre sobre los vanos", 3)
        yield Table("Vigas sobre los vanos", [*map(Column, ("Viga", "Sección y acero", "Razón", "Resultado"))], rows)
    for title, works in (
        ("La viga que rige", lintels),
        ("La columna común a dos muros que rige", result.shared_columns),
        ("Donde el acero tiene menos sitio", result.room),
    ):
        if works:
            worst = max(works, key=rounded_severity)
            yield Heading(f"{title}: {worst.element}", 3)
            yield from worst.blocks


def _added_steel(result: MasonryHouseResult) -> Iterator[Block]:
    """What is built beyond what each pier asks for."""
    walls, spanning, rows = [w for plan in result.plans for w in plan.walls], {e.wall for e in result.lintels}, []
    for wall in walls:
        own = [each for each in result.cells if each.wall is wall]
        groups = (
            [each for each in own if each.role == JUNCTION],
            [each for each in own if each.role == CARRIED],
            [each for each in own if each.is_enlarged and each.role != JUNCTION],
        )
        counted = (sorted(Counter(each.diameter for each in group).items()) for group in groups)
        bars = [" + ".join(f"{count}Ø{size}" for size, count in sizes) or None for sizes in counted]
        beam = None if wall in spanning else str(least_beam(result.house, wall))
        if beam or any(bars):
            rows.append((wall.label, *bars, beam))
    yield Paragraph(
        "La celda de cada encuentro lleva una varilla como la mayor de sus tramos. Cada varilla del piso alto llega al "
        "cimiento, con una más o una más gruesa en la planta baja. Un muro sin vanos lleva la viga de amarre mínima, "
        "que no se calcula. Nada de esto se cuenta en la resistencia."
    )
    titles = ("Muro", "En encuentros", "Bajan del piso alto", "Engrosadas a", "Viga de amarre mínima")
    yield Table("Acero que se construye además del calculado", [*map(Column, titles)], rows)


def _ties(result: MasonryHouseResult) -> Iterator[Block]:
    places: dict[tuple[str, ...], list[str]] = {}
    for number, columns in enumerate(result.columns, 1):
        for each in columns:
            assert each.steel
            kind = str(number), str(Sides(*each.sides)), str(each.steel.bars), str(each.steel.stirrups)
            places.setdefault(kind, []).append(f"({fixed(each.point.x, 2)};\u00a0{fixed(each.point.y, 2)})")
    titles = ("Piso", "X×Y (cm)", "Varillas", "Estribos", "Centros (X; Y), en m")
    rows = [(*kind, ", ".join(points)) for kind, points in sorted(places.items())]
    yield Table("Columnas de confinamiento que se construyen", [*map(Column, titles)], rows)
    beams: dict[str, list[str]] = {}
    for wall, beam in result.beams.items():
        beams.setdefault(str(beam), []).append(wall.label)
    rows = [(beam, ", ".join(names)) for beam, names in beams.items()]
    yield Table(
        "Vigas de amarre que se construyen, corridas sobre todo el muro", (Column("Viga"), Column("Muros")), rows
    )


def _footing_row(each: StripFooting) -> tuple[object, ...]:
    size, steel = str(Sides(each.width, each.depth)), each.steel
    return (
        each.calculation.element,
        each.wall.length,
        size,
        str(steel.bars),
        steel.stirrups,
        *_outcome(each.calculation),
    )


def footings(result: MasonryHouseResult) -> Iterator[Block]:
    yield Figure("Cimientos corridos: ancho por altura, en cm", partial(foundation_plan, result))
    titles = ("Ancho×altura (cm)", "Arriba y abajo", "Estribos (cm)", "Razón", "Resultado")
    columns = (Column("Cimiento"), Column("Longitud", "m", decimals=2), *map(Column, titles))
    yield Table("Cimientos corridos", columns, [*map(_footing_row, result.footings)])
    worst = max((each.calculation for each in result.footings), key=rounded_severity)
    yield Heading(f"El cimiento que rige: {worst.element}", 3)
    yield from worst.blocks
