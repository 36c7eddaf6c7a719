"""The foundation chapter: reactions, plan, and the pads, straps and ties."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from constru_nb.building.design import BuildingResult
from constru_nb.building.footings import Foundation, base_loads
from constru_nb.building.grid import place_name
from constru_nb.calc.blocks import Block, Column, Figure, Heading, Paragraph, Table
from constru_nb.figures.foundation import foundation_plan
from constru_nb.report.member_tables import (
    PAD_RATIOS,
    VERDICT,
    centred_pads,
    ratios_and_verdict,
    worst_in_full,
)
from constru_nb.sheets.footing.design import FootingDesign


def _reactions(result: BuildingResult) -> Table:
    grid, cases, rows = result.model.grid, result.cases, []
    for place in grid.places():
        member = grid.column(grid.storeys[0], place)
        factored = base_loads(cases, cases.strength, member)
        extremes = (factored.axial.max(), factored.axial.min(), *np.abs(factored.moments).max(axis=0))
        rows.append(
            (place_name(place), *(each.end_forces[member, 0] for each in result.model.gravity.values()), *extremes)
        )
    headers = (Column("Apoyo"), *(Column(case, "kN") for case in cases.loads))
    factored_headers = (
        Column("", "kN", "P_u_max"),
        Column("", "kN", "P_u_min"),
        Column("", "kN*m", "M_ux"),
        Column("", "kN*m", "M_uy"),
    )
    return Table("Reacciones verticales por caso de carga, y extremos mayorados", (*headers, *factored_headers), rows)


def _edge_pads(pads: Sequence[FootingDesign]) -> Iterator[Block]:
    yield Heading("Plintos de lindero", 3)
    yield Paragraph(
        "L es el lado en X y B el lado en Y. Los momentos y cortantes son positivos hacia el lindero. La carga P "
        "incluye el peso de las vigas de cimentación y el tiro de las vigas de enlace de otros plintos."
    )
    sizes = (Column("", "m", symbol, 2) for symbol in "LBh")
    headers = (Column("Plinto"), Column("Posición"), *sizes, Column("Varillas en X (cm)"), Column("Varillas en Y (cm)"))
    rows = [
        (
            *(each.task.name, "Esquina" if all(each.task.flush) else "Borde", *each.pad.sides, each.pad.thickness),
            *(str(each.concrete.along(axis).mesh) if each.concrete else None for axis in (0, 1)),
        )
        for each in pads
    ]
    yield Table("Plintos de lindero: dimensiones y armado", headers, rows)
    ratios = [(each.task.name, *ratios_and_verdict(each.calculation, *PAD_RATIOS.values())) for each in pads]
    yield Table("Plintos de lindero: razones", (Column("Plinto"), *map(Column, PAD_RATIOS), VERDICT), ratios)
    yield from worst_in_full("Plinto de lindero", [each.calculation for each in pads])


def _straps(foundation: Foundation) -> Iterator[Block]:
    straps = foundation.straps.values()
    yield Heading("Vigas de enlace", 3)
    yield Paragraph(
        "VE-2(A-B) va por el eje 2, del A al B. Su ancho es el de la columna más angosta; su altura parte de un "
        "séptimo de la luz, sin pasar de 1,20 m, y crece hasta cumplir. El tiro es la mayor fuerza con que levanta "
        "a la columna vecina."
    )
    forces = (
        Column("Tiro", "kN"),
        Column("", "kN*m", "M_u_neg"),
        Column("", "kN*m", "M_u_pos"),
        Column("", "kN", "V_u"),
    )
    rows = [
        (
            *(each.task.name, each.pull, each.hogging, each.sagging, each.shear),
            *ratios_and_verdict(each.calculation, "flexion_enlace", "cortante_enlace"),
        )
        for each in straps
    ]
    headers = (Column("Viga"), *forces, Column("Flexión"), Column("Cortante"), VERDICT)
    yield Table("Solicitaciones y razones de las vigas de enlace", headers, rows)
    steel = [[*map(str, (each.task.name, each.task.section, each.top, each.bottom, each.stirrups))] for each in straps]
    titles = ("Viga", "Sección (cm)", "Superior", "Inferior", "Estribos (cm)")
    yield Table("Armado de las vigas de enlace", [*map(Column, titles)], steel)
    yield from worst_in_full("Viga de enlace", [each.calculation for each in straps])


def _ties(foundation: Foundation, on_stubs: bool) -> Iterator[Block]:
    yield Heading("Cadenas de amarre", 3)
    steel = "La mitad de las varillas va arriba y la mitad abajo."
    if on_stubs:
        steel = "Su flexión, su cortante y su armado constan con las vigas, como V0."
    yield Paragraph(f"CA-2(A-B) va por el eje 2, del A al B. {steel}")
    titles = ("Cadena", "Sección (cm)", *(() if on_stubs else ("Varillas", "Estribos (cm)")))
    rows = [
        (
            *(tie.calculation.element, str(tie.section), *(() if on_stubs else (str(tie.bars), str(tie.stirrups)))),
            *(tie.force, *ratios_and_verdict(tie.calculation, "traccion_cadena", "compresion_cadena")),
        )
        for tie in foundation.ties
    ]
    headers = (*map(Column, titles), Column("", "kN", "F_u"), Column("Tracción"), Column("Compresión"), VERDICT)
    yield Table("Cadenas: fuerza de amarre y razones", headers, rows)
    yield from worst_in_full("Cadena", [tie.calculation for tie in foundation.ties])


def footings(result: BuildingResult) -> Iterator[Block]:
    foundation = result.foundation
    yield _reactions(result)
    if not foundation.pads:
        yield Paragraph("No se diseñan los plintos, porque no se indicó la presión admisible del suelo.")
        return
    sides = "los lados de cada plinto en metros, X por Y" if foundation.straps else "el lado de cada plinto en metros"
    yield Figure(f"Planta de cimentación, con {sides}", partial(foundation_plan, result))
    if centred := [each for each in result.footings if not any(each.task.flush)]:
        yield from centred_pads(centred)
    if foundation.straps:
        yield from _edge_pads([each for each in result.footings if any(each.task.flush)])
        yield from _straps(foundation)
    if foundation.ties:
        yield from _ties(foundation, bool(result.model.grid.stub))
