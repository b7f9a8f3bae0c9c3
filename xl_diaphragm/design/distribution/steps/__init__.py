"""The steps of the distribution, in the order that they are calculated."""
