"""Description, materials, loads and combinations."""

from collections.abc import Iterable, Iterator
from functools import partial

from constru_nb.building.design import BuildingResult
from constru_nb.building.gravity import CASES
from constru_nb.building.grid import BELOW_GROUND
from constru_nb.building.model import Model
from constru_nb.building.shape_input import StoreyShape
from constru_nb.calc.blocks import Block, Column, Figure, Heading, Markdown, Paragraph, Table
from constru_nb.calc.numbers import fixed, significant
from constru_nb.calc.quantity import reader_text
from constru_nb.calc.step import Step
from constru_nb.calc.text import listing
from constru_nb.calc.units import unit
from constru_nb.codes.nec_cg import combinations as cg
from constru_nb.codes.nec_cg.loads import LIGHT_BLOCK, LIVE_LOADS, REINFORCED_CONCRETE, UNIT_WEIGHTS
from constru_nb.codes.nec_cg.wind import WIND
from constru_nb.codes.nec_hm.materials import STEEL_MODULUS
from constru_nb.figures.frames import frame_view
from constru_nb.figures.plans import shape_plan

_MOST_WORKED_FLOORS = 3


def synopsis(result: BuildingResult) -> Iterator[Block]:
    seismic, text = result.seismic, partial(reader_text, system=result.system)
    x, y = seismic.directions
    yield Paragraph(
        f"Con Z = {significant(seismic.spectrum.z)}, suelo {seismic.spectrum.soil}, "
        f"I = {significant(seismic.reduction.importance)} y R = {significant(seismic.reduction.r)}, el peso sísmico de "
        f"{text(result.model.weights.sum(), 'kN')} da un cortante basal de {text(x.lateral.base_shear, 'kN')} en X y "
        f"{text(y.lateral.base_shear, 'kN')} en Y. Los períodos son {text(x.modal_period, 's')} y "
        f"{text(y.modal_period, 's')}."
    )


def description(result: BuildingResult) -> Iterator[Block]:
    model, grid = result.model, result.model.grid
    storeys, site = model.building.pisos, model.building.sitio
    system = result.seismic.system.description
    count = "un piso" if len(storeys) == 1 else f"{len(storeys)} pisos"
    place = f", en {site.known_city or site.ciudad}" if site.ciudad else ""
    yield Paragraph(
        f"Edificación de {count} y {fixed(grid.levels[-1], 2)} m de altura{place}, de {fixed(grid.size[0], 2)} m "
        f"por {fixed(grid.size[1], 2)} m entre ejes. Sistema estructural, en ambas direcciones: "
        f"{system[0].lower()}{system[1:]}. La dirección X va del eje A al {grid.labels[0][-1]}; la Y, del 1 al "
        f"{grid.labels[1][-1]}."
    )
    columns = (
        *(Column("Piso"), Column("Altura", "m", decimals=2), Column("Nivel", "m", decimals=2), Column("Uso")),
        *(Column("Losa"), Column("Columnas, X×Y (cm)"), Column("Vigas (cm)")),
    )
    rows = [
        (
            str(index + 1),
            s.altura,
            grid.levels[index],
            s.use.description,
            str(s.losa or "techo liviano"),
            str(s.columnas),
            str(s.vigas),
        )
        for index, s in enumerate(storeys)
    ]
    yield Table("Pisos y secciones", columns, rows)
    if grid.stub:
        yield Paragraph(
            f"Bajo el nivel ±0,00 hay pedestales de {fixed(grid.stub, 2)} m, con la sección de su columna, unidos por "
            f"cadenas de {model.building.estructura.cadenas} cm. En los nombres, son el piso 0."
        )
    yield Figure("Vista del pórtico", partial(frame_view, model))
    yield from shape_figures(model, range(len(storeys)))
    if result.sizing:
        yield Heading("Predimensionamiento", 3)
        yield Paragraph(
            "Las secciones que los datos no dan parten de los mínimos de la norma y de estas reglas prácticas. Luego "
            "crece, de 5 en 5 cm, lo que no cumple, y al final se reduce lo que sobra."
        )
        yield from result.sizing.start.blocks
        yield from found_sizes(result)


def shape_figures(model: Model, storeys: Iterable[int]) -> Iterator[Block]:
    """One plan for each different shape; none if every storey is a plain rectangle."""
    shapes = [tuple(getattr(storey, key) for key in StoreyShape.model_fields) for storey in model.building.pisos]
    alike: dict[object, list[int]] = {}
    for index in storeys if any(map(any, shapes)) or model.grid.property_lines else ():
        if index != BELOW_GROUND:
            alike.setdefault(repr(shapes[index]), []).append(index)
    for first, *others in alike.values():
        also = f" (igual: {listing(str(index + 1) for index in others)})" if others else ""
        yield Figure(f"Geometría y cargas localizadas del piso {first + 1}{also}", partial(shape_plan, model, first))


