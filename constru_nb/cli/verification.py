"""A verification as lines for the terminal."""

from collections.abc import Iterator

from constru_nb._version import __version__
from constru_nb.calc.check import verdict
from constru_nb.workflow.verify import Verification

_FEW = 10  # another version rewords so much that the rest would bury the results


def verification_lines(verification: Verification) -> Iterator[str]:
    """The sender's text must not move the cursor, nor start a line of its own."""
    for line in _lines(verification):
        yield "".join(each if each.isprintable() else " " for each in line)


def _lines(verification: Verification) -> Iterator[str]:
    version, results, visible = verification.received.version, verification.results, verification.visible
    if verification.is_faithful:
        yield "FIEL: los resultados y el texto de esta memoria son los que salen de sus datos."
    elif verification.is_other_version:
        yield "NO SE PUEDE CONFIRMAR QUE SEA FIEL: difiere de lo que esta versión calcula o escribe."
    else:
        count = len(results) + len(visible)
        yield f"NO ES FIEL: difiere de lo que sale de sus datos en {count} {'punto' if count == 1 else 'puntos'}."
    if verification.recomputed:
        yield _design(verification.recomputed.record.results["verificaciones"])
        if (claimed := verification.received.record.results["cumple"]) != verification.recomputed.record.results[
            "cumple"
        ]:
            yield f"Atención: los resultados que guarda la memoria dicen {verdict(claimed)}."
    if verification.is_other_version:
        yield f"Otra versión: dice haberse hecho con CONSTRU {version}, y se recalculó con la {__version__}."
        if not results:
            yield "Los resultados que guarda no cambiaron."
        if not verification.is_faithful:
            yield f"Verifíquela con la versión {version}, o pida que se emita de nuevo con esta."
        if len(visible) > _FEW:
            visible = [*visible[:_FEW], f"… y {len(visible) - _FEW} diferencias más."]
    sections = {
        "Resultados que cambian al recalcular": results,
        "Diferencias en el documento": visible,
        "Tenga en cuenta": list(dict.fromkeys(verification.notes)),
    }
    for title, lines in sections.items():
        if lines:
            yield from ("", f"{title}:", *(f"  - {line}" for line in lines))
    if verification.is_faithful:
        yield from (
            "",
            "Esto no prueba que los datos sean los de la obra: cotéjelos con los planos y el estudio de suelos.",
        )


def _design(checks: list[dict[str, object]]) -> str:
    if not checks:
        return "Esta hoja solo calcula valores; no tiene verificaciones."
    passed = sum(bool(check["cumple"]) for check in checks)
    tally = f"se satisfacen {passed} de {len(checks)} verificaciones"
    return f"El diseño, recalculado, {verdict(passed == len(checks))}: {tally}."
