"""The spreadsheet's own functions, where the engine lacks them or gives another answer than Excel."""
