"""Formulas that take the place of what cannot be traced."""
