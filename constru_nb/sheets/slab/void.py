"""A panel with a void in a corner or along a side: strips carry its load past the void, from beam to beam."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from constru_nb.calc.check import ROUNDING
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION, GEOMETRY, STATICS
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import deflection
from constru_nb.codes.aci318 import slabs as aci
from constru_nb.codes.nec_hm.materials import bar_area
from constru_nb.sheets.slab.bars import STRIP
from constru_nb.sheets.slab.deflection import check_deflections, strip_stiffness
from constru_nb.sheets.slab.design import Demands, Direction, SlabTask, Trim
from constru_nb.sheets.slab.loads import SYMBOLS, SlabLoads
from constru_nb.sheets.slab.section import Slab
from constru_nb.sheets.slab.shear import ShearLine
from constru_nb.sheets.slab.two_way import TwoWay

VOIDS = (
    "Junto a un hueco, las franjas que van de viga a viga llevan toda su carga en una dirección, y la mitad donde se "
    "cruzan con otras; ningún valor baja del que tendría el paño entero. Cada borde libre lleva un nervio macizo con "
    "estribos Ø8 a medio peralte, cuyas varillas, arriba y abajo, siguen hasta anclarse en las dos vigas."
)
# Bars on each face, their diameter, and the rib's width.
_TRIMS = (
    (2, 12, 0.2),
    (2, 14, 0.2),
    (2, 16, 0.2),
    (3, 14, 0.2),
    (3, 16, 0.2),
    (4, 16, 0.3),
    (4, 18, 0.3),
    (4, 20, 0.3),
)
_SLIVER = 1e-4
_SUPPORTS = ("simple", "un_extremo_continuo", "ambos_continuos")

_formula = partial(
    Formula,
    reference=STATICS,
    units=SYMBOLS
    | {
        "a_h": ("m", "largo del hueco en la dirección de la franja"),
        "b_h": ("m", "ancho del hueco, transversal a la franja"),
        "k_c": ("", "fracción de la carga que lleva la franja más allá del hueco"),
        "k_R": ("", "reacción de la franja sobre su carga completa"),
        "k_M": ("", "momento de la franja sobre el de su carga completa"),
        "M_placa": ("kN*m", "momento del paño entero"),
        "M_neg": ("kN*m", "momento negativo en un extremo de la franja"),
        "V_placa": ("kN", "cortante del paño entero"),
        "n_M": ("", "divisor del momento, según los apoyos"),
        "w": ("kN/m", "carga de servicio"),
        "w_s": ("kN/m2", "carga de servicio sobre la losa"),
        "A_s": ("mm2", "área del acero en tracción"),
        "A_s_req": ("mm2", "área de acero requerida"),
    },
)
REACTION_SHARE = _formula(
    "k_R = k_c / 2 + (1 - k_c) * a_h / L * (1 - a_h / (2 * L))", title="Reacción relativa de la franja junto al hueco"
)
MOMENT_SHARE = _formula(
    "k_M = piecewise((4 * k_R**2, k_R <= a_h / L), (4 * (k_c + (1 - k_c) * a_h / L - k_R)**2 / k_c, k_R > a_h / L))",
    title="Momento relativo de la franja junto al hueco",
)
SAGGING = _formula("M_u = max(k_M * w_u * b * L**2 / 8, M_placa)", title="Momento positivo junto al hueco")
HOGGING = _formula(
    "M_u = max(k_M * w_u * b * l_n**2 / n_M, M_placa)", title="Momento negativo junto al hueco", reference=CRITERION
)
SHEAR = _formula("V_0 = max(k_R * w_u * b * L + M_neg / L, V_placa)", title="Cortante junto al hueco, en el eje")
SERVICE_LOAD = _formula("w = k_M * w_s * b", title="Carga uniforme que da el mismo momento")
TRIM_STEEL = _formula(
    "A_s_req = A_s * b_h / (2 * b)", title="Mitad del acero inferior que el hueco interrumpe", reference=CRITERION
)


@dataclass(frozen=True, slots=True)
class Void:
    """Its `size` runs from the axes of the two beams at its corner; `far` says along which axes that is the far one.

    `held` counts, along each axis, the continuous ends of the strips that pass beside it.
    """

    size: tuple[float, float]
    far: tuple[bool, bool] = (False, False)
    held: tuple[int, int] = (0, 0)


@dataclass(frozen=True, slots=True, kw_only=True)
class Voided(TwoWay):
    void: Void

    @property
    def through(self) -> list[int]:
        """The axes along which some strips pass the void."""
        return [axis for axis in (0, 1) if self.void.size[1 - axis] < self.panel.spans[1 - axis] - _SLIVER]

    def demands(self, sheet: Worksheet, slab: Slab, loads: SlabLoads) -> tuple[Demands, ...]:
        whole = {"xy".index(each.axis): each for each in TwoWay.demands(self, sheet, slab, loads)}
        load = loads.factored(Worksheet())[0]
        for axis in self.through:
            whole[axis] = self._strip(sheet, slab, axis, load, whole[axis])
        return tuple(whole.values())

    def own_hogging(self, slab: Slab, loads: SlabLoads) -> list[float]:
        alone = Voided(self.panel, allows_bands=self.allows_bands, void=self.void)
        return [each.hogging for each in sorted(alone.demands(Worksheet(), slab, loads), key=lambda each: each.axis)]

    def finish(
        self, sheet: Worksheet, task: SlabTask, loads: SlabLoads, directions: Mapping[str, Direction]
    ) -> tuple[Trim, ...]:
        for axis in self.through:
            self._check_stiffness(sheet, task, loads, axis, directions["xy"[axis]])
        sheet.heading("Bordes del hueco")
        return tuple(self._trim(sheet, axis, directions["xy"[axis]]) for axis in self.through)

    def _shares(self, sheet: Worksheet, slab: Slab, axis: int) -> tuple[float, float]:
        """Of the reaction and of the moment. Band beams yield, so on them each direction takes all of the load."""
        along, beyond = f"en {'XY'[axis]}", 1.0 if self.is_on_bands(slab) else 0.5
        strip = {"k_c": beyond, "a_h": self.void.size[axis], "L": self.panel.spans[axis]}
        reaction = sheet.step(REACTION_SHARE, "", along, **strip)
        return reaction, sheet.step(MOMENT_SHARE, "", along, k_R=reaction, **strip)

    def _strip(self, sheet: Worksheet, slab: Slab, axis: int, load: float, plate: Demands) -> Demands:
        """Simply supported for its sagging, so that it stands whatever its ends hold."""
        along, span, line = f"en {'XY'[axis]}", self.panel.spans[axis], plate.shear
        (reaction, moment), strip = self._shares(sheet, slab, axis), {"w_u": load, "b": STRIP}
        sagging = sheet.step(SAGGING, f"M_u{plate.axis}_pos", along, k_M=moment, L=span, M_placa=plate.sagging, **strip)
        is_shared = bool(self.panel.shared_ends[axis])
        ends = {"n_M": aci.MIDDLE_OF_TWO_SPANS if is_shared else aci.INNER_SPAN, "l_n": self.clear_spans[axis]}
        own = HOGGING.si(k_M=moment, M_placa=0, **ends, **strip)
        hogging = sheet.step(HOGGING, f"M_u{plate.axis}_neg", along, k_M=moment, M_placa=plate.hogging, **ends, **strip)
        # What a cantilever brings is already in the line's constant part.
        held = max(own, self.neighbours[axis] - line.constant * span) * is_shared
        peak = sheet.step(SHEAR, "", along, k_R=reaction, L=span, M_neg=held, V_placa=line.peak, **strip)
        lightest = load if moment >= 1 - ROUNDING else load / 2
        reach = max(line.reach, peak / (lightest * STRIP))
        return Demands(plate.axis, sagging, hogging, ShearLine(peak, reach, line.constant, line.face))

    def _check_stiffness(self, sheet: Worksheet, task: SlabTask, loads: SlabLoads, axis: int, bars: Direction) -> None:
        """By the least depth of a one-way slab or, if it is thinner than that, by its deflection."""
        slab, span, held = task.slab, self.panel.spans[axis], self.void.held[axis]
        name, ratios = f"franja en {'XY'[axis]}", aci.RIBBED_SPAN_RATIOS if slab.is_ribbed else aci.SOLID_SPAN_RATIOS
        sheet.heading(f"Rigidez de la {name} junto al hueco")
        note = f"extremos continuos: {held}"
        least = sheet.step(aci.ONE_WAY_DEPTH, "", note, L=span, n_L=ratios[held], f_y=task.materials.f_y)
        if least <= slab.depth:
            sheet.check(aci.DEPTH, least, slab.depth, name)
            return
        sheet.say("La losa no tiene ese espesor, así que se calcula su deflexión, sin contar el nervio de borde.")
        stiffness, share = strip_stiffness(sheet, task, bars.bottom, False), self._shares(Worksheet(), slab, axis)[1]
        divisor = deflection.SUPPORTS[_SUPPORTS[held]].moment_divisor

        def immediate(symbol: str, note: str, load: float) -> float:
            strip = {"w": sheet.step(SERVICE_LOAD, "", note, k_M=share, w_s=load, b=STRIP), "L": span}
            moment = sheet.step(deflection.SERVICE_MOMENT, n_M=divisor, **strip)
            inertia = stiffness.under(sheet, moment)
            return sheet.step(
                deflection.SPAN_DEFLECTION, symbol, M_a=moment, E_c=task.materials.modulus, I_e=inertia, **strip
            )

        dead = immediate("Delta_D", "con la carga muerta", loads.dead)
        total = immediate("Delta_DL", "con la carga muerta y la viva", loads.service)
        check_deflections(sheet, dead, total, span, deflection.STURDY_LIMIT, name)

    def _trim(self, sheet: Worksheet, axis: int, bars: Direction) -> Trim:
        along, across = f"en {'XY'[axis]}", self.void.size[1 - axis]
        needed = sheet.step(TRIM_STEEL, "", along, A_s=bars.bottom.bars.area, b_h=across, b=STRIP)
        enough = (each for each in _TRIMS if each[0] * bar_area(each[1]) >= needed * (1 - ROUNDING))
        count, size, width = next(enough, _TRIMS[-1])
        place = self.panel.spans[1 - axis] - across if self.void.far[1 - axis] else across
        trim = Trim("xy"[axis], place, width, count, size)
        area = sheet.value(
            "A_s", f"Nervio de borde {along}: {trim} en cada cara", count * bar_area(size), "mm2", GEOMETRY
        )
        sheet.check(aci.TRIMMING, needed, area, along)
        return trim
