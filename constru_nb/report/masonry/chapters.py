"""The chapters of `vivienda_mamposteria`, by the names that its notebook uses."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

from constru_nb.building.gravity import CASES
from constru_nb.building.masonry.design import MasonryHouseResult
from constru_nb.calc.blocks import Block, Column, Figure, Heading, Paragraph, Table
from constru_nb.calc.quantity import reader_text
from constru_nb.calc.worksheet import Calculation
from constru_nb.codes.nec_vivienda import masonry as viv
from constru_nb.codes.nec_vivienda.shear import SOURCE
from constru_nb.figures.masonry_house import storey_plan
from constru_nb.report.annex import Chapter, with_annex
from constru_nb.report.checklist import checklist
from constru_nb.report.masonry.members import footings, walls, worked_pier
from constru_nb.report.masonry.schedule import quantities
from constru_nb.report.masonry.specifications import specifications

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
