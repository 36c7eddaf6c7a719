"""The `escalera` template: a straight flight and its landing, as one simply supported slab."""

from dataclasses import dataclass
from functools import partial
from typing import Annotated, Self

from pydantic import model_validator

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.errors import InputError, Problem
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, GEOMETRY, STATICS
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.codes.nec_cg.combinations import REFERENCE
from constru_nb.codes.nec_hm.materials import PHI_SHEAR
from constru_nb.inputs.fields import Choice, Measure, Number, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.floor_use import DEAD_LOAD, FloorUse
from constru_nb.sheets.live_load_input import AREA_LOAD, refuse_too_light
from constru_nb.sheets.materials import Materials, Strengths, materials_outside_frames
from constru_nb.sheets.sheet import Sheet, SheetInput, SheetResult
from constru_nb.sheets.slab import scope as slab_scope
from constru_nb.sheets.slab.bars import STRIP, SlabBars
from constru_nb.sheets.slab.input import COVER, LEAST_CORE, GivenBars
from constru_nb.sheets.slab.loads import SYMBOLS
from constru_nb.sheets.slab.section import Slab
from constru_nb.sheets.slab.steel import Face, reinforce, shrinkage_steel, shrinkage_title

_formula = partial(
    Formula,
    reference=STATICS,
    units=SYMBOLS
    | {
        "n_e": ("", "número de escalones"),
        "p_e": ("m", "huella"),
        "c_e": ("m", "contrahuella"),
        "b_a": ("m", "ancho de cada apoyo"),
        "l_desc": ("m", "longitud libre del descanso"),
        "L_1": ("m", "longitud del tramo en planta, desde el eje de su apoyo"),
        "L_2": ("m", "longitud del descanso, hasta el eje de su apoyo"),
        "w_1": ("kN/m2", "carga mayorada del tramo, en planta"),
        "w_2": ("kN/m2", "carga mayorada del descanso"),
        "R_1": ("kN", "reacción mayorada en el apoyo del tramo"),
        "R_2": ("kN", "reacción mayorada en el apoyo del descanso"),
        "M_pos": ("kN*m", "momento positivo en la misma dirección"),
    },
)
FLIGHT_LENGTH = _formula("L_1 = n_e * p_e + b_a / 2", title="Longitud del tramo en planta", reference=GEOMETRY)
LANDING_LENGTH = _formula("L_2 = l_desc + b_a / 2", title="Longitud del descanso", reference=GEOMETRY)
SPAN = _formula("L = L_1 + L_2", title="Luz de la escalera", reference=GEOMETRY)
FLIGHT_DEAD = _formula(
    "w_D = gamma_h * (h * sqrt(1 + (c_e / p_e)**2) + c_e / 2) + w_acab * (1 + c_e / p_e)",
    title="Carga muerta del tramo en planta, con sus escalones",
)
LANDING_DEAD = _formula("w_D = gamma_h * h + w_acab", title="Carga muerta del descanso")
FACTORED = _formula(
    "w_u = max(1.4 * w_D, 1.2 * w_D + 1.6 * w_L)", title="Carga mayorada de la escalera", reference=REFERENCE
)
FLIGHT_REACTION = _formula(
    "R_1 = b * (w_1 * L_1 * (L - L_1 / 2) + w_2 * L_2**2 / 2) / L", title="Reacción en el apoyo del tramo"
)
LANDING_REACTION = _formula("R_2 = b * (w_1 * L_1 + w_2 * L_2) - R_1", title="Reacción en el apoyo del descanso")
SAGGING = _formula(
    "M_u = piecewise((R_1**2 / (2 * w_1 * b), R_1 <= w_1 * b * L_1), (R_2**2 / (2 * w_2 * b), True))",
    title="Momento máximo de la escalera",
)
HOGGING = _formula("M_u = M_pos / 2", title="Momento en los apoyos de la escalera", reference=CRITERION)

