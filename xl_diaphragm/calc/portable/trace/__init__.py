"""Runs a function's source on unknown values, which gives its result as a spreadsheet expression."""
