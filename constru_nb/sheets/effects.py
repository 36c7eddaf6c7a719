"""The effects of each load on one quantity, and their envelope under a list of combinations."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, Self

from pydantic import model_validator

from constru_nb.calc.errors import InputError
from constru_nb.calc.formula import Formula
from constru_nb.calc.quantity import Quantity, parse
from constru_nb.calc.reference import Reference
from constru_nb.calc.units import Unit, unit
from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.combining import Combination
from constru_nb.inputs.fields import Reader, field
from constru_nb.inputs.model import InputModel

_UNITS = {unit(name).dimension: name for name in ("kN", "kN*m", "kN/m", "kN/m2", "m")}
_SYMBOLS = {"Lr": "L_r", "Fa": "F_a", "Di": "D_i", "Wi": "W_i"}


class _EffectReader(Reader):
    @property
    def usual_unit(self) -> Unit:
        return unit("kN")

    def read(self, typed: Any) -> Quantity:
        number, found = parse(str(typed), may_be_thousands=lambda *_: True)
        if found.dimension not in _UNITS:
            raise ValueError('necesita una unidad de fuerza, momento, carga o longitud, como "100 kN" o "4,5 t*m"')
        return Quantity.from_si(number * found.factor, _UNITS[found.dimension])


Effect = Annotated[Quantity | None, _EffectReader()]


class Effects(InputModel):
    """Signed, and all of one kind."""

    D: Effect = field("D, muerta", None)
    L: Effect = field("L, viva", None)
    Lr: Effect = field("Lr, viva de cubierta", None)
    S: Effect = field("S, granizo o nieve", None)
    R: Effect = field("R, lluvia", None)
    W: Effect = field("W, viento", None)
    E: Effect = field("E, sismo", None)
    H: Effect = field("H, empuje de suelo, agua o granel", None)

    @classmethod
    def per_area(cls, **loads: float) -> Self:
        return cls.model_construct(None, **{name: Quantity.from_si(load, "kN/m2") for name, load in loads.items()})

    @property
    def acting(self) -> dict[str, Quantity]:
        return {name: value for name, value in self if isinstance(value, Quantity)}

    @property
    def unit_name(self) -> str:
        return next(iter(self.acting.values())).unit.name

    @model_validator(mode="after")
    def _are_of_one_kind(self) -> Self:
        if not self.acting:
            raise InputError.at("", "indique el efecto de al menos una carga")
        for name, value in self.acting.items():
            if value.unit.name != self.unit_name:
                raise InputError.at(
                    name, f"debe ser de la misma clase que {next(iter(self.acting))}: {unit(self.unit_name).label}"
                )
        return self


class ChileanEffects(Effects):
    F: Effect = field("F, líquidos", None, help="Esta y las siguientes, solo en NCh3171.")
    T: Effect = field("T, fuerzas internas", None)
    Fa: Effect = field("Fa, inundación", None)
    Di: Effect = field("Di, peso del hielo", None)
    Wi: Effect = field("Wi, viento sobre el hielo", None)


@dataclass(frozen=True)
class Envelope:
    effects: Effects
    combinations: Sequence[Combination]
    totals: list[float]

    @classmethod
    def of(cls, effects: Effects, combinations: Sequence[Combination]) -> "Envelope":
        acting = effects.acting
        totals = [
            sum(factor * acting[load].si for load, factor in each.factors.items() if load in acting)
            for each in combinations
        ]
        return cls(effects, combinations, totals)

    def governing(self, sense: int) -> Combination:
        """The largest (1) or the least (-1); of several that tie, the one with fewest loads."""
        scale = max(map(abs, self.totals)) or 1
        pairs = zip(self.totals, self.combinations, strict=True)
        return max(pairs, key=lambda pair: (round(sense * pair[0] / scale, 9), -len(pair[1].factors)))[1]

    def write(self, sheet: Worksheet, sense: int, reference: Reference) -> float:
        """The governing combination as a formula."""
        combination, acting = self.governing(sense), self.effects.acting
        terms = tuple((_SYMBOLS.get(load, load), factor) for load, factor in combination.factors.items())
        formula = _sum_formula(terms, self.effects.unit_name, f"Combinación {combination.number}", reference)
        values = {_SYMBOLS.get(load, load): acting[load].si if load in acting else 0.0 for load in combination.factors}
        symbol, note = ("U_max", "da el máximo") if sense > 0 else ("U_min", "da el mínimo")
        return sheet.step(formula, symbol, note, **values)


@lru_cache(maxsize=256)
def _sum_formula(terms: tuple[tuple[str, float], ...], unit_name: str, title: str, reference: Reference) -> Formula:
    text = " ".join(f"{'-' if factor < 0 else '+'} {abs(factor):g} * {name}" for name, factor in terms).replace(
        " 1 * ", " "
    )
    units = dict.fromkeys(("U", *(name for name, _ in terms)), unit_name)
    return Formula(f"U = {text.removeprefix('+ ')}", title=title, units=units, reference=reference)
