"""Us and our peers side by side: `python benchmarks/peers.py [GROUP ...]`, after `pip install -e ".[bench]"`.

Prints each ratio against its target, and exits with 1 if any does not hold. docs/performance.md gives the methods.
"""

import os
import sys
from collections.abc import Iterable
from importlib import import_module
from importlib.metadata import version
from typing import Any

GROUPS = ("formula", "frame", "members", "house", "commands")
PEERS = ("efficalc", "handcalcs", "PyNiteFEA", "concreteproperties", "mento", "papermill")


def _rows(group: str) -> Iterable[Any]:
    """Imported late: the peers load slowly, and numpy must find the thread limits."""
    if group != "commands":
        return import_module(f"peer_{group}").rows()
    from commands import measure
    from timing import Row

    return [Row(f"{r.work}, against papermill", r.seconds, r.papermill_seconds, r.target, unit="s") for r in measure()]


def main(groups: list[str]) -> int:
    if unknown := set(groups) - set(GROUPS):
        sys.exit(f"No such group: {', '.join(sorted(unknown))}. Choose from {', '.join(GROUPS)}.")
    # Before numpy loads: idle threads that spin would count as processor time.
    os.environ.update(dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1"))
    print(", ".join(f"{name} {version(name)}" for name in PEERS))
    missed = []
    for group in groups or GROUPS:
        for row in _rows(group):
            print(row, flush=True)
            missed += [] if row.holds else [row.title]
    print(f"Do not hold: {'; '.join(missed)}." if missed else "Every row holds.")
    return bool(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
