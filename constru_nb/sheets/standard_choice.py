"""Choosing between the two standards that give loads, and finding a use in either."""

from collections.abc import Mapping
from typing import Any

from constru_nb.calc.errors import InputError
from constru_nb.calc.numbers import significant
from constru_nb.codes.nec_cg import loads as cg
from constru_nb.codes.standards import NEC_SE_CG, UNIT_33_91
from constru_nb.codes.unit33 import live_loads as unit33
from constru_nb.inputs.fields import Choice

NEC, UNIT = NEC_SE_CG.name, UNIT_33_91.name
LOAD_STANDARDS = Choice({NEC: "NEC-SE-CG, Ecuador", UNIT: "UNIT 33-91, Uruguay"})
USES: dict[str, Mapping[str, Any]] = {NEC: cg.uses(), UNIT: unit33.uses()}


def in_each_standard(tables: Mapping[str, Mapping[str, str]]) -> dict[str, str]:
    """One list for a form to search, saying which standard has each name."""
    merged: dict[str, list[str]] = {}
    for standard, table in tables.items():
        for key, text in table.items():
            merged.setdefault(key, []).append(f"{text} ({standard})")
    return {key: "; ".join(texts) for key, texts in merged.items()}


def use_labels(*standards: str) -> dict[str, str]:
    def label(use: Any) -> str:
        return f"{use.description}, {significant(use.uniform / 1e3)} kN/m²" if use.uniform else use.description

    return in_each_standard({name: {key: label(use) for key, use in USES[name].items()} for name in standards or USES})


def use_key(standard: str, typed: str, key: str = "uso") -> str:
    try:
        return Choice({name: use.description for name, use in USES[standard].items()}).read(typed)
    except ValueError as error:
        raise InputError.at(key, f"en {standard} {error}") from None
