"""Cover, data, references, notation and signature, for any template."""

from collections.abc import Iterable, Iterator

from constru_nb._version import __version__
from constru_nb.calc.blocks import Block, Column, Markdown, Paragraph, Table
from constru_nb.calc.check import Check
from constru_nb.calc.reference import Reference, Trust
from constru_nb.calc.step import FormulaStep, Step
from constru_nb.calc.symbols import inline
from constru_nb.calc.text import escape, fold, styled
from constru_nb.codes.standards import FULL_NAMES
from constru_nb.inputs.model import InputModel, entries
from constru_nb.sheets.project import Project

_SIGNER = ("ingeniero", "registro_senescyt", "registro_municipal")
_BLANK = "…" * 14


def _labelled(project: Project | None, names: Iterable[str]) -> str:
    """What was not given is left as a line to fill in by hand."""
    values = ((Project.model_fields[name].title, getattr(project, name, None)) for name in names)
    return "\n\n".join(f"**{title}:** {escape(value) if value else _BLANK}" for title, value in values)


def cover(project: Project | None, subject: str) -> Iterator[Block]:
    parts = [
        styled("titulo", "Memoria de cálculo estructural"),
        styled("proyecto", escape(project.nombre if project else subject)),
        styled("ficha", _labelled(project, (name for name in Project.model_fields if name != "nombre"))),
        f"{escape(subject)}.\n\nCalculada con CONSTRU {__version__}.",
    ]
    yield Markdown(styled("portada", "\n\n".join(parts)))


def data(given: InputModel) -> Iterator[Block]:
    rows = [
        (entry.title, entry.key, f"{entry.text} (supuesto)" if entry.is_default else entry.text)
        for entry in entries(given)
        if not entry.key.startswith("proyecto.")
    ]
    yield Table("Datos, tal como se escribieron", (Column("Dato"), Column("Clave"), Column("Valor")), rows)


def references(blocks: Iterable[Block]) -> Iterator[Block]:
    cited = (
        block.rule.reference if isinstance(block, Check) else getattr(block, "reference", None) for block in blocks
    )
    grouped: dict[tuple[str, Trust], set[str]] = {}
    for reference in cited:
        if isinstance(reference, Reference):
            grouped.setdefault((reference.source, reference.trust), set()).add(reference.place)
    order = list(Trust)
    rows = [
        (
            f"{source}. {FULL_NAMES[source]}" if source in FULL_NAMES else source,
            ", ".join(place or "sin numeral" for place in sorted(places, key=_natural))
            if any(places) or source in FULL_NAMES
            else "",
            trust.value,
        )
        for (source, trust), places in sorted(grouped.items(), key=lambda item: (order.index(item[0][1]), item[0][0]))
    ]
    yield Paragraph(
        "Cada paso cita su fuente y hasta dónde se comprobó. «Leído en el texto de la norma»: se cotejó con el "
        "texto oficial. «De fuentes secundarias»: se tomó de publicaciones que citan la norma, sin cotejarlo con "
        "ella; quien firma debe hacerlo. «Criterio de ingeniería»: es mecánica, práctica usual o una decisión de "
        "cálculo. Donde no se confirmó el numeral, se cita solo la norma."
    )
    yield Table("Fuentes citadas", (Column("Fuente"), Column("Numerales"), Column("Nivel de confianza")), rows)


def _natural(place: str) -> tuple[bool, list[str]]:
    return not place.startswith("§"), [part.zfill(3) for part in place.lstrip("§").replace(" ", ".").split(".")]


def notation(blocks: Iterable[Block | Step]) -> Iterator[Block]:
    meanings: dict[str, dict[str, None]] = {}
    for formula in dict.fromkeys(block.formula for block in blocks if isinstance(block, FormulaStep)):
        for name, meaning in formula._meanings.items():
            if meaning:
                meanings.setdefault(name, {})[meaning] = None
    lines = (
        f"{inline(name)}&ensp;{escape('; o '.join(meanings[name]))}"
        for name in sorted(meanings, key=lambda n: (fold(n), n))
    )
    yield Markdown(styled("notacion", "\n\n".join(lines)))


def signature(project: Project | None) -> Iterator[Block]:
    duty = (
        "El programa calcula; quien firma revisa los datos, los supuestos y lo no verificado, y responde por el diseño."
    )
    yield Markdown(
        styled("firma", f"{duty}\n\n{styled('rubrica', 'Firma')}\n\n{_labelled(project, (*_SIGNER, 'fecha'))}")
    )
