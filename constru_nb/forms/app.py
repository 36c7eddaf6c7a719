"""A template's form: its fields, its live results and its file."""

import asyncio
import os
import re
from collections.abc import Callable, Sequence
from typing import Any

import ipywidgets as widgets

from constru_nb.calc.check import verdict
from constru_nb.calc.errors import InputError, Problem
from constru_nb.forms.display import Live, frame, marked
from constru_nb.forms.editors import Group, Rows
from constru_nb.forms.files import FileBar
from constru_nb.forms.pages import Page, View
from constru_nb.inputs.files import parse_toml
from constru_nb.inputs.model import GOVERNING, respelt
from constru_nb.inputs.writing import rewrite
from constru_nb.registry import Job, Template, template_named
from constru_nb.report.chapters import Chapters
from constru_nb.report.summary import tally

_HEADER_KEYS = ("plantilla", "formato")
_LAST_KEYS = ("unidades", "detalle", "proyecto")
_PAUSE = 0.35  # seconds without typing before slow work starts
_MOST_PROBLEMS_LISTED = 3


class Form(Live):
    """Any edit first wipes the results, so that none on screen ever belongs to other data."""

    def __init__(self, template: Template) -> None:
        self._template = template
        self._pages: Sequence[Page] = template.part(template.pages)
        self._chapters: Chapters | None = None
        self._pending: asyncio.TimerHandle | None = None
        self._text, self._header, self._saved = "", dict[str, Any](), dict[str, Any]()
        self._fields = Group(template.input_model, "", self._edited)
        self._files = FileBar(self, f"mi_{template.name}.toml", bool(template.drawings), template)
        self._status = widgets.HTML()
        self._views = [page.view() for page in self._pages]
        bodies = [self._body(page, view) for page, view in zip(self._pages, self._views, strict=True)]
        self._tabs = widgets.Tab(bodies, titles=[page.title for page in self._pages]) if len(bodies) > 1 else None
        if self._tabs:
            self._tabs.observe(lambda _: self._attempt(self._show_page), "selected_index")
        widget = frame(self._files.widget, self._status, self._fields.remarks, self._tabs or bodies[0])
        still = f"*Formulario **{template.name}**: aparece al ejecutar este cuaderno en JupyterLab.*"
        super().__init__(widget, {"text/markdown": still})

    def text(self) -> str:
        return rewrite(self._text, self._typed())

    def load(self, text: str) -> None:
        typed = parse_toml(text)
        other = template_named(typed.get("plantilla", self._template.name))
        if other is not self._template:
            raise InputError.at("plantilla", f"ese archivo es de «{other.name}»: ábralo en su formulario")
        fields = respelt(other.input_model, {key: value for key, value in typed.items() if key not in _HEADER_KEYS})
        self._fields.refuse_misshapen(fields)
        self._fields.load(fields)
        self._text = text
        self._header = {"plantilla": other.name} | {key: typed[key] for key in _HEADER_KEYS if key in typed}
        self._saved = self._typed()
        self._edited(at_once=True)

    def mark_saved(self) -> None:
        self._text, self._saved = self.text(), self._typed()
        for _, editor in self._fields.editors(""):
            if isinstance(editor, Rows):
                editor.renumber()

    def is_modified(self) -> bool:
        return self._typed() != self._saved

    def _typed(self) -> dict[str, Any]:
        return self._header | (self._fields.value or {})

    def _body(self, page: Page, view: View) -> widgets.Widget:
        named = [key for each in self._pages for key in each.keys]
        rest = sorted(self._fields.fields, key=lambda name: name in _LAST_KEYS) if page.takes_the_rest else []
        inputs = []
        for name in dict.fromkeys(
            [*(key.partition(".")[0] for key in page.keys), *(key for key in rest if key not in named)]
        ):
            editor = self._fields.fields[name]
            if isinstance(editor, Rows) and any(key.startswith(f"{name}.") for key in named):
                inner = (f"{name}.{field}" for field in editor.row_fields)
                shown = [key for key in inner if key in page.keys or (page.takes_the_rest and key not in named)]
                inputs.append(editor.view([key.partition(".")[2] for key in shown]))
            else:
                inputs.append(editor.widget)
        results = widgets.VBox([view.widget], layout={"flex": "3 1 480px", "min_width": "0"})
        if not inputs:
            return results
        left = widgets.VBox(inputs, layout={"flex": "2 1 360px", "min_width": "0", "margin": "0 16px 0 0"})
        if len(self._pages) > 1:  # long lists scroll apart, so that the drawing stays in sight
            left.layout.max_height = results.layout.max_height = "72vh"
        return widgets.HBox([left, results], layout={"flex_flow": "row wrap", "align_items": "flex-start"})

    def _edited(self, at_once: bool = False) -> None:
        if self._pending:
            self._pending.cancel()
        self._chapters = None
        self._files.forget()
        for view in self._views:
            view.clear()
        try:
            job = Job.of(self._typed(), self._files.folder())
        except InputError as error:
            self._show_problems(error.problems)
            return
        self._show_problems(())
        if at_once or self._pages[0].is_quick:
            self._attempt(lambda: self._compute(job))
        else:
            self._status.value = marked("Calculando…", "estado")
            self._later(lambda: self._compute(job))

    def _compute(self, job: Job) -> None:
        self._chapters = Chapters(job, GOVERNING)
        result = self._chapters.result
        headline = f"{verdict(result.passes)}. {tally(result)}" if result.checks else "Datos completos."
        self._status.value = marked(headline, f"estado {'cumple' if result.passes else 'error'}")
        self._show_page(figures=not self._pages[0].is_quick)

    def _show_page(self, figures: bool = True) -> None:
        view = self._views[self._tabs.selected_index or 0 if self._tabs else 0]
        if self._chapters and view.show(self._chapters, figures):
            self._later(self._show_page)

    def _show_problems(self, problems: Sequence[Problem]) -> None:
        editors = dict(self._fields.editors(""))
        causes: dict[str, list[str]] = {key: [] for key in editors}
        for problem in problems:
            key = problem.key
            while key not in editors:
                key = re.sub(r"(^|\.)[^.]*$", "", key)
            causes[key].append(problem.cause if key == problem.key else str(problem))
        for key, editor in editors.items():
            editor.show_error(" ".join(causes[key]))
        self._files.make.disabled = self._files.draw.disabled = bool(problems)
        if problems:
            keys = list(dict.fromkeys(problem.key for problem in problems))
            listed = ", ".join(keys[:_MOST_PROBLEMS_LISTED]) + ("…" if len(keys) > _MOST_PROBLEMS_LISTED else ".")
            self._status.value = marked(f"Sin resultado. Corrija {listed}", "estado error")

    def _later(self, work: Callable[[], None]) -> None:
        if self._pending:
            self._pending.cancel()
        try:
            self._pending = asyncio.get_running_loop().call_later(_PAUSE, self._attempt, work)
        except RuntimeError:  # no kernel, so nobody is typing
            self._attempt(work)

    def _attempt(self, work: Callable[[], None]) -> None:
        """An error in a callback would only reach JupyterLab's log, and leave the form looking fine."""
        try:
            work()
        except Exception as error:
            self._chapters = None
            for view in self._views:
                view.clear()
            if isinstance(error, InputError):
                self._show_problems(error.problems)
            else:
                self._status.value = marked(
                    f"Error interno de CONSTRU: {type(error).__name__}: {error}", "estado error"
                )


def form(template: str, path: str | os.PathLike[str] | None = None) -> Form:
    """The form of a template, filled with the file at `path` or else with the template's example."""
    chosen = template_named(template)
    made = Form(chosen)
    if path is None:
        made.load(chosen.example.read_text("utf-8"))
    else:
        made._files.name.value = os.fspath(path)
        made._files.open(confirmed=True)
    return made
