"""The chapters of `modelo_externo`: what was read, and the model against NEC-SE-DS."""

from collections.abc import Iterator
from functools import partial

from constru_nb.calc.blocks import Block, Bullets, Column, Figure, Heading, Paragraph, Ratio, Table
from constru_nb.calc.numbers import fixed
from constru_nb.calc.quantity import reader_text
from constru_nb.codes.nec_cg import combinations as cg
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.external.design import ExternalResult
from constru_nb.external.input import GRAVITY_LOADS, KINDS
from constru_nb.external.scope import is_a_combination
from constru_nb.external.seismic import spectral_cases
from constru_nb.external.tables import RESULT_TABLES, case_types
from constru_nb.figures.seismic import spectra
from constru_nb.report.annex import Chapter, with_annex
from constru_nb.report.external import members

_MOST_MODES = 12
_LOAD_NAMES = {"D": "muerta", "L": "viva", "Lr": "viva de cubierta", "S": "de granizo"}


def synopsis(result: ExternalResult) -> Iterator[Block]:
    seismic, force = result.seismic, partial(reader_text, unit_name="kN", system=result.system)
    counts = f"Vigas: {len(result.beams)}; columnas: {len(result.columns)}; plintos: {len(result.footings)}"
    rows = [("Sistema", f"{seismic.system.description}; R = {fixed(seismic.system.r, 0)}"), ("Se diseñan", counts)]
    if omitted := sum(map(len, result.omissions.values())):
        rows.append(("Elementos sin diseñar", str(omitted)))
    for load in result.supports[0].vertical if result.supports else ():
        total = force(result.values[f"reaccion_{load}"].si)
        rows.append((f"Reacción de la carga {_LOAD_NAMES[load]}", f"{total}, en {len(result.supports)} apoyos"))
    for axis, shear in zip("XY", seismic.shears, strict=False):
        found = "".join(f"; {case}, {force(value)}" for case, value in shear.analysed.items())
        rows.append((f"Cortante basal en {axis}", f"Estático de la norma, {force(shear.static)}{found}"))
    if seismic.storeys:
        worst = max(seismic.storeys, key=lambda each: each.inelastic)
        rows.append(("Mayor deriva inelástica", f"{fixed(100 * worst.inelastic, 2)} % ({worst.calculation.element})"))
    yield Table("Resultados", (Column("Resultado"), Column("Valor")), rows)


def what_was_read(result: ExternalResult) -> Iterator[Block]:
    given, export = result.given, result.export
    mapped = {case: load for load, cases in given.casos.by_load.items() for case in cases}
    counts = {title: sum(row.case in mapped for row in getattr(export, key)) for key, title in RESULT_TABLES.items()}
    counts |= {"Masas modales": len(export.modes), "Pisos": len(export.stories), "Coordenadas": len(export.joints)}
    counts |= {"Conectividad": len(export.frames), "Secciones asignadas": len(export.sections)}
    rows = [(title, str(count) if count else "Ninguna") for title, count in counts.items()]
    yield Table("Tablas del modelo", (Column("Tabla"), Column("Filas usadas")), rows)

    types = case_types(export)

    def role(case: str) -> str:
        if case not in mapped:
            is_meant = case in given.casos.ignorar or is_a_combination(types[case])
            return "No se usa" if is_meant else "SIN ASIGNAR: no se usa"
        load = mapped[case]
        how = "se suma" if load in GRAVITY_LOADS else "alternativa"
        return f"{load} ({how})" if len(given.casos.by_load[load]) > 1 else load

    spectral = spectral_cases(export)
    cases = [
        (case, "Espectral" if case in spectral else "Combinación" if is_a_combination(kind) else "Caso", role(case))
        for case, kind in types.items()
    ]
    if cases:
        yield Table("Casos del modelo", (Column("Nombre"), Column("Tipo"), Column("Entra como")), cases)
    sections = []
    for rule in given.secciones:
        keys = ("pisos", "propiedades", "etiquetas", "nombres")
        where = "; ".join(f"{key}: {', '.join(getattr(rule, key))}" for key in keys if getattr(rule, key))
        sides = ("Se omite" if kind in rule.omitir else str(getattr(rule, kind) or "") or None for kind in KINDS)
        sections.append((where.capitalize()[:1] + where[1:] or "Todos, salvo otra regla", *sides))
    if sections:
        titles = ("Elementos", "Viga (cm)", "Columna (cm)", "Sobre el plinto (cm)")
        yield Table("Secciones", [*map(Column, titles)], sections)
    for each in result.completeness:
        yield from each.blocks


def materials(result: ExternalResult) -> Iterator[Block]:
    given = result.given
    values = [("Hormigón, f′c", given.materiales.fc, "MPa"), ("Acero, fy", given.materiales.fy, "MPa")]
    values += [("Recubrimiento", given.materiales.recubrimiento, "mm")]
    values += [("Presión admisible del suelo", q, "kN/m2") for q in [given.sitio.q_admisible] if q]
    rows = [(title, reader_text(value, name, result.system)) for title, value, name in values]
    yield Table("Materiales y suelo", (Column("Dato"), Column("Valor")), rows)
    if result.beams or result.columns or result.footings:
        yield from result.materials.blocks


