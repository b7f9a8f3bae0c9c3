"""The functions as UDFs for xlwings' own add-in."""

import sys
from collections.abc import Callable
from typing import Any, NamedTuple, cast

import xlwings as xw
from xlwings.conversion import Accessor, Pipeline

from xl_diaphragm.catalogue.core.function import Function
from xl_diaphragm.records.stamps import FileWatch
from xl_diaphragm.udfs.com import ERROR_BASE, SEVERAL_AREAS, argument_help, from_com, to_com
from xl_diaphragm.udfs.stock_wrappers import MARK, mending

_importer: Any = sys.modules.get("xlwings.udfs")  # xlwings has it on Windows only
if _importer:
    _importer.generate_vba_wrapper = mending(_importer.generate_vba_wrapper)

_latest = FileWatch()
"""What the latest call from a sheet read."""


class _FromSheet(NamedTuple):
    """An argument that came through xlwings, which marks the call as a sheet's."""

    value: Any


class _Argument(Accessor):
    @classmethod
    def reader(cls, options: Any) -> Pipeline:
        return cast(Pipeline, Pipeline().append_stage(cls._read))

    @staticmethod
    def _read(context: Any) -> None:
        value = context.value
        if context.range is not None:
            # Value2, because Value rounds a cell in currency format to four decimals and makes a date of another.
            cells = context.range.api
            value = cells.Value2 if cells.Areas.Count == 1 else ERROR_BASE + SEVERAL_AREAS
        context.value = _FromSheet(from_com(value))


class _Result(Accessor):
    @classmethod
    def writer(cls, options: Any) -> Pipeline:
        return cast(Pipeline, Pipeline().append_stage(cls._write))

    @staticmethod
    def _write(context: Any) -> None:
        context.value = to_com(context.value, str)  # pywin32 cannot send an error value, so the wrapper makes it


@xw.func
def read_files():  # type: ignore[no-untyped-def]  # xlwings would take hints for converters
    """The wrappers ask this after a slow call."""
    return bool(_latest.stamps)


def as_udf(function: Function, plain: Callable[..., Any]) -> Callable[..., Any]:
    """`plain`, which still raises when Python calls it, as a UDF that xlwings' own add-in can import."""

    def udf(*values: Any, **named: Any) -> Any:
        if any(isinstance(value, _FromSheet) for value in values):
            _latest.stamps.clear()
            with _latest.noting():
                return function.evaluate([value.value if isinstance(value, _FromSheet) else None for value in values])
        return plain(*values, **named)

    for attribute in ("__name__", "__qualname__", "__module__", "__doc__", "__signature__"):
        setattr(udf, attribute, getattr(plain, attribute))
    setattr(udf, MARK, function)
    for argument in function.arguments:
        xw.arg(argument.name, _Argument, doc=argument_help(argument))(udf)
    xw.ret(_Result)(udf)
    return xw.func(category=function.category)(udf)  # last, since xw.arg and xw.ret reset the category
