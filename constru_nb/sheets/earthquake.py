"""The `sismo` template: NEC-SE-DS in one direction, for a structure that is modelled elsewhere."""

from dataclasses import dataclass, replace

import numpy as np

from constru_nb.calc.blocks import Column, Ratio, Table
from constru_nb.calc.reference import CRITERION, GIVEN
from constru_nb.calc.units import GRAVITY
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_ds import forces as ds
from constru_nb.codes.nec_ds import systems
from constru_nb.codes.nec_ds.systems import System
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.drift import check_drift
from constru_nb.sheets.earthquake_input import EarthquakeInput
from constru_nb.sheets.importance import INELASTIC_CHECK
from constru_nb.sheets.lateral_forces import LateralForces, Reduction, from_top, lateral_forces
from constru_nb.sheets.sheet import Sheet, SheetResult
from constru_nb.sheets.site import Spectrum, elastic_spectrum

_LONGEST_PERIOD = 10.0
_FILES = (
    "Junto a la memoria se escriben tres espectros, en dos columnas (período en segundos y ordenada), para importarlos "
    "en ETABS o SAP2000 como función de período y valor. En espectro_reducido.txt la ordenada ya lleva I, R, φP y φE: "
    "multiplíquela solo por g, y no la divida otra vez por R. En espectro_elastico.txt no lleva ninguno. "
    "espectro_desplazamientos.txt da el desplazamiento elástico en metros."
)


@dataclass(frozen=True)
class EarthquakeDrawing:
    spectrum: Spectrum
    reduction: Reduction
    period: float
    levels: Floats
    drifts: list[float]
    drift_limit: float


def earthquake(given: EarthquakeInput) -> SheetResult:
    sheet = Sheet()
    sheet.heading("Sitio y espectro")
    spectrum = _spectrum(sheet, given)
    sheet.say(_FILES)
    sheet.heading("Estructura")
    used = [systems.systems()[key] for key in dict.fromkeys((given.sistema, *given.otros_sistemas))]
    reduction = _reduction(sheet, given, used)
    levels, weights = (
        np.cumsum([floor.altura for floor in given.pisos]),
        np.array([floor.peso for floor in given.pisos]),
    )
    sheet.heading("Período, cortante basal y fuerzas")
    lateral = _forces(sheet, given, used, spectrum, reduction, levels, weights)
    limit = min(system.drift_limit for system in used)
    drifts = _drifts(sheet, given, lateral, reduction.r, limit)
    if given.peso_volado:
        sheet.heading("Volado")
        force = sheet.step(
            ds.CANTILEVER_FORCE,
            I=reduction.importance,
            eta=spectrum.eta,
            Z=spectrum.z,
            F_a=spectrum.f_a,
            W_p=given.peso_volado,
        )
        sheet.answer("F_rev", "Fuerza vertical reversible del volado", force, "kN")
    _scope(sheet, given, reduction)
    drawing = EarthquakeDrawing(spectrum, reduction, lateral.period, levels, drifts, limit)
    return replace(sheet.result("sismo", given, drawing), files=_spectrum_files(spectrum, reduction))


def _spectrum(sheet: Sheet, site: EarthquakeInput) -> Spectrum:
    spectrum = elastic_spectrum(site)
    sheet.add(spectrum.calculation.blocks)
    sheet.notices += spectrum.notices
    sheet.answer("suelo", "Perfil de suelo", spectrum.soil)
    names = {
        "Z": spectrum.z,
        "eta": spectrum.eta,
        "Fa": spectrum.f_a,
        "Fd": spectrum.f_d,
        "Fs": spectrum.f_s,
        "r": spectrum.r,
    }
    for name, value in names.items():
        sheet.answer(name, "", value)
    for name, period in {"T0": spectrum.t_0, "Tc": spectrum.t_c, "TL": spectrum.long_period(sheet)}.items():
        sheet.answer(name, "", period, "s")
    return spectrum


def _reduction(sheet: Sheet, given: EarthquakeInput, used: list[System]) -> Reduction:
    importance = given.write_importance(sheet)
    sheet.assumptions += given.importance_assumptions
    r = min(sheet.value("R", system.description, system.r, "", system.reference) for system in used)
    if len(used) > 1:
        sheet.say("En una estructura mixta rige el menor R.")
    for system in used:
        _check_limits(sheet, given, system)
    phi_p = sheet.value("phi_P", "Regularidad en planta", given.phi_p, "", GIVEN)
    phi_e = sheet.value("phi_E", "Regularidad en elevación", given.phi_e, "", GIVEN)
    sheet.answer("I", "Importancia, I", importance)
    sheet.answer("R", "Factor de reducción, R", r)
    return Reduction(importance, r, phi_p, phi_e)


