"""The whole memoria against an empty papermill run: `python benchmarks/memoria.py [FILE]`."""

import contextlib
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import nbformat
import psutil
from nbformat.v4 import new_code_cell, new_notebook

from constru_nb.registry import TEMPLATES

ROUNDS = 5
TARGET_RATIO, TARGET_MEGABYTES = 4, 1000


def seconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, capture_output=True, check=True)
    return time.perf_counter() - start


def peak_megabytes(command: list[str]) -> float:
    """Of the process and its children together. Sampling slows a run, so this one is not timed."""
    process, peak = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL), 0
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
        time.sleep(0.02)
    return peak / 1e6


def main() -> None:
    source = sys.argv[1] if len(sys.argv) > 1 else str(TEMPLATES["edificio"].example)
    with tempfile.TemporaryDirectory() as folder:
        empty = Path(folder, "empty.ipynb")
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
        nbformat.write(new_notebook(cells=[new_code_cell("pass")], metadata=kernel), empty)
        papermill = [sys.executable, "-m", "papermill", str(empty), str(Path(folder, "out.ipynb"))]
        memoria = [sys.executable, "-m", "constru_nb", "memoria", source, "-o", folder]
        megabytes = peak_megabytes(memoria)
        rounds = [(seconds(papermill), seconds(memoria)) for _ in range(ROUNDS)]
    theirs, ours = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"empty papermill run  {theirs:.2f} s")
    print(f"constru memoria      {ours:.2f} s, {ours / theirs:.2f} times as long (target {TARGET_RATIO})")
    print(f"peak memory          {megabytes:.0f} MB (target {TARGET_MEGABYTES})")


if __name__ == "__main__":
    main()