def found_sizes(result: BuildingResult) -> Iterator[Block]:
    if sizing := result.sizing:
        yield from map(Paragraph, sizing.blockers)
        outcome = (
            "Estas son las que más se acercaron" if sizing.blockers else "Con estas cumplen todas las verificaciones"
        )
        yield Paragraph(f"{outcome}. Para fijarlas, pegue las líneas de cada piso en su bloque [[pisos]]:")
        yield Markdown("\n".join(("```toml", *sizing.lines, "```")))


def materials(result: BuildingResult) -> Iterator[Block]:
    given, site = result.model.materials, result.model.building.sitio
    text = partial(reader_text, system=result.system)
    rows = [
        ("Resistencia del hormigón, f′c", text(given.f_c, "MPa")),
        ("Fluencia del acero, fy", text(given.f_y, "MPa")),
        ("Módulo de elasticidad del acero, Es", text(STEEL_MODULUS, "MPa")),
        ("Recubrimiento de vigas y columnas", text(given.cover, "mm")),
        ("Perfil de suelo", result.seismic.spectrum.soil),
        ("Presión admisible del suelo", text(site.q_admisible, "kN/m2") if site.q_admisible else "no se indicó"),
        (
            "Presión admisible con sismo",
            text(site.q_admisible_sismo, "kN/m2") if site.q_admisible_sismo else "la misma",
        ),
    ]
    yield Table("Materiales y suelo", (Column("Propiedad"), Column("Valor")), rows)
    yield from result.materials.blocks


def take_down(result: BuildingResult) -> Iterator[Block]:
    floors, storeys = result.model.floors, result.model.building.pisos
    weights = (
        ("gamma_h", "Hormigón armado", REINFORCED_CONCRETE),
        ("gamma_b", "Bloque hueco de hormigón alivianado", LIGHT_BLOCK),
    )
    for symbol, name, weight in weights[: 1 + any(storey.losa and storey.losa.is_ribbed for storey in storeys)]:
        yield Step(symbol, name, weight, unit("kN/m3"), UNIT_WEIGHTS)
    worked = range(len(floors)) if len(floors) <= _MOST_WORKED_FLOORS else (0, len(floors) - 1)
    for index in worked:
        yield Heading(f"{'Techo' if storeys[index].techo else 'Losa'} del piso {index + 1}")
        yield from floors[index].calculation.blocks
    columns = (
        Column("Piso"),
        *(Column(title, "kN/m2") for title in ("Losa", "Acabados", "Paredes", *CASES)),
        Column("Peso sísmico", "kN"),
    )
    rows = [
        (
            str(number),
            floor.slab_weight,
            storey.acabados,
            storey.paredes,
            *(floor.area_loads[case] or None for case in CASES),
            floor.weight,
        )
        for number, (floor, storey) in enumerate(zip(floors, storeys, strict=True), 1)
    ]
    yield Table("Cargas de cada piso", columns, rows, LIVE_LOADS)


def reductions(result: BuildingResult) -> Iterator[Block]:
    worked = result.cases.reductions.worked
    if not result.model.building.cargas.reducir_carga_viva:
        yield Paragraph("La carga viva no se reduce.")
    elif not worked:
        yield Paragraph(
            "Con estas áreas, estos usos y esta altitud, la norma no permite reducir la carga de ningún elemento."
        )
    else:
        yield Paragraph("Cada viga y cada columna se reduce por su propia área. Estas son las que más se reducen.")
    for calculation in worked:
        yield Heading(calculation.element)
        yield from calculation.blocks


def wind(result: BuildingResult) -> Iterator[Block]:
    found = result.wind
    yield Heading("En la cubierta")
    yield from found.calculation.blocks
    columns = (
        Column("Piso"),
        Column("Barlovento", "Pa"),
        Column("Sotavento", "Pa"),
        Column("Fuerza en X", "kN"),
        Column("Fuerza en Y", "kN"),
    )
    rows = [(str(index + 1), *pressures, *found.forces[:, index]) for index, pressures in enumerate(found.pressures)]
    yield Table("Viento en cada piso", columns, rows, WIND)


def combinations(result: BuildingResult) -> Iterator[Block]:
    rows = [(basic.number, str(basic)) for basic in cg.basics(result.model.building.cargas.factor_L_reducido)]
    yield Table("Combinaciones básicas", (Column("N.º"), Column("Combinación")), rows, cg.REFERENCE)
    yield Paragraph(
        f"En este edificio actúan {listing([*result.cases.loads, 'W', 'E'])}. Cada alternativa, cada sentido del "
        "viento, del sismo y de su torsión accidental (Mt), cada posición de la carga viva y cada carga variable "
        f"ausente dan un caso: se revisan {len(result.cases.strength.names)}."
    )
