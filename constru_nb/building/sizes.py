"""The sizes that pre-sizing may choose: which storeys share them, where they start and how far they can go."""

import math
from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from constru_nb.building.input import LEAST_CLEAR_LENGTH, BuildingInput
from constru_nb.building.layout import lay_out
from constru_nb.building.storey_input import UNSIZED, Storey
from constru_nb.building.system_checks import LEAST_DROP, storey_rules
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.inputs.fields import Sides
from constru_nb.sheets.frame_rules import BAND_SYSTEM, SPECIAL_SYSTEM
from constru_nb.sheets.materials import LEAST_CORE
from constru_nb.sheets.slab.section import Slab

STEP = 0.05
Kind = Literal["losa", "peralte", "ancho", "columna"]

_STOREYS_PER_TIER, _MOST_TIERS = 3, 4
_THINNEST_SLAB, _THICKEST_SLAB = {"alivianada": 0.15, "maciza": 0.10}, 0.40
_LARGEST_SIDE, _SHALLOWEST_BEAM = 1.50, 0.20
_BAND_OVER_COLUMN = 2
_STRUCTURE_WEIGHT = 5e3  # slab, beams and columns, per area of floor

_UNITS = {
    "h": ("mm", "altura o espesor de la sección"),
    "b": ("mm", "lado de la columna"),
    "L": ("m", "la mayor luz entre ejes"),
    "w": ("kN/m2", "suma de las cargas de servicio de todos los pisos"),
    "A_t": ("m2", "la mayor área tributaria de una columna"),
    "f_c": ("MPa", "resistencia especificada del hormigón a compresión"),
}
BEAM_DEPTH = Formula("h = L / 14", title="Altura inicial de las vigas", units=_UNITS, reference=CRITERION)
BAND_DEPTH = Formula("h = L / 18", title="Altura inicial de las vigas banda", units=_UNITS, reference=CRITERION)
COLUMN_SIDE = Formula(
    "b = sqrt(w * A_t / (0.3 * f_c))", title="Lado inicial de las columnas", units=_UNITS, reference=CRITERION
)


class Knob(NamedTuple):
    """One size, shared by a run of storeys."""

    kind: Kind
    storeys: range


Setting = Mapping[Knob, float]


def _up(length: float) -> float:
    return round(math.ceil(length / STEP - 1e-6) * STEP, 2)


def _down(length: float) -> float:
    return round(math.floor(length / STEP + 1e-6) * STEP, 2)


def is_free(storey: Storey, kind: Kind) -> bool:
    return (
        bool(storey.losa and not storey.losa.depth)
        if kind == "losa"
        else (storey.columnas if kind == "columna" else storey.vigas) == UNSIZED
    )


def size_of(storey: Storey, kind: Kind) -> float:
    sizes = {
        "losa": storey.losa.depth if storey.losa else 0.0,
        "peralte": storey.vigas.second,
        "ancho": storey.vigas.first,
    }
    return sizes.get(kind, min(storey.columnas))


