"""Compares the results that a memoria stores with those recomputed."""

import json
from collections import Counter
from typing import Any

from constru_nb.calc.check import verdict
from constru_nb.calc.numbers import digits_apart, significant
from constru_nb.workflow.stored_results import is_number, is_same_number
from constru_nb.workflow.verify.findings import Findings, quoted

_NAMES = {
    "cumple": "veredicto",
    "razon": "razón",
    "descripcion": "descripción",
    "no_verificado": "no verificado",
    "lista_de_verificacion": "lista de verificación",
}


def compare_results(theirs: dict[str, Any], ours: dict[str, Any], findings: Findings) -> None:
    _compare(_by_subject(theirs), _by_subject(ours), "", findings)


def _by_subject(results: dict[str, Any]) -> dict[str, Any]:
    """Checks are matched by name, so that a removed one does not shift all the others."""
    subjects = {key: value for key, value in results.items() if key not in ("valores", "verificaciones")}
    subjects |= {f"Valor {name}": value for name, value in results["valores"].items()}
    seen = Counter[str]()
    for check in results["verificaciones"]:
        name = f"Verificación {check['id']}" + (f" de {check['elemento']}" if check["elemento"] else "")
        seen[name] += 1
        subjects[name if seen[name] == 1 else f"{name} ({seen[name]}.ª)"] = check
    return subjects


def _size(value: Any) -> float:
    return max(map(_size, value), default=0) if isinstance(value, list) else abs(value) if is_number(value) else 0


def _compare(theirs: Any, ours: Any, place: str, findings: Findings, scale: float = 0, unit: str = "") -> None:
    if isinstance(theirs, dict) and isinstance(ours, dict):
        for key in {**ours, **theirs}:
            name = _NAMES.get(key, key)[:120]
            here = place if key == "valor" else f"{place}, {name}" if place else name[:1].upper() + name[1:]
            if key not in theirs:
                findings.differences.append(f"{here}: falta en la memoria; al recalcular, {_text(ours[key])}.")
            elif key not in ours:
                findings.differences.append(
                    f"{here}: está en la memoria ({_text(theirs[key])}), pero no al recalcular."
                )
            else:
                near = {"demanda": _size(ours.get("capacidad")), "razon": 1}.get(key, 0)
                shown_unit = ours.get("unidad", "") if key in ("valor", "demanda", "capacidad") else ""
                _compare(theirs[key], ours[key], here, findings, near, shown_unit)
    elif isinstance(theirs, list) and isinstance(ours, list) and all(isinstance(x, str) for x in (*theirs, *ours)):
        findings.compare_lines(place, theirs, ours)
    elif isinstance(theirs, list) and isinstance(ours, list) and len(theirs) == len(ours):
        scale = max(scale, _size(ours))
        for number, (said, due) in enumerate(zip(theirs, ours, strict=True), 1):
            _compare(said, due, f"{place}[{number}]", findings, scale, unit)
    elif is_number(theirs) and is_number(ours):
        if not is_same_number(theirs, ours, scale):
            digits = digits_apart(theirs, ours)
            said, due = (f"{significant(each, digits)} {unit}".strip() for each in (theirs, ours))
            findings.differences.append(f"{place}: dice {said}; al recalcular, {due}.")
    elif type(theirs) is not type(ours) or not (
        findings.agree(theirs, ours) if isinstance(ours, str) else theirs == ours
    ):
        findings.differences.append(f"{place}: dice {_text(theirs)}; al recalcular, {_text(ours)}.")


def _text(value: Any) -> str:
    if isinstance(value, dict) and "cumple" in value:
        return _text(value["cumple"])
    if isinstance(value, dict) and "valor" in value:
        return f"{_text(value['valor'])} {value.get('unidad', '')}".strip()
    if isinstance(value, list):
        return f"una lista de {len(value)}"
    if isinstance(value, bool):
        return verdict(value)
    if is_number(value):
        return significant(value)
    return (
        "nada" if value is None else quoted(value if isinstance(value, str) else json.dumps(value, ensure_ascii=False))
    )
