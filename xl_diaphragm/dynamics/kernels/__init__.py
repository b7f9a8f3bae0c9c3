"""The compiled loops, and all that they read. Importing any module but `constants` loads numba."""
