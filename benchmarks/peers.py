"""Us and our peers side by side: `python benchmarks/peers.py [GROUP ...]`, after `pip install -e ".[bench]"`.

Prints each ratio against its target, and exits with 1 if any does not hold. docs/performance.md gives the methods.
"""

import os
import sys
from importlib import import_module
from importlib.metadata import version

GROUPS = {"formula": "peer_formula", "frame": "peer_frame", "members": "peer_members", "house": "peer_house"}
PEERS = ("efficalc", "handcalcs", "PyNiteFEA", "concreteproperties", "mento", "papermill")


def main(groups: list[str]) -> int:
    if unknown := set(groups) - set(GROUPS):
        sys.exit(f"No such group: {', '.join(sorted(unknown))}. Choose from {', '.join(GROUPS)}.")
    # Before numpy loads: idle threads that spin would count as processor time.
    os.environ.update(dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1"))
    sys.stdout.reconfigure(errors="replace")
    print(", ".join(f"{name} {version(name)}" for name in PEERS))
    missed = []
    for group in groups or GROUPS:
        for row in import_module(GROUPS[group]).rows():
            print(row, flush=True)
            missed += [] if row.holds else [row.title]
    print(f"Do not hold: {'; '.join(missed)}." if missed else "Every row holds.")
    return bool(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