_USES = ("escalera", "escalera_vivienda")
_ASSUMPTIONS = (
    "El tramo y el descanso forman una sola losa, apoyada en el arranque y al final del descanso. No se cuenta con el "
    "empotramiento ni con el empuje horizontal de los apoyos, ni con la resistencia de los escalones.",
    "Las cargas, momentos y áreas son los de una franja de un metro. Los acabados cubren huellas y contrahuellas.",
    "El cortante es la reacción completa, y el espesor mínimo se calcula con la luz en planta.",
    "En el quiebre, las varillas del lado entrante se cruzan y se anclan en la cara opuesta: dobladas, harían saltar "
    "el recubrimiento. El acero superior cubre al menos 0,3 de la luz desde cada apoyo, y el quiebre.",
)
_UNCHECKED = (
    slab_scope.DEFLECTIONS,
    "El sismo: una escalera unida a dos pisos trabaja como diagonal y puede acortar las columnas del descanso.",
    "Los apoyos, el peso de pasamanos o paredes que no esté en los acabados, y las cargas concentradas.",
    "Anclajes y traslapes, y las medidas de los escalones que pida la ordenanza.",
)


class StairSteel(InputModel):
    inferior: GivenBars = field("Acero inferior", None, help="A lo largo de la escalera, como «Ø12 @ 15 cm».")
    superior: GivenBars = field("Acero superior", None, help="En los apoyos y el quiebre.")
    temperatura: GivenBars = field("Acero de repartición", None, help="Transversal.")


class _Shape(InputModel):
    escalones: Annotated[float, Number(2, 25, whole=True)] = field(
        "Número de escalones", help="Cada uno con su huella y su contrahuella."
    )
    huella: Annotated[float, Measure("20 cm", "60 cm")] = field("Huella")
    contrahuella: Annotated[float, Measure("10 cm", "25 cm")] = field("Contrahuella")
    descanso: Annotated[float, Measure("0 m", "5 m")] = field(
        "Longitud del descanso", help="De la última huella a la cara del apoyo; «0 m» si no hay."
    )
    espesor: Annotated[float, Measure("8 cm", "40 cm")] = field(
        "Espesor de la losa", help="Perpendicular a la pendiente, sin los escalones; el mismo en el descanso."
    )
    ancho_apoyo: Annotated[float, Measure("10 cm", "100 cm")] = field("Ancho de cada apoyo", "25 cm")


class StairInput(FloorUse, Strengths, _Shape, SheetInput):
    recubrimiento: Annotated[float, COVER] = field("Recubrimiento", "2 cm", help="Libre; a la intemperie, 4 cm.")
    uso: Annotated[str, Choice({key: cg.uses()[key].description for key in _USES})] = field(
        "Uso", help="Da la carga viva (NEC-SE-CG, Tabla 9)."
    )
    carga_viva: Annotated[float | None, AREA_LOAD] = field(
        "Carga viva prevista", None, help="Si es mayor que la de la tabla."
    )
    acabados: Annotated[float, DEAD_LOAD] = field("Acabados", help="Por metro cuadrado de superficie revestida.")
    armado: StairSteel | None = field("Armado por verificar", None)

    @property
    def bars(self) -> dict[str, SlabBars]:
        return {key: bars for key, bars in self.armado or () if bars}

    @model_validator(mode="after")
    def _is_buildable(self) -> Self:
        refuse_too_light("carga_viva", self.carga_viva, self.use)
        problems = [
            Problem(f"armado.{key}", 'debe darse con su separación, como "Ø10 @ 20 cm"')
            for key, bars in self.bars.items()
            if bars.per_rib
        ]
        if self.espesor - 2 * self.recubrimiento < LEAST_CORE * (1 - ROUNDING):
            problems.append(Problem("recubrimiento", "no deja sitio para el acero en esta losa"))
        if problems:
            raise InputError(*problems)
        return self


@dataclass(frozen=True)
class StairDrawing:
    given: StairInput
    bars: dict[str, SlabBars]


