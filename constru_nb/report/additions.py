"""Notices the steps and checks that an engineer adds to a notebook, so that none escapes the verdict."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from IPython.core.interactiveshell import InteractiveShell

from constru_nb.calc.check import Check, listener
from constru_nb.calc.result import Result
from constru_nb.calc.step import Step

Addition = Step | Check


def _identity(addition: Addition) -> object:
    """A check keeps it when it is copied to be shown in other units."""
    if isinstance(addition, Check):
        return id(addition.rule), addition.demand, addition.capacity, addition.element, addition.note
    return id(addition)


class AdditionWatcher:
    """One per kernel: a new one takes over from the last. A cell that runs again forgets what it added before."""

    def __init__(
        self,
        shell: InteractiveShell,
        counted: Iterable[Check],
        show: Callable[[Addition], None],
        changed: Callable[[tuple[Addition, ...]], None],
    ) -> None:
        """`counted` are the template's own checks, which a notebook may show without adding them again."""
        self._show, self._changed = show, changed
        self._counted = set(map(_identity, counted))
        self._unshown: dict[object, Addition] = {}
        self._is_stale = True
        previous = getattr(listener.hear, "__self__", None)
        self._by_cell: dict[object, dict[object, Addition]] = previous._by_cell if previous else {}
        self._cell: object = previous._cell if previous else None
        if previous:
            shell.events.unregister("pre_run_cell", previous._before_cell)
            shell.events.unregister("post_run_cell", previous._after_cell)
        else:
            for earlier in _checks_in(dict(shell.user_ns), depth=4):
                self._hear(earlier, True)
        shell.events.register("pre_run_cell", self._before_cell)
        shell.events.register("post_run_cell", self._after_cell)
        listener.hear = self._hear
        formatter: Any = shell.display_formatter
        for kind in (Step, Check):
            formatter.ipython_display_formatter.for_type(kind, self._display)
        formatter.formatters["text/plain"].for_type(Result, self._print_result)
        # Otherwise only the last line of a cell is shown, and a step above it would be lost.
        shell.ast_node_interactivity = "all"

    def _hear(self, addition: Addition, is_shown: bool) -> None:
        key = _identity(addition)
        if key not in self._counted and not any(key in added for added in self._by_cell.values()):
            self._by_cell.setdefault(self._cell, {})[key] = self._unshown[key] = addition
            self._is_stale = True
        if is_shown:
            self._unshown.pop(key, None)

    def _display(self, addition: Addition) -> None:
        self._show(addition)
        self._hear(addition, True)

    def _print_result(self, result: Result, printer: Any, _cycle: bool) -> None:
        printer.text(repr(result))
        for check in result.checks:
            self._hear(check, True)

    def _before_cell(self, info: Any) -> None:
        self._cell = info.cell_id or object()
        self._is_stale = bool(self._by_cell.pop(self._cell, None))

    def _after_cell(self, _outcome: Any) -> None:
        for addition in list(self._unshown.values()):
            self._display(addition)
        if self._is_stale:
            self._changed(tuple(each for added in self._by_cell.values() for each in added.values()))
            self._is_stale = False


def _checks_in(value: Any, depth: int) -> Iterator[Check]:
    """For the checks made before the memoria began to listen."""
    if isinstance(value, Check):
        yield value
    elif depth and isinstance(value, list | tuple | set | dict):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _checks_in(item, depth - 1)
