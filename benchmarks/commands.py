"""Whole commands against an empty papermill run: `python benchmarks/commands.py [--rounds N] [--memoria FILE]`."""

import argparse
import compileall
import contextlib
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import nbformat
import psutil
from nbformat.v4 import new_code_cell, new_notebook

import constru_nb
from constru_nb.registry import TEMPLATES

ROUNDS = 5
SHEET, HOUSE = TEMPLATES["viga"].example, TEMPLATES["edificio"].example


class Row(NamedTuple):
    work: str
    seconds: float
    papermill_seconds: float
    target: float  # the largest ratio that holds
    megabytes: float

    @property
    def ratio(self) -> float:
        return self.seconds / self.papermill_seconds

    @property
    def holds(self) -> bool:
        return self.ratio <= self.target


def _seconds(command: list[str]) -> float:
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True)
    elapsed = time.perf_counter() - start
    # Status 1 is a finished calculation in which a check fails, but only from our own commands.
    if done.returncode > ("constru_nb" in command) or done.returncode < 0:
        raise RuntimeError(f"{command} failed: {done.stderr.decode(errors='replace')}")
    return elapsed


def _peak_megabytes(command: list[str]) -> float:
    """Of the process and its children together. Sampling slows a run, so this one is not timed."""
    process, peak = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL), 0
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
        time.sleep(0.01)
    return peak / 1e6


def measure(rounds: int = ROUNDS, sheet: Path = SHEET, house: Path = HOUSE) -> list[Row]:
    """Each round runs papermill and then each command, in new processes. Times are medians of the wall clock."""
    # As pip leaves an installed package; a checkout may have no bytecode.
    compileall.compile_dir(Path(constru_nb.__file__).parent, quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        empty = Path(folder, "empty.ipynb")
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
        nbformat.write(new_notebook(cells=[new_code_cell("pass")], metadata=kernel), empty)
        papermill = [sys.executable, "-m", "papermill", str(empty), str(Path(folder, "out.ipynb"))]
        constru = [sys.executable, "-m", "constru_nb"]
        commands = {
            "constru --help": ([*constru, "--help"], 0.1),
            f"constru calcular {sheet.name}": ([*constru, "calcular", str(sheet)], 0.5),
            f"constru memoria {house.name}": ([*constru, "memoria", str(house), "-o", folder], 3.0),
        }
        _seconds(papermill)  # this run and the next three also warm the disk's cache
        megabytes = [_peak_megabytes(command) for command, _ in commands.values()]
        in_turn = [papermill, *(command for command, _ in commands.values())]
        times = [[_seconds(command) for command in in_turn] for _ in range(rounds)]
    theirs, *ours = (statistics.median(each) for each in zip(*times, strict=True))
    return [
        Row(work, seconds, theirs, target, peak)
        for (work, (_, target)), seconds, peak in zip(commands.items(), ours, megabytes, strict=True)
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=ROUNDS)
    parser.add_argument("--sheet", type=Path, default=SHEET)
    parser.add_argument("--memoria", type=Path, default=HOUSE)
    options = parser.parse_args()
    rows = measure(options.rounds, options.sheet, options.memoria)
    width = max(len(row.work) for row in rows)
    print(f"{'empty papermill run':{width}}  {rows[0].papermill_seconds:5.2f} s")
    for row in rows:
        outcome = f"target {row.target:g}: {'holds' if row.holds else 'MISSED'}"
        print(f"{row.work:{width}}  {row.seconds:5.2f} s  {row.ratio:5.2f} times  {row.megabytes:4.0f} MB  {outcome}")


if __name__ == "__main__":
    main()