def _check_limits(sheet: Sheet, given: EarthquakeInput, system: System) -> None:
    if system.most_storeys is None:
        return
    sheet.check(systems.STOREYS, len(given.pisos), system.most_storeys)
    sheet.check(systems.ORDINARY_IMPORTANCE, given.importance, 1)
    if system.longest_span is None:
        return
    if given.luz_maxima is None:
        sheet.unchecked.append("Que las luces no pasen de 5 m, como exige el sistema, porque no se indicó luz_maxima.")
    else:
        sheet.check(systems.SPAN, given.luz_maxima, system.longest_span)
    if given.uso is None:
        sheet.unchecked.append("Que sea una vivienda, como exige el sistema, porque no se indicó uso.")
    else:
        sheet.check(systems.DWELLINGS, 1, given.uso == "vivienda")


def _forces(
    sheet: Sheet,
    given: EarthquakeInput,
    used: list[System],
    spectrum: Spectrum,
    reduction: Reduction,
    levels: Floats,
    weights: Floats,
) -> LateralForces:
    sheet.answer("W", "Peso sísmico", sheet.step(ds.TOTAL_WEIGHT, w_i=weights), "kN")
    stiffest = min(
        used, key=lambda system: ds.APPROXIMATE_PERIOD.si(C_t=system.c_t, alpha=system.alpha, h_n=levels[-1])
    )
    approximate = sheet.step(ds.APPROXIMATE_PERIOD, C_t=stiffest.c_t, alpha=stiffest.alpha, h_n=levels[-1])
    sheet.answer("Ta", "Período aproximado", approximate, "s")
    if stiffest.period_is_borrowed:
        sheet.assumptions.append(
            "La norma no da Ct ni α para este sistema: se usan los de uno con muros, que dan un período más corto."
        )
    modal = given.periodo
    if modal is None and given.has("fuerza_aplicada"):
        applied, moved = (
            np.array([floor.fuerza_aplicada for floor in given.pisos]),
            np.cumsum(given.storey_displacements or []),
        )
        modal = sheet.step(ds.RAYLEIGH_PERIOD, w_i=weights, delta_i=moved, f_i=applied, g=GRAVITY)
        sheet.answer("T_rayleigh", "Período de Rayleigh", modal, "s")
    lateral = lateral_forces(spectrum, reduction, weights, levels, approximate, modal)
    sheet.add(lateral.calculation.blocks)
    sheet.answer("T", "Período de diseño", lateral.period, "s")
    sheet.answer("Sa", "Aceleración espectral elástica (g)", lateral.acceleration)
    sheet.answer("V", "Cortante basal", lateral.base_shear, "kN")
    sheet.answer("k", "", lateral.exponent)
    sheet.answer("Fx", "", lateral.forces, "kN")
    sheet.answer("cortantes", "", lateral.shears, "kN")
    columns = (
        Column("Piso"),
        Column("", "m", "h_i", 2),
        Column("", "kN", "w_i"),
        Column("Fuerza", "kN", "F_x"),
        Column("Cortante", "kN", "V_i"),
    )
    rows = zip(map(str, range(1, len(levels) + 1)), levels, weights, lateral.forces, lateral.shears, strict=True)
    sheet.add([Table("Fuerzas de piso", columns, list(rows))])
    sheet.answer("Sd", "Desplazamiento espectral elástico", spectrum.displacement(sheet, lateral.period), "m")
    if given.cortante_dinamico:
        scale = sheet.step(
            ds.MODAL_SCALE, p_min=reduction.least_modal_share, V=lateral.base_shear, V_din=given.cortante_dinamico
        )
        sheet.answer("escala_dinamica", "Factor para escalar el análisis dinámico", scale)
    return lateral


