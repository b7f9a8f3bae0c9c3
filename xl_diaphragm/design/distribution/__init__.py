"""The distribution of a storey force to walls. It describes a floor, and is no kind of building."""
