"""The main job: an input file becomes an executed notebook, its results and a PDF."""

from pathlib import Path

from constru_nb.inputs.files import parse_toml, read_text
from constru_nb.registry import Job
from constru_nb.report.record import Record
from constru_nb.workflow.outputs import refuse_to_overwrite, write_together

OUTPUTS = ("memoria.pdf", "memoria.ipynb", "resultados.json")


def write_memoria(source: Path, folder: Path, progress: bool = False) -> Record:
    text = read_text(source)
    job = Job.of(parse_toml(text))
    refuse_to_overwrite(folder, OUTPUTS, [source])

    # Bad input has been refused by now, without waiting for these.
    import nbformat

    from constru_nb.report.document import read_notebook
    from constru_nb.report.pdf import to_pdf
    from constru_nb.workflow.kernel import execute

    home = job.template.notebook.parent
    notebook = execute(nbformat.read(job.template.notebook, as_version=4), {"entrada": text}, home, progress)
    (record,) = Record.in_notebook(notebook)
    contents = (
        to_pdf(read_notebook(notebook, home), record),
        nbformat.writes(notebook).encode(),
        record.results_text.encode(),
    )
    write_together(folder, dict(zip(OUTPUTS, contents, strict=True)))
    return record
