"""Reads the CSV tables that sit beside each standard's formulas."""

import csv
from functools import cache
from importlib.resources import files


@cache
def read_table(package: str, name: str) -> tuple[dict[str, str], ...]:
    """The rows of a table. Lines that start with # hold its citation."""
    lines = files(f"constru_nb.codes.{package}").joinpath(name).read_text("utf-8").splitlines()
    return tuple(csv.DictReader(line for line in lines if not line.startswith("#")))
