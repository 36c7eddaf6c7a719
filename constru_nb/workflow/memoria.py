"""The main job: an input file becomes an executed notebook, its results and its documents."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from constru_nb.calc.errors import InputError
from constru_nb.inputs.files import parse_toml, read_bytes, read_text
from constru_nb.inputs.linked import Linked
from constru_nb.inputs.logo import FOLDER_VARIABLE, data_folder, load_logo
from constru_nb.registry import Job
from constru_nb.report.formats import FORMATS, PDF, WORD, Format
from constru_nb.report.record import METADATA_KEY, RESULTS, Record
from constru_nb.workflow.lean import load_nbformat
from constru_nb.workflow.outputs import refuse_to_overwrite, write_together

NOTEBOOK = "memoria.ipynb"
_REQUIRED_CHAPTERS = ("veredicto", "no_verificado")
_LARGEST_NOTEBOOK = 100_000_000


def write_memoria(
    source: Path,
    folder: Path,
    own_notebook: Path | None = None,
    progress: bool = False,
    formats: Sequence[Format] = (PDF,),
    on_set_aside: Callable[[Path, Path], None] = lambda _old, _new: None,
    text: str | None = None,
    linked: Linked | None = None,
) -> Record:
    """`own_notebook` is an edited copy of the template; what fails in it is its author's to mend.

    `text` stands in for the content of `source`, and `linked` for the files that it names.
    """
    text = read_text(source) if text is None else text
    job = Job.of(parse_toml(text), data_folder(source) if linked is None else linked)
    path = own_notebook or job.template.notebook
    refuse_to_overwrite(folder, [*(each.file_name for each in FORMATS), NOTEBOOK, RESULTS], [source, path])

    beside_input = data_folder(source)
    project = getattr(job.data, "proyecto", None)
    load_logo(project and project.logo, beside_input)  # to refuse a bad one here, as bad input
    if job.template.link and not job.linked:  # the notebook would go and open the paths that the input names
        raise InputError.at(str(source), "le faltan las tablas vinculadas, que debían acompañar a los datos")
    parameters = {"entrada": text, **({"vinculados": dict(job.linked)} if job.linked else {})}

    # Bad input has been refused by now, without waiting for these.
    load_nbformat()
    import nbformat

    from constru_nb.report.document import read_notebook
    from constru_nb.report.pandoc import ExportError
    from constru_nb.workflow.kernel import NotebookError, execute

    home, contents, label = path.resolve().parent, {}, ""
    try:
        notebook = execute(_read_notebook(path), parameters, home, progress, {FOLDER_VARIABLE: str(beside_input)})
        record = _record_of(notebook, path, text)
        document = read_notebook(notebook, home)
        for each in formats:
            label = each.label
            contents[each.file_name] = each.writer()(document, record)
    except (NotebookError, ExportError) as error:
        if job.linked and isinstance(error, NotebookError):
            job.run()  # some faults of linked files only show in the calculation: this raises them as bad input
        if own_notebook is None:
            raise
        cause = f"no se pudo componer el {label}; revise sus ecuaciones e imágenes ({error})"
        raise InputError.at(str(path), cause if isinstance(error, ExportError) else str(error)) from None
    texts = {NOTEBOOK: nbformat.writes(notebook), RESULTS: record.results_text, **record.files}
    refuse_to_overwrite(folder, record.files, [source, path])
    # An edited notebook's pictures are not kept in it, so they may have changed unseen.
    is_repeat = own_notebook is None and _repeats_last_run(folder, notebook, record)
    stale = [each.file_name for each in FORMATS if each not in formats and not is_repeat]
    if WORD in formats and is_edited(folder / WORD.file_name):
        stale.append(WORD.file_name)
    moved = write_together(folder, contents | {name: each.encode() for name, each in texts.items()}, stale)
    for name, place in moved.items():
        on_set_aside(folder / name, place)
    return record


def is_edited(word_file: Path) -> bool:
    from constru_nb.report.word import is_as_written

    try:
        return not is_as_written(word_file.read_bytes())
    except OSError:
        return word_file.exists()


def _repeats_last_run(folder: Path, notebook: Any, record: Record) -> bool:
    """Whether the documents already in the folder say just what this run says."""
    from constru_nb.report.document import read_notebook

    try:
        last = _read_notebook(folder / NOTEBOOK)
        return (
            (folder / RESULTS).read_bytes() == record.results_text.encode()
            and Record.in_notebook(last) == [record]
            and read_notebook(last, folder) == read_notebook(notebook, folder)
        )
    except (InputError, OSError, KeyError, TypeError, ValueError):
        return False


def _read_notebook(path: Path) -> Any:
    import nbformat

    content = read_bytes(path, _LARGEST_NOTEBOOK)
    try:
        notebook = nbformat.reads(content.decode("utf-8-sig"), as_version=4)
        nbformat.validate(notebook)
    except (ValueError, AttributeError, nbformat.ValidationError):
        raise InputError.at(str(path), "no es un cuaderno de Jupyter válido") from None
    if not any("parameters" in cell.metadata.get("tags", ()) for cell in notebook.cells):
        raise InputError.at(str(path), "ninguna celda tiene la etiqueta «parameters»; parta de «constru nuevo»")
    notebook.metadata.pop("widgets", None)
    return notebook


def _record_of(notebook: Any, path: Path, text: str) -> Record:
    """An edited notebook must still compute this input, and still show its verdict and its omissions."""
    from constru_nb.report.document import shown_cells

    records = Record.in_notebook(notebook)
    if [record.input_text for record in records] != [text]:
        raise InputError.at(str(path), "debe llamar una sola vez a Memoria, con los parámetros que recibe")
    cells = shown_cells(notebook)
    marks = (output.get("metadata", {}).get(METADATA_KEY, {}) for cell in cells for output in cell.get("outputs", ()))
    shown = {mark.get("capitulo") for mark in marks}
    if missing := [chapter for chapter in _REQUIRED_CHAPTERS if chapter not in shown]:
        raise InputError.at(str(path), f'le falta la celda memoria.show("{missing[0]}")')
    return records[0]
