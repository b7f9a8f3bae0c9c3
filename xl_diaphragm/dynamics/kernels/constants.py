"""What a law tells the kernels. They compile it in, so it lies in the folder whose digest names their cache."""

from typing import NamedTuple

BILINEAR, TENSION_ONLY, BUCKLING, WHIPPING = range(4)


class LawConstants(NamedTuple):
    """A law as the kernels read it, in kN and m."""

    kind: float
    K: float
    hardening: float = 0.0
    """The stiffness after yield."""
    reach: float = 0.0
    """Where the line after yield crosses zero drift."""
    yield_drift: float = 0.0
    tension: float = 0.0
    """The lateral force of the diagonals of one sense, at Tu."""
    buckling: float = 0.0
    """Cu over Tu."""
    post_buckling: float = 0.0
    """C'u over Tu."""
    hinge: float = 0.0
    """c in bow = c (1/p - p)^2, where p is the force over Tu and the bow is a shortening in yield drifts."""
    slender: float = 0.0
    """Tu over the elastic buckling load."""
    bow: float = 0.0
    """The initial sideways offset of a brace that has mass, as the root of a shortening in yield drifts."""
    string: float = 0.0
    """Its frequency as a string at Tu, rad/s."""
    drag: float = 0.0
    """Its damping over its mass, 1/s. It is the building's."""
