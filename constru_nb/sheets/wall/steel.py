"""The bars of one cantilever of a retaining wall, and those along the wall: chosen, or checked as given."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from constru_nb.calc.reference import GEOMETRY
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.aci318 import beams, detailing, footings
from constru_nb.codes.aci318 import walls as aci
from constru_nb.codes.nec_hm.materials import PHI_SHEAR, STOCKED_BARS
from constru_nb.sheets import flexure
from constru_nb.sheets.materials import Materials
from constru_nb.sheets.wall.actions import Actions
from constru_nb.sheets.wall.bars import Layer
from constru_nb.sheets.wall.loads import STRIP

_SPACINGS = (0.30, 0.25, 0.20, 0.18, 0.15, 0.12, 0.10)
_LAYERS = sorted(
    (Layer(diameter, spacing) for diameter in STOCKED_BARS for spacing in _SPACINGS),
    key=lambda layer: layer.area_per_metre,
)
_MAIN_LAYERS = [layer for layer in _LAYERS if layer.diameter >= 12 and layer.spacing <= 0.25]


@dataclass(frozen=True, slots=True)
class Cantilever:
    name: str
    thickness: float
    cover: float
    actions: Actions
    support: float  # the concrete behind its root, in which its bars are hooked
    overhang: float | None = None  # None for the stem


def main_bars(part: Cantilever, materials: Materials, given: Layer | None) -> tuple[Layer, Calculation]:
    return _lightest([given] if given else _MAIN_LAYERS, lambda layer: _check_main(part, materials, layer))


def lengthwise_bars(
    name: str, thickness: float, f_y: float, given: Layer | None, is_stem: bool
) -> tuple[Layer, Calculation]:
    def check(layer: Layer) -> Calculation:
        sheet, section = Worksheet(name), {"b": STRIP, "h": thickness, "f_y": f_y}
        if is_stem:
            least = sheet.step(aci.HORIZONTAL_STEEL, d_b=layer.size, **section)
        else:
            least = sheet.step(footings.SHRINKAGE_STEEL, **section)
        area = sheet.step(aci.TWO_FACE_STEEL, "", str(layer), d_b=layer.size, b=STRIP, s=layer.spacing)
        sheet.check(aci.HORIZONTAL, least, area)
        _check_spacing(sheet, thickness, layer)
        return sheet.finish()

    return _lightest([given] if given else _LAYERS, check)


def _lightest(layers: Sequence[Layer], check: Callable[[Layer], Calculation]) -> tuple[Layer, Calculation]:
    """If none passes, the lightest that is strong enough and fails least; failing that, the strongest."""
    tried = []
    for layer in layers:
        tried.append((layer, check(layer)))
        if tried[-1][1].passes:
            return tried[-1]

    def shortfall(trial: tuple[Layer, Calculation]) -> tuple[float, int]:
        failed = [each for each in trial[1].checks if not each.passes]
        return max((each.ratio for each in failed if each.rule is aci.FLEXURE), default=0), len(failed)

    return min(tried, key=shortfall)


def _check_spacing(sheet: Worksheet, thickness: float, layer: Layer) -> None:
    sheet.check(aci.WIDEST, layer.spacing, sheet.step(aci.WIDEST_SPACING, h=thickness))
    closest = aci.CLOSEST_SPACING.si(d_b=layer.size)
    # Only a failure is worth its lines: every spacing that is chosen here is far wider.
    if layer.spacing < closest:
        sheet.check(aci.CLOSEST, sheet.step(aci.CLOSEST_SPACING, d_b=layer.size), layer.spacing)


def _check_main(part: Cantilever, materials: Materials, layer: Layer) -> Calculation:
    sheet, actions, h = Worksheet(part.name), part.actions, part.thickness
    f_c, f_y = materials.f_c, materials.f_y
    if part.overhang is None:
        sheet.check(detailing.COVER, detailing.least_cover("intemperie", layer.diameter), part.cover)
    d = sheet.step(aci.DEPTH, h=h, r=part.cover, d_b=layer.size)
    flexure.required_steel(sheet, actions.moment, STRIP, d, materials)
    area = sheet.step(aci.PLACED_STEEL, "", str(layer), d_b=layer.size, b=STRIP, s=layer.spacing)
    sheet.check(aci.LEAST_STEEL, sheet.step(footings.SHRINKAGE_STEEL, b=STRIP, h=h, f_y=f_y), area)
    sheet.check(aci.FLEXURE, actions.moment, flexure.design_moment(sheet, area, STRIP, d, materials))
    block = beams.BLOCK_DEPTH.si(A_s=area, f_y=f_y, f_c=f_c, b=STRIP)
    sheet.check(aci.DUCTILITY, aci.LEAST_STRAIN, sheet.step(beams.STEEL_STRAIN, beta_1=materials.beta_1, d=d, a=block))
    sheet.check(aci.SHEAR, actions.shear, sheet.step(footings.ONE_WAY_STRENGTH, phi=PHI_SHEAR, f_c=f_c, b=STRIP, d=d))
    _check_spacing(sheet, h, layer)
    room, hook = part.support - footings.SOIL_COVER, aci.COVERED_HOOK.si(f_y=f_y, f_c=f_c, d_b=layer.size)
    if part.overhang is not None:
        plain = {"phi": aci.PHI_PLAIN, "f_c": f_c, "b": STRIP, "h": h}
        if actions.reversed_moment:
            sheet.check(aci.REVERSED_FLEXURE, actions.reversed_moment, sheet.step(aci.PLAIN_MOMENT, **plain))
        within = part.overhang - footings.SOIL_COVER
        if within < hook and actions.moment <= aci.PLAIN_MOMENT.si(**plain):
            sheet.step(aci.PLAIN_MOMENT, **plain)
            sheet.say("El vuelo es corto y resiste su momento sin acero: las varillas no necesitan anclarse en él.")
        else:
            room = min(room, within)
    else:
        room -= layer.size  # the hook rests on the bottom bars of the base
    sheet.step(aci.COVERED_HOOK, f_y=f_y, f_c=f_c, d_b=layer.size)
    sheet.check(aci.ANCHORAGE, hook, sheet.value("l_disp", "Longitud disponible en la base", room, "mm", GEOMETRY))
    return sheet.finish()
