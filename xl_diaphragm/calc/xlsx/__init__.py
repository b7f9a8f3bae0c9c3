"""A workbook's file: reading its parts, and storing values in them."""
