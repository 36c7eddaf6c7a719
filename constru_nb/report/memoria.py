"""The object that a template's cells call."""

from collections.abc import Iterable, Mapping
from typing import Any

from IPython.core.getipython import get_ipython
from IPython.display import display

from constru_nb.calc.blocks import Block
from constru_nb.calc.errors import InputError
from constru_nb.calc.result import Result
from constru_nb.inputs.files import parse_toml
from constru_nb.inputs.logo import data_folder, load_logo
from constru_nb.inputs.model import SUMMARY
from constru_nb.registry import Job, template_named
from constru_nb.report.additions import Addition, AdditionWatcher
from constru_nb.report.anchors import Anchors, Target
from constru_nb.report.chapters import FOLLOW_ADDITIONS, WITH_LINKS, Chapters
from constru_nb.report.matter import letterhead
from constru_nb.report.outputs import logo_bundle, markdown_bundle, publish
from constru_nb.report.parameters import input_files, input_path, input_text
from constru_nb.report.record import METADATA_KEY, RECORD_TYPE, Record


class Memoria:
    """`Memoria("edificio", globals())` reads the notebook's parameters and computes the template.

    From then on, every check that the notebook makes counts in the verdict.
    """

    def __init__(self, template: str, parameters: Mapping[str, Any]) -> None:
        self._input_text = input_text(template_named(template), parameters)
        job = Job.of(parse_toml(self._input_text), input_files(parameters))
        if job.template.name != template:
            raise InputError.at(
                "plantilla", f"los datos son de «{job.template.name}» y este cuaderno es de «{template}»"
            )
        self._chapters = Chapters(job)
        project = self._chapters.project
        self._logo = load_logo(project.logo if project else None, data_folder(input_path(parameters)))
        self._live: list[tuple[str, Any]] = []
        self._anchors = Anchors(self.result)
        self._awaited: dict[str, set[Target]] = {}
        self._record = display(self._record_bundle(), raw=True, display_id=True)
        if shell := get_ipython():
            self._watcher = AdditionWatcher(
                shell, self.result.checks, lambda each: self._publish([each]), self._refresh
            )

    @property
    def result(self) -> Result:
        """With the checks that the notebook has added so far."""
        return self._chapters.result

    def show(self, chapter: str) -> None:
        """Shows a chapter by its name."""
        metadata = {METADATA_KEY: {"capitulo": chapter}}
        if chapter == "portada" and self._logo:
            bundle, own = logo_bundle(self._logo)
            display(bundle, metadata=own, raw=True)
        if chapter in (*FOLLOW_ADDITIONS, *WITH_LINKS):
            self._live.append(
                (chapter, display(self._live_bundle(chapter), metadata=metadata, raw=True, display_id=True))
            )
        else:
            self._publish(self._chapters.blocks(chapter), metadata)

    def _publish(self, blocks: Iterable[Block], metadata: Mapping[str, Any] | None = None) -> None:
        """A table that was shown earlier gains its links to these blocks."""
        blocks = list(blocks)
        printed = self._anchors.add(blocks)
        publish(blocks, self.result.system, metadata, self._anchors)
        self._update({chapter for chapter, awaited in self._awaited.items() if awaited & printed})

    def _live_bundle(self, chapter: str) -> dict[str, str]:
        blocks = list(self._chapters.blocks(chapter))
        self._awaited[chapter] = self._anchors.missing(blocks)
        return markdown_bundle(blocks, self.result.system, self._anchors)

    def _record_bundle(self) -> dict[str, str]:
        project, template = self._chapters.project, self._chapters.job.template
        record = Record(
            project.nombre if project else template.description,
            self._input_text,
            self.result.to_json(),
            self.result.files,
            letterhead(project),
            self._chapters.detail == SUMMARY,
            self._chapters.job.linked,
        )
        return {RECORD_TYPE: record.dumps(), "text/plain": repr(self.result)}

    def _refresh(self, additions: tuple[Addition, ...]) -> None:
        if not (additions or self._chapters.additions):
            return
        self._chapters.additions = additions
        self._record.update(self._record_bundle(), raw=True)
        self._update(set(FOLLOW_ADDITIONS))

    def _update(self, chapters: set[str]) -> None:
        for chapter, handle in self._live:
            if chapter in chapters:
                handle.update(self._live_bundle(chapter), metadata={METADATA_KEY: {"capitulo": chapter}}, raw=True)
