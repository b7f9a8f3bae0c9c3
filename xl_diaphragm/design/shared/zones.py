"""The roof's zones: up to three nested rectangles, numbered from the walls inward."""

from xl_diaphragm.base.language import Words
from xl_diaphragm.design.declare.axes import Place
from xl_diaphragm.design.declare.evaluation import Evaluation
from xl_diaphragm.design.declare.expressions import Expression, fx, per, when
from xl_diaphragm.design.declare.rows import Field, Step, TableAxis


class ZoneAxis(TableAxis):
    def __init__(self, *suffixes: str) -> None:
        super().__init__(suffixes=suffixes, names=("Zone 1", "Zone 2", "Zone 3"), rank=2, fewest=1)

    def count(self, typed: Field, filled: Expression) -> Expression:
        """As typed, or up to the last zone that is filled in, or all three."""
        first, second, third = filled.each(self)
        return typed.otherwise(when(third, 3, when(second, 2, when(first, 1, 3))))


class Zones:
    """A design gives `count` and `start` a variable each, where they stand on its sheet."""

    def __init__(self, axis: ZoneAxis, count: Expression, typed: Field, starts: tuple[Field, Field]) -> None:
        """`typed` is the field of the count, and `starts` are those of zones 2 and 3."""
        self.axis, self.count = axis, Step(Words("Number of zones"), count, decimals=0, member=typed)
        axis.used = self.count >= axis.number
        self.start = Step(Words("Start, as a share of the plan"), per(axis, 0.0, *starts), symbol="s_i")

    def insets(
        self,
        east_to_west: Field,
        north_to_south: Field,
        symbols: tuple[str, str] | None = None,
        decimals: int | None = None,
    ) -> tuple[Step, Step]:
        """Each zone's distances from the walls. With the `symbols` of the plan's sizes, they show an equation."""
        first, second = (f"s_i {symbol}" for symbol in symbols) if symbols else ("", "")
        return (
            Step(Words("From the east and west walls"), self.start * east_to_west, equation=first, decimals=decimals),
            Step(
                Words("From the north and south walls"), self.start * north_to_south, equation=second, decimals=decimals
            ),
        )

    def inner(self, G_zone: Step) -> dict[str, Expression]:
        """Zones 2 and 3, as the arguments of a function that takes a zoned roof."""
        return {
            "G_prime_2": G_zone.at(self.axis, 1),
            "start_2": self.start.at(self.axis, 1),
            "G_prime_3": G_zone.at(self.axis, 2),
            "start_3": self.start.at(self.axis, 2),
        }

    def roof_stiffness(self, G_zone: Step, clause: str = "", decimals: int | None = None) -> Step:
        return Step(
            Words("Shear stiffness of the roof"),
            fx.DIAPH_ZONED_G_PRIME(G_zone.at(self.axis, 0), **self.inner(G_zone)),
            symbol="G'",
            equation="1/G' = Σ [(1 − 2s_i)^3 − (1 − 2s_{i+1})^3] / G'_i",
            clause=clause,
            decimals=decimals,
        )

    def places(self, values: Evaluation) -> tuple[Place, ...]:
        """Those that a building has."""
        return self.axis.places[: values[self.count]]
