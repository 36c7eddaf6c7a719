"""Whether the results that a memoria stores are those of its data, in brief. `verify` gives the detail."""

from collections.abc import Iterator
from typing import Any

from constru_nb._version import __version__
from constru_nb.calc.check import verdict
from constru_nb.calc.result import Result
from constru_nb.report.comparison.model import NOISE, NOISE_AT_ZERO
from constru_nb.report.comparison.wording import first_names


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e300


def is_same_number(stored: float, ours: float, scale: float = 0) -> bool:
    """`scale` is the size of its neighbours, beside which it may be only noise."""
    return abs(stored - ours) <= max(NOISE_AT_ZERO, NOISE * max(abs(ours), scale))


def added_checks(stored: dict[str, Any], result: Result) -> list[dict[str, Any]]:
    """Those that the data do not give, such as the ones written in a notebook."""
    ours = {(check.id, check.element) for check in result.checks}
    return [check for check in stored["verificaciones"] if (check["id"], check["elemento"]) not in ours]


def warnings_about(letter: str, stored: dict[str, Any], result: Result) -> Iterator[str]:
    if stored["version"] != __version__:
        yield f"La memoria {letter} se hizo con CONSTRU {stored['version'][:20]}; se recalcula con {__version__}."
    if own := added_checks(stored, result):
        failed = [check for check in own if not check["cumple"]]
        titles = first_names([*dict.fromkeys(check["descripcion"][:80] for check in (*failed, *own))], 3)
        yield (
            f"La memoria {letter} guarda verificaciones que sus datos no dan, como las añadidas en un cuaderno: "
            f"{titles}. No se recalculan ni se comparan. Fallan {len(failed)} de {len(own)}, y cuentan en su veredicto."
        )
    fresh = result.to_json()
    differing = [name for name, value in fresh["valores"].items() if not _agree(value, stored["valores"].get(name))]
    differing += [name[:30] for name in stored["valores"] if name not in fresh["valores"]]
    added = set(map(id, own))
    if not _agree(
        _figures(fresh["verificaciones"]), _figures([c for c in stored["verificaciones"] if id(c) not in added])
    ):
        differing.insert(0, "verificaciones")
    if not _agree(fresh["textos"], stored.get("textos")):
        differing.append("textos")
    if stored["cumple"] != (passes := result.passes and all(check["cumple"] for check in own)):
        differing.insert(0, f"el veredicto (guarda {verdict(stored['cumple'])}, y da {verdict(passes)})")
    if differing:
        yield (
            f"Los resultados que guarda la memoria {letter} no son los que dan sus datos. Difieren: "
            f"{first_names(differing, 6)}. «constru verificar» da el detalle."
        )


def _figures(checks: list[dict[str, Any]]) -> list[list[Any]]:
    """Without their wording, which may change between versions."""
    return [
        [check.get(key) for key in ("id", "elemento", "demanda", "capacidad", "razon", "cumple")] for check in checks
    ]


def _agree(ours: Any, stored: Any) -> bool:
    if isinstance(ours, float) and is_number(stored):
        return is_same_number(stored, ours)
    if isinstance(ours, dict) and isinstance(stored, dict):
        return ours.keys() == stored.keys() and all(_agree(ours[key], stored[key]) for key in ours)
    if isinstance(ours, list | tuple) and isinstance(stored, list):
        return len(ours) == len(stored) and all(map(_agree, ours, stored))
    return bool(ours == stored)
