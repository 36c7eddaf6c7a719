"""A case becomes a task that carries every file its input names."""

import contextlib
import io
from functools import lru_cache
from pathlib import Path

from constru_nb.calc.errors import InputError
from constru_nb.inputs.files import parse_toml, read_text
from constru_nb.inputs.logo import load_logo
from constru_nb.inputs.spelling import with_keys
from constru_nb.registry import Job, template_named
from constru_nb.sheets.project import PicturePath
from constru_nb.workflow.batch.cases import Case
from constru_nb.workflow.batch.task import Task
from constru_nb.workflow.changes import with_changes


class Packer:
    def __init__(self, formats: str) -> None:
        self._formats, self._logo = formats, lru_cache(maxsize=8)(_logo)

    def task(self, case: Case) -> Task:
        """Raises InputError. Changes are left to the workers, unless they bear on which files to send."""
        text, changes = read_text(case.source) if case.text is None else case.text, case.changes
        if _has_links(text) or any(change.startswith("proyecto") and "logo" in change for change in changes):
            text, changes = with_changes(text, changes), ()
        folder, logo_name = case.source.absolute().parent, _logo_name(text)
        linked = Job.of(parse_toml(text), folder).linked if _has_links(text) else {}
        return Task(text, changes, linked, self._logo(logo_name, folder) if logo_name else None, self._formats)


# These two leave it to the worker to say what is wrong with an input.
@lru_cache(maxsize=2)
def _has_links(text: str) -> bool:
    try:
        return bool(template_named(parse_toml(text).get("plantilla")).link)
    except InputError:
        return False


@lru_cache(maxsize=2)
def _logo_name(text: str) -> str | None:
    try:
        return PicturePath().read(with_keys(with_keys(parse_toml(text), ["proyecto"])["proyecto"], ["logo"])["logo"])
    except (IndexError, KeyError, TypeError, ValueError):
        return None


def _logo(name: str, folder: Path) -> bytes | None:
    with contextlib.redirect_stderr(io.StringIO()):  # the summary tells of a missing one
        return load_logo(name, folder)
