"""Where a rule comes from, and how far that source was verified."""

from dataclasses import dataclass
from enum import Enum


class Trust(Enum):
    TEXT = "leído en el texto de la norma"
    SECONDARY = "de fuentes secundarias"
    CRITERION = "criterio de ingeniería"


@dataclass(frozen=True, slots=True)
class Reference:
    """A source and, only when it is confirmed, the place in it."""

    source: str
    place: str = ""
    trust: Trust = Trust.CRITERION

    def __str__(self) -> str:
        return f"{self.source} {self.place}".strip()

    @property
    def with_trust(self) -> str:
        return f"{self} ({self.trust.value})"


@dataclass(frozen=True, slots=True)
class Standard:
    name: str
    trust: Trust = Trust.SECONDARY

    def clause(self, number: str) -> Reference:
        return Reference(self.name, f"§{number}", self.trust)

    def table(self, number: str | int) -> Reference:
        return Reference(self.name, f"Tabla {number}", self.trust)

    def unnumbered(self) -> Reference:
        """For a rule whose clause number is not confirmed."""
        return Reference(self.name, "", self.trust)


def as_reference(reference: Reference | str) -> Reference:
    """A source given as bare text has not been verified, so it counts as its author's criterion."""
    return Reference(reference) if isinstance(reference, str) else reference


STATICS = Reference("Estática")
GEOMETRY = Reference("Geometría")
MECHANICS = Reference("Mecánica de materiales")
CRITERION = Reference("Criterio de CONSTRU")
GIVEN = Reference("Dato del proyectista")
