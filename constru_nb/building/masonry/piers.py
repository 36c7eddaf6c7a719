"""The factored demands on each pier, in and out of its plane, and its design."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from constru_nb.building.gravity import CASES
from constru_nb.building.masonry.gravity import PierLoads, StoreyLoads
from constru_nb.building.masonry.input import MasonryHouseInput
from constru_nb.building.masonry.plan import Pier, Wall
from constru_nb.building.masonry.seismic import Seismic
from constru_nb.building.masonry.ties import Ties
from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, GEOMETRY, STATICS
from constru_nb.calc.worksheet import Calculation, Worksheet
from constru_nb.codes.combining import Combination
from constru_nb.codes.nec_cg.combinations import strength
from constru_nb.codes.nec_ds.forces import ORTHOGONAL_SHARE, SYMBOLS
from constru_nb.mechanics.arrays import Floats
from constru_nb.sheets.masonry.steel import GivenTie
from constru_nb.sheets.masonry.task import Demand, WallDesign, WallTask
from constru_nb.sheets.masonry.ties import LEAST_WIDTH
from constru_nb.sheets.masonry.wall import design_wall, wall_problems

_formula = partial(
    Formula,
    reference=STATICS,
    units=SYMBOLS
    | {
        "w_m": ("kN/m2", "peso del muro por área de su cara"),
        "p_E": ("kN/m2", "presión sísmica perpendicular al muro"),
        "l_t": ("m", "longitud de muro que se apoya en el tramo"),
        "H": ("m", "altura del entrepiso"),
        "M_f": ("kN*m", "momento sísmico fuera del plano"),
        "V_f": ("kN", "cortante sísmico fuera del plano"),
    },
)
FACE_PRESSURE = _formula(
    "p_E = 0.5 * I * eta * Z * F_a * w_m", title="Sismo perpendicular al muro", reference=CRITERION
)
FACE_MOMENT = _formula("M_f = p_E * l_t * H**2 / 8", title="Momento fuera del plano, entre dos losas")
FACE_SHEAR = _formula("V_f = p_E * l_t * H / 2", title="Cortante fuera del plano, entre dos losas")


@dataclass(frozen=True, slots=True)
class PierDesign:
    """Positions within `design` are measured from `pier.start`."""

    pier: Pier
    actions: Calculation
    design: WallDesign

    @property
    def lateral_strength(self) -> float:
        """φVn, or the shear at which the pier reaches φMn if that is less."""
        design, shear = self.design, max(each.shear for each in self.design.task.demands)
        if design.moment_strength is None:
            return design.shear_strength
        return min(design.shear_strength, shear / design.calculation.ratio("flexion"))


def factors(case: Combination) -> Floats:
    """In the order of CASES, and then E."""
    return np.array([case.factors.get(name, 0.0) for name in (*CASES, "E")])


def present_loads(totals: Floats) -> set[str]:
    return {"E", *(case for case, total in zip(CASES, totals, strict=True) if total)}


def design_pier(
    house: MasonryHouseInput, wall: Wall, pier: Pier, loads: StoreyLoads, seismic: Seismic, ties: Ties
) -> PierDesign:
    sheet, plan, forces = Worksheet(pier.name), house.plans[pier.storey], seismic.piers[pier]
    sheet.add(forces.calculation.blocks)
    site = {"I": seismic.reduction.importance, "eta": seismic.spectrum.eta, "Z": seismic.spectrum.z}
    pressure = sheet.step(FACE_PRESSURE, F_a=seismic.spectrum.f_a, w_m=loads.face_weights[pier.thickness], **site)
    width = sheet.value("l_t", "El tramo y su parte de los vanos vecinos", _tributary(wall, pier), "m", GEOMETRY)
    across = [sheet.step(formula, p_E=pressure, l_t=width, H=plan.height) for formula in (FACE_MOMENT, FACE_SHEAR)]
    tie_width = max(pier.thickness, LEAST_WIDTH)
    task = WallTask(
        name=pier.name,
        length=round(pier.length, 6),
        thickness=pier.thickness,
        height=plan.height,
        masonry=house.materiales.masonry,
        demands=_demands(loads.piers[pier], forces.shear, (forces.moment, forces.top_moment), *across),
        inner_columns=ties.inner.get(pier),
        column=GivenTie((tie_width, house.estructura.column_depth)),
        beam=GivenTie((tie_width, ties.beam_depth)),
    )
    if problems := wall_problems(task):
        key = f"pisos[{pier.storey + 1}].muros[{plan.walls.index(wall) + 1}]"
        raise InputError(*(Problem(key, f"en el tramo {pier.name}, {each.cause}") for each in problems))
    return PierDesign(pier, sheet.finish(), design_wall(task))


def _tributary(wall: Wall, pier: Pier) -> float:
    """Half of each gap beside it, or all of one that reaches the wall's end."""
    beside = ((start, end) for start, end in wall.gaps if pier.start == end or pier.end == start)
    return pier.length + sum((b - a) / (1 if a == wall.start or b == wall.end else 2) for a, b in beside)


def _demands(
    loads: PierLoads, shear: float, moments: tuple[float, float], moment_out: float, shear_out: float
) -> tuple[Demand, ...]:
    """Only the combinations that can govern: the heaviest, the most eccentric, and with earthquake the lightest too."""

    def axial(case: Combination) -> float:
        return float(loads.base @ factors(case)[:4])

    def eccentric(case: Combination) -> float:
        return round(abs(float(loads.moment @ factors(case)[:4])), 6)

    cases = strength(present_loads(loads.base))
    gravity, shaken = ([case for case in cases if case.factors.get("E", 0) == e] for e in (0, 1))
    found = [Demand(str(c), axial(c), 0, eccentric(c)) for c in (max(gravity, key=k) for k in (axial, eccentric))]
    lightest = min(shaken, key=axial)
    for case in (max(shaken, key=axial), max(shaken, key=eccentric), lightest):
        for way, along, across in (("a lo largo", 1, ORTHOGONAL_SHARE), ("de frente", ORTHOGONAL_SHARE, 1)):
            in_plane = along * shear, along * moments[0] + eccentric(case)
            found.append(Demand(f"{case}, {way}", axial(case), *in_plane, across * moment_out, across * shear_out))
    head = float(loads.top @ factors(lightest)[:4])
    found.append(Demand(f"{lightest}, en la cabeza", head, shear, moments[1] + eccentric(lightest)))
    # The moment out of plane peaks at mid-height, where only half of the wall's own weight helps.
    halfway = ORTHOGONAL_SHARE * shear, ORTHOGONAL_SHARE * sum(moments) / 2 + eccentric(lightest)
    found.append(Demand(f"{lightest}, a media altura", (head + axial(lightest)) / 2, *halfway, moment_out))
    return tuple(dict.fromkeys(found))
