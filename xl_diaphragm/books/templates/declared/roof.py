"""A zoned rectangular roof on a template's first page: its plan and its schedule."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from xl_diaphragm.base import units as u
from xl_diaphragm.base.language import Words
from xl_diaphragm.books.sheet import CalculationPage, CellFormula, style
from xl_diaphragm.books.sheet.charts import PALETTE
from xl_diaphragm.books.sheet.plan import Point, ScaledPlan
from xl_diaphragm.design.declare.axes import Axis, Case
from xl_diaphragm.design.declare.rows import Step

_ZONE_COLOURS = {2: PALETTE[2], 3: PALETTE[3]}


class ScheduleColumn(NamedTuple):
    title: str
    step: Step
    fmt: str = style.GENERAL
    case: Case | None = None
    """On the step's other axis, if it has one."""


class ZonedRoof(NamedTuple):
    east: str
    """The name of the cell that holds its size from west to east."""
    north: str
    zones: Axis
    insets: tuple[Step, Step]
    """Of each zone, from the east and west walls and from the others."""

    def _rectangle(self, x: str, y: str) -> list[Point]:
        right, top = f"{self.east}-{x}", f"{self.north}-{y}"
        return [(x, y), (right, y), (right, top), (x, top), (x, y)]

    def plan(self, page: CalculationPage, edge: str, pen: dict[str, Any], height: float) -> ScaledPlan:
        """With the sizes and the zones, and an `edge` of that name and pen. More can be drawn before it is placed."""
        page.heading(Words("Roof plan, to scale"), columns=False)
        plan, unit = ScaledPlan(page, self.east, self.north, height=height), page.book.unit(u.LENGTH)[1:]
        middle_x, middle_y, outer = f"{self.east}/2", f"{self.north}/2", "0"
        plan.line(self._rectangle("0", "0"), **pen)
        plan.key(edge, **pen)
        plan.text((middle_x, "0"), f'ROUND({self.east},2)&" "&{unit}', "b")
        plan.text(("0", middle_y), f'ROUND({self.north},2)&" "&{unit}', "l")
        plan.text((middle_x, middle_y), '"Zone "&zones_used', "ctr")
        for zone, colour in _ZONE_COLOURS.items():
            x, y = (inset.label({self.zones: zone - 1}) for inset in self.insets)
            used, dashed = f"zones_used>={zone}", {"colour": colour, "width": 1, "dashed": True}
            plan.line(self._rectangle(x, y), used, **dashed)
            plan.key(f"Zone {zone}", used, **dashed)
            plan.text((f"({outer}+{x})/2", middle_y), f'"{zone - 1}"', "ctr", used)
            outer = x
        return plan

    def schedule(
        self,
        page: CalculationPage,
        title: str,
        own: Sequence[ScheduleColumn],
        lines: int = 1,
        starts: Sequence[ScheduleColumn] | None = None,
    ) -> None:
        """A row of `lines` for each zone: two columns of `starts`, by default its insets, then five of `own`."""
        page.heading(title, columns=False)
        insets = [
            ScheduleColumn(Words("Set in from E and W walls"), self.insets[0], "0.00"),
            ScheduleColumn(Words("From N, S"), self.insets[1], "0.00"),
        ]
        columns = [*(starts or insets), *own]
        shaded: dict[str, Any] = {"fill": style.HEADER_FILL, "align": "center"}
        headings = [("Zone", ""), *((column.title, page.book.unit(column.step.unit)) for column in columns)]
        for at, (heading, unit) in enumerate(headings, 1):
            page.put(at, heading, font=style.BOLD, **shaded)
            page.put(at, unit, row=page.row + 1, font=style.NOTE, **shaded)
        page.row += 2
        for zone in range(len(self.zones.suffixes)):
            cells = [(each.step.label({**(each.case or {}), self.zones: zone}), each.fmt) for each in columns]
            for at, (value, fmt) in enumerate([(str(zone + 1), "0"), *cells], 1):
                formula = CellFormula(f'=IF(zones_used<{zone + 1},"",{value})')
                page.put(at, formula, border=style.BOX, align="center", fmt=fmt, lines=lines)
            page.row += 1
