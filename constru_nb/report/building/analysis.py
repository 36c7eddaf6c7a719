"""Earthquake, model, modes, regularity and drifts."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from constru_nb.building.design import BuildingResult
from constru_nb.building.plan_shape import PENTHOUSE_SHARE
from constru_nb.calc.blocks import Block, Column, Figure, Heading, Paragraph, Ratio, Table
from constru_nb.calc.numbers import fixed, significant
from constru_nb.calc.quantity import reader_text
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.figures.frames import mode_shapes
from constru_nb.figures.seismic import drift_profile, spectra
from constru_nb.sheets.column.slenderness import AXES

_LEAST_MODES_SHOWN, _MASS_SHOWN = 6, 0.90


def spectrum(result: BuildingResult) -> Iterator[Block]:
    seismic = result.seismic
    yield from seismic.spectrum.calculation.blocks
    periods = {
        f"T en {axis}": direction.lateral.period for axis, direction in zip(AXES, seismic.directions, strict=True)
    }
    yield Figure(
        "Espectros de aceleración y períodos de diseño", partial(spectra, seismic.spectrum, seismic.reduction, periods)
    )


def base_shear(result: BuildingResult) -> Iterator[Block]:
    model = result.model
    yield from result.seismic.calculation.blocks
    columns = (
        *(Column("Piso"), Column("", "m", "h_i", 2), Column("", "kN", "w_i"), Column("Fuerza", "kN", "F_x")),
        *(Column("Cortante", "kN", "V_i"), Column("", "", "A_x", 2), Column("Torsión", "kN*m", "M_t")),
    )
    for axis, direction in zip(AXES, result.seismic.directions, strict=True):
        yield Heading(f"Dirección {axis}")
        yield from direction.lateral.calculation.blocks
        yield from direction.torsion_calculation.blocks
        lateral = direction.lateral
        values = zip(
            model.grid.levels,
            model.weights,
            lateral.forces,
            lateral.shears,
            direction.amplification,
            direction.torques,
            strict=True,
        )
        yield Table(
            f"Fuerzas sísmicas en la dirección {axis}", columns, [(str(n), *row) for n, row in enumerate(values, 1)]
        )


def earned_r(result: BuildingResult) -> Iterator[Block]:
    made = (each for each in result.system_checks if each.checks)
    worst = max(made, key=lambda each: round(max(check.ratio for check in each.checks), 7))
    yield Paragraph(f"Se verifica en todos los pisos; el más ajustado es el {worst.element.lower()}.")
    yield from worst.blocks


def live_weight(result: BuildingResult) -> Iterator[Block]:
    if result.baseline is None and result.housing:
        yield Paragraph("El peso sísmico es el de NEC-SE-VIVIENDA: la carga muerta y el 25 % de la viva de los pisos.")
        return
    if result.baseline is None:
        yield Paragraph("El peso sísmico es el de NEC-SE-DS: la carga muerta, y el 25 % de la viva solo en bodegas.")
        return
    plain_model, plain = result.baseline
    pairs = [("Peso sísmico", "kN", plain_model.weights.sum(), result.model.weights.sum())]
    for axis, before, after in zip(AXES, plain.directions, result.seismic.directions, strict=True):
        pairs += [
            (f"Período en {axis}", "s", before.modal_period, after.modal_period),
            (f"Cortante basal en {axis}", "kN", before.lateral.base_shear, after.lateral.base_shear),
            (f"Mayor deriva en {axis}", "", before.largest_drift, after.largest_drift),
        ]
    text = partial(reader_text, system=result.system)
    rows = [(name, text(before, unit), text(after, unit), after / before) for name, unit, before, after in pairs]
    columns = (
        Column("Magnitud"),
        Column("Con el peso de la norma"),
        Column("Con la fracción elegida"),
        Column("Relación", "", decimals=3),
    )
    yield Paragraph(
        "El diseño usa la fracción elegida. Para comparar, el edificio se analizó también con el peso de la norma."
    )
    yield Table("Efecto de la carga viva en el peso sísmico", columns, rows)


def frame_model(result: BuildingResult) -> Iterator[Block]:
    model = result.model
    yield Paragraph(
        f"El pórtico tiene {len(model.grid.nodes)} nudos y {len(model.grid.members)} barras, y se resuelve por el "
        "método de rigidez. La masa de cada piso se concentra en su diafragma."
        + " La del techo liviano, que no lo es, se reparte entre sus nudos." * bool(model.plans[-1].roof)
        + " Las secciones propias llevan los mismos factores." * any(each.secciones for each in model.building.pisos)
    )
    columns = (
        *(
            Column("Piso"),
            Column("Columna, flexión en X", "mm4"),
            Column("Columna, flexión en Y", "mm4"),
            Column("Viga", "mm4"),
        ),
        *(Column("Centro de masas, X", "m", decimals=2), Column("Y", "m", decimals=2)),
    )
    rows = []
    for number, (storey, floor) in enumerate(zip(model.building.pisos, model.floors, strict=True), 1):
        (x, y), (width, depth) = storey.columnas, storey.vigas
        inertias = (ds.COLUMN_CRACKING * y * x**3, ds.COLUMN_CRACKING * x * y**3, ds.BEAM_CRACKING * width * depth**3)
        rows.append((str(number), *(inertia / 12 for inertia in inertias), *floor.centre))
    yield Table("Inercias agrietadas y centros de masas", columns, rows, ds.CRACKING)


def equilibrium(result: BuildingResult) -> Iterator[Block]:
    text = partial(reader_text, system=result.system)
    rows = [
        (each.name, text(each.applied, each.unit), text(each.reaction, each.unit), each.check.demand, each.check.passes)
        for each in result.balances
    ]
    columns = (
        Column("Acción"),
        Column("Aplicada"),
        Column("Reacciones"),
        Column("Diferencia", "%", decimals=3),
        Column("Resultado"),
    )
    yield Table("Equilibrio entre las cargas y las reacciones", columns, rows)


def modes(result: BuildingResult) -> Iterator[Block]:
    found = result.model.modes
    running = np.cumsum(found.mass_ratios, axis=0)
    enough = int((running[:, :2].min(axis=1) >= _MASS_SHOWN).argmax()) + 1
    count = max(_LEAST_MODES_SHOWN, enough)
    titles = ("Masa en X", "Masa en Y", "Torsión", "Suma en X", "Suma en Y")
    columns = (
        Column("Modo"),
        Column("Período", "s", decimals=3),
        *(Column(title, "%", decimals=1) for title in titles),
    )
    rows = [
        (str(mode + 1), period, *found.mass_ratios[mode], *running[mode, :2])
        for mode, period in enumerate(found.periods[:count])
    ]
    yield Table("Períodos y masas participantes", columns, rows, ds.MODAL_ANALYSIS)
    yield Figure("Los tres primeros modos", partial(mode_shapes, result.model))
    yield Paragraph(
        f"Los {enough} primeros modos ya mueven el 90 % de la masa en ambas direcciones. "
        f"Se combinan los {len(found.periods)}, con toda la masa, por CQC y con "
        f"{significant(100 * ds.DAMPING)} % de amortiguamiento. Si el cortante dinámico no alcanza la fracción "
        "exigida del estático, la respuesta se amplifica."
    )
    for direction in result.seismic.directions:
        yield from direction.modal_calculation.blocks


def regularity(result: BuildingResult) -> Iterator[Block]:
    found, count = result.seismic.regularity, len(result.model.floors)
    columns = (
        *(
            Column("Piso"),
            Column("Dirección"),
            Column("Deriva mayor / promedio", "", decimals=3),
            Column("Rigidez", "kN/m", "K"),
        ),
        *(Column("K / K superior", "", decimals=3), Column("K / promedio de tres superiores", "", decimals=3)),
        Column("Masa / masa vecina", "", decimals=3),
    )
    by_axis = (found.torsion_ratios, found.stiffnesses, found.to_storey_above, found.to_mean_above)
    rows = [
        (str(storey + 1), AXES[axis], *(values[axis, storey] for values in by_axis), found.mass_ratios[storey])
        for axis in (0, 1)
        for storey in range(count)
    ]
    yield Table("Indicadores de irregularidad", columns, rows)
    soft = (
        f"K bajo {fixed(ds.SOFT_STOREY_ABOVE, 2)} de la superior o {fixed(ds.SOFT_STOREY_MEAN, 2)} del promedio de tres"
    )
    shape = found.shape

    def percent(share: float) -> str:
        return f"{significant(100 * share, 3)} %"

    kinds = (
        ("Torsional", f"deriva mayor sobre {significant(ds.TORSION_RATIO_LIMIT)} veces el promedio", found.has_torsion),
        ("Piso flexible", soft, found.has_soft_storey),
        (
            "Masa",
            f"sobre {significant(ds.MASS_RATIO_LIMIT)} veces la vecina, salvo una cubierta más liviana",
            found.has_heavy_storey,
        ),
        (
            "Retrocesos en las esquinas",
            f"sobre el {percent(ds.NOTCH_LIMIT)} de ambos lados; hay {percent(max(shape.notches))}",
            shape.has_notch,
        ),
        (
            "Discontinuidad del piso",
            f"huecos sobre el {percent(ds.OPENINGS_LIMIT)}, o un techo sin diafragma sobre una losa; hay "
            f"{percent(max(map(sum, shape.openings)))} de huecos",
            shape.has_broken_floor,
        ),
        (
            "Geométrica en elevación",
            f"un lado sobre {significant(ds.SETBACK_LIMIT)} veces el del piso vecino, salvo un altillo de hasta el "
            f"{percent(PENTHOUSE_SHARE)} de la planta; hay {fixed(shape.setback, 2)}",
            shape.has_setback,
        ),
        ("Ejes no paralelos", "todos los ejes son ortogonales", False),
    )
    rows_found = [(name, test, "sí" if present else "no") for name, test, present in kinds]
    yield Table(
        "Irregularidades", (Column("Tipo"), Column("Criterio"), Column("¿Existe?")), rows_found, ds.PLAN_IRREGULARITY
    )


def drifts(result: BuildingResult) -> Iterator[Block]:
    directions = dict(zip(AXES, result.seismic.directions, strict=True))
    storeys = [
        (axis, index, storey)
        for axis, direction in directions.items()
        for index, storey in enumerate(direction.storeys)
    ]
    governing = max(
        (storey for _, _, storey in storeys), key=lambda storey: round(storey.inelastic_drift, 9)
    ).calculation
    yield Heading(f"El de mayor deriva: {governing.element.lower()[:-1]}dirección {governing.element[-1]}")
    yield from governing.blocks
    columns = (
        *(Column("Piso"), Column("Dirección"), Column("", "kN", "P_i"), Column("En el centro de masas", "")),
        *(
            Column("", "", "Q", 4),
            Column("", "", "f_PDelta", 3),
            Column("Eje que rige"),
            Column("", "", "Delta_E"),
            Column("", "", "Delta_M"),
        ),
        *(Column("Razón"), Column("Resultado")),
    )
    rows = [
        (
            *(
                str(index + 1),
                axis,
                s.vertical_load,
                s.centre_drift,
                s.stability_index,
                s.second_order,
                s.worst_line,
                s.elastic_drift,
            ),
            *(s.inelastic_drift, Ratio(s.calculation.ratio(ds.DRIFT.id)), s.calculation.passes),
        )
        for axis, index, s in storeys
    ]
    yield Table("Derivas e índices de estabilidad", columns, rows, ds.DRIFT.reference)
    roof = [reader_text(result.values[f"desplazamiento_inelastico_{axis}"].si, "mm", result.system) for axis in "xy"]
    yield Paragraph(f"El desplazamiento inelástico de la cubierta es de hasta {roof[0]} en X y {roof[1]} en Y.")
    profiles = {
        f"Dirección {axis}": [s.inelastic_drift for s in direction.storeys] for axis, direction in directions.items()
    }
    yield Figure(
        "Derivas inelásticas en la columna más desfavorable",
        partial(drift_profile, result.model.grid.levels, profiles, result.seismic.system.drift_limit),
    )
