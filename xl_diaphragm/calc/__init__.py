"""Recalculates any workbook that uses the functions, with no spreadsheet program."""

from xl_diaphragm.calc.calculation import Calculation, Failure, calculate, evaluate_formula, evaluate_with_notes
from xl_diaphragm.calc.xlsx.book import Book

__all__ = ["Book", "Calculation", "Failure", "calculate", "evaluate_formula", "evaluate_with_notes"]
