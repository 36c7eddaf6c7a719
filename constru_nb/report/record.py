"""What a memoria keeps beside its visible text: its input and its results."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

RECORD_TYPE = "application/vnd.constru.memoria"
METADATA_KEY = "constru"
LOGO_MARK = "logo"
FORMAT = 1
INPUT, RESULTS = "entrada.toml", "resultados.json"
"""The names of the input and the results, as files and as attachments."""


@dataclass(frozen=True)
class Record:
    title: str
    input_text: str
    results: dict[str, Any]
    files: Mapping[str, str] = field(default_factory=dict)
    letterhead: str = ""
    is_summary: bool = False
    linked: Mapping[str, str] = field(default_factory=dict)

    def dumps(self) -> str:
        record = {
            "formato": FORMAT,
            "titulo": self.title,
            "entrada": self.input_text,
            "resultados": self.results,
            "archivos": dict(self.files),
            **({"membrete": self.letterhead} if self.letterhead else {}),
            **({"resumen": True} if self.is_summary else {}),
            **({"vinculados": dict(self.linked)} if self.linked else {}),
        }
        return json.dumps(record, ensure_ascii=False, allow_nan=False)

    @classmethod
    def in_notebook(cls, notebook: Any) -> list["Record"]:
        outputs = (output for cell in notebook.cells for output in cell.get("outputs", ()))
        stored = (json.loads(output.data[RECORD_TYPE]) for output in outputs if RECORD_TYPE in output.get("data", ()))
        return [
            cls(
                each["titulo"],
                each["entrada"],
                each["resultados"],
                each["archivos"],
                each.get("membrete", ""),
                "resumen" in each,
                each.get("vinculados", {}),
            )
            for each in stored
        ]

    @property
    def results_text(self) -> str:
        """The content of resultados.json."""
        return json.dumps(self.results, ensure_ascii=False, allow_nan=False, indent=1) + "\n"
