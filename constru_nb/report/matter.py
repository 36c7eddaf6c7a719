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
_FACTS = ("ubicacion", "propietario", "clave_catastral", "fecha", *_SIGNER)
_AUTHORS = ("disenado_por", "dibujado_por", "revisado_por")
_SUMMARY = "**Resumen.** El veredicto abarca todas las verificaciones, pero aquí no consta su desarrollo paso a paso."
_BLANK = "…" * 14


def _labelled(project: Project | None, names: Iterable[str]) -> str:
    """What was not given is left as a line to fill in by hand."""
    values = ((Project.model_fields[name].title, getattr(project, name, None)) for name in names)
    return "\n\n".join(f"**{title}:** {escape(value) if value else _BLANK}" for title, value in values)


def cover(project: Project | None, subject: str, is_summary: bool = False) -> Iterator[Block]:
    parts = [
        styled("empresa", escape(project.empresa)) if project and project.empresa else "",
        styled("titulo", "Memoria de cálculo estructural"),
        styled("proyecto", escape(project.nombre if project else subject)),
        styled("ficha", _labelled(project, _FACTS)),
        *(_title_block(project) if project else ()),
        _SUMMARY if is_summary else "",
        f"{escape(subject)}.\n\nCalculada con CONSTRU {__version__}.",
    ]
    yield Markdown(styled("portada", "\n\n".join(filter(None, parts))))


def _title_block(project: Project) -> Iterator[str]:
    cells = {Project.model_fields[name].title or name: getattr(project, name) for name in _AUTHORS}
    cells["Revisión"] = project.current_revision
    if given := {title: value for title, value in cells.items() if value}:
        yield _plain_table([*given], [given.values()])
    if project.revisiones:
        rows = [(each.revision, each.fecha or "—", each.descripcion) for each in project.revisiones]
        yield _plain_table(["Revisión", "Fecha", "Descripción"], rows)


def _plain_table(titles: list[str], rows: Iterable[Iterable[str]]) -> str:
    """With no caption, so that it takes no number."""
    lines = (titles, [":--"] * len(titles), *(map(escape, row) for row in rows))
    return styled("cajetin", "\n".join(f"| {' | '.join(line)} |" for line in lines))


def letterhead(project: Project | None) -> str:
    """The firm and the revision, as plain text for a running header."""
    if project is None:
        return ""
    revision = project.current_revision
    return " · ".join(filter(None, (project.empresa, revision and f"Revisión {revision}")))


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
