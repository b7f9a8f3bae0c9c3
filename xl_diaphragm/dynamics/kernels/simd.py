"""Sixteen numbers that compiled code treats as one, with +, -, * and abs. Usable only inside a jit function.

A half model has 11 to 14 modes: too short a loop for the compiler to vectorise by itself. As lanes they stay in the
processor's vector registers from step to step. LLVM splits them to suit whatever processor it finds.
"""

import operator
from collections.abc import Callable
from typing import Any

import xl_diaphragm.base.jit  # noqa: F401  # before numba

# isort: split
from llvmlite import ir
from numba import extending, types
from numba.core import cgutils
from numba.extending import lower_builtin, models, register_model, type_callable

LANES = 16
_WHOLE = ir.VectorType(ir.DoubleType(), LANES)
_INDEX = ir.IntType(32)
# Untyped, because callers leave out an intrinsic's first parameter.
intrinsic: Any = extending.intrinsic


class _LanesType(types.Type):
    pass


_lanes = _LanesType("xl_diaphragm_lanes")


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, _WHOLE)  # type: ignore[no-untyped-call]


def _pick(builder: Any, vector: Any, lanes: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.VectorType(_INDEX, len(lanes))(lanes))


def _spread(builder: Any, value: Any) -> Any:
    """Lanes as they are, or one number in every lane."""
    if value.type == _WHOLE:
        return value
    return _pick(builder, builder.insert_element(_WHOLE(None), value, _INDEX(0)), [0] * LANES)


def _arithmetic(operation: Callable[..., Any], instruction: str) -> None:
    def typer(a: Any, b: Any) -> Any:
        return _lanes if b == _lanes and a in (_lanes, types.float64) else None

    def lower(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        flags = ["contract"] if context.fastmath else []
        return getattr(builder, instruction)(_spread(builder, args[0]), args[1], flags=flags)

    type_callable(operation)(lambda context: typer)
    for left in (_lanes, types.float64):
        lower_builtin(operation, left, _lanes)(lower)


_arithmetic(operator.add, "fadd")
_arithmetic(operator.sub, "fsub")
_arithmetic(operator.mul, "fmul")
type_callable(abs)(lambda context: lambda x: _lanes if x == _lanes else None)


@lower_builtin(abs, _lanes)
def _magnitude(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    fabs = cgutils.get_or_insert_function(builder.module, ir.FunctionType(_WHOLE, [_WHOLE]), f"llvm.fabs.v{LANES}f64")
    return builder.call(fabs, args)


def _address(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    array = context.make_array(signature.args[0])(context, builder, args[0])
    first = cgutils.get_item_pointer(context, builder, signature.args[0], array, args[1:3])
    return builder.bitcast(first, _WHOLE.as_pointer())


def _is_matrix(array: Any) -> bool:
    return isinstance(array, types.Array) and (array.dtype, array.ndim, array.layout) == (types.float64, 2, "C")


@intrinsic
def zeros(typing: Any) -> Any:
    return _lanes(), lambda context, builder, signature, args: _WHOLE(None)


@intrinsic
def read(typing: Any, array: Any, row: Any, column: Any) -> Any:
    """array[row, column : column + LANES], with no check of its bounds."""

    def lower(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.load(_address(context, builder, signature, args), align=8)

    return (_lanes(array, types.intp, types.intp), lower) if _is_matrix(array) else None


@intrinsic
def write(typing: Any, array: Any, row: Any, column: Any, value: Any) -> Any:
    """array[row, column : column + LANES] = value, with no check of its bounds."""

    def lower(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        builder.store(args[3], _address(context, builder, signature, args), align=8)
        return context.get_dummy_value()

    return (types.none(array, types.intp, types.intp, _lanes), lower) if _is_matrix(array) else None


@intrinsic
def total(typing: Any, value: Any) -> Any:
    """The sum of the lanes, added as a tree."""

    def lower(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        summed, half = args[0], LANES // 2
        while half > 1:
            summed = builder.fadd(*(_pick(builder, summed, list(range(at, at + half))) for at in (0, half)))
            half //= 2
        return builder.fadd(*(builder.extract_element(summed, _INDEX(i)) for i in (0, 1)))

    return types.float64(_lanes), lower


@intrinsic
def larger(typing: Any, a: Any, b: Any) -> Any:
    """The larger in each lane, or `a` where either is NaN."""

    def lower(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.select(builder.fcmp_ordered(">", args[1], args[0]), args[1], args[0])

    return _lanes(_lanes, _lanes), lower


@intrinsic
def rarely(typing: Any, condition: Any) -> Any:
    """The condition, with a hint that keeps the registers for the code that runs when it is false."""

    def lower(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        flag = ir.IntType(1)
        expect = cgutils.get_or_insert_function(builder.module, ir.FunctionType(flag, [flag, flag]), "llvm.expect.i1")
        return builder.call(expect, [args[0], flag(0)])

    return types.boolean(types.boolean), lower
