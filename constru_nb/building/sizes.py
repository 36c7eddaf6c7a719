"""The sizes that pre-sizing may choose: which storeys share them, where they start and how far they can go."""

import math
from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from constru_nb.building.input import LEAST_CLEAR_LENGTH, UNSIZED, BuildingInput, Storey
from constru_nb.building.system_checks import LEAST_DROP
from constru_nb.calc.formula import Formula
from constru_nb.calc.reference import CRITERION
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.nec_hm import frames as hm
from constru_nb.inputs.fields import Sides
from constru_nb.sheets.slab import Slab

STEP = 0.05
Kind = Literal["losa", "peralte", "ancho", "columna"]

_STOREYS_PER_TIER, _MOST_TIERS = 3, 4
_THINNEST_SLAB, _THICKEST_SLAB = {"alivianada": 0.15, "maciza": 0.10}, 0.40
_LARGEST_SIDE = 1.50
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
        longest = [max(spans) for spans in building.spans]
        if "peralte" in kinds:
            depth = _up(sheet.step(BEAM_DEPTH, L=max(longest)))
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
        """Beams hang below their slab, and columns are as wide as their beams and as the column above."""
        given, above = self.building.pisos, Sides(0, 0)
        shortest = [min(spans) for spans in self.building.spans]

        def asked(kind: Kind, index: int, least: float, most: float) -> float:
            knob = self.knob(kind, index)
            if knob is None:
                return size_of(given[index], kind)
            return max(min(_up(max(setting[knob], least)), _down(most)), _THINNEST_SLAB["maciza"])

        widths = []
        for index in range(len(given)):
            bearers = [min(each.columnas) for each in given[: index + 1] if each.columnas != UNSIZED]
            most = max(min(_LARGEST_SIDE, min(shortest) - LEAST_CLEAR_LENGTH, *bearers), hm.LEAST_BEAM_WIDTH)
            widths.append(asked("ancho", index, hm.LEAST_BEAM_WIDTH, most))

        for index, storey in reversed(list(enumerate(given))):
            thinnest = _THINNEST_SLAB[storey.losa.kind] if storey.losa else 0.0
            room = _THICKEST_SLAB if storey.vigas == UNSIZED else storey.vigas.second - LEAST_DROP
            slab = asked("losa", index, thinnest, max(min(room, _THICKEST_SLAB), thinnest))
            columns = storey.columnas
            if knob := self.knob("columna", index):
                side = _up(max(setting[knob], hm.LEAST_COLUMN_SIDE, *(widths[each] for each in knob.storeys)))
                below = [each.columnas for each in given[:index] if each.columnas != UNSIZED]
                limits = (
                    min(_LARGEST_SIDE, _down(shortest[axis] - LEAST_CLEAR_LENGTH), *(each[axis] for each in below))
                    for axis in (0, 1)
                )
                columns = Sides(*(min(max(side, upper), most) for upper, most in zip(above, limits, strict=True)))
            clear = min(span - side for span, side in zip(shortest, columns, strict=True))
            deepest = min(_LARGEST_SIDE, storey.altura - 2 * LEAST_CLEAR_LENGTH)
            slender = clear / hm.LEAST_SPAN_TO_DEPTH + self.building.materiales.recubrimiento + 0.015
            least = slab + LEAST_DROP
            depth = asked("peralte", index, least, min(deepest, max(slender, _up(least))))
            sizes = {
                "losa": storey.losa and Slab(storey.losa.kind, slab),
                "columnas": columns,
                "vigas": Sides(widths[index], depth),
            }
            yield storey.model_copy(update=sizes)
            above = columns
