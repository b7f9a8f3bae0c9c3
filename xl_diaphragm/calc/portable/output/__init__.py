"""Writes the traced expressions into a copy of the workbook."""
