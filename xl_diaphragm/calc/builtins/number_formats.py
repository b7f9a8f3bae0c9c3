"""TEXT. Ordinary number formats are written here, plain dates are left to the engine, and the rest is refused."""

import re
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any

from xl_diaphragm.calc.builtins.coercion import pass_errors, refuse_regional, spelt_number
from xl_diaphragm.calc.formula.syntax import Unsupported
from xl_diaphragm.calc.xlsx.values import general

_COLOUR = r"\[(?i:black|blue|cyan|green|magenta|red|white|yellow)\]"
_LITERAL = rf""""[^"]*"|\\.|_.|{_COLOUR}|[-+$€£()%=<>:'^&~!{{}}°±²³ ]"""
_SECTION = re.compile(
    rf"(?P<before>(?:{_LITERAL})*+)"
    r"(?:(?P<whole>#+,##0|#+,###|#*0*)(?:(?P<point>\.)(?P<places>0*#*))?(?P<thousands>,*)(?:E\+(?P<power>0+))?)"
    rf"(?P<after>(?:{_LITERAL})*+)"
)
_DATE = re.compile(r"(?:(?:yyyy|yy|m{1,4}|d{1,4}|hh?|ss?)(?:[-/:., ]+|$))+(?:AM/PM)?", re.IGNORECASE)
_CONDITION = re.compile(r"\[>(=?)(\d+(?:\.\d+)?)\](0(?:\.0+)?);(0(?:\.0+)?)")
_EXACT = Context(prec=1000, rounding=ROUND_HALF_UP)


def _rounded(x: Decimal, places: int) -> Decimal:
    return x.quantize(Decimal(1).scaleb(-places), context=_EXACT)


def _mantissa(x: Decimal, places: int) -> tuple[Decimal, int]:
    x = _rounded(x, places - x.adjusted()) if x else Decimal(0)
    return x.scaleb(-x.adjusted()), x.adjusted()


def _general(x: Decimal) -> str:
    """As a cell of the usual width shows it, in at most 11 characters."""
    if x.adjusted() >= -4 and (fixed := _rounded(x, max(0, 9 - max(0, x.adjusted())))) < 10**11:
        return f"{fixed.normalize():f}"
    if x < 1 and len(text := f"{_rounded(x, 12).normalize():f}") <= 11 and text != "0":
        return text
    mantissa, power = _mantissa(x, 5)
    return f"{mantissa.normalize():f}E{power:+03d}"


def _literal(text: str) -> str:
    shown: dict[str, Callable[[str], str]] = {
        '"': lambda piece: piece[1:-1],
        "\\": lambda piece: piece[1],
        "_": lambda _: " ",
        "[": lambda _: "",
    }
    return "".join(shown[piece[0]](piece) if piece[0] in shown else piece for piece in re.findall(_LITERAL, text))


def _written(x: Decimal, section: re.Match[str], sign: str) -> str:
    whole, places, exponent = section["whole"], section["places"] or "", ""
    x = x.scaleb(2 * re.findall(_LITERAL, section["before"] + section["after"]).count("%"))
    x = x.scaleb(-3 * len(section["thousands"]))
    if section["power"]:
        x, power = _mantissa(x, len(places))
        exponent = f"E{power:+0{len(section['power']) + 1}d}"
    x = _rounded(x, len(places))
    units, _, decimals = format(x, ",f" if "," in whole else "f").partition(".")
    units = units.lstrip("0").zfill(whole.count("0")) if whole or section["point"] else ""
    figures = units + (section["point"] or "") + decimals.rstrip("0").ljust(places.count("0"), "0") + exponent
    return (sign if x else "") + _literal(section["before"]) + figures + _literal(section["after"])


def _is_known(section: re.Match[str]) -> bool:
    return section["whole"] == "0" if section["power"] else bool(section["whole"] or not section["thousands"])


def text(value: Any, pattern: Any) -> Any:
    pass_errors(value, pattern)
    shape = general(pattern)
    if (condition := _CONDITION.fullmatch(shape)) and type(value) is float and value >= 0:
        shape = condition[3 if value > float(condition[2]) or (condition[1] and value == float(condition[2])) else 4]
    if shape == "@" and type(value) is not float:
        return general(value)
    is_general, for_engine = shape.lower() in ("general", "@"), _DATE.fullmatch(shape)
    parts = re.findall(r"""(?:^|;)((?:"[^"]*"|[\\_].|[^;])*+)""", shape)
    sections = [section for part in parts if (section := _SECTION.fullmatch(part)) and _is_known(section)]
    if not (is_general or for_engine or (len(sections) == len(parts) <= 3 and len(shape) < 256 and shape[:1] != ";")):
        raise Unsupported(f"TEXT with the format {shape[:40]} is calculated only by a spreadsheet program")
    if isinstance(value, str) and (spelt := spelt_number(value)) is not None:
        if spelt != spelt_number(value, from_1904=True):
            return NotImplemented  # a date, whose number depends on the workbook
        value = spelt
    if isinstance(value, str | bool):
        refuse_regional(general(value))
        return general(value)
    if for_engine:
        return NotImplemented
    value = value or 0.0
    x, sign = Decimal(f"{abs(value):.15g}"), "-" if value < 0 else ""
    if is_general:
        return sign + _general(x)
    if value < 0 and len(sections) > 1:
        return _written(x, sections[1], "")
    return _written(x, sections[2 if not value and len(sections) == 3 else 0], sign)
