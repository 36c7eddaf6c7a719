"""Files that an input names. They are opened once, into a compact text copy, and only that copy is computed."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from constru_nb.calc.errors import InputError

Linked = Mapping[str, str]
"""The compact copies, under names that the template chooses and the user cannot."""


@dataclass(frozen=True)
class Folder:
    """Where an input's relative paths start. `spare` holds the example's files, for data with no file of their own."""

    path: Path
    spare: Path | None = None

    def find(self, name: str, key: str) -> Path:
        relative = name.replace("\\", "/")
        for place in filter(None, (self.path, self.spare)):
            try:
                if (path := place / relative).is_file():
                    return path
            except (OSError, ValueError):
                break
        raise InputError.at(key, f"no se encuentra el archivo «{name}»; su ruta parte de la carpeta {self.path}")


def embedded_copy(linked: Linked, name: str) -> str:
    if not isinstance(text := linked.get(name), str):
        raise InputError.at(name, "falta esta copia de los archivos vinculados, que debía acompañar a los datos")
    return text
