"""Finds the sections that a building's input leaves out: grows what fails, then trims what is to spare."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from constru_nb.building.cures import STIFFENERS, Failure, failures_of, flexible_supports
from constru_nb.building.design import BuildingResult, Sizing, design_building
from constru_nb.building.input import BuildingInput
from constru_nb.building.model import build_model
from constru_nb.building.seismic import seismic_run
from constru_nb.building.sizes import Kind, Setting, SizeSpace, is_free, size_of
from constru_nb.building.storey_input import Storey
from constru_nb.calc.numbers import ratio_text, significant
from constru_nb.calc.worksheet import Worksheet
from constru_nb.sheets.materials import material_properties

_MOST_ROUNDS = 40
_KEYS = {"losa": "losa", "peralte": "vigas", "ancho": "vigas", "columna": "columnas"}


def size_and_design(building: BuildingInput) -> BuildingResult:
    space = SizeSpace(building)
    if not space.knobs:
        return design_building(building)
    sheet, search = Worksheet(), _Search(space)
    setting = search.trim(search.grow(space.start(sheet)))
    result = search.designed(setting)
    lines = tuple(_lines(building, result.model.building))
    blockers = tuple(_blockers(space, result))
    return replace(
        result,
        sizing=Sizing(sheet.finish(), lines, blockers),
        texts={**result.texts, "dimensiones": list(lines)},
        notices=(*blockers, *result.notices),
    )


class _Search:
    def __init__(self, space: SizeSpace) -> None:
        self._space = space
        self._materials = material_properties(space.building.materiales)[0]
        self._last: tuple[tuple[Storey, ...], BuildingResult] | None = None

    def designed(self, setting: Setting) -> BuildingResult:
        building = self._space.sized(setting)
        if self._last is None or self._last[0] != building.pisos:
            self._last = building.pisos, design_building(building)
        return self._last[1]

    def grow(self, setting: Setting) -> Setting:
        """If nothing passes, the setting that came closest."""
        tried: list[tuple[tuple[float, float], Setting]] = []
        for _ in range(_MOST_ROUNDS):
            setting = self._stiffen(setting)
            result = self.designed(setting)
            failed = list(failures_of(result))
            failures = [*failed, *flexible_supports(result)]
            tried.append(((_shortfall(failed), _shortfall(failures)), setting))
            storeys, grown, moved = self._space.storeys(setting), setting, set()
            for failure in failures:
                knobs = (self._space.knob(kind, failure.storey) for kind in failure.cures)
                knob = next((k for k in knobs if k and (k in moved or self._space.moved(setting, k, 1))), None)
                if knob and knob not in moved:
                    moved.add(knob)
                    grown = {**grown, knob: (self._space.moved(setting, knob, 1) or setting)[knob]}
            if self._space.storeys(grown) == storeys:
                break
            setting = grown
        return min(tried, key=lambda each: each[0])[1]

    def trim(self, setting: Setting) -> Setting:
        """Ends where no single size can go down one step without failing a check that passed."""
        failed, pending = _failed(self.designed(setting)), list(self._space.knobs)
        if any(failure.cures for failure in failures_of(self.designed(setting))):
            return setting
        while pending:
            knob = pending.pop(0)
            smaller = self._space.moved(setting, knob, -1)
            if smaller and not any(self._excess(smaller)) and _failed(result := self.designed(smaller)) <= failed:
                setting, failed = smaller, _failed(result)
                pending = [knob, *pending, *(k for k in self._space.knobs if k != knob and k not in pending)]
        return setting

    def _stiffen(self, setting: Setting) -> Setting:
        """Drift needs the analysis alone, so every size is tried: the one that gains most per volume grows."""
        while any(excess := self._excess(setting)):
            worst, volume = excess.index(max(excess)), self._volume(setting)
            near = [index for index in (worst, worst - 1) if index >= 0]
            knobs = dict.fromkeys(self._space.knob(kind, index) for kind in STIFFENERS for index in near)
            gains = [
                ((sum(excess) - sum(self._excess(trial))) / max(self._volume(trial) - volume, 1e-6), trial)
                for knob in knobs
                if knob and (trial := self._space.moved(setting, knob, 1))
            ]
            if not gains:
                break
            setting = max(gains, key=lambda gain: gain[0])[1]
        return setting

    def _excess(self, setting: Setting) -> list[float]:
        """How far each storey is over its drift and stability limits."""
        directions = seismic_run(build_model(self._space.sized(setting), self._materials)).directions
        return [
            sum(check.ratio - 1 for each in pair for check in each.calculation.checks if not check.passes)
            for pair in zip(*(direction.storeys for direction in directions), strict=True)
        ]

    def _volume(self, setting: Setting) -> float:
        grid, volume = self._space.grid, 0.0
        for index, each in enumerate(self._space.storeys(setting)):
            beams = sum(grid.spans[axis][bay] for axis, _, bay, _ in grid.each_beam(index))
            volume += beams * math.prod(each.vigas) + len(grid.places(index)) * each.altura * math.prod(each.columnas)
        return volume


def _failed(result: BuildingResult) -> set[tuple[str, str]]:
    checks = (*result.checks, *(each.check for each in flexible_supports(result)))
    return {(check.rule.title, check.element) for check in checks if not check.passes}


def _shortfall(failures: Iterable[Failure]) -> float:
    """The worst excess of each rule that a size can cure, added up."""
    worst: dict[str, float] = {}
    for check in (failure.check for failure in failures if failure.cures):
        worst[check.rule.title] = max(worst.get(check.rule.title, 0), min(check.ratio, 10) - 1)
    return sum(worst.values())


def _blockers(space: SizeSpace, result: BuildingResult) -> Iterator[str]:
    by_rule: dict[str, Failure] = {}
    for failure in sorted(failures_of(result), key=lambda each: -each.check.ratio):
        by_rule.setdefault(failure.check.rule.title, failure)
    for check, index, cures, given in by_rule.values():
        storey = space.building.pisos[index]
        if given:
            why = f"{given} tiene una medida dada; auméntela"
        elif not cures:
            why = f"no se corrige con secciones mayores; {check.rule.advice or 'revise los datos'}"
        elif not is_free(storey, cures[0]):
            why = f"pisos[{index + 1}].{_KEYS[cures[0]]} tiene una medida dada; auméntela o quítela"
        else:
            why = (
                "ninguna sección de las que caben en esas luces y alturas basta; cambie las luces, aligere las "
                "cargas, suba f′c o libere las medidas dadas"
            )
        where = f" en {check.element}" if check.element else ""
        yield (
            f"Al predimensionamiento lo bloquea «{check.rule.title}»{where}, con razón {ratio_text(check.ratio)}: "
            f"{why}."
        )


def _lines(given: BuildingInput, sized: BuildingInput) -> Iterator[str]:
    def centimetres(*sizes: float) -> str:
        return f"{'x'.join(significant(100 * size) for size in sizes)} cm"

    for number, (asked, found) in enumerate(zip(given.pisos, sized.pisos, strict=True), 1):
        texts: dict[Kind, str] = {
            "losa": f"{found.losa and found.losa.kind} {centimetres(size_of(found, 'losa'))}",
            "columna": centimetres(*found.columnas),
            "peralte": centimetres(*found.vigas),
        }
        if lines := [f'{_KEYS[kind]} = "{text}"' for kind, text in texts.items() if is_free(asked, kind)]:
            yield f"# Piso {number}"
            yield from lines
