"""Which values, texts and remarks of a result changed."""

from collections.abc import Iterator

import numpy as np

from constru_nb.calc.numbers import DIGITS, digits_apart
from constru_nb.calc.quantity import Quantity, with_unit
from constru_nb.calc.result import Result
from constru_nb.calc.units import System, for_reader
from constru_nb.report.comparison.model import NOISE, NOISE_AT_ZERO, Change, MemberChange, ValueChange

_LONGEST_LIST = 6
# Only the single sheets give their values a title.
_BUILDING_TITLES = {
    "Ec": "Módulo de elasticidad",
    "Z": "Factor de zona",
    "eta": "Amplificación espectral",
    **dict.fromkeys(("Fa", "Fd", "Fs"), "Coeficiente del suelo"),
    **dict.fromkeys(("T0", "Tc"), "Período límite del espectro"),
    "Ta": "Período aproximado",
    "I": "Coeficiente de importancia",
    "R": "Factor de reducción",
    "C": "Coeficiente de respuesta sísmica",
    "phi_p": "Regularidad en planta",
    "phi_e": "Regularidad en elevación",
    "W": "Peso sísmico",
    "pesos": "Peso de cada piso",
    "periodos": "Períodos de los modos",
    "T": "Período",
    "Sa": "Aceleración espectral",
    **dict.fromkeys(("V", "V_simplificado", "V_espectral"), "Cortante basal"),
    "V_modal": "Cortante basal dinámico",
    "F": "Fuerzas de piso",
    "VMR": "Resistencia lateral de cada piso",
    "deriva": "Deriva inelástica",
    "deriva_cm": "Deriva elástica en el centro de masas",
    "desplazamiento_inelastico": "Desplazamiento de la cubierta",
    "Q": "Índice de estabilidad",
    "viento": "Fuerzas de viento",
    "densidad": "Densidad de muros",
    "es": "Excentricidad",
    "cm": "Centro de masas",
    "cr": "Centro de rigidez",
    "ancho_cimientos": "Ancho de los cimientos",
    "altura_cimientos": "Altura de los cimientos",
    **{f"reaccion_{case}": f"Reacción vertical de {case}" for case in ("D", "L", "Lr", "S")},
    "suelo": "Perfil de suelo",
    "rige": "Norma del cortante basal",
    "dimensiones": "Secciones halladas",
}


def value_changes(before: Result, after: Result) -> list[ValueChange]:
    """In the units of B's reader."""
    changes: list[ValueChange] = []
    for name in dict.fromkeys([*after.values, *before.values]):
        title = _title(name, after) or _title(name, before)
        changes += _value_change(name, title, before.values.get(name), after.values.get(name), after.system)
    return changes


def text_changes(before: Result, after: Result) -> Iterator[ValueChange | MemberChange]:
    """A text that names bars or sections belongs with the members."""
    for name in dict.fromkeys([*after.texts, *before.texts]):
        texts = (result.texts.get(name) for result in (before, after))
        old, new = (text if text is None or isinstance(text, str) else "; ".join(text) for text in texts)
        if old != new:
            title = _title(name, after) or _title(name, before)
            if name == "dimensiones" or "Ø" in f"{old}{new}":
                yield MemberChange((), title or name, old, new)
            else:
                yield ValueChange(name, title, old, new)


def remark_changes(before: Result, after: Result) -> Iterator[Change]:
    for key, title, old, new in (
        ("no_verificado", "No se verificó", before.unchecked, after.unchecked),
        ("avisos", "Aviso", before.notices, after.notices),
        ("supuestos", "Supuesto", _own_assumptions(before), _own_assumptions(after)),
    ):
        yield from (Change(key, title, None, text) for text in new if text not in old)
        yield from (Change(key, title, text, None) for text in old if text not in new)


def _own_assumptions(result: Result) -> list[str]:
    """A field's default is compared with the data."""
    return [text for text in result.assumptions if "(no se indicó " not in text]


def _title(name: str, result: Result) -> str:
    if hasattr(result, "answers"):
        return next((each.title for each in result.answers if each.name == name), "")
    if name in _BUILDING_TITLES:
        return _BUILDING_TITLES[name]
    # A masonry house has one set of storey forces for both directions.
    if name == "Fx" and "Fy" not in result.values:
        return _BUILDING_TITLES["F"]
    stem = _BUILDING_TITLES.get(name[:-1].rstrip("_"))
    return f"{stem} en {name[-1].upper()}" if stem and name[-1] in "xy" else ""


def _value_change(
    name: str, title: str, before: Quantity | None, after: Quantity | None, system: System
) -> Iterator[ValueChange]:
    if before is None or after is None or (np.size(before.si), before.unit) != (np.size(after.si), after.unit):
        yield ValueChange(name, title, _shown(before, system), _shown(after, system))
        return
    old, new = np.ravel(before.si), np.ravel(after.si)
    moved = np.flatnonzero(~np.isclose(old, new, rtol=NOISE, atol=NOISE_AT_ZERO))
    if not moved.size:
        return
    with np.errstate(divide="ignore"):
        shares = (new[moved] - old[moved]) / np.abs(old[moved])
    most = int(np.argmax(np.round(np.abs(shares), 7)))
    index, share = int(moved[most]), float(shares[most])
    shown = for_reader(after.unit, system)
    digits = digits_apart(old[index] / shown.factor, new[index] / shown.factor)
    if old.size > _LONGEST_LIST:
        name, title = f"{name}[{index + 1}]", f"{title or name}: el que más cambia, de {moved.size}"
        before, after = (Quantity.from_si(values[index], after.unit.name) for values in (old, new))
    texts = _shown(before, system, digits), _shown(after, system, digits)
    yield ValueChange(name, title, *texts, share if np.isfinite(share) else None)


def _shown(value: Quantity | None, system: System, digits: int = DIGITS) -> str | None:
    if value is None:
        return None
    items = np.ravel(value.si)
    text = "; ".join(with_unit(float(si), for_reader(value.unit, system), digits) for si in items[:_LONGEST_LIST])
    return text if items.size <= _LONGEST_LIST else f"{text}… ({items.size} valores)"
