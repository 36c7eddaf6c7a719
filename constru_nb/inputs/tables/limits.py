"""How large a table file may be."""

from dataclasses import dataclass

from constru_nb.calc.errors import InputError
from constru_nb.calc.numbers import fixed

LARGEST_TABLE_FILE = 100_000_000
LARGEST_UNPACKED = 500_000_000
MOST_ROWS = 1_100_000  # A full Excel sheet fits.
MOST_CELLS = 20_000_000
MOST_PARTS = 2_000


def too_large(name: str, limit: int, what: str) -> InputError:
    return InputError.at(name, f"el archivo pasa de {fixed(limit, 0)} {what}; guarde solo las tablas y filas que usa")


@dataclass
class Tally:
    """Counts what has been read of one file, and stops at the limits."""

    name: str
    rows: int = 0
    cells: int = 0

    def add_row(self, cells: int) -> None:
        self.rows += 1
        self.cells += cells
        if self.rows > MOST_ROWS:
            raise too_large(self.name, MOST_ROWS, "filas")
        if self.cells > MOST_CELLS:
            raise too_large(self.name, MOST_CELLS, "celdas")
