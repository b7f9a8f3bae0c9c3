"""CSA S16, for steel members."""
