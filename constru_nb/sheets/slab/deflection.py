"""What the deflection of a one-metre strip needs: its stiffness once cracked, and the limits."""

from dataclasses import dataclass
from functools import partial

from constru_nb.calc.check import Rule
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import deflection as aci
from constru_nb.codes.nec_hm.materials import STEEL_MODULUS
from constru_nb.codes.standards import ACI_318_14_PRACTICE
from constru_nb.sheets.slab.bars import STRIP
from constru_nb.sheets.slab.design import SlabTask
from constru_nb.sheets.slab.section import RIB_CENTROID, USUAL_RIBS, solid_depth
from constru_nb.sheets.slab.steel import RIBS_WIDTH, Layer

SUSTAINED_LIVE = 0.25

_formula = partial(
    Formula,
    units=aci.SYMBOLS
    | {
        "h_eq": ("mm", "espesor de la losa maciza de igual inercia"),
        "y_t": ("mm", "distancia del centroide a la cara en tracción"),
    },
)
GROSS_INERTIA = _formula("I_g = b * h_eq**3 / 12", title="Inercia bruta de la franja", reference=GEOMETRY)
CRACKING_MOMENT = _formula(
    "M_cr = f_r * I_g / y_t", title="Momento de agrietamiento de la franja", reference=ACI_318_14_PRACTICE
)
_rule = partial(
    Rule, "deflexion_losa", unit="mm", reference=ACI_318_14_PRACTICE, advice="use una losa más gruesa o acorte la luz"
)
LIVE = _rule("Deflexión de la losa por carga viva", ("Delta_L", "Delta_max"))
LATE = _rule("Deflexión de la losa a largo plazo", ("Delta_dif", "Delta_max"))


@dataclass(frozen=True, slots=True)
class Stiffness:
    gross: float
    cracked: float
    cracking: float

    def under(self, sheet: Worksheet, moment: float) -> float:
        return sheet.step(aci.EFFECTIVE_INERTIA, I_g=self.gross, I_cr=self.cracked, M_cr=self.cracking, M_a=moment)


def strip_stiffness(sheet: Worksheet, task: SlabTask, pulled: Layer, is_top: bool) -> Stiffness:
    slab, ribs = task.slab, USUAL_RIBS
    centroid = slab.depth / 2
    if slab.is_ribbed:
        centroid = RIB_CENTROID.si(b_n=ribs.width, s_n=ribs.spacing, t=ribs.topping, h=slab.depth)
    gross = sheet.step(GROSS_INERTIA, b=STRIP, h_eq=solid_depth(Worksheet(), slab))
    rupture = sheet.step(aci.RUPTURE, f_c=task.materials.f_c)
    cracking = sheet.step(CRACKING_MOMENT, f_r=rupture, I_g=gross, y_t=centroid if is_top else slab.depth - centroid)
    section = {
        "n": sheet.step(aci.MODULAR_RATIO, E_s=STEEL_MODULUS, E_c=task.materials.modulus),
        "b": RIBS_WIDTH if slab.is_ribbed and is_top else STRIP,
        "A_s": pulled.bars.area,
        "d": pulled.depth,
    }
    axis = sheet.step(aci.NEUTRAL_AXIS, "", f"con {pulled.bars}", **section)
    return Stiffness(gross, sheet.step(aci.CRACKED_INERTIA, k_n=axis, **section), cracking)


def check_deflections(sheet: Worksheet, dead: float, total: float, span: float, late_limit: int, note: str) -> None:
    """From the immediate deflections under the dead load and under all of it."""
    live = sheet.step(aci.LIVE_DEFLECTION, Delta_DL=total, Delta_D=dead)
    sheet.check(LIVE, max(live, 0), sheet.step(aci.LIMIT, L=span, n_Delta=aci.LIVE_LIMIT), note)
    creep = sheet.value("lambda_d", "Factor a cinco años, sin contar acero en compresión", 2, "", ACI_318_14_PRACTICE)
    late = sheet.step(aci.LATE_DEFLECTION, lambda_d=creep, Delta_D=dead, Delta_L=live, f_sost=SUSTAINED_LIVE)
    sheet.check(LATE, late, sheet.step(aci.LIMIT, L=span, n_Delta=late_limit), note)
