"""A comparison as a document with which to answer a reviewer's observations."""

from collections.abc import Iterator

from constru_nb.calc.blocks import Block, Bullets, Column, Heading, Markdown, Paragraph, Ratio, Table
from constru_nb.calc.check import Check
from constru_nb.calc.text import escape, styled
from constru_nb.calc.units import System
from constru_nb.report.comparison import wording as words
from constru_nb.report.comparison.model import CheckPair, Comparison, Side
from constru_nb.report.markdown import to_markdown
from constru_nb.report.matter import letterhead
from constru_nb.report.pdf import typeset

FILE_NAME = "comparacion.pdf"
_SIDES = ("A (antes)", "B (después)")
_MOST_OF_A_RULE, _MOST_NAMES, _LONGEST_CELL = 5, 40, 1500


def comparison_pdf(comparison: Comparison) -> bytes:
    after = comparison.after
    markdown = "\n\n".join(to_markdown(block, after.result.system) for block in comparison_blocks(comparison))
    title = after.project.nombre if after.project else after.name
    return typeset(markdown + "\n", "comparacion", title, {}, {"membrete": letterhead(after.project)})


def comparison_blocks(comparison: Comparison) -> Iterator[Block]:
    yield Markdown(styled("encabezado", "Comparación de dos cálculos estructurales"))
    yield from _summary(comparison)
    for title, blocks, otherwise in (
        ("Datos que cambiaron", _data(comparison), "Los datos son equivalentes."),
        ("Verificaciones que cambiaron o que fallan", _checks(comparison), "Son las mismas, y ninguna falla."),
        ("Secciones y armado", _members(comparison), "No cambia ninguna sección ni varilla que CONSTRU elija."),
        ("Resultados que cambiaron", _results(comparison), "No cambia ningún valor ni ninguna razón que rija."),
        ("Avisos, supuestos y lo no verificado", _remarks(comparison), "Son los mismos."),
    ):
        yield Heading(title, 2)
        yield from list(blocks) or [Paragraph(otherwise)]
    project = comparison.after.project
    signer = escape(project.ingeniero) if project and project.ingeniero else "Ingeniero responsable"
    yield Markdown(styled("firma", styled("rubrica", signer)))


def _columns(*titles: str) -> list[Column]:
    return [Column(title) for title in titles]


def _cell(text: str | None) -> str | None:
    """A row cannot break across pages."""
    return text if text is None or len(text) <= _LONGEST_CELL else f"{text[:_LONGEST_CELL]}…"


def _facts(side: Side) -> dict[str, str | bool | None]:
    project = side.project
    last = project.revisiones[-1] if project and project.revisiones else None
    return {
        "Proyecto": project.nombre if project else None,
        "Clave catastral": project.clave_catastral if project else None,
        "Revisión": f"{last.revision}: {last.descripcion}" if last else project.revision if project else None,
        "Fecha": (last.fecha if last else None) or (project.fecha if project else None),
        "Ingeniero": project.ingeniero if project else None,
        "Archivo": side.name,
        "Origen": "Archivo de datos" if side.stored_version is None else f"Memoria de CONSTRU {side.stored_version}",
        "Fallan": words.failures_text(side) if words.has_verdict(side) else None,
        "Veredicto": side.passes if words.has_verdict(side) else words.verdict_text(side),
    }


def _summary(comparison: Comparison) -> Iterator[Block]:
    sides = comparison.before, comparison.after
    old, new = (f"**{words.verdict_text(side)}**" for side in sides)
    groups = words.grouped_checks(comparison)
    lines = [f"Antes: {old} &emsp; Después: {new}"]
    if groups:
        lines.append(
            "Verificaciones que " + "; que ".join(f"{g.title.lower()}: {len(its)}" for g, its in groups.items()) + "."
        )
    if words.VANISHED_FAILURES in groups:
        lines.append(f"**{escape(words.NOT_A_FIX)}**")
    if any(each.key == "no_verificado" and each.after for each in comparison.remarks):
        lines.append("Cambia la lista de lo no verificado: véala al final.")
    yield Markdown(styled("veredicto", "\n\n".join(lines)))
    first, second = map(_facts, sides)
    rows = [(key, first[key], second[key]) for key in first if (first[key], second[key]) != (None, None)]
    yield Table("Lo que se compara", _columns("", *_SIDES), rows)
    yield Paragraph(
        f"{words.BASIS} Los elementos se emparejan por su nombre, que cambia si se intercala un piso o un eje. "
        "Este documento acompaña a la memoria de B; no la reemplaza."
    )
    if comparison.warnings:
        yield Heading("Advertencias")
        yield Bullets(comparison.warnings)


