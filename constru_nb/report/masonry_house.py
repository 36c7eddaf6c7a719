"""The chapters of `vivienda_mamposteria`, by the names that its notebook uses."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

from constru_nb.building.gravity import CASES
from constru_nb.building.masonry.cells import CARRIED, JUNCTION
from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.building.masonry.footings import StripFooting
from constru_nb.building.masonry.lintels import least_beam
from constru_nb.building.masonry.piers import PierDesign
from constru_nb.calc.blocks import Block, Column, Figure, Heading, Paragraph, Ratio, Table
from constru_nb.calc.numbers import fixed
from constru_nb.calc.quantity import reader_text
from constru_nb.calc.worksheet import Calculation, rounded_severity
from constru_nb.codes.nec_vivienda import masonry as viv
from constru_nb.codes.nec_vivienda.shear import SOURCE
from constru_nb.figures.masonry_house import foundation_plan, storey_plan
from constru_nb.inputs.fields import Sides
from constru_nb.report.annex import Chapter, with_annex
from constru_nb.report.checklist import checklist
from constru_nb.report.masonry_schedule import quantities
from constru_nb.report.masonry_specifications import specifications

_metres = partial(Column, unit="m", decimals=2)
_force = partial(Column, unit="kN", decimals=2)


def synopsis(result: MasonryHouseResult) -> Iterator[Block]:
    seismic, text = result.seismic, partial(reader_text, system=result.system)
    x, y = (text(each.strength, "kN") for each in result.directions[:2])
    yield Paragraph(
        f"Vivienda de mampostería {result.house.materiales.tipo}, de "
        f"{('un piso', 'dos pisos')[len(result.plans) - 1]}. Su peso sísmico, {text(result.values['W'].si, 'kN')}, "
        f"da un cortante basal de {text(seismic.shear.design, 'kN')} según {seismic.shear.governing}. La planta "
        f"baja resiste {x} en X y {y} en Y."
    )


def plan_figure(result: MasonryHouseResult, storey: int) -> Figure:
    return Figure(f"Muros del piso {storey + 1}, y la losa que los cubre", partial(storey_plan, result, storey))


def description(result: MasonryHouseResult) -> Iterator[Block]:
    columns = (Column("Piso"), _metres("Altura"), Column("Uso"), Column("Losa"), Column("Área", "m2", decimals=2))
    rows = [
        (str(number), storey.altura, storey.use.description, str(storey.losa), plan.area, plan.slab_span)
        for number, (storey, plan) in enumerate(zip(result.house.pisos, result.plans, strict=True), 1)
    ]
    yield Table("Pisos", (*columns, _metres("Luz de la losa")), rows)
    yield from (plan_figure(result, storey) for storey in range(len(result.plans)))


def openings(result: MasonryHouseResult) -> Iterator[Block]:
    if not result.openings:
        yield Paragraph("Los muros no tienen vanos.")
        return
    rows = [
        (each.element, each.checks[0].demand, min((c.capacity for c in each.checks[1:]), default=None), each.passes)
        for each in result.openings
    ]
    columns = (Column("Muro"), Column("Vanos", "%", decimals=1), _metres("Menor separación"), Column("Resultado"))
    yield Table("Vanos de cada muro", columns, rows, SOURCE)
    worst = max(result.openings, key=lambda each: round(each.ratio(viv.OPENINGS.id, viv.OPENING_GAP.id), 7))
    yield Heading(f"El que rige: {worst.element}")
    yield from worst.blocks


def take_down(result: MasonryHouseResult) -> Iterator[Block]:
    for storey in result.loads:
        yield Heading(storey.calculation.element)
        yield from storey.calculation.blocks
    rows = [
        (pier.name, pier.length, pier.thickness, *(load or None for load in loads.base))
        for storey in result.loads
        for pier, loads in storey.piers.items()
    ]
    columns = (Column("Tramo"), _metres("Longitud"), _metres("Espesor"), *map(_force, CASES))
    yield Table("Cargas sin mayorar al pie de cada tramo", columns, rows)


def equilibrium(result: MasonryHouseResult) -> Iterator[Block]:
    rows = [(each.name, each.applied, each.reaction, each.check.passes) for each in result.balances]
    columns = (Column("Carga"), _force("Por áreas y longitudes"), _force("Al pie de los tramos"), Column("Resultado"))
    yield Table("Equilibrio de pesos", columns, rows)


def torsion(result: MasonryHouseResult) -> Iterator[Block]:
    storeys = result.seismic.storeys
    columns = [_metres(f"{name}, {axis}") for name in ("Masas", "Cortante", "Rigidez") for axis in "XY"]
    rows = [
        (str(number), each.shear, *each.mass_centre, *each.shear_centre, *each.diaphragm.centre)
        for number, each in enumerate(storeys, 1)
    ]
    yield Table("Cortante de cada piso y coordenadas de sus centros", (Column("Piso"), _force("V"), *columns), rows)
    for each in storeys:
        yield Heading(each.torsion_work.element)
        yield from each.torsion_work.blocks
    forces = result.seismic.piers
    shares = [
        (
            p.name,
            "XY"[p.axis],
            storeys[p.storey].diaphragm.stiffness[p],
            forces[p].direct,
            forces[p].shear,
            forces[p].moment,
        )
        for p in result.piers
    ]
    titles = (Column("Tramo"), Column("Dirección"), Column("Rigidez", "kN/m", decimals=0), _force("Directo"))
    yield Table("Reparto del cortante", (*titles, _force("Con torsión"), Column("Momento", "kN*m", decimals=2)), shares)


def drifts(result: MasonryHouseResult) -> Iterator[Block]:
    for each in result.seismic.storeys:
        yield Heading(each.drift_work.element)
        yield from each.drift_work.blocks


def strength(result: MasonryHouseResult) -> Iterator[Block]:
    if result.house.is_confined:
        yield Paragraph(
            "La sección de cada tramo se multiplica por su factor de área efectiva, que penaliza a los esbeltos."
        )
        shortest = min(result.piers, key=lambda pier: round(pier.length, 6))
        yield viv.AREA_FACTOR._step(
            {"H": result.plans[shortest.storey].height, "L": shortest.length},
            title=f"{viv.AREA_FACTOR.title} del tramo más corto, {shortest.name}",
        )
    for each in result.directions:
        yield Heading(each.calculation.element)
        yield from each.calculation.blocks


def simplified_method(result: MasonryHouseResult) -> Iterator[Block]:
    rows = [
        (each.conditions.element, check.rule.title, " ≤ ".join(check._texts(result.system)), "sí" if check else "no")
        for each in result.directions
        for check in each.conditions.checks
    ]
    titles = ("Dirección", "Condición", "Se pide", "Se da")
    yield Table("Condiciones del método simplificado", [*map(Column, titles)], rows, SOURCE)
    worst = max(result.directions, key=lambda each: round(each.conditions.ratio(viv.SIMPLE_ECCENTRICITY.id), 7))
    yield Heading(f"La mayor excentricidad: {worst.conditions.element}")
    yield from (block for block in worst.conditions.blocks if block not in worst.conditions.checks)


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
    columns = (Column("Cimiento"), _metres("Longitud"), *map(Column, titles))
    yield Table("Cimientos corridos", columns, [*map(_footing_row, result.footings)])
    worst = max((each.calculation for each in result.footings), key=rounded_severity)
    yield Heading(f"El cimiento que rige: {worst.element}", 3)
    yield from worst.blocks


def materials(result: MasonryHouseResult) -> Iterable[Block]:
    given, site, text = result.house.materiales, result.house.sitio, partial(reader_text, system=result.system)
    rows = [
        ("Resistencia de la mampostería, f′m", text(given.fm, "MPa")),
        ("Resistencia del hormigón, f′c", text(given.fc, "MPa")),
        ("Fluencia del acero, fy", text(given.fy, "MPa")),
        ("Presión admisible del suelo", text(site.q_admisible, "kN/m2")),
        ("Presión admisible con sismo", text(site.q_admisible_sismo or site.q_admisible, "kN/m2")),
    ]
    return Table("Materiales y suelo", (Column("Propiedad"), Column("Valor")), rows), *result.materials.blocks


def _calculations_by_kind(result: MasonryHouseResult) -> dict[str, Iterable[Calculation]]:
    return {
        "vanos": result.openings,
        "muros": [replace(each.design.calculation, blocks=(*worked_pier(each),)) for each in result.piers.values()],
        "vigas sobre los vanos": [each.calculation for each in result.lintels],
        "columnas comunes a dos muros": result.shared_columns,
        "sitio para columnas y traslapes": result.room,
        "cimientos": [each.calculation for each in result.footings],
    }


_CHAPTERS: dict[str, Chapter] = {
    "sintesis": synopsis,
    "estructura": description,
    "alcance": lambda result: result.scope.blocks,
    "vanos": openings,
    "materiales": materials,
    "cargas": take_down,
    "equilibrio": equilibrium,
    "espectro": lambda result: result.seismic.spectrum.calculation.blocks,
    "cortante_basal": lambda result: result.seismic.calculation.blocks,
    "torsion": torsion,
    "derivas": drifts,
    "resistencia": strength,
    "metodo_simplificado": simplified_method,
    "muros": walls,
    "cimientos": footings,
    "lista_de_verificacion": checklist,
    "especificaciones": specifications,
    "planilla": quantities,
}
CHAPTERS = with_annex(_CHAPTERS, _calculations_by_kind)
