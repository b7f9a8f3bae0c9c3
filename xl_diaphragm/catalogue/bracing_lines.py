"""The table of bracing lines that a time history takes, and the law that each row describes."""

from typing import Annotated, Any

from xl_diaphragm.base import units as u
from xl_diaphragm.base.constants import MPA
from xl_diaphragm.base.errors import BadArgument, OutOfRange, WrongKind
from xl_diaphragm.base.language import Words
from xl_diaphragm.base.ranges import Column, TableRange
from xl_diaphragm.base.scalars import Choice, Number, Whole
from xl_diaphragm.dynamics.laws import Bilinear, Buckling, Law, TensionOnly

MOST_LINES = 12
# Far outside any steel brace, so that a figure in the wrong unit is refused.
_BRACE_RANGES = {
    "KL": (0.3, 30.0, Words("0.3 to 30 m (1 to 98 ft)")),
    "RyFy": (150 * MPA, 1000 * MPA, Words("150 to 1000 MPa (22 to 145 ksi)")),
}
_HARDENING = Number("Post-yield stiffness over elastic stiffness", at_least=0, below=1)
_LAW = Choice(
    "How the line resists drift",
    ("bilinear", "tension-only", "tension-compression"),
    {
        "bilinéaire": "bilinear",
        "T/O": "tension-only",
        "traction seule": "tension-only",
        "traction seulement": "tension-only",
        "T/C": "tension-compression",
        "traction-compression": "tension-compression",
        "tension/compression": "tension-compression",
        "tension/only": "tension-only",
        "buckling": "tension-compression",
        "flambement": "tension-compression",
    },
)
Hardening = Annotated[float, _HARDENING]
Lines = Annotated[
    list[dict[str, Any]],
    TableRange(
        "Bracing lines, one in each row",
        (
            Column("x", Number("Distance from the left end", u.LENGTH, at_least=0)),
            Column("K", Number("Lateral stiffness", u.STIFFNESS, above=0)),
            Column(
                "Vy",
                Number("Lateral strength", u.FORCE, above=0),
                aliases=("Vu", "Vy_wall", "Vu_wall", "strength", "résistance"),
            ),
            Column("alpha", _HARDENING, default=0.0, aliases=("α", "hardening", "écrouissage")),
            Column("law", _LAW, default="bilinear", aliases=("loi",)),
            Column("Tu", Number("A brace's probable tensile resistance", u.FORCE, above=0), None),
            Column("Cu", Number("Its probable buckling resistance", u.FORCE, above=0), None),
            Column(
                "Cu_prime",
                Number("Its post-buckling resistance", u.FORCE, at_least=0),
                default=None,
                aliases=("C'u", "C’u"),
            ),
            Column("KL", Number("Its buckling length, about half of the diagonal", u.LENGTH, above=0), None),
            Column("RyFy", Number("Its probable yield stress", u.STRESS, above=0), None),
        ),
        most=MOST_LINES,
    ),
]
LineNumber = Annotated[int, Whole("Row of lines whose drift and force are listed", at_least=1, at_most=MOST_LINES)]


def line_law(row: int, line: dict[str, Any]) -> Law:
    """A figure that the law would ignore is refused: whoever typed it expects it to count."""
    brace = [line[name] for name in ("Tu", "Cu", "Cu_prime")]
    if line["law"] != "tension-compression":
        if any(value is not None for value in (*brace, line["KL"], line["RyFy"])):
            raise WrongKind(
                Words(
                    'lines, row {}, has Tu, Cu, Cu_prime, KL or RyFy; clear them, or set law to "tension-compression"'
                ).format(row)
            )
        return (Bilinear if line["law"] == "bilinear" else TensionOnly)(line["Vy"], line["alpha"])
    if None in brace:
        raise WrongKind(Words('lines, row {}, is "tension-compression"; it needs Tu, Cu and Cu_prime').format(row))
    if line["alpha"]:
        raise BadArgument(
            Words("lines, row {}, alpha,").format(row),
            line["alpha"],
            Words('0 or blank for "tension-compression"'),
        )
    for name, (least, most, allowed) in _BRACE_RANGES.items():
        if line[name] is not None and not least <= line[name] <= most:
            raise OutOfRange(Words("lines, row {}, {} must be {}; check its unit").format(row, name, allowed))
    try:
        return Buckling(**{name: line[name] for name in ("Vy", "Tu", "Cu", "Cu_prime", "KL", "RyFy")})
    except BadArgument as error:
        raise OutOfRange(Words("lines, row {}, {} must be {}").format(row, error.name, error.allowed)) from None
