"""Technical specifications: what both kinds of house share. Each adds its own rows and clauses."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from constru_nb.calc.blocks import Block, Bullets, Column, Heading, Markdown, Paragraph, Table
from constru_nb.calc.check import ROUNDING
from constru_nb.calc.numbers import significant
from constru_nb.calc.quantity import reader_text
from constru_nb.calc.reference import CRITERION, Reference
from constru_nb.calc.step import heading
from constru_nb.calc.text import styled
from constru_nb.calc.units import System
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import detailing, quality
from constru_nb.codes.nec_hm import concrete_mix as mix
from constru_nb.codes.standards import ACI_318_14_PRACTICE
from constru_nb.sheets.anchorage import Bond, anchorage
from constru_nb.sheets.bars import BAR_SIZES, round_up

PRACTICE = Reference("Práctica de obra")
_CURING = (
    f"Curar el hormigón con agua durante {quality.CURING_DAYS} días o más, sobre 10 °C, desde que endurece.",
    "Vibrar el hormigón por capas. No añadirle agua después de mezclado.",
    "Antes de cada fundición, revisar diámetros, separaciones y ganchos, y fijar el recubrimiento con separadores.",
    "Doblar las varillas en frío. No soldarlas ni volver a doblar las que ya están embebidas.",
    "Dejar rugosa, limpia y húmeda cada junta de fundición.",
)


@dataclass(frozen=True, slots=True)
class Cover:
    """`designed` is the cover that the calculation used, if it used one. No `exposure` means that no table sets it."""

    element: str
    exposure: str | None
    designed: float | None


@dataclass(frozen=True, kw_only=True)
class Works:
    """`materials` are rows of material and requirement."""

    system: System
    f_c: float
    f_y: float
    materials: Sequence[tuple[str, str]]
    process: Sequence[str]
    control: Sequence[str]
    covers: Sequence[Cover]
    bars: Sequence[int] = BAR_SIZES


def specify(works: Works) -> Iterator[Block]:
    yield Paragraph(
        "El cálculo vale solo si la obra cumple estas condiciones. No cambie un material ni una dimensión sin "
        "recalcular."
    )
    for title, part in (
        ("Materiales", _materials),
        ("Proceso constructivo", _process),
        ("Control de calidad", _control),
        ("Durabilidad", _durability),
        ("Recubrimientos", _covers),
    ):
        yield Heading(title, 3)
        yield from part(works)


def _clauses(title: str, reference: Reference, clauses: Sequence[str]) -> Iterator[Block]:
    yield Markdown(styled("rotulo", heading(title, reference)))
    yield Bullets(clauses)


def _materials(works: Works) -> Iterator[Block]:
    f_c, f_y = (reader_text(value, "MPa", works.system) for value in (works.f_c, works.f_y))
    rows = [
        ("Hormigón", f"De peso normal, con f′c = {f_c} en cilindros a los {quality.TEST_AGE_DAYS} días"),
        ("Acero de refuerzo", f"Corrugado, con fy = {f_y}"),
        *works.materials,
    ]
    yield Table(
        "Materiales, según los datos y los supuestos del cálculo", (Column("Material"), Column("Requisito")), rows
    )


def _process(works: Works) -> Iterator[Block]:
    yield from _clauses("Hormigón y armaduras", PRACTICE, _CURING)
    yield from _clauses("En esta estructura", CRITERION, works.process)
    # With no gap given, the lengths are those of closely spaced bars.
    every = (anchorage(Worksheet(), Bond(works.f_c, works.f_y, False, None, None), size) for size in works.bars)
    titles = ("Anclaje recto", "Anclaje con gancho", "Traslape", "Traslape superior", "Diámetro de doblado")
    rows = [
        (
            f"Ø{bar.diameter}",
            *(round_up(each, 0.01) for each in (bar.straight, bar.hook, bar.lap, bar.lap_top, bar.bend)),
        )
        for bar in every
    ]
    columns = (Column("Varilla"), *(Column(title, "mm", decimals=0) for title in titles))
    yield Table("Anclajes y traslapes en el hormigón de esta obra", columns, rows, ACI_318_14_PRACTICE)
    yield Paragraph(
        "Son los de varillas muy juntas, el caso más desfavorable; la plantilla materiales los calcula paso a paso. "
        "Una varilla es superior si se funde sobre más de 30 cm de hormigón. El anclaje recto de una varilla superior "
        f"es {significant(detailing.TOP_BAR)} veces el de la tabla. En nudos y cimientos rige su propio cálculo."
    )


def _control(works: Works) -> Iterator[Block]:
    sheet = Worksheet()
    sheet.step(quality.MIX_STRENGTH, f_c=works.f_c)
    lowest = sheet.step(quality.LOWEST_TEST, f_c=works.f_c)
    yield from sheet.finish().blocks
    f_c, least = (reader_text(value, "MPa", works.system) for value in (works.f_c, lowest))
    tests = (
        f"Tomar una muestra por día de fundición, por cada {quality.VOLUME_PER_TEST} m³ y por cada "
        f"{quality.AREA_PER_TEST} m² de losa, según lo que dé más muestras.",
        f"Un ensayo es el promedio de dos cilindros de 150 × 300 mm, o de tres de 100 × 200 mm, a los "
        f"{quality.TEST_AGE_DAYS} días.",
        f"El hormigón se acepta si cada promedio de tres ensayos seguidos llega a {f_c} y ningún ensayo baja de "
        f"{least}. Si no, se informa a quien firma antes de seguir.",
    )
    yield from _clauses("Ensayos del hormigón", ACI_318_14_PRACTICE, tests)
    common = (
        "Medir el asentamiento de cada muestra y compararlo con el de la dosificación aprobada.",
        "Pedir el certificado de cada lote de acero, con su fluencia, su resistencia y su alargamiento.",
    )
    yield from _clauses("Otros controles", PRACTICE, (*common, *works.control))


def _durability(works: Works) -> Iterator[Block]:
    yield Paragraph(
        "El cálculo no conoce el ambiente de la obra ni verifica la durabilidad. Quien firma debe ver si le "
        "corresponde alguna de estas clases, como C2 junto al mar o S1 y S2 en suelos con sulfatos. Si el hormigón no "
        "alcanza, hay que subir f′c y recalcular."
    )
    columns = (
        *(Column("Clase de exposición"), Column("Agua/cemento máxima", "", decimals=2)),
        *(Column("Resistencia mínima", "MPa"), Column(f"Con f′c = {reader_text(works.f_c, 'MPa', works.system)}")),
    )
    rows = [
        (
            *(each.description, each.most_water_cement, each.least_strength),
            "alcanza la resistencia" if works.f_c >= each.least_strength * (1 - ROUNDING) else "no alcanza",
        )
        for each in mix.environments().values()
    ]
    yield Table("Requisitos por durabilidad", columns, rows, mix.DURABILITY)


def _covers(works: Works) -> Iterator[Block]:
    rows: list[tuple[object, ...]] = []
    thin = []
    for cover in works.covers:
        if cover.exposure is None:
            rows.append((cover.element, "Protegidas por el enlucido", None, None, cover.designed))
            continue
        description, small_bars, large_bars = detailing.EXPOSURES[cover.exposure]
        rows.append((cover.element, description, small_bars, large_bars, cover.designed))
        if cover.designed is not None and cover.designed < small_bars * (1 - ROUNDING):
            thin.append(f"{cover.element}: el recubrimiento del cálculo es menor que el mínimo. Auméntelo y recalcule.")
    sizes = (Column(title, "mm", decimals=1) for title in ("Mínimo hasta Ø16", "Mínimo desde Ø18", "Del cálculo"))
    columns = (Column("Elemento"), Column("Exposición"), *sizes)
    yield Table("Recubrimiento libre, hasta el acero más exterior", columns, rows, ACI_318_14_PRACTICE)
    _, small_bars, large_bars = detailing.EXPOSURES["intemperie"]
    small, large = (reader_text(value, "mm", works.system) for value in (small_bars, large_bars))
    weather = (
        f"Una cara que quede a la intemperie o en contacto con el suelo necesita {small}, o {large} con varillas desde "
        "Ø18. Si es más que lo del cálculo, agrande la sección por fuera del acero o recalcule."
    )
    yield Bullets([*thin, weather])
