"""Sideways bending of the beams under a light roof, which no slab holds in plan."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from constru_nb.building.load_cases import LoadCases
from constru_nb.building.model import Model
from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, GEOMETRY, STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.mechanics.arrays import Floats, Ints
from constru_nb.sheets import flexure
from constru_nb.sheets.beam.design import SpanDesign

_formula = partial(
    Formula,
    reference=CRITERION,
    units={
        "M_h": ("kN*m", "momento de la viga en planta"),
        "M_p": ("kN*m", "momento en planta que da el pórtico"),
        "q_h": ("kN/m", "empuje horizontal sobre la viga"),
        "l_n": ("m", "luz libre"),
        "M_u": ("kN*m", "momento mayorado"),
        "M_rv": ("kN*m", "resistencia de diseño a flexión vertical"),
        "M_rh": ("kN*m", "resistencia de diseño a flexión en planta"),
        "r_b": ("", "suma de las razones de las dos flexiones"),
    },
)
SIDEWAYS_MOMENT = _formula("M_h = M_p + q_h * l_n**2 / 10", title="Momento en planta de una viga de techo")
INTERACTION = _formula("r_b = M_u / M_rv + M_h / M_rh", title="Flexión vertical y en planta a la vez")
BIAXIAL = Rule(
    "flexion_lateral",
    "Flexión biaxial de las vigas del techo",
    ("r_b", "r_max"),
    "",
    CRITERION,
    "ensanche la viga: sin losa, el sismo y el viento la doblan de lado",
)


@dataclass(frozen=True)
class Sideways:
    """Moments are [combination, station]. `push` is the load across the span, by combination."""

    names: Sequence[str]
    vertical: Floats
    from_frame: Floats
    push: Floats

    @classmethod
    def of(
        cls, model: Model, cases: LoadCases, axis: int, members: Ints, vertical: Floats, swept: Floats
    ) -> "Sideways":
        """The frame has its mass and wind at the nodes; here they act along the span as well."""
        floor, roof = model.floors[-1], model.plans[-1].roof
        on_span = (
            patch.loads["D"] * load
            for patch in floor.patches
            for member, _, _, load, _ in patch.rows
            if member in members
        )
        weight = sum(on_span) / len(members) + (roof.paredes_debajo / 2 if roof else 0)
        factors = np.abs(cases.strength.lateral * cases.second_order)
        shaken, blown = cases.roof_pushes[1 - axis]
        push = factors[:, 1 - axis] * shaken * weight + factors[:, 5 - axis] * blown
        return cls(cases.strength.names, vertical, np.abs(swept), push)


def with_sideways_bending(design: SpanDesign, loads: Sideways) -> SpanDesign:
    sheet, line, clear = Worksheet(design.demands.name), design.line, design.demands.clear_span
    section, top, bottom = line.section, line.top.bars.diameter, line.bottom.bars.diameter
    sheet.add(design.calculation.blocks)
    sheet.heading("Flexión en planta, sin losa que la sostenga")
    steel = sheet.value("A_s", "Las dos varillas de un costado", bar_area(top) + bar_area(bottom), "mm2", GEOMETRY)
    depth = section.width - section.materials.cover - (section.stirrup + max(top, bottom) / 2) / 1000
    sheet.value("d", "Peralte efectivo en planta", depth, "mm", GEOMETRY)
    sideways = flexure.design_moment(sheet, steel, section.depth, depth, section.materials)

    quarter = loads.vertical.shape[1] // 4
    counts = (quarter, loads.vertical.shape[1] - 2 * quarter, quarter)
    hogging = np.repeat([design.in_flexure(face).design for face in (design.start, line.top, design.end)], counts)
    upright = np.maximum(np.where(loads.vertical < 0, hogging, design.in_flexure(line.bottom).design), 1.0)
    in_plan = SIDEWAYS_MOMENT.si(M_p=loads.from_frame, q_h=loads.push[:, None], l_n=clear)
    strengths = {"M_rv": upright, "M_rh": max(sideways, 1.0)}
    ratios = INTERACTION.si(M_u=np.abs(loads.vertical), M_h=in_plan, **strengths)
    worst = divmod(int(ratios.round(9).argmax()), ratios.shape[1])

    source = f"Del análisis, con {loads.names[worst[0]]}"
    moment = sheet.value("M_u", source, abs(loads.vertical[worst]), "kN*m", STATICS)
    push = sheet.value("q_h", "Empuje del sismo o del viento en la luz", loads.push[worst[0]], "kN/m", STATICS)
    swept = sheet.step(SIDEWAYS_MOMENT, M_p=loads.from_frame[worst], q_h=push, l_n=clear)
    sheet.check(BIAXIAL, sheet.step(INTERACTION, M_u=moment, M_h=swept, **strengths | {"M_rv": upright[worst]}), 1.0)
    return replace(design, calculation=sheet.finish())