def _drifts(sheet: Sheet, given: EarthquakeInput, lateral: LateralForces, r: float, limit: float) -> list[float]:
    moved = given.storey_displacements
    if moved is None:
        sheet.unchecked.append("Las derivas y la estabilidad, porque no se indicó deriva_elastica ni desplazamiento.")
        return []
    loads = from_top(np.array([floor.gravedad or floor.peso for floor in given.pisos]))
    applied = (
        from_top(np.array([floor.fuerza_aplicada for floor in given.pisos]))
        if given.has("fuerza_aplicada")
        else lateral.shears
    )
    rows, found = [], []
    for index, floor in enumerate(given.pisos):
        storey = Worksheet(f"Piso {index + 1}")
        scale = 1.0
        if applied[index] < lateral.shears[index]:
            scale = storey.value(
                "f",
                "Cortante de diseño sobre el aplicado, que escala la deriva",
                lateral.shears[index] / applied[index],
                "",
                CRITERION,
            )
        elastic = scale * (floor.deriva_maxima or moved[index]) / floor.altura
        drift = check_drift(
            storey,
            load=loads[index],
            shear=applied[index],
            height=floor.altura,
            centre=moved[index] / floor.altura,
            elastic=elastic,
            r=r,
            limit=limit,
        )
        work = storey.finish()
        sheet.heading(f"Deriva y estabilidad del piso {index + 1}")
        sheet.add(work.blocks)
        found.append(drift)
        rows.append(
            (
                str(index + 1),
                drift.stability_index,
                drift.second_order,
                elastic,
                drift.inelastic,
                Ratio(work.ratio(ds.DRIFT.id)),
                work.passes,
            )
        )
    symbols = (
        Column("", "", "Q", 4),
        Column("", "", "f_PDelta", 3),
        Column("", "", "Delta_E"),
        Column("", "", "Delta_M"),
    )
    sheet.add(
        [
            Table(
                "Derivas e índices de estabilidad",
                (Column("Piso"), *symbols, Column("Razón"), Column("Resultado")),
                rows,
                ds.DRIFT.reference,
            )
        ]
    )
    sheet.answer("Q", "", [each.stability_index for each in found])
    sheet.answer("deriva", "", [each.inelastic for each in found])
    total = sum(each.inelastic * floor.altura for each, floor in zip(found, given.pisos, strict=True))
    sheet.answer("desplazamiento_inelastico", "Desplazamiento inelástico de la cubierta", total, "m")
    if not given.has("fuerza_aplicada"):
        sheet.assumptions.append(
            "Los desplazamientos dados son los de las fuerzas de esta hoja, con inercias agrietadas."
        )
    if not given.has("deriva_maxima"):
        sheet.unchecked.append("La deriva de la columna más desfavorable, con torsión.")
        sheet.notices.append(
            "La deriva es la del centro de masas. La norma la limita en toda columna, con torsión: indique "
            "deriva_maxima."
        )
    if not given.has("gravedad"):
        sheet.notices.append(
            "El índice de estabilidad usa el peso sísmico y omite la carga viva, así que es menor que el real: "
            "indique gravedad."
        )
    return [each.inelastic for each in found]


def _scope(sheet: Sheet, given: EarthquakeInput, reduction: Reduction) -> None:
    if reduction.is_irregular and not given.cortante_dinamico:
        sheet.notices.append("Una estructura irregular necesita además un análisis dinámico (NEC-SE-DS §4.5).")
    if reduction.importance > 1:
        sheet.unchecked.append(INELASTIC_CHECK)
    sheet.unchecked += [
        "Que la estructura tenga el detallado que exige su R, y la regularidad declarada.",
        "La otra dirección, la torsión accidental, la componente vertical (al menos 2/3 de la horizontal) y la "
        "separación entre edificios.",
    ]


def _spectrum_files(spectrum: Spectrum, reduction: Reduction) -> dict[str, str]:
    """With the plateau from T = 0: a program would apply the rising branch to a fundamental mode too."""
    steps = np.concatenate([np.arange(0, 4, 0.02), np.arange(4, _LONGEST_PERIOD + 0.05, 0.1), [spectrum.t_c]])
    periods = np.unique(steps.round(4))
    elastic = spectrum.acceleration(periods)
    columns = {
        "elastico": elastic,
        "reducido": reduction.design_acceleration(elastic),
        "desplazamientos": spectrum.displacements(periods),
    }
    return {
        f"espectro_{name}.txt": "".join(
            f"{period:.4f}\t{value:.6f}\r\n" for period, value in zip(periods, values, strict=True)
        )
        for name, values in columns.items()
    }
