"""The bar schedule and the quantities, as a chapter of the memoria."""

from collections.abc import Iterator

from constru_nb.calc.blocks import Block, Bullets, Column, Heading, Paragraph, Table
from constru_nb.calc.numbers import fixed
from constru_nb.codes.aci318.detailing import LAP
from constru_nb.detailing import totals
from constru_nb.detailing.model import MEASUREMENT, SHAPES, Schedule

STOCK_NOTE = (
    "«Por peso» es la longitud total entre 12 m. «Por corte» sale de un plan de corte que empieza por las piezas más "
    "largas, y es lo que hay que comprar si toda la obra se corta a la vez."
)


def shape_legend(schedule: Schedule) -> str:
    used = {bar.shape for bar in schedule.marks}
    described = []
    for letter, (times, meaning) in SHAPES.items():
        terms = (f"{n if n > 1 else ''}{name}" for n, name in zip(times, "abcg", strict=True) if n)
        described += [f"{letter}, {meaning} ({' + '.join(terms)})"] * (letter in used)
    return f"Tipos y su longitud de corte: {'; '.join(described)}. La medida g es lo que añade cada gancho."


def schedule_blocks(schedule: Schedule) -> Iterator[Block]:
    yield Paragraph(
        "Estas cantidades salen del mismo armado que los planos. La orden «constru planos» escribe además "
        "planilla.xlsx, con las varillas de cada elemento y el plan de corte."
    )
    if warnings := list(schedule.warnings):
        yield Bullets(warnings)
    yield Heading("Cantidades de obra", 3)
    yield from _quantities(schedule)
    yield from _steel(schedule)
    yield Heading("Planilla de hierros", 3)
    yield Paragraph(f"{MEASUREMENT} {shape_legend(schedule)}")
    yield _marks(schedule)
    yield from _laps(schedule)
    for title, items in (("Cómo se midió", schedule.criteria), ("Lo que no se cuenta", schedule.not_counted)):
        if items:
            yield Heading(title, 3)
            yield Bullets(items)


def _number(title: str, decimals: int = 0) -> Column:
    """In the trade's unit, whatever the reader's system."""
    return Column(title, "", decimals=decimals)


def _quantities(schedule: Schedule) -> Iterator[Block]:
    kinds = totals.by_kind(schedule)
    whole = totals.KindTotal(
        "Total", sum(k.concrete for k in kinds), sum(k.formwork for k in kinds), sum(k.steel for k in kinds)
    )
    area = schedule.floor_area
    columns = (
        *(Column("Elementos"), _number("Hormigón (m³)", 2), _number("Encofrado (m²)", 1), _number("Acero (kg)")),
        *(_number("Acero (kg/m³)"), _number("Acero (kg/m²)", 1)),
    )
    rows = [
        (k.kind, k.concrete, k.formwork, k.steel, k.steel / k.concrete if k.concrete else None, k.steel / area)
        for k in (*kinds, whole)
    ]
    yield Table(f"Hormigón, encofrado y acero, con la malla, para {fixed(area, 1)} m² de construcción", columns, rows)
    if bought := totals.supplies(schedule):
        columns_ = (
            Column("Material"),
            Column("Elementos"),
            Column("Unidad"),
            _number("Cantidad", 1),
            _number("Acero (kg)"),
        )
        listed = [(each.description, kind, each.unit, each.amount, each.mass or None) for kind, each in bought]
        yield Table("Otros materiales", columns_, listed)


def _steel(schedule: Schedule) -> Iterator[Block]:
    sizes = totals.by_diameter(schedule)
    columns = (Column("Varilla"), _number("Longitud (m)", 1), *map(_number, ("Peso (kg)", "Por peso", "Por corte")))
    rows = [(f"Ø{d.diameter}", d.length, d.mass, d.stock_by_weight, d.stock_by_cutting) for d in sizes]
    total = ("Total", None, sum(each.mass for each in sizes), None, None)
    yield Table("Acero por diámetro, y varillas de 12 m", columns, [*rows, total])
    yield Paragraph(STOCK_NOTE)


def _marks(schedule: Schedule) -> Table:
    columns = (
        *(Column("Mc"), Column("Tipo"), _number("Ø"), *(_number(leg, 2) for leg in "abcg")),
        *(_number("Corte", 2), _number("N.º"), _number("Peso (kg)", 1), Column("Dónde")),
    )
    rows = []
    for each in totals.by_mark(schedule):
        bar = each.bar
        sizes = (size or None for size in (bar.a, bar.b, bar.c, bar.hook))
        shape = f"{bar.shape} {bar.angle}°" if bar.angle else bar.shape
        where = ", ".join(each.kinds).capitalize()
        rows.append((each.mark, shape, bar.diameter, *sizes, bar.length, each.count, each.mass, where))
    return Table("Planilla de hierros, con diámetros en mm y longitudes en m", columns, rows)


def _laps(schedule: Schedule) -> Iterator[Block]:
    used: dict[tuple[str, str, int], set[float]] = {}
    for member in schedule.members:
        for each in (each for each in member.splices if not each.is_coupler):
            used.setdefault((member.kind, each.role, each.diameter), set()).add(round(each.stop - each.start, 2))
    if used:
        rows = [
            (kind, role, f"Ø{size}", "; ".join(fixed(lap, 2) for lap in sorted(laps)))
            for (kind, role, size), laps in sorted(used.items())
        ]
        columns = tuple(map(Column, ("Elementos", "Armado", "Varilla", "Traslape (m)")))
        yield Table("Traslapes incluidos en las longitudes de corte", columns, rows, LAP.reference)
