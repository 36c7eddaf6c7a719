"""planilla.xlsx: the bar schedule and the quantities, with live formulas.

Counts are typed on Despiece, sizes on Planilla and volumes on Elementos; everything else follows from them.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from io import BytesIO

import xlsxwriter

from constru_nb.detailing import totals
from constru_nb.detailing.model import (
    MEASUREMENT,
    SHAPES,
    STEEL_DENSITY,
    STOCK_LENGTH,
    Member,
    Schedule,
    mass_per_metre,
)
from constru_nb.report.schedule import STOCK_NOTE, shape_legend
from constru_nb.report.workbook_cells import Cell, Field, Live, Page

FILE_NAME = "planilla.xlsx"
# Each page starts with its title, the project, its state and a note; its table's header follows.
_FIRST_ROW = 6
_NO_DATE = datetime(2000, 1, 1, tzinfo=UTC)  # so that the same data give the same bytes

_MARK, _NUMBER, _KIND = Field("Mc", is_code=True), Field("N.º", is_code=True), Field("Elementos")
_MASS, _COUNT, _SIZE = Field("Peso (kg)", 1), Field("Cantidad", 0), Field("Ø (mm)", is_code=True)
_CONCRETE, _FORMWORK, _STEEL = Field("Hormigón (m³)", 2), Field("Encofrado (m²)", 1), Field("Acero (kg)", 1)


@dataclass(frozen=True)
class _Listing:
    """A page with one table, whose columns can be named before it is written."""

    page: Page
    size: int

    def __getitem__(self, letter: str) -> str:
        return self.page.column(ord(letter) - ord("A"), range(_FIRST_ROW, _FIRST_ROW + self.size))


def workbook(schedule: Schedule, project_name: str) -> bytes:
    output = BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        book.set_properties({"title": "Planilla de hierros y cantidades", "created": _NO_DATE})
        _Writer(book, schedule, project_name).write()
    return output.getvalue()


class _Writer:
    def __init__(self, book: xlsxwriter.Workbook, schedule: Schedule, project_name: str) -> None:
        self._schedule, self._project = schedule, project_name
        self._sizes = totals.by_diameter(schedule)
        self._uses = [(n, m, *use) for n, m in enumerate(schedule.members, 1) for use in self._uses_in(m)]
        self._summary = Page(book, "Resumen", (44, 14, 14, 14, 14, 14))
        self._marks = _Listing(
            Page(book, "Planilla", (7, 7, 8, *[7] * 4, 9, 9, 11, 11, 8, 11, 34)), len(schedule.marks)
        )
        self._placed = _Listing(Page(book, "Despiece", (7, 18, 24, 18, 8, 7, 8, 10, 11, 11)), len(self._uses))
        self._members = _Listing(Page(book, "Elementos", (7, 18, 24, *[13] * 5, 14)), len(schedule.members))
        self._cuts = _Listing(Page(book, "Cortes", (9, 12, 12, 80)), sum(len(each.cuts) for each in self._sizes))

    def _uses_in(self, member: Member) -> Iterator[tuple[str, int, int]]:
        """Role, mark and count."""
        found: dict[tuple[str, int], int] = {}
        for each in member.bars:
            key = each.role, int(self._schedule.marks[each.bar])
            found[key] = found.get(key, 0) + each.count
        return ((*key, count) for key, count in found.items())

    def write(self) -> None:
        self._write_summary()
        self._write_marks()
        self._write_placed()
        self._write_members()
        self._write_cuts()

    def _open(self, page: Page, title: str) -> None:
        page.say(title, "title")
        page.say(self._project, "title")

    def _list(self, listing: _Listing, title: str, note: str, fields: Sequence[Field], rows: list[list[Cell]]) -> None:
        page, schedule = listing.page, self._schedule
        self._open(page, title)
        if schedule.passes and not any(member.failed for member in schedule.members):
            page.say("Lea los avisos y los criterios de la hoja Resumen.")
        else:
            page.say("El diseño NO CUMPLE: este armado no sirve para construir. Vea la hoja Resumen.", "warning")
        page.say(note)
        written = page.table(fields, rows, is_main=True)
        assert written == range(_FIRST_ROW, _FIRST_ROW + listing.size)

    def _write_marks(self) -> None:
        fields = (
            *(_MARK, Field("Tipo", is_code=True), _SIZE, *(Field(f"{leg} (m)", 2) for leg in "abcg")),
            *(Field("Gancho (°)", 0), Field("Corte (m)", 2), _COUNT, Field("Longitud total (m)", 2)),
            *(Field("kg/m", 3), _MASS, Field("Dónde")),
        )
        rows: list[list[Cell]] = []
        marks = totals.by_mark(self._schedule)
        for each in marks:
            bar = each.bar
            terms = (
                f"{n}*{at}#" if n > 1 else f"{at}#" for n, at in zip(SHAPES[bar.shape][0], "DEFG", strict=True) if n
            )
            rows.append(
                [
                    *(int(each.mark), bar.shape, bar.diameter),
                    *(size or None for size in (bar.a, bar.b, bar.c, bar.hook, bar.angle)),
                    Live("+".join(terms), bar.length),
                    Live(f"SUMIF({self._placed['E']},A#,{self._placed['I']})", each.count),
                    Live("I#*J#", bar.length * each.count),
                    Live(f"{STEEL_DENSITY:g}*PI()*(C#/1000)^2/4", mass_per_metre(bar.diameter)),
                    Live("K#*L#", each.mass),
                    ", ".join(each.kinds).capitalize(),
                ]
            )
        self._list(self._marks, "Planilla de hierros", f"{MEASUREMENT} {shape_legend(self._schedule)}", fields, rows)
        total = Live(f"SUM({self._marks['M']})", sum(each.mass for each in marks))
        self._marks.page.row(fields, ["Total", *[None] * 11, total, None], "total")

    def _write_placed(self) -> None:
        fields = (
            *(_NUMBER, Field("Elemento"), _KIND, Field("Armado"), _MARK, Field("Tipo", is_code=True), _SIZE),
            *(Field("Corte (m)", 2), _COUNT, _MASS),
        )
        bars = {int(mark): bar for bar, mark in self._schedule.marks.items()}

        def of_mark(letter: str) -> str:
            return f"INDEX({self._marks[letter]},MATCH(E#,{self._marks['A']},0))"

        rows: list[list[Cell]] = [
            [
                *(number, member.name, member.kind, role, mark, Live(of_mark("B"), bars[mark].shape)),
                *(Live(of_mark("C"), bars[mark].diameter), Live(of_mark("I"), bars[mark].length), count),
                Live(f"H#*I#*{of_mark('L')}", count * bars[mark].mass),
            ]
            for number, member, role, mark, count in self._uses
        ]
        note = "Las cantidades de las demás hojas se suman desde aquí. La posición de cada varilla está en los planos."
        self._list(self._placed, "Varillas de cada elemento", note, fields, rows)

    def _write_members(self) -> None:
        fields = (
            *(_NUMBER, Field("Elemento"), _KIND, _CONCRETE, _FORMWORK),
            *(Field("Varillas (kg)", 1), Field("Malla (kg)", 1), _STEEL, Field("Aviso")),
        )
        rows: list[list[Cell]] = []
        for number, member in enumerate(self._schedule.members, 1):
            mesh = sum(each.mass for each in member.supplies)
            rows.append(
                [
                    *(number, member.name, member.kind, member.concrete, member.formwork),
                    Live(f"SUMIF({self._placed['A']},A#,{self._placed['J']})", member.steel - mesh),
                    *(mesh or None, Live("F#+G#", member.steel)),
                    "NO CUMPLE" if member.failed else "ver Resumen" if member.notes else None,
                ]
            )
        note = "El hormigón y el encofrado son netos: lo que comparten dos elementos se cuenta en uno solo."
        self._list(self._members, "Cantidades de cada elemento", note, fields, rows)

    def _write_cuts(self) -> None:
        fields = (
            _SIZE,
            Field("Varillas de 12 m", 0),
            Field("Sobra de cada una (m)", 2),
            Field("Piezas de cada varilla"),
        )
        marks = self._schedule.marks
        rows: list[list[Cell]] = [
            [size.diameter, cut.times, cut.offcut, " + ".join(f"{n} Mc{marks[bar]}" for bar, n in cut.pieces)]
            for size in self._sizes
            for cut in size.cuts
        ]
        note = "Este plan no se recalcula si cambia una medida o una cantidad en las otras hojas."
        self._list(self._cuts, "Plan de corte", note, fields, rows)

    def _write_summary(self) -> None:
        page, schedule = self._summary, self._schedule
        self._open(page, "Cantidades de obra")
        for warning in schedule.warnings:
            page.say(warning, "warning" if "NO CUMPLE" in warning else "note")
        self._summarise_kinds()
        self._summarise_steel()
        if bought := totals.supplies(schedule):
            page.heading("Otros materiales")
            fields = (Field("Material"), _KIND, Field("Unidad", is_code=True), Field("Cantidad", 1), _STEEL)
            page.table(
                fields, [(each.description, kind, each.unit, each.amount, each.mass or None) for kind, each in bought]
            )
        for title, items in (("Cómo se midió", schedule.criteria), ("Lo que no se cuenta", schedule.not_counted)):
            if items:
                page.heading(title)
            for item in items:
                page.say(item)

    def _summarise_kinds(self) -> None:
        page, members, area = self._summary, self._members, self._schedule.floor_area
        page.heading("Hormigón, encofrado y acero, con la malla")
        area_cell = f"$B${page.next_row}"
        page.row((Field(""), Field("", 2)), ("Área de construcción (m²)", area))
        fields = (_KIND, _CONCRETE, _FORMWORK, _STEEL, Field("Acero (kg/m³)", 0), Field("Acero (kg/m²)", 1))

        def row(name: str, formulas: Sequence[str], values: Sequence[float]) -> list[Cell]:
            concrete, _, steel = values
            density = Live('IF(B#>0,D#/B#,"")', steel / concrete if concrete > 0 else "")
            return [name, *map(Live, formulas, values), density, Live(f"D#/{area_cell}", steel / area)]

        sums = [f"SUMIF({members['C']},A#,{members[letter]})" for letter in "DEH"]
        kinds = {each.kind: (each.concrete, each.formwork, each.steel) for each in totals.by_kind(self._schedule)}
        rows = page.table(fields, [row(kind, sums, values) for kind, values in kinds.items()])
        whole = [sum(column) for column in zip(*kinds.values(), strict=True)]
        page.row(fields, row("Total", [f"SUM({page.column(index, rows)})" for index in (1, 2, 3)], whole), "total")

    def _summarise_steel(self) -> None:
        page, marks, cuts = self._summary, self._marks, self._cuts
        page.heading("Acero por diámetro, y varillas de 12 m")
        fields = (
            *(Field("Diámetro (mm)"), Field("Longitud (m)", 1), _MASS),
            *(Field("Varillas por peso", 0), Field("Varillas por corte", 0)),
        )
        listed: list[list[Cell]] = [
            [
                each.diameter,
                Live(f"SUMIF({marks['C']},A#,{marks['K']})", each.length),
                Live(f"SUMIF({marks['C']},A#,{marks['M']})", each.mass),
                Live(f"ROUNDUP(ROUND(B#/{STOCK_LENGTH:g},6),0)", each.stock_by_weight),
                Live(f"SUMIF({cuts['A']},A#,{cuts['B']})", each.stock_by_cutting),
            ]
            for each in self._sizes
        ]
        rows = page.table(fields, listed)
        total = Live(f"SUM({page.column(2, rows)})", sum(each.mass for each in self._sizes))
        page.row(fields, ["Total", None, total, None, None], "total")
        page.say(STOCK_NOTE)