def stair_sheet(given: StairInput) -> SheetResult:
    sheet = Sheet()
    sheet.heading("Materiales, luz y espesor")
    materials = materials_outside_frames(sheet, given, given.recubrimiento)
    flight = sheet.step(FLIGHT_LENGTH, n_e=given.escalones, p_e=given.huella, b_a=given.ancho_apoyo)
    landing = sheet.step(LANDING_LENGTH, l_desc=given.descanso, b_a=given.ancho_apoyo)
    span = sheet.step(SPAN, L_1=flight, L_2=landing)
    sheet.answer("luz", "Luz en planta, entre ejes", span, "m")
    least = sheet.step(aci.ONE_WAY_DEPTH, L=span, n_L=aci.SOLID_SPAN_RATIOS[0], f_y=materials.f_y)
    sheet.check(aci.DEPTH, least, given.espesor)
    sheet.heading("Cargas y solicitaciones en una franja de un metro")
    loaded = {**_loads(sheet, given), "b": STRIP, "L_1": flight}
    first = sheet.step(FLIGHT_REACTION, L=span, L_2=landing, **loaded)
    second = sheet.step(LANDING_REACTION, L_2=landing, R_1=first, **loaded)
    sagging = sheet.step(SAGGING, "M_u_pos", R_1=first, R_2=second, **loaded)
    hogging = sheet.step(HOGGING, "M_u_neg", M_pos=sagging)
    sheet.answer("Ru_tramo", "Reacción mayorada del tramo, por metro", first, "kN")
    sheet.answer("Ru_descanso", "Reacción mayorada del descanso, por metro", second, "kN")
    sheet.answer("Mu_pos", "Momento positivo, por metro", sagging, "kN*m")
    sheet.answer("Mu_neg", "Momento negativo, por metro", hogging, "kN*m")
    bars = _reinforce(sheet, given, materials, {"inferior": sagging, "superior": hogging}, max(first, second))
    if given.armado:
        sheet.notices += slab_scope.chosen_for_the_user(set(given.bars), list(bars))
    sheet.assumptions += _ASSUMPTIONS
    sheet.unchecked += _UNCHECKED
    return sheet.result("escalera", given, StairDrawing(given, bars))


def _loads(sheet: Sheet, given: StairInput) -> dict[str, float]:
    slab = {"gamma_h": cg.REINFORCED_CONCRETE, "h": given.espesor, "w_acab": given.acabados}
    flight = sheet.step(FLIGHT_DEAD, c_e=given.contrahuella, p_e=given.huella, **slab)
    landing = sheet.step(LANDING_DEAD, **slab)
    live = given.write_live_load(sheet)
    sheet.answer("D_tramo", "Carga muerta del tramo, en planta", flight, "kN/m2")
    sheet.answer("D_descanso", "Carga muerta del descanso", landing, "kN/m2")
    sheet.answer("L", "Carga viva", live, "kN/m2")
    return {
        "w_1": sheet.step(FACTORED, "w_1", "en el tramo", w_D=flight, w_L=live),
        "w_2": sheet.step(FACTORED, "w_2", "en el descanso", w_D=landing, w_L=live),
    }


def _reinforce(
    sheet: Sheet, given: StairInput, materials: Materials, moments: dict[str, float], shear: float
) -> dict[str, SlabBars]:
    slab, layers = Slab("maciza", given.espesor), {}
    for side, moment in moments.items():
        face = Face(slab, materials, side == "superior", aci.ONE_WAY_SPACING)
        layers[side] = reinforce(sheet, face, moment, given.bars.get(side), side)
    sheet.heading("Cortante")
    depth = min(layer.depth for layer in layers.values())
    sheet.check(aci.SHEAR, shear, sheet.step(aci.SOLID_SHEAR, phi=PHI_SHEAR, f_c=materials.f_c, b=STRIP, d=depth))
    sheet.answer("Vu", "", shear, "kN")
    bars = {side: layer.bars for side, layer in layers.items()}
    bars["temperatura"] = shrinkage_steel(sheet, slab, materials.f_y, given.bars.get("temperatura"))
    for key, each in bars.items():
        sheet.answer(key, shrinkage_title(slab) if key == "temperatura" else f"Acero {key}", str(each))
        sheet.answer(f"As_{key}", "", each.area, "mm2")
    return bars