def _data(comparison: Comparison) -> Iterator[Block]:
    if rows := [(each.title, each.key, _cell(each.before), _cell(each.after)) for each in comparison.data]:
        yield Table(
            "Datos, tal como se escribieron; la raya indica que no se dio", _columns("Dato", "Clave", *_SIDES), rows
        )


def _ratio(check: Check | None) -> Ratio | None:
    return None if check is None else Ratio(check.ratio)


def _demand_and_capacity(check: Check | None, system: System) -> str | None:
    return None if check is None else " / ".join(check._texts(system))


def _checks(comparison: Comparison) -> Iterator[Block]:
    system = comparison.after.result.system
    for group, pairs in words.grouped_checks(comparison).items():
        title = f"{group.title} ({len(pairs)})"
        if group == words.VANISHED_FAILURES:
            yield Paragraph(words.NOT_A_FIX)
        if False not in (group.before, group.after):
            counts = [(rule, str(len(its)), _elements(its, 3)) for rule, its in words.by_rule(pairs).items()]
            yield Table(title, _columns("Verificación", "Cuántas", "Elementos"), counts)
            continue
        rows: list[tuple[object, ...]] = []
        others = []
        for rule, its in words.by_rule(pairs).items():
            for pair in its[:_MOST_OF_A_RULE]:
                old, new = ((_demand_and_capacity(each, system), _ratio(each)) for each in (pair.before, pair.after))
                rows.append((rule, words.place(pair.latest), *old, *new))
            if rest := its[_MOST_OF_A_RULE:]:
                where = _elements(rest, len(rest))
                others.append(f"{rule}, {len(rest)} más{f': {where}' if where else ''}.")
        sides = ("Demanda / capacidad en A", "Razón en A", "Demanda / capacidad en B", "Razón en B")
        yield Table(title, _columns("Verificación", "Elemento", *sides), rows)
        if others:
            yield Markdown(styled("nota", to_markdown(Bullets(others), system)))


def _elements(pairs: list[CheckPair], most: int) -> str:
    return words.first_names(sorted({pair.latest.element for pair in pairs} - {""}), most)


def _members(comparison: Comparison) -> Iterator[Block]:
    changes = comparison.members
    if any(each.members for each in changes):
        rows = [
            (each.title, "; ".join(each.members[start : start + _MOST_NAMES]), _cell(each.before), _cell(each.after))
            for each in changes
            for start in range(0, len(each.members) or 1, _MOST_NAMES)
        ]
        title = "Secciones y varillas, con diámetros en mm y separaciones en cm; no se comparan las longitudes de corte"
        yield Table(title, _columns("Qué cambia", "Elementos", *_SIDES), rows)
    elif changes:
        yield Table(
            "Secciones y varillas", _columns("Qué cambia", *_SIDES), [(c.title, c.before, c.after) for c in changes]
        )


def _results(comparison: Comparison) -> Iterator[Block]:
    if values := comparison.values:
        rows = [(words.label(c), _cell(c.before), _cell(c.after), words.percent(c.relative) or None) for c in values]
        columns = _columns("Resultado", *_SIDES, "Cambio")
        yield Table("Valores; en una lista, el porcentaje es el del que más cambia", columns, rows)
    ratios = []
    for pair in comparison.rules:
        assert pair.before is not None and pair.after is not None
        old, new = (
            Markdown(text if passes else f"**{text}**")
            for text, passes in zip(words.ratios(pair), pair.state, strict=True)
        )
        ratios.append((pair.after.rule.title, pair.before.element or None, old, pair.after.element or None, new))
    if ratios:
        columns = _columns("Verificación", "Rige en A", "Razón en A", "Rige en B", "Razón en B")
        yield Table(
            "La razón que rige en cada verificación: demanda sobre capacidad, que cumple hasta 1", columns, ratios
        )


def _remarks(comparison: Comparison) -> Iterator[Block]:
    for title, texts in (
        ("Solo en B", [f"{each.title}: {each.after}" for each in comparison.remarks if each.after]),
        ("Solo en A", [f"{each.title}: {each.before}" for each in comparison.remarks if each.before]),
    ):
        if texts:
            yield Heading(title)
            yield Bullets(texts)
