"""One calculated workbook for each row of a table of buildings."""

from xl_diaphragm.books.batch.example import write_example_table
from xl_diaphragm.books.batch.result import BatchResult, Outcome
from xl_diaphragm.books.batch.runner import run_batch
from xl_diaphragm.books.batch.table import BuildingRow, Problem, read_building_table

__all__ = [
    "BatchResult",
    "BuildingRow",
    "Outcome",
    "Problem",
    "read_building_table",
    "run_batch",
    "write_example_table",
]
