"""Every chapter that a template's notebook can show, by name."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from constru_nb.calc.blocks import Block
from constru_nb.calc.check import Check
from constru_nb.calc.errors import InputError
from constru_nb.calc.result import Result
from constru_nb.calc.step import Step
from constru_nb.calc.text import suggestion
from constru_nb.registry import Job
from constru_nb.report import matter, summary
from constru_nb.sheets.project import Project

FOLLOW_ADDITIONS = ("veredicto", "conclusiones", "referencias", "notacion")
"""The chapters that change when a notebook adds steps or checks of its own."""


class Chapters:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.project: Project | None = getattr(job.data, "proyecto", None)
        self.additions: tuple[Step | Check, ...] = ()
        self._computed = job.run()
        self._own = {
            name: tuple(build(self._computed)) for name, build in job.template.part(job.template.chapters).items()
        }

    @property
    def result(self) -> Result:
        """With the added checks."""
        added = (each for each in self.additions if isinstance(each, Check))
        return replace(self._computed, checks=(*self._computed.checks, *added))

    def blocks(self, name: str) -> Iterable[Block]:
        result = self.result
        # Generators, so only the one that is asked for runs.
        common = {
            "portada": matter.cover(self.project, self.job.template.description),
            "veredicto": summary.verdict(result),
            "supuestos": summary.assumptions(result),
            "conclusiones": summary.conclusions(result),
            "no_verificado": summary.unchecked(result),
            "referencias": matter.references(self._everything()),
            "firma": matter.signature(self.project),
            "datos": matter.data(self.job.data),
            "notacion": matter.notation(self._everything()),
        }
        every = {**common, **self._own}
        if name not in every:
            raise InputError.at("capítulo", f"no existe «{name}». {suggestion(name, every)}")
        return every[name]

    def _everything(self) -> Iterator[Block]:
        for blocks in self._own.values():
            yield from blocks
        yield from self._computed.checks
        yield from self.additions
