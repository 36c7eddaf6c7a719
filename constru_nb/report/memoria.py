"""The object that a template's cells call."""

import base64
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from typing import Any

from IPython.core.getipython import get_ipython
from IPython.display import display

from constru_nb.calc.blocks import Block, Figure
from constru_nb.calc.errors import InputError
from constru_nb.calc.result import Result
from constru_nb.calc.units import System
from constru_nb.inputs.files import parse_toml
from constru_nb.registry import Job
from constru_nb.report.additions import Addition, AdditionWatcher
from constru_nb.report.chapters import FOLLOW_ADDITIONS, Chapters
from constru_nb.report.markdown import to_markdown
from constru_nb.report.parameters import input_text
from constru_nb.report.record import METADATA_KEY, RECORD_TYPE, Record

_SCREEN_WIDTH = 0.55  # of a figure's pixels, which are sized for print


class Memoria:
    """`Memoria("edificio", globals())` reads the notebook's parameters and computes the template.

    From then on, every check that the notebook makes counts in the verdict.
    """

    def __init__(self, template: str, parameters: Mapping[str, Any]) -> None:
        self._input_text = input_text(parameters)
        job = Job.of(parse_toml(self._input_text))
        if job.template.name != template:
            raise InputError.at(
                "plantilla", f"los datos son de «{job.template.name}» y este cuaderno es de «{template}»"
            )
        self._chapters = Chapters(job)
        self._live: list[tuple[str, Any]] = []
        self._record = display(self._record_bundle(), raw=True, display_id=True)
        if shell := get_ipython():
            self._watcher = AdditionWatcher(
                shell, lambda addition: publish([addition], self.result.system), self._refresh
            )

    @property
    def result(self) -> Result:
        """With the checks that the notebook has added so far."""
        return self._chapters.result

    def show(self, chapter: str) -> None:
        """Shows a chapter by its name."""
        metadata = {METADATA_KEY: {"capitulo": chapter}}
        if chapter in FOLLOW_ADDITIONS:
            self._live.append(
                (chapter, display(self._live_bundle(chapter), metadata=metadata, raw=True, display_id=True))
            )
        else:
            publish(self._chapters.blocks(chapter), self.result.system, metadata)

    def _live_bundle(self, chapter: str) -> dict[str, str]:
        return _markdown_bundle(self._chapters.blocks(chapter), self.result.system)

    def _record_bundle(self) -> dict[str, str]:
        project, template = self._chapters.project, self._chapters.job.template
        record = Record(project.nombre if project else template.description, self._input_text, self.result.to_json())
        return {RECORD_TYPE: record.dumps(), "text/plain": repr(self.result)}

    def _refresh(self, additions: tuple[Addition, ...]) -> None:
        self._chapters.additions = additions
        self._record.update(self._record_bundle(), raw=True)
        for chapter, handle in self._live:
            handle.update(self._live_bundle(chapter), metadata={METADATA_KEY: {"capitulo": chapter}}, raw=True)


def _markdown_bundle(blocks: Iterable[Block], system: System) -> dict[str, str]:
    return {"text/markdown": "\n\n".join(to_markdown(block, system) for block in blocks)}


def bundles(blocks: Iterable[Block], system: System) -> Iterator[tuple[dict[str, str], dict[str, Any]]]:
    """Notebook outputs with their metadata: one for each figure, and one for the text between figures."""
    for is_figure, group in groupby(blocks, lambda block: isinstance(block, Figure)):
        if not is_figure:
            yield _markdown_bundle(group, system), {}
            continue
        for figure in group:
            assert isinstance(figure, Figure)
            png = figure.draw_png()
            width = round(int.from_bytes(png[16:20]) * _SCREEN_WIDTH)
            yield {"image/png": base64.b64encode(png).decode()}, {"image/png": {"width": width}}
            yield _markdown_bundle([figure], system), {}


def publish(blocks: Iterable[Block], system: System, metadata: Mapping[str, Any] | None = None) -> None:
    for bundle, own in bundles(blocks, system):
        display(bundle, metadata={**own, **(metadata or {})}, raw=True)
