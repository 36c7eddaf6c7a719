"""A template's notebook run in this process, with no kernel, and a quick reader for long PDFs."""

from unittest.mock import patch

import nbformat
import pypdfium2
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text
from nbformat.v4 import new_output

from constru_nb.inputs.files import parse_toml
from constru_nb.inputs.writing import rewrite
from constru_nb.registry import TEMPLATES, shipped
from constru_nb.report.document import read_notebook
from constru_nb.report.record import Record
from support.runs import MARGIN

EXAMPLE_FILES = {path.stem: path for path in sorted((shipped("templates") / "ejemplos").glob("*.toml"))}


def example_text(name, **changes):
    text = EXAMPLE_FILES[name].read_text("utf-8")
    return rewrite(text, parse_toml(text) | changes)


class Shown:
    """What `display` returns: an output that can be replaced."""

    def __init__(self, cell, bundle, metadata):
        self.output = new_output("display_data", bundle, metadata=metadata or {})
        cell.outputs.append(self.output)

    def update(self, bundle, **_):
        self.output.data = nbformat.from_dict(bundle)


class Rendering:
    """Figures keep their size and give up their words, but are left blank: painting them is the slow part."""

    def __init__(self, text=None, path=None):
        template = TEMPLATES[parse_toml(text or path.read_text("utf-8"))["plantilla"]]
        self.notebook, self.figure_texts = nbformat.read(template.notebook, 4), []
        names, figure_texts = {"entrada": text, "archivo": path}, self.figure_texts

        class Unpainted(FigureCanvasAgg):
            def draw(self):
                self.renderer = self.get_renderer()
                figure_texts.extend(each.get_text() for each in self.figure.findobj(Text))

        def display(bundle, metadata=None, **_):
            return Shown(cell, bundle, metadata)

        with (
            patch("constru_nb.report.memoria.display", display),
            patch("constru_nb.report.outputs.display", display),
            patch("constru_nb.report.memoria.get_ipython", lambda: None),
            patch("constru_nb.figures.canvas.FigureCanvasAgg", Unpainted),
        ):
            for cell in self.notebook.cells:
                if cell.cell_type == "code" and "parameters" not in cell.metadata.get("tags", ()):
                    exec(cell.source, names)
        self.result = names["memoria"].result
        (self.record,) = Record.in_notebook(self.notebook)
        self.document = read_notebook(self.notebook, template.notebook.parent)


def page_texts(pdf):
    return [page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(pdf)]


def pages_past_the_margin(pdf):
    """Those on which a letter, a rule, a fill or a picture lies beyond a side margin."""
    return [
        number
        for number, page in enumerate(pypdfium2.PdfDocument(pdf), 1)
        for limit in [page.get_width() - MARGIN + 2]
        if any(left < MARGIN - 2 or right > limit for left, _, right, _ in _bounds(page))
    ]


def _bounds(page):
    return (drawn.get_bounds() for drawn in page.get_objects(max_depth=1))
