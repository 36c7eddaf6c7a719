"""One line of a hand calculation: a value, how it was obtained, and its source."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from constru_nb.calc import latex
from constru_nb.calc.errors import FormulaError
from constru_nb.calc.quantity import with_unit
from constru_nb.calc.reference import Reference
from constru_nb.calc.substitution import Substitution, symbolic_equation
from constru_nb.calc.symbols import symbol_box
from constru_nb.calc.text import escape, styled
from constru_nb.calc.units import System, Unit, for_reader, unit_like

if TYPE_CHECKING:
    from constru_nb.calc.formula import Formula


@lru_cache(maxsize=2048)
def heading(title: str, reference: Reference, ending: str = "") -> str:
    return f'{escape(title)}{ending} <small class="fuente">{escape(reference.with_trust)}</small>'


def checked_system(system: str) -> System:
    if system not in ("SI", "MKS"):
        raise FormulaError(f'el sistema de unidades es "SI" o "MKS", no «{system}»')
    return "SI" if system == "SI" else "MKS"


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Step:
    """A value that was read from a table or found numerically; `FormulaStep` adds the formula behind one."""

    symbol: str
    title: str
    si: Any
    unit: Unit
    reference: Reference
    system: System = "SI"

    @property
    def value(self) -> Any:
        """The result in its declared unit."""
        return self.si / self.unit.factor

    def to(self, unit_name: str) -> Any:
        """The result as a number in another unit."""
        return self.si / unit_like(unit_name, self.unit).factor

    def shown_in(self, system: System) -> Self:
        """The same step for a reader of "SI" or "MKS"."""
        return replace(self, system=checked_system(system))

    def latex(self) -> list[str]:
        """The printed equations."""
        return [latex.equation(symbol_box(self.symbol), [[latex.text_box(self._result_text())]])]

    def _result_text(self) -> str:
        return with_unit(self.si, for_reader(self.unit, self.system))

    def _repr_markdown_(self) -> str:
        return styled("dato", heading(self.title, self.reference, f": &ensp;${self.latex()[0]}$"))

    def __repr__(self) -> str:
        return f"{self.symbol} = {f'[{np.size(self.si)} valores]' if np.ndim(self.si) else self._result_text()}"


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class FormulaStep(Step):
    formula: "Formula" = None  # type: ignore[assignment]
    arguments: Mapping[str, Any] = None  # type: ignore[assignment]

    def latex(self) -> list[str]:
        if isinstance(self.si, np.ndarray):
            return [symbolic_equation(self.formula, self.symbol)]
        return Substitution(self.formula, self.arguments, self.system).equations(self.symbol)

    def _repr_markdown_(self) -> str:
        equations = "\n\n".join([f"$${equation}$$" for equation in self.latex()])
        return styled("paso", f"{heading(self.title, self.reference)}\n\n{equations}")
