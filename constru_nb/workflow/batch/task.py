"""What goes out to a worker and what comes back. Both are plain data: a worker may share no files with us."""

import hashlib
import json
import os
import traceback
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

import constru_nb
from constru_nb.calc.errors import InputError

if TYPE_CHECKING:
    from constru_nb.report.batch_row import Findings


def _build() -> str:
    """Two installs from git can have one version number and give different results, so the code itself counts."""
    package, digest = Path(constru_nb.__file__).parent, hashlib.sha256()
    for name in sorted(path.relative_to(package).as_posix() for path in package.rglob("*")):
        if name.endswith((".py", ".csv", ".typ", ".lua")) and not name.startswith("_shipped"):
            digest.update((package / name).read_bytes().replace(b"\r\n", b"\n"))
    return f"{constru_nb.__version__} ({digest.hexdigest()[:10]})"


BUILD = _build()


@dataclass(frozen=True)
class Task:
    text: str
    changes: tuple[str, ...] = ()
    linked: Mapping[str, str] = field(default_factory=dict)
    logo: bytes | None = None
    formats: str = ""  # as `--formato` lists them; empty for no memoria
    build: str = BUILD

    @property
    def digest(self) -> str:
        """Of all that the results depend on."""
        content = json.dumps([self.build, self.text, self.changes, dict(self.linked)])
        return hashlib.sha256(content.encode() + (self.logo or b"")).hexdigest()


@dataclass(frozen=True)
class Outcome:
    """Findings, or the error. A fault is ours or the machine's, not the data's, and the next run tries it again."""

    findings: "Findings | None" = None
    files: Mapping[str, bytes] = field(default_factory=dict)
    error: str = ""
    is_fault: bool = False

    @classmethod
    def of_error(cls, error: Exception) -> "Outcome":
        if isinstance(error, InputError):
            return cls(error="; ".join(map(str, error.problems)))
        if os.environ.get("CONSTRU_DEPURAR"):
            traceback.print_exception(error)
        return cls(error=f"error de CONSTRU, no de sus datos: {type(error).__name__}: {error}", is_fault=True)
