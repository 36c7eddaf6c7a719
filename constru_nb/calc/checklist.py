"""One line of a checklist, as a result keeps it."""

from dataclasses import dataclass
from enum import Enum
from typing import Any

from constru_nb.calc.check import Check
from constru_nb.calc.step import Step


class State(Enum):
    PASSES = "cumple"
    FAILS = "no cumple"
    NOT_CHECKED = "no verificado"
    ON_SITE = "verificar en obra"
    NOT_APPLICABLE = "no aplica"


@dataclass(frozen=True, slots=True)
class Entry:
    """`governing` is the worst of `count` checks. `step` gives the figure to look for on site."""

    id: str
    group: str
    requirement: str
    state: State
    remark: str = ""
    governing: Check | None = None
    count: int = 0
    step: Step | None = None

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "grupo": self.group,
            "requisito": self.requirement,
            "estado": self.state.value,
            "nota": self.remark,
            "verificaciones": self.count,
            "rige": None if self.governing is None else self.governing.to_json(),
        }
