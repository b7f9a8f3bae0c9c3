"""The compiled loops. Importing one loads numba."""
