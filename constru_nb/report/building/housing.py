"""The requirements of the structural system and, for a house, those of NEC-SE-VIVIENDA."""

from collections.abc import Iterator

from constru_nb.building.design import BuildingResult
from constru_nb.building.mechanism import StoreyStrength
from constru_nb.building.small_frame import Housing
from constru_nb.building.system_checks import storey_rules
from constru_nb.calc.blocks import Block, Bullets, Column, Heading, Paragraph, Ratio, Table
from constru_nb.calc.reference import CRITERION
from constru_nb.codes.nec_vivienda import frames
from constru_nb.report.building.analysis import earned_r
from constru_nb.sheets.frame_rules import SPECIAL_SYSTEM

_BAND = (
    "Las vigas pueden quedar dentro de la losa y ser más anchas que su columna. En ese caso, en cada nudo se "
    "verifican su ancho, las varillas que pasan por fuera y la viga transversal que las recibe."
)
_KEPT = (
    "Se mantienen todas las verificaciones de resistencia, el cortante por capacidad, la columna fuerte, el cortante "
    "y los anclajes del nudo, y las cuantías mínimas y máximas de NEC-SE-HM.",
    "Vigas: estribos Ø8 o mayores, a 5 cm en los cuartos extremos y a 10 cm o menos en el centro. No se exige d/4 en "
    "las rótulas, salvo que el cortante lo pida: con 20 cm de altura no se puede construir.",
    "Columnas: estribos Ø8 o mayores, con ganchos sísmicos, a 10 cm o menos en toda la altura y en el nudo; en los "
    "extremos, además, a no más de seis diámetros de la varilla (criterio de CONSTRU).",
    "No se exigen el área de confinamiento de NEC-SE-HM ni su separación de un cuarto del lado: una columna de 20 cm "
    "no puede darlas, y por eso su R es menor. Sí se exigen donde Pu pasa de 0,3 Ag·f′c (criterio de CONSTRU).",
)
_MECHANISM = (
    "El piso se desplaza hasta que se articulan sus columnas o sus vigas, con el armado que se diseña más adelante. "
    "Cada extremo de columna da su menor φMn con las cargas axiales sísmicas, pero los de un nudo no suman más que "
    "el φMn de sus vigas, que se reparte para dejar el mismo margen a los dos pisos; un momento negativo sostiene a "
    "la otra columna. No cuentan la losa ni las paredes, y se descuenta lo que la carga vertical resta a las vigas, "
    "también el momento de los volados. Rige el sentido más débil. La torsión y el sismo ortogonal entran en el diseño "
    "de cada elemento, no aquí. El método es criterio de CONSTRU."
)


def system(result: BuildingResult) -> Iterator[Block]:
    if result.model.building.estructura.sistema != SPECIAL_SYSTEM:
        yield Paragraph(_BAND)
    if any(each.checks for each in result.system_checks):
        yield from earned_r(result)
    if housing := result.housing:
        yield from housing.limits.blocks
        yield Heading("Alcance y configuración según NEC-SE-VIVIENDA", 3)
        yield from housing.layout.blocks
        yield Heading("Secciones mínimas y detallado de la vivienda", 3)
        yield from _least_sections(result)
        yield Paragraph("Una columna está orientada en la dirección de su lado mayor; una cuadrada, en las dos.")
        yield from (block for each in housing.orientation for block in each.blocks)
        yield Heading("Resistencia lateral de los pisos", 3)
        yield from _strength(housing)


def _least_sections(result: BuildingResult) -> Iterator[Block]:
    model = result.model
    rules = [storey_rules(model.building, model.grid, index) for index in range(len(model.floors))]
    sizes = (Column(title, "cm", decimals=0) for title in ("Lado de columna", "Ancho de viga", "Altura de viga"))
    rows = [
        (str(number), each.least_column_side, each.least_beam_width, each.least_beam_depth, f"Ø{each.stirrups[0]}")
        for number, each in enumerate(rules, 1)
    ]
    source = frames.TABLE if rules[0].is_small else CRITERION
    if rules[0].is_small:
        yield Paragraph("Las luces no pasan de 4 m ni los entrepisos de 2,50 m: vale la tabla de NEC-SE-VIVIENDA.")
        yield Bullets(_KEPT)
    else:
        yield Paragraph(
            "La casa queda fuera de la tabla de NEC-SE-VIVIENDA. Se exigen las secciones y todo el detallado de "
            "NEC-SE-HM, sin aumentar R."
        )
    yield Table("Mínimos exigidos a cada elemento", (Column("Piso"), *sizes, Column("Estribo")), rows, source)


def _strength(housing: Housing) -> Iterator[Block]:
    def ratio(strength: StoreyStrength) -> float:
        return max(check.ratio for check in strength.calculation.checks)

    yield Paragraph(_MECHANISM)
    headers = (Column("Piso"), Column("Cortante", "kN"), Column("", "kN", "V_MR"), Column("Razón"), Column("Resultado"))
    rows = [
        (each.calculation.element, each.demand, each.strength, Ratio(ratio(each)), each.calculation.passes)
        for each in housing.strengths
    ]
    yield Table("Cortante y resistencia de cada piso; bajo un techo liviano, la razón del peor eje", headers, rows)
    worst = max(housing.strengths, key=lambda each: round(ratio(each), 7))
    yield Heading(f"Mecanismo que rige: {worst.calculation.element}")
    columns = (
        *(Column("Columna"), Column("Pie", "kN*m", "phiM_n"), Column("Cabeza", "kN*m", "phiM_n")),
        *(Column("", "kN*m", "M_pie"), Column("", "kN*m", "M_cab"), Column("", "kN", "phiV_n")),
        Column("", "kN", "V_col"),
    )
    shares = [(each.name, *each.own_moments, *each.moments, each.shear_strength, each.shear) for each in worst.columns]
    yield Table("Aporte de cada columna", columns, shares)
    yield from worst.calculation.blocks
