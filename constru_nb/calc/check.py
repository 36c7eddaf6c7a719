"""A demand compared with a capacity."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from constru_nb.calc import latex
from constru_nb.calc.errors import FormulaError
from constru_nb.calc.numbers import digits_apart, ratio_text
from constru_nb.calc.quantity import Quantity, with_unit
from constru_nb.calc.reference import Reference, as_reference
from constru_nb.calc.step import Step, checked_system, heading
from constru_nb.calc.symbols import Box, symbol_box
from constru_nb.calc.text import fold, styled
from constru_nb.calc.units import System, coherent, for_reader, unit

ROUNDING = 1e-9
"""A ratio may pass 1 by this much, so that 25 cm meets a minimum of 250 mm."""
_JSON_UNITS = (
    "",
    "m",
    "mm",
    "m2",
    "mm2",
    "m3",
    "mm2/mm",
    "kN",
    "kN*m",
    "kN/m",
    "kN/m2",
    "Pa",
    "kPa",
    "MPa",
    "s",
    "m/s",
)


@dataclass(frozen=True, slots=True)
class Rule:
    """A requirement of the form demand ≤ capacity. For a minimum, the demand is the least value allowed.

    A `detailing` rule limits a size or an amount of steel; the verdict page lists it only when it fails.
    """

    id: str
    title: str
    symbols: tuple[str, str]
    unit: str
    reference: Reference
    advice: str = ""
    detailing: bool = False


@dataclass(frozen=True, slots=True, repr=False)
class Check:
    """Made by `check`. `demand` and `capacity` are in N, m and s."""

    rule: Rule
    demand: float
    capacity: float
    element: str = ""
    note: str = ""
    system: System = "SI"

    def __post_init__(self) -> None:
        if not (math.isfinite(self.demand) and math.isfinite(self.capacity)):
            raise FormulaError(f"Verificación «{self.rule.title}»: la demanda y la capacidad deben ser finitas")
        if self.demand < 0:
            raise FormulaError(f"Verificación «{self.rule.title}»: la demanda es negativa; compare su valor absoluto")

    @property
    def id(self) -> str:
        return self.rule.id

    @property
    def ratio(self) -> float:
        """Demand over capacity; infinite where there is a demand and no capacity."""
        if self.capacity > 0:
            return self.demand / self.capacity
        return 0.0 if self.demand == self.capacity else math.inf

    @property
    def passes(self) -> bool:
        return bool(self.ratio <= 1 + ROUNDING)

    def shown_in(self, system: System) -> Self:
        """The same check for a reader of "SI" or "MKS"."""
        return replace(self, system=checked_system(system))

    def __bool__(self) -> bool:
        return self.passes

    def _texts(self, system: System) -> tuple[str, str]:
        """Demand and capacity, with the digits that it takes to tell them apart."""
        shown = for_reader(unit(self.rule.unit), system)
        digits = digits_apart(self.demand / shown.factor, self.capacity / shown.factor)
        return with_unit(self.demand, shown, digits), with_unit(self.capacity, shown, digits)

    def _repr_markdown_(self) -> str:
        left, right = (
            latex.join((symbol_box(symbol), latex.EQUALS, latex.text_box(text)))
            for symbol, text in zip(self.rule.symbols, self._texts(self.system), strict=True)
        )
        relation = Box(r"\ \leq\  " if self.passes else r"\ >\  ", 2.0)
        title = f"{self.rule.title}, {self.note}" if self.note else self.rule.title
        line = f"${latex.join((left, relation, right)).tex}$"
        outcome = f'<span class="resultado">razón {ratio_text(self.ratio)} · {verdict_markdown(self.passes)}</span>'
        return styled("verificacion", f"{heading(title, self.rule.reference)}\n\n{line} &emsp; {outcome}")

    def __repr__(self) -> str:
        demand, capacity = self._texts(self.system)
        return f"{self.rule.title}: {demand} / {capacity} = {ratio_text(self.ratio)} {verdict(self.passes)}"

    def to_json(self) -> dict[str, Any]:
        shown = unit(self.rule.unit)
        if shown.name not in _JSON_UNITS:
            in_si = for_reader(shown, "SI")
            shown = in_si if in_si.name in _JSON_UNITS else coherent(shown.dimension, "kN", "m")
        return {
            "id": self.id,
            "elemento": self.element,
            "descripcion": f"{self.rule.title}, {self.note}" if self.note else self.rule.title,
            "demanda": self.demand / shown.factor,
            "capacidad": self.capacity / shown.factor,
            "unidad": shown.name,
            "razon": self.ratio if math.isfinite(self.ratio) else None,
            "cumple": self.passes,
            "referencia": self.rule.reference.with_trust,
        }


class _Listener:
    """A memoria's notebook listens here for each check that its author makes, and whether it was already shown."""

    hear: Callable[[Check, bool], None] = staticmethod(lambda _check, _is_shown: None)


listener = _Listener()


def verdict(passes: bool) -> str:
    return "CUMPLE" if passes else "NO CUMPLE"


def verdict_markdown(passes: bool) -> str:
    return f"**{verdict(passes)}**"


def check(
    title: str,
    *,
    demand: Step | Quantity | str | float,
    capacity: Step | Quantity | str | float,
    reference: Reference | str,
    element: str = "",
) -> Check:
    """Checks that `demand` does not exceed `capacity`. A bare number has no dimension."""
    try:
        left, right = (side if isinstance(side, Step | Quantity) else Quantity(side) for side in (demand, capacity))
    except ValueError as error:
        raise FormulaError(f"Verificación «{title}»: {error}") from None
    if left.unit.dimension != right.unit.dimension:
        raise FormulaError(f"Verificación «{title}»: no se puede comparar «{left!r}» con «{right!r}»")
    if np.ndim(left.si) or np.ndim(right.si):
        raise FormulaError(f"Verificación «{title}»: compare un solo valor, no una lista")
    symbols = (getattr(left, "symbol", "Demanda"), getattr(right, "symbol", "Capacidad"))
    rule = Rule(fold(title).replace(" ", "_"), title, symbols, right.unit.name, as_reference(reference))
    in_mks = any((side.system if isinstance(side, Step) else side.unit.system) == "MKS" for side in (left, right))
    made = Check(rule, left.si, right.si, element, system="MKS" if in_mks else "SI")
    listener.hear(made, False)
    return made
