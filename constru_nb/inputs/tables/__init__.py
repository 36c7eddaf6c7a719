"""Tables as people save them: Excel workbooks and delimited text."""

from constru_nb.inputs.tables.cells import Cell, Row, Sheet
from constru_nb.inputs.tables.limits import LARGEST_TABLE_FILE
from constru_nb.inputs.tables.reading import Table, read_sheets, read_table

__all__ = ["LARGEST_TABLE_FILE", "Cell", "Row", "Sheet", "Table", "read_sheets", "read_table"]
