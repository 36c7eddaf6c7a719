"""Notices the steps and checks that an engineer adds to a notebook, so that none escapes the verdict."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from IPython.core.interactiveshell import InteractiveShell

from constru_nb.calc.check import Check
from constru_nb.calc.step import Step

Addition = Step | Check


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
        self._shell, self._show, self._changed = shell, show, changed
        self._by_cell: dict[object, list[Addition]] = {}
        self._cell: object = None
        self._is_stale = True
        # Holding each check keeps its id from being reused.
        self._counted = {id(check): check for check in counted}
        self._seen = dict(self._counted)
        for event, callback in (("pre_run_cell", self._before_cell), ("post_run_cell", self._after_cell)):
            for old in list(shell.events.callbacks[event]):
                if isinstance(previous := getattr(old, "__self__", None), AdditionWatcher):
                    self._by_cell, self._cell = previous._by_cell, previous._cell
                    self._seen |= previous._seen
                    shell.events.unregister(event, old)
            shell.events.register(event, callback)
        formatter: Any = shell.display_formatter
        for kind in (Step, Check):
            formatter.ipython_display_formatter.for_type(kind, self._add)
        # Otherwise only the last line of a cell is shown, and a check above it would be lost.
        shell.ast_node_interactivity = "all"

    def _add(self, addition: Addition) -> None:
        self._show(addition)
        if isinstance(addition, Check):
            self._seen[id(addition)] = addition
        if id(addition) not in self._counted and not any(
            addition is each for added in self._by_cell.values() for each in added
        ):
            self._by_cell.setdefault(self._cell, []).append(addition)
            self._is_stale = True

    def _before_cell(self, info: Any) -> None:
        self._cell = info.cell_id or object()
        self._is_stale = bool(self._by_cell.pop(self._cell, None))

    def _after_cell(self, _outcome: Any) -> None:
        for check in list(self._held_checks()):
            if id(check) not in self._seen:
                self._add(check)
        if self._is_stale:
            self._changed(tuple(each for added in self._by_cell.values() for each in added))
            self._is_stale = False

    def _held_checks(self) -> Iterator[Check]:
        """Checks that were stored in a variable or a container, and perhaps never shown."""
        for name, value in list(self._shell.user_ns.items()):
            if name != "In":
                yield from _checks_in(value, depth=3)


def _checks_in(value: Any, depth: int) -> Iterator[Check]:
    if isinstance(value, Check):
        yield value
    elif depth and isinstance(value, list | tuple | set | dict):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from _checks_in(item, depth - 1)
