"""The columns of a table of variations: which key each names, and the change that a cell asks for."""

import json
import re
from typing import NamedTuple

from constru_nb.calc.text import did_you_mean, fold, suggestion
from constru_nb.calc.units import unit
from constru_nb.inputs.fields import Text
from constru_nb.inputs.model import InputModel, nested_model
from constru_nb.inputs.tables import Cell

REMOVE = "quitar"
_WITH_UNIT = re.compile(r"(.+?)\s*(?:\(([^()]+)\)|\[([^][\d*][^][]*)\])")
_PART = re.compile(r"([^.[\]]+)((?:\[(?:\d+|\*)\])*)")
_LACKS_UNIT = re.compile(r"[-+\d.,\sxX×*]*\d")


class Column(NamedTuple):
    title: str
    key: str
    unit: str
    is_free_text: bool

    @classmethod
    def named(cls, title: str, model: type[InputModel]) -> "Column":
        """From a header such as "Mu (kN*m)" or "pisos[2].altura". Raises ValueError."""
        found = _WITH_UNIT.fullmatch(title)
        typed, unit_name = (found[1], (found[2] or found[3]).strip()) if found else (title, "")
        parts, is_free_text = list[str](), False
        owner: type[InputModel] | None = model
        for part in typed.split("."):
            if owner is None or not (split := _PART.fullmatch(part.strip())):
                raise ValueError("no es una clave; escríbala como sitio.suelo, pisos[2].altura o Mu (kN*m)")
            name = _field_named(split[1], owner)
            info = owner.model_fields[name]
            owner, is_free_text = nested_model(info.annotation), any(isinstance(each, Text) for each in info.metadata)
            parts.append(name + split[2])
        if unit_name:
            unit(unit_name)
        return cls(title, ".".join(parts), unit_name, is_free_text)

    def change(self, cell: Cell) -> str:
        """As `with_changes` takes it."""
        text = cell.text()
        if fold(text) == REMOVE:
            return f"{self.key}="
        if self.is_free_text:  # so that 0012 and «[A] Casa» stay as they are
            return f"{self.key}={json.dumps(text, ensure_ascii=False)}"
        if self.unit == "%" and isinstance(cell.value, float) and 0 < cell.value <= 1:  # Excel keeps 25 % as 0.25
            raise cell.error("puede ser una fracción o un porcentaje; escríbalo en una celda de texto, como «25 %»")
        if cell.is_number:
            return f"{self.key}={_unambiguous(cell.number())} {self.unit}".strip()
        if self.unit:
            items = (item.strip() for item in text.split(";"))
            text = "; ".join(f"{item} {self.unit}" if _LACKS_UNIT.fullmatch(item) else item for item in items)
        return f"{self.key}={text}"


def _field_named(name: str, owner: type[InputModel]) -> str:
    alike = [key for key in owner.model_fields if fold(key) == fold(name)]
    if name in alike or len(alike) == 1:
        return name if name in alike else alike[0]
    tables = {key: nested_model(info.annotation) for key, info in owner.model_fields.items()}
    below = ((key, inner) for key, table in tables.items() if table for inner in table.model_fields)
    inside = [f"{key}.{inner}" for key, inner in below if fold(inner) == fold(name)]
    raise ValueError(f"clave desconocida. {did_you_mean(inside) if inside else suggestion(name, tables)}")


def _unambiguous(number: float) -> str:
    """1.234 could be read as thousands; 1.2340 cannot."""
    text = f"{number:.15g}"
    return f"{text}0" if re.fullmatch(r"-?\d+\.\d{3}", text) else text
