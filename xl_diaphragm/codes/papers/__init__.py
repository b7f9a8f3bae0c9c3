"""Methods that a paper gives and no standard does, one module for each paper."""
