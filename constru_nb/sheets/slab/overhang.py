"""A cantilever that is part of a floor: the panel behind anchors it, and turns under it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, MECHANICS, STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import deflection, joints
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.codes.aci318.detailing import TOP_BAR
from constru_nb.sheets.slab.bars import STRIP
from constru_nb.sheets.slab.cantilever import Cantilever
from constru_nb.sheets.slab.deflection import check_deflections, strip_stiffness
from constru_nb.sheets.slab.design import Direction, SlabDesign, SlabTask, Trim
from constru_nb.sheets.slab.loads import SlabLoads

CANTILEVERS = (
    "Cada volado se mide desde el eje de su viga y lleva su fachada y el sismo vertical; a la intemperie, también la "
    "sobrecarga de granizo de los aleros. El paño de atrás toma todo su momento, sin contar con la torsión de la viga. "
    "Su acero superior va por fuera, termina en gancho en la punta y entra en ese paño hasta donde el momento se "
    "anula. En su cálculo, X es la dirección de la luz; si es alivianado, los nervios transversales llevan 1Ø10 abajo. "
    "Bajo una fachada se calcula la deflexión, con el giro del apoyo y sin el descenso de la viga."
)

_formula = partial(
    Formula,
    reference=MECHANICS,
    units=deflection.SYMBOLS
    | {
        "b": ("m", "ancho de la franja de cálculo"),
        "w_s": ("kN/m2", "carga de servicio sobre la losa"),
        "p": ("kN/m", "carga muerta en el borde del volado"),
        "l_v": ("m", "luz del volado"),
        "l_d": ("mm", "longitud de desarrollo"),
        "l_req": ("m", "longitud que el acero del volado entra en la losa"),
        "L_t": ("m", "lado corto del paño de atrás"),
        "M_t": ("kN*m", "momento con que el peso del paño de atrás se opone al giro"),
        "Delta_g": ("mm", "descenso de la punta por el giro del apoyo"),
    },
)
BACK_LENGTH = _formula("l_req = max(1.5 * l_v, l_d)", title="Anclaje del volado", reference=CRITERION)
ROOT_MOMENT = _formula(
    "M_a = (w_s * l_v**2 / 2 + p * l_v) * b", title="Momento de servicio del volado", reference=STATICS
)
# A simple span of the panel's shorter side turns more than the panel does.
ROOT_TURN = _formula("Delta_g = max(M_a - M_t, 0) * L_t * l_v / (3 * E_c * I_e)", title="Descenso por giro del apoyo")
TIP = _formula(
    "Delta = (w_s * l_v**4 / 8 + p * l_v**3 / 3) * b / (E_c * I_e) + Delta_g", title="Deflexión en la punta del volado"
)
# With the turn of its root counted, a cantilever is half of a span.
EQUIVALENT_SPAN = _formula("L = 2 * l_v", title="Luz equivalente del volado", reference=CRITERION)


@dataclass(frozen=True, slots=True)
class Backing:
    """The slab behind: how far it runs, its panel's shorter side, and the moment that its weight opposes."""

    run: float
    side: float
    moment: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Overhang(Cantilever):
    backing: Backing

    def finish(
        self, sheet: Worksheet, task: SlabTask, loads: SlabLoads, directions: Mapping[str, Direction]
    ) -> tuple[Trim, ...]:
        sheet.heading("Anclaje en el paño de atrás")
        sheet.check(aci.BACK_SPAN, self._back_length(sheet, task, directions["x"]), self.backing.run)
        if self.tip_load:
            self._check_deflection(sheet, task, loads, directions["x"])
        return ()

    def back_reach(self, design: SlabDesign, steadying: float, opposite: float = 0.0) -> float:
        """Past where a simple span behind, with half of 0.9 times its `steadying` load, stops hogging.

        `opposite` is the moment of a cantilever at the other end of that span.
        """
        bars, span, load = design.directions["x"], self.backing.run, 0.45 * steadying * STRIP
        shear = load * span / 2 + (bars.top.moment - opposite) / span
        discriminant = shear**2 - 2 * load * bars.top.moment
        hogs = (shear - math.sqrt(discriminant)) / load if shear > 0 and discriminant >= 0 else span
        past = max(bars.top.depth, 12 * bars.top.bars.diameter / 1000, span / 16)
        return min(max(hogs + past, self._back_length(Worksheet(), design.task, bars)), span)

    def _back_length(self, sheet: Worksheet, task: SlabTask, bars: Direction) -> float:
        size, materials = bars.top.bars.diameter, task.materials
        bond = {"k_d": joints.bond_coefficient(size, False), "psi_t": TOP_BAR if bars.top.depth > 0.3 else 1}
        length = sheet.step(joints.STRAIGHT_LENGTH, f_y=materials.f_y, f_c=materials.f_c, d_b=size / 1000, **bond)
        return sheet.step(BACK_LENGTH, l_v=self.length, l_d=length)

    def _check_deflection(self, sheet: Worksheet, task: SlabTask, loads: SlabLoads, bars: Direction) -> None:
        sheet.heading("Deflexión bajo la pared")
        stiffness = strip_stiffness(sheet, task, bars.top, True)
        title = "Momento con que el paño de atrás, sin paredes ni carga viva, se opone al giro"
        behind = {"M_t": sheet.value("M_t", title, self.backing.moment, "kN*m", MECHANICS), "L_t": self.backing.side}

        def immediate(symbol: str, note: str, load: float) -> float:
            strip = {"w_s": load, "p": self.tip_load, "b": STRIP, "l_v": self.length}
            moment = sheet.step(ROOT_MOMENT, "", note, **strip)
            section = {"E_c": task.materials.modulus, "I_e": stiffness.under(sheet, moment)}
            turn = sheet.step(ROOT_TURN, M_a=moment, l_v=self.length, **behind, **section)
            return sheet.step(TIP, symbol, Delta_g=turn, **strip, **section)

        dead = immediate("Delta_D", "con la carga muerta", loads.dead)
        total = immediate("Delta_DL", "con la carga muerta y la viva", loads.service)
        span = sheet.step(EQUIVALENT_SPAN, l_v=self.length)
        check_deflections(sheet, dead, total, span, deflection.FRAGILE_LIMIT, "en la punta")