def combinations(result: ExternalResult) -> Iterator[Block]:
    rows = [(each.number, str(each)) for each in cg.basics()]
    yield Table("Combinaciones de resistencia", (Column("N.º"), Column("Combinación")), rows, cg.REFERENCE)
    yield Bullets(
        [
            f"Con los casos asignados resultan {len(result.combinations)} combinaciones: cada carga variable también "
            "se prueba ausente, y el viento y el sismo en los dos sentidos.",
            "E es el 100 % del sismo en una dirección con el 30 % del de la otra.",
            "Los pasos de un caso, y sus filas Max y Min, son alternativas: nunca se suman.",
            "Un resultado espectral no tiene signo: se prueban todos los de la carga axial y los dos momentos, como "
            "en «(+P, −M3, +M2)». Lo mismo se hace entre Max y Min.",
            "El suelo se verifica sin mayorar, con D + L + (Lr o S), D + W + L y D + E + L, por criterio de CONSTRU.",
        ]
    )


def spectrum(result: ExternalResult) -> Iterator[Block]:
    seismic = result.seismic
    yield from (*seismic.spectrum.calculation.blocks, *seismic.factors.blocks)
    if periods := {f"T{axis}": shear.period for axis, shear in zip("xy", seismic.shears, strict=False)}:
        yield Figure("Espectros elástico y reducido", partial(spectra, seismic.spectrum, seismic.reduction, periods))


def modes(result: ExternalResult) -> Iterator[Block]:
    found = result.seismic.modes
    if not found:
        yield Paragraph("No se dio la tabla de masas modales.")
        return
    shown = [*found[:_MOST_MODES], *found[_MOST_MODES:][-1:]]
    shares = (Column(title, "%", decimals=1) for title in ("En X", "En Y", "Giro", "Suma en X", "Suma en Y"))
    rows = [(str(m.number), m.period, m.ux, m.uy, m.rz, m.sum_ux, m.sum_uy) for m in shown]
    yield Table(f"Modos del caso {found[0].case}", (Column("Modo"), Column("", "s", "T", 3), *shares), rows)
    if found[0].rz is not None:
        yield Paragraph(f"El primer modo {'es' if result.seismic.starts_with_torsion else 'no es'} torsional.")
    yield from result.seismic.modal_mass.blocks or [
        Paragraph("Ningún caso asignado es espectral, así que no se exige el 90 % de la masa.")
    ]


def base_shear(result: ExternalResult) -> Iterator[Block]:
    for shear in result.seismic.shears:
        yield from (Heading(shear.calculation.element), *shear.calculation.blocks)
    if not result.seismic.shears:
        yield Paragraph("No se calcula, porque faltan los casos sísmicos, el peso o la altura.")


def drifts(result: ExternalResult) -> Iterator[Block]:
    seismic = result.seismic
    if seismic.storeys:
        rows = [
            (
                *(each.calculation.element, each.case, each.elastic, each.index, each.second_order, each.inelastic),
                *(Ratio(each.calculation.ratio(ds.DRIFT.id)), each.calculation.passes),
            )
            for each in seismic.storeys
        ]
        symbols = (Column("", "", name, n) for name, n in (("Delta_E", 5), ("Q", 4), ("f_PDelta", 3), ("Delta_M", 4)))
        headers = (Column("Piso"), Column("Caso"), *symbols, Column("Razón"), Column("Resultado"))
        yield Table("Derivas e índices de estabilidad", headers, rows, ds.DRIFT.reference)
        worst = max(seismic.storeys, key=lambda each: each.calculation.severity).calculation
        yield from (Heading(f"Piso que rige: {worst.element}"), *worst.blocks)
    else:
        yield Paragraph("No se verifican las derivas, porque faltan su tabla o los casos sísmicos.")
        yield from seismic.stability.blocks
    if ratios := seismic.torsion_ratios:
        yield Heading(seismic.torsion.element)
        table = [(name, *(ratios.get((name, n)) for n in (0, 1))) for name in dict.fromkeys(name for name, _ in ratios)]
        directions = (Column(f"En {axis}", "", decimals=3) for axis in "XY")
        yield Table("Deriva máxima sobre la promedio", (Column("Piso"), *directions), table, ds.PLAN_IRREGULARITY)
        yield from seismic.torsion.blocks


_CHAPTERS: dict[str, Chapter] = {
    "sintesis": synopsis,
    "estructura": what_was_read,
    "materiales": materials,
    "combinaciones": combinations,
    "espectro": spectrum,
    "modos": modes,
    "cortante_basal": base_shear,
    "derivas": drifts,
    "vigas": members.beams,
    "columnas": members.columns,
    "plintos": members.footings,
}
CHAPTERS = with_annex(_CHAPTERS, members.calculations_by_kind)
