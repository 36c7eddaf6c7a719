"""Compares a received notebook with ours, cell by cell. Its code is read, never run."""

import ast
import base64
import io
import warnings
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from PIL import Image

from constru_nb.calc.errors import InputError
from constru_nb.inputs.files import parse_toml
from constru_nb.inputs.logo import WARNING
from constru_nb.inputs.writing import rewrite
from constru_nb.report.outputs import logo_bundle
from constru_nb.report.parameters import LINKED, SOURCES
from constru_nb.report.record import LOGO_MARK, METADATA_KEY, RECORD_TYPE
from constru_nb.workflow.verify.findings import Findings, plain, quoted
from constru_nb.workflow.verify.pictures import LOGO_NOTE, compare_figures, fits_as_logo
from constru_nb.workflow.verify.recompute import Recomputed

_PARAMETERS, _INJECTED = "parameters", "injected-parameters"
_PICTURE = "image/png"
_MOST_CELLS = 2000
_UNREADABLE = (OSError, SyntaxError, TypeError, ValueError, RecursionError, MemoryError, Image.DecompressionBombError)


def compare_notebooks(notebook: Any, ours: Recomputed, findings: Findings) -> None:
    if len(notebook.cells) > _MOST_CELLS:
        findings.differences.append(f"Tiene {len(notebook.cells)} celdas, y la plantilla {len(ours.notebook.cells)}.")
        return
    _check_parameters(notebook, ours, findings)
    received, template = _numbered(notebook), [cell for _, cell in _numbered(ours.notebook)]
    matcher = SequenceMatcher(None, [_key(cell) for _, cell in received], list(map(_key, template)), autojunk=False)
    for _, i, i_end, j, j_end in matcher.get_opcodes():
        for numbered, index in zip_longest(received[i:i_end], range(j, j_end)):
            if numbered is None:
                where = f"{_chapter(template, index)}: {quoted(template[index].source)}"
                findings.differences.append(f"Falta una celda de la plantilla{where}.")
            elif index is None:
                findings.differences.append(
                    f"Celda {numbered[0]}: no es de la plantilla: {quoted(numbered[1].source)}."
                )
            else:
                place = f"Celda {numbered[0]}{_chapter(template, index)}"
                _compare_cells(place, numbered[1], template[index], findings)
                _compare_outputs(place, numbered[1], template[index], ours.has_logo, findings)


def _tags(cell: Any) -> set[str]:
    return set(cell.metadata.get("tags", ()))


def _numbered(notebook: Any) -> list[tuple[int, Any]]:
    """Without the empty cells that Jupyter leaves, and without papermill's, which is checked apart."""

    def is_silent(cell: Any) -> bool:
        is_injected = cell.cell_type == "code" and _INJECTED in _tags(cell)
        return not cell.get("outputs") and (is_injected or not cell.source.strip())

    return [(number, cell) for number, cell in enumerate(notebook.cells, 1) if not is_silent(cell)]


def _key(cell: Any) -> tuple[str, str]:
    return cell.cell_type, _PARAMETERS if cell.cell_type == "code" and _PARAMETERS in _tags(cell) else cell.source


def _chapter(cells: list[Any], index: int) -> str:
    titles = [cell.source for cell in cells[: index + 1] if cell.cell_type == "markdown" and cell.source[0] == "#"]
    return f" ({plain(titles[-1].splitlines()[0])})" if titles else ""


def _check_parameters(notebook: Any, ours: Recomputed, findings: Findings) -> None:
    """These cells may differ from the template's, but only by giving the very data that the memoria embeds."""
    keys = {"plantilla", "formato", *ours.job.template.input_model.model_fields}
    comments = {line for cell in ours.notebook.cells for line in cell.source.splitlines()}
    given: dict[str, Any] = {}
    for number, cell in enumerate(notebook.cells, 1):
        if cell.cell_type == "code" and _tags(cell) & {_PARAMETERS, _INJECTED}:
            values = _literals(cell.source)
            is_annotated = any(line.lstrip()[:1] == "#" and line not in comments for line in cell.source.splitlines())
            if values is None or is_annotated or not values.keys() <= {*keys, *SOURCES, LINKED}:
                findings.differences.append(f"Celda {number}: tiene algo más que los parámetros de la plantilla.")
            else:
                given = values if any(values.get(name) for name in SOURCES) else given | values
    embedded = parse_toml(ours.record.input_text)
    flat = {key: value for key, value in given.items() if key in keys and value is not None}
    try:
        start = str(given.get("entrada") or ours.record.input_text)
        shown = parse_toml(rewrite(start, parse_toml(start) | flat) if flat else start)
    except (InputError, TypeError):
        shown = {}
    changed = sorted(key for key in {*shown, *embedded} if (shown.get(key) or None) != (embedded.get(key) or None))
    changed += [LINKED] if given.get(LINKED) not in (None, ours.record.linked) else []
    if changed:
        findings.differences.append(f"Los parámetros del cuaderno no son los datos que guarda: {', '.join(changed)}.")


