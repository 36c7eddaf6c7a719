"""CONSTRU: hand calculations and memorias de cálculo under NEC-15.

The names in `__all__` are the whole public API. Subpackages are internal.
"""

from importlib import import_module
from typing import Any

from constru_nb._version import __version__

# Loaded on first use, so that `constru --help` does not wait for numpy.
_HOME = {
    "Check": "calc.check",
    "Formula": "calc.formula",
    "FormulaError": "calc.errors",
    "InputError": "calc.errors",
    "Memoria": "report.memoria",
    "Quantity": "calc.quantity",
    "Reference": "calc.reference",
    "Result": "calc.result",
    "Standard": "calc.reference",
    "Step": "calc.step",
    "Trust": "calc.reference",
    "calculate": "registry",
    "catalogue": "forms.catalogue",
    "check": "calc.check",
    "example": "registry",
    "exercise": "forms.lessons",
    "explore": "forms.lessons",
    "form": "forms.app",
    "formula": "forms.catalogue",
    "interpolate": "calc.lookup",
    "look_up": "calc.lookup",
    "reactive_study": "building.study",
    "show": "report.chapters",
    "table": "codes.tables",
}

__all__ = ["__version__", *_HOME]


def __getattr__(name: str) -> Any:
    if name not in _HOME:
        raise AttributeError(f"constru_nb no tiene «{name}»")
    return getattr(import_module(f"{__name__}.{_HOME[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
