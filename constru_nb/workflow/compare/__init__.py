"""Compares two inputs or memorias. Both are computed again, so that a difference can only come from their data."""

from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path

from constru_nb.calc.errors import InputError, Problem
from constru_nb.inputs.files import parse_toml, read_text
from constru_nb.registry import Job
from constru_nb.report.comparison.model import Change, Comparison, MemberChange, Side, ValueChange
from constru_nb.report.record import Record
from constru_nb.workflow.compare.checks import moved_rules, paired_checks
from constru_nb.workflow.compare.inputs import input_changes
from constru_nb.workflow.compare.members import member_changes
from constru_nb.workflow.compare.values import remark_changes, text_changes, value_changes
from constru_nb.workflow.outputs import refuse_to_overwrite, write_together
from constru_nb.workflow.received import is_memoria, read_memoria
from constru_nb.workflow.stored_results import added_checks, warnings_about


def write_comparison(first: Path, second: Path, folder: Path) -> Comparison:
    from constru_nb.report.comparison.document import FILE_NAME, comparison_pdf

    refuse_to_overwrite(folder, [FILE_NAME], [first, second])
    comparison = compare(first, second)
    write_together(folder, {FILE_NAME: comparison_pdf(comparison)})
    return comparison


def compare(first: Path, second: Path) -> Comparison:
    names = _names(first, second)
    (old_job, old_record), (new_job, new_record) = _opened("A", first), _opened("B", second)
    if old_job.template != new_job.template:
        templates = f"A es de «{old_job.template.name}» y B es de «{new_job.template.name}»"
        raise InputError.at("plantilla", f"{templates}; solo se comparan cálculos de la misma plantilla")
    before, after = _side("A", names[0], old_job, old_record), _side("B", names[1], new_job, new_record)
    old, new = before.result, after.result
    texts = list(text_changes(old, new))
    return Comparison(
        before,
        after,
        warnings=(*before.warnings, *after.warnings),
        data=(*_linked_changes(old_job.linked, new_job.linked), *input_changes(old_job.data, new_job.data)),
        values=(*(each for each in texts if isinstance(each, ValueChange)), *value_changes(old, new)),
        checks=tuple(paired_checks(old.checks, new.checks)),
        rules=tuple(moved_rules(old.checks, new.checks)),
        members=(*(each for each in texts if isinstance(each, MemberChange)), *member_changes(old, new)),
        remarks=tuple(remark_changes(old, new)),
    )


def _names(*paths: Path) -> list[str]:
    """Only as much of each path as tells them apart, since the document is sent to others."""
    first, second = (path.absolute().parts for path in paths)
    depth = next((n for n in range(1, len(first) + 1) if first[-n:] != second[-n:]), 1)
    return [Path(*parts[-depth:]).as_posix().encode(errors="replace").decode() for parts in (first, second)]


def _blamed(letter: str, error: InputError) -> InputError:
    return InputError(*(Problem(f"En {letter}", str(problem)) for problem in error.problems))


def _opened(letter: str, path: Path) -> tuple[Job, Record | None]:
    try:
        if not is_memoria(path):
            return Job.of(parse_toml(read_text(path)), path.absolute().parent), None
        record = read_memoria(path).record
        return Job.of(parse_toml(record.input_text), record.linked), record
    except InputError as error:
        raise _blamed(letter, error) from None


def _side(letter: str, name: str, job: Job, record: Record | None) -> Side:
    try:
        result = job.run()
    except InputError as error:
        raise _blamed(letter, error) from None
    project = getattr(job.data, "proyecto", None)
    if record is None:
        return Side(name, project, result)
    warnings = tuple(warnings_about(letter, record.results, result))
    failed = sum(not check["cumple"] for check in added_checks(record.results, result))
    return Side(name, project, result, record.results["version"][:20], warnings, failed)


def _linked_changes(before: Mapping[str, str], after: Mapping[str, str]) -> Iterator[Change]:
    """Two equal inputs may still name tables that differ."""
    for name in dict.fromkeys([*after, *before]):
        old, new = (Counter(files.get(name, "").splitlines()) for files in (before, after))
        if old != new:
            counts = (
                f"{one.total()} filas; solo aquí, {(one - other).total()}" for one, other in ((old, new), (new, old))
            )
            yield Change(name, "Tablas del modelo", *counts)