def _literals(source: str) -> dict[str, Any] | None:
    values = {}
    try:
        with warnings.catch_warnings(action="ignore"):
            statements = ast.parse(source).body
        for statement in statements:
            match statement:
                case ast.Assign(targets=[ast.Name(id=name)], value=value):
                    values[name] = ast.literal_eval(value)
                case _:
                    return None
    except _UNREADABLE:
        return None
    return values


def _compare_cells(place: str, theirs: Any, ours: Any, findings: Findings) -> None:
    if theirs.cell_type != ours.cell_type or theirs.get("attachments"):
        findings.differences.append(f"{place}: no es de la plantilla: {quoted(theirs.source)}.")
    elif _key(theirs) != _key(ours):
        if ours.cell_type == "code":
            change = f"dice {quoted(theirs.source)} y debe decir {quoted(ours.source)}"
            findings.differences.append(f"{place}: su código no es el de la plantilla: {change}.")
        else:
            findings.compare_lines(f"{place}, texto editado", _lines(theirs.source), _lines(ours.source))
    if changed := _tags(theirs) ^ _tags(ours):
        names = quoted(", ".join(sorted(changed)))
        findings.differences.append(f"{place}: cambiaron sus etiquetas ({names}), que pueden ocultarla o mostrarla.")
    folds = theirs.metadata.get("jupyter", {})
    is_folded = folds.get("source_hidden") if theirs.cell_type == "markdown" else folds.get("outputs_hidden")
    if is_folded or (theirs.metadata.get("collapsed") and theirs.get("outputs")):
        findings.differences.append(f"{place}: está plegada, y su contenido no se ve al abrir el cuaderno.")


def _lines(text: Any) -> list[str]:
    return [line for line in str(text).splitlines() if line.strip()]


def _is_warning(output: Any) -> bool:
    return output.get("name") == "stderr"


def _compare_outputs(place: str, cell: Any, own_cell: Any, has_logo: bool, findings: Findings) -> None:
    for output in filter(_is_warning, cell.get("outputs", ())):
        if not (output.text.startswith(WARNING) and len(_lines(output.text)) == 1):
            findings.notes.append(f"{place}: lleva un mensaje del equipo de su autor: {quoted(output.text)}.")
    theirs, ours = ([each for each in one.get("outputs", ()) if not _is_warning(each)] for one in (cell, own_cell))
    if has_logo and '"portada"' in own_cell.source and theirs and _is_logo(theirs[0]):
        findings.notes.append(LOGO_NOTE)
        del theirs[0]
    if list(map(_kind, theirs)) != list(map(_kind, ours)):
        said, due = (
            f"{len(each)} ({sum(_PICTURE in _data(one) for one in each)} con figura)" for each in (theirs, ours)
        )
        cause = f"tiene {said} y debe tener {due}" if said != due else "hay contenido de otra clase, o en otro orden"
        findings.differences.append(f"{place}: sus salidas no son las de la plantilla: {cause}.")
    findings.compare_lines(place, _text(theirs), _text(ours))
    pictures = ([each for each in outputs if _PICTURE in _data(each)] for outputs in (theirs, ours))
    for number, (shown, drawn) in enumerate(zip(*pictures, strict=False), 1):
        where = f"{place}, figura {number}"
        try:
            if any(shown.metadata.get(key) != drawn.metadata.get(key) for key in (_PICTURE, METADATA_KEY)):
                findings.differences.append(f"{where}: se cambió su tamaño o su lugar.")
            compare_figures(where, _picture(shown), _picture(drawn), findings)
        except _UNREADABLE:
            findings.differences.append(f"{where}: la imagen está dañada.")


def _data(output: Any) -> Any:
    return output.get("data", {})


def _kind(output: Any) -> tuple[str, list[str]]:
    """Jupyter shows the richest type of an output, so an added one would hide the text that was checked."""
    return output.output_type, sorted(_data(output))


def _text(outputs: list[Any]) -> list[str]:
    """The figure's summary and the record are never shown; each is checked in its own way."""
    shown = (_data(each) | {"stream": each.get("text", "")} for each in outputs)
    hidden = (_PICTURE, RECORD_TYPE)
    return [
        line
        for data in shown
        for kind, text in data.items()
        if kind not in hidden and not (kind == "text/plain" and _PICTURE in data)
        for line in _lines(text)
    ]


def _picture(output: Any) -> Image.Image:
    with warnings.catch_warnings(action="ignore"):
        picture = Image.open(io.BytesIO(base64.b64decode(output.data[_PICTURE])), formats=("PNG",))
    if getattr(picture, "is_animated", False):
        raise ValueError
    return picture


def _is_logo(output: Any) -> bool:
    try:
        if not (output.metadata[METADATA_KEY][LOGO_MARK] and fits_as_logo(_picture(output).size)):
            return False
        data, metadata = logo_bundle(base64.b64decode(output.data[_PICTURE]))
        return output.data.keys() == data.keys() and output.metadata[_PICTURE] == metadata[_PICTURE]
    except (AttributeError, KeyError, *_UNREADABLE):
        return False
