"""Every chapter that a template's notebook can show, by name."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from constru_nb.calc.blocks import Block
from constru_nb.calc.check import Check, listener
from constru_nb.calc.errors import InputError
from constru_nb.calc.result import Result
from constru_nb.calc.step import Step
from constru_nb.calc.text import suggestion
from constru_nb.inputs.model import EVERY_MEMBER, GOVERNING, SUMMARY
from constru_nb.registry import Job, template_named
from constru_nb.report import matter, summary
from constru_nb.report.abridged import abridged
from constru_nb.report.annex import Annex, Chapter
from constru_nb.report.outputs import publish
from constru_nb.sheets.project import Project

FOLLOW_ADDITIONS = ("veredicto", "conclusiones", "referencias", "notacion")
"""The chapters that change when a notebook adds steps or checks of its own."""
WITH_LINKS = ("veredicto", "conclusiones", "lista_de_verificacion")
"""The chapters that gain a link when the check that it points to is printed."""


class Chapters:
    def __init__(self, job: Job, detail: str | None = None) -> None:
        """`detail` replaces the input's own `detalle`."""
        self.job = job
        self.detail = detail or job.data.detalle or GOVERNING
        self.project: Project | None = getattr(job.data, "proyecto", None)
        self.additions: tuple[Step | Check, ...] = ()
        self._computed = job.run()
        self._own = _built_once(job.template.part(job.template.chapters), self.detail == EVERY_MEMBER)

    @property
    def result(self) -> Result:
        """With the added checks."""
        added = tuple(each for each in self.additions if isinstance(each, Check))
        return replace(self._computed, checks=(*self._computed.checks, *added)) if added else self._computed

    def blocks(self, name: str) -> Iterable[Block]:
        of_the_memoria = {
            "portada": matter.cover(self.project, self.job.template.description, self.detail == SUMMARY),
            "referencias": matter.references(self._everything()),
            "firma": matter.signature(self.project),
            "datos": matter.data(self.job.data),
            "notacion": matter.notation(self._everything()),
        }
        result = self.result
        blocks = _named(name, _of_a_result(result, self._own) | of_the_memoria)
        return abridged(name, blocks, result) if self.detail == SUMMARY else blocks

    def _everything(self) -> Iterator[Block]:
        for build in self._own.values():
            yield from build(self._computed)
        yield from self._computed.checks
        yield from self.additions


def _built_once(chapters: Mapping[str, Chapter], with_every_member: bool) -> dict[str, Chapter]:
    """The annex, the references and the notation each read all the other chapters again."""

    def once(build: Chapter) -> Chapter:
        # Two results are in use at a time: with the notebook's own checks, and without them.
        return lru_cache(maxsize=2)(lambda result: tuple(build(result)))

    kept = {name: once(build) for name, build in chapters.items()}
    for name, build in chapters.items():
        if isinstance(build, Annex):
            annex = replace(build, chapters={each: kept[each] for each in build.chapters})
            kept[name] = once(annex.with_every_member if with_every_member else annex)
    return kept


def _when_read(build: Chapter, result: Result) -> Iterator[Block]:
    yield from build(result)


def _of_a_result(result: Result, own: Mapping[str, Chapter]) -> dict[str, Iterable[Block]]:
    """Generators, so that only the one that is asked for runs."""
    common = {
        "veredicto": summary.verdict,
        "supuestos": summary.assumptions,
        "conclusiones": summary.conclusions,
        "no_verificado": summary.unchecked,
    }
    return {name: _when_read(build, result) for name, build in {**own, **common}.items()}


def _named(name: str, chapters: dict[str, Iterable[Block]]) -> Iterable[Block]:
    if name not in chapters:
        raise InputError.at("capítulo", f"no existe «{name}». {suggestion(name, chapters)}")
    return chapters[name]


def show(result: Result, *chapters: str) -> None:
    """Shows chapters of a result; with none named, its summary and verdict. In a memoria, its checks then count."""
    template = template_named(result.template)
    for name in chapters or ("sintesis", "veredicto"):
        publish(_named(name, _of_a_result(result, template.part(template.chapters))), result.system)
    for check in result.checks:
        listener.hear(check, True)
