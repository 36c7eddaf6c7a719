"""Small batches of beams, and reading their summary."""

import csv
import shutil
import time

import psutil

from constru_nb.cli import main
from constru_nb.registry import shipped

EXAMPLES = shipped("templates") / "ejemplos" / "lote"


def beams(folder, table):
    """The arguments of a batch of the example beam, with this table."""
    shutil.copy(EXAMPLES / "viga.toml", folder)
    (folder / "vigas.csv").write_text(table, "utf-8")
    return ["lote", str(folder / "viga.toml"), str(folder / "vigas.csv"), "-o", str(folder / "salida")]


def many_beams(folder, count):
    return beams(folder, "Mu (kN*m);Vu (kN)\n" + "".join(f"{20 + n / 10:.1f};40\n" for n in range(count)))


def summary(folder):
    with (folder / "salida" / "resumen.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=";"))


def run(arguments, *more):
    return main([*arguments, *(more or ("--procesos", "1"))])


def number(text):
    return float(text.replace(",", "."))


def until(condition):
    """The limit only keeps a broken product from hanging the suite."""
    limit = time.monotonic() + 180
    while not (found := condition()):
        assert time.monotonic() < limit
        time.sleep(0.02)
    return found


def are_gone(processes):
    def is_gone(process):
        try:
            return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    return all(map(is_gone, processes))
