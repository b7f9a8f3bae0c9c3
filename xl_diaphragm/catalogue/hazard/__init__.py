"""A hazard or a spectrum as an argument, in each form that people paste it."""
