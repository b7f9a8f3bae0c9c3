"""A response spectrum given at a few periods."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from xl_diaphragm.base.errors import OutOfRange, WrongKind
from xl_diaphragm.base.interpolation import interpolate
from xl_diaphragm.base.language import Words

CODE_PERIODS = (0.2, 0.5, 1.0, 2.0, 5.0, 10.0)


@dataclass(frozen=True)
class Spectrum:
    """S in g against increasing periods in s, linear in between."""

    periods: tuple[float, ...]
    values: tuple[float, ...]

    def at(self, T: float) -> float:
        """S, g, at T, s.

        It is level below 0.2 s and beyond 10 s, as in NBCC 4.1.8.4; any other extrapolation is refused.
        """
        first, last = self.periods[0], self.periods[-1]
        if not first <= T <= last and (min(max(T, CODE_PERIODS[0]), last) < first or min(T, CODE_PERIODS[-1]) > last):
            advice = (
                Words(". So long a period may come from a size or a stiffness in the wrong unit")
                if T > last >= 5
                else ""
            )
            raise OutOfRange(
                Words("spectrum runs from {:g} to {:g} s; it must reach {:.3g} s{}").format(first, last, T, advice)
            )
        return interpolate(T, self.periods, self.values)

    def __iter__(self) -> Iterator[tuple[float, float]]:
        return zip(self.periods, self.values, strict=True)

    def scaled(self, factor: float) -> "Spectrum":
        """Every value times a factor, no unit."""
        return Spectrum(self.periods, tuple(factor * S for S in self.values))


def design_shape(Sa: Mapping[float, float]) -> Spectrum:
    """NBCC 4.1.8.4: only the code's periods count, and S(0.2) is at least S(0.5).

    Sa, g, at periods in s, includes the site's effect.
    """
    missing = [T for T in CODE_PERIODS[:4] if T not in Sa]
    if missing:
        raise WrongKind(
            Words("the hazard has no value at {:g} s; it needs 0.2, 0.5, 1 and 2 s at least").format(missing[0])
        )
    if 10.0 in Sa and 5.0 not in Sa:
        raise WrongKind(Words("the hazard has a value at 10 s but none at 5 s; give both"))
    S = {T: Sa[T] for T in CODE_PERIODS if T in Sa} | {0.2: max(Sa[0.2], Sa[0.5])}
    return Spectrum(tuple(S), tuple(S.values()))