class SizeSpace:
    """Columns change size every three storeys at most, and beams and slabs also at the roof."""

    def __init__(self, building: BuildingInput) -> None:
        self.building, count = building, len(building.pisos)
        self.grid, system = lay_out(building).grid, building.estructura.sistema
        self._rules = [storey_rules(building, self.grid, index) for index in range(count)]
        self._drop, self._is_flat = LEAST_DROP if system == SPECIAL_SYSTEM else 0.0, system == BAND_SYSTEM
        run = max(_STOREYS_PER_TIER, math.ceil(count / _MOST_TIERS))
        tiers = [range(start, min(start + run, count)) for start in range(0, count, run)]
        floors = [*tiers[:-1], tiers[-1][:-1], tiers[-1][-1:]]
        runs: dict[Kind, list[range]] = {"columna": tiers, "peralte": floors, "ancho": floors, "losa": floors}
        self.knobs = [
            Knob(kind, storeys)
            for kind, each in runs.items()
            for storeys in each
            if any(is_free(building.pisos[index], kind) for index in storeys)
        ]

    def knob(self, kind: Kind, index: int) -> Knob | None:
        if not is_free(self.building.pisos[index], kind):
            return None
        return next(knob for knob in self.knobs if knob.kind == kind and index in knob.storeys)

    def start(self, sheet: Worksheet) -> Setting:
        """Rules of thumb. Whatever they leave out starts at its minimum."""
        building, setting = self.building, dict.fromkeys(self.knobs, 0.0)
        kinds = {knob.kind for knob in self.knobs}
        if "peralte" in kinds:
            depth = _up(sheet.step(BAND_DEPTH if self._is_flat else BEAM_DEPTH, L=self.grid.longest_span()))
            setting |= {knob: depth for knob in self.knobs if knob.kind == "peralte"}
        area = math.prod(max(map(sum, zip((0, *spans), (*spans, 0), strict=True))) / 2 for spans in building.spans)
        for knob in (knob for knob in self.knobs if knob.kind == "columna"):
            above = building.pisos[knob.storeys.start :]
            load = sum(_STRUCTURE_WEIGHT + each.acabados + each.paredes + each.live_load for each in above)
            note = f"desde el piso {knob.storeys.start + 1}"
            setting[knob] = _up(sheet.step(COLUMN_SIDE, "", note, w=load, A_t=area, f_c=building.materiales.fc))
        return setting

    def moved(self, setting: Setting, knob: Knob, steps: int) -> Setting | None:
        """None if a limit keeps the building as it was."""
        before = self.storeys(setting)
        sizes = [size_of(before[index], knob.kind) for index in knob.storeys if self.knob(knob.kind, index)]
        changed = {**setting, knob: _down(max(sizes)) + steps * STEP}
        after = self.storeys(changed)
        differs = any(size_of(before[index], knob.kind) != size_of(after[index], knob.kind) for index in knob.storeys)
        return changed if differs else None

    def sized(self, setting: Setting) -> BuildingInput:
        return self.building.model_copy(update={"pisos": self.storeys(setting)})

    def storeys(self, setting: Setting) -> tuple[Storey, ...]:
        return tuple(reversed(list(self._from_the_roof(setting))))

    def _from_the_roof(self, setting: Setting) -> Iterator[Storey]:
        """Beams hang below their slab, and columns are as wide as their beams and as the column above.

        Only R = 8 needs the drop. Band beams may be twice as wide as their columns, and a free slab is as deep as they.
        """
        given, above = self.building.pisos, Sides(0, 0)
        shortest = [min(spans) for spans in self.building.spans]

        def asked(kind: Kind, index: int, least: float, most: float) -> float:
            knob = self.knob(kind, index)
            if knob is None:
                return size_of(given[index], kind)
            return max(min(_up(max(setting[knob], least)), _down(most)), _THINNEST_SLAB["maciza"])

        widths, spread = [], _BAND_OVER_COLUMN if self._is_flat else 1
        thinnest_member = 2 * self.building.materiales.recubrimiento + LEAST_CORE
        for index in range(len(given)):
            bearers = [spread * min(each.columnas) for each in given[: index + 1] if each.columnas != UNSIZED]
            narrowest = max(self._rules[index].least_beam_width, thinnest_member)
            most = max(min(_LARGEST_SIDE, min(shortest) - LEAST_CLEAR_LENGTH, *bearers), narrowest)
            widths.append(asked("ancho", index, narrowest, most))

        for index, storey in reversed(list(enumerate(given))):
            thinnest = _THINNEST_SLAB[storey.losa.kind] if storey.losa else 0.0
            room = _THICKEST_SLAB if storey.vigas == UNSIZED else storey.vigas.second - self._drop
            thickest, rules = max(min(room, _THICKEST_SLAB), thinnest), self._rules[index]
            slab = asked("losa", index, thinnest, thickest)
            columns = storey.columnas
            if knob := self.knob("columna", index):
                under_beams = (widths[each] / spread for each in knob.storeys)
                side = _up(max(setting[knob], rules.least_column_side, thinnest_member, *under_beams))
                below = [each.columnas for each in given[:index] if each.columnas != UNSIZED]
                limits = (
                    min(_LARGEST_SIDE, _down(shortest[axis] - LEAST_CLEAR_LENGTH), *(each[axis] for each in below))
                    for axis in (0, 1)
                )
                columns = Sides(*(min(max(side, upper), most) for upper, most in zip(above, limits, strict=True)))
            clear = min(span - side for span, side in zip(shortest, columns, strict=True))
            deepest = min(_LARGEST_SIDE, storey.altura - 2 * LEAST_CLEAR_LENGTH)
            slender = clear / hm.LEAST_SPAN_TO_DEPTH + self.building.materiales.recubrimiento + 0.015
            least = max(slab + self._drop, rules.least_beam_depth, _SHALLOWEST_BEAM)
            depth = asked("peralte", index, least, min(deepest, max(slender, _up(least))))
            if self._is_flat:
                slab = asked("losa", index, depth, thickest)
            sizes = {
                "losa": storey.losa and Slab(storey.losa.kind, slab),
                "columnas": columns,
                "vigas": Sides(widths[index], depth),
            }
            yield storey.model_copy(update=sizes)
            above = columns
