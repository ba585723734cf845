"""Arithmetic and conversions of whole arrays, element by element, by the library."""

import enum
import functools
from typing import Any, Optional

import numpy as np

from . import _core
from ._library import operand
from ._types import FLOAT64, Q, Kind, Plain, kind_of, limbs, raw

# casc_elementwise_t
Operation = enum.IntEnum("Operation", """
    ADD SUBTRACT MULTIPLY DIVIDE HYPOT SQRT ABS NEGATE NORMALISE EXP EXPM1 LOG LOG1P LOG2 LOG10 POW
    CBRT SIN COS TAN ASIN ACOS ATAN ATAN2 SINH COSH TANH ASINH ACOSH ATANH FLOOR CEIL TRUNC RINT""")


def compute(operation: Operation, x: Plain, y: Optional[Plain] = None) -> Plain:
    """A new array, from operands of one type."""
    first = operand(x)
    return _core.compute(operation, first, first if y is None else operand(y))


add = functools.partial(compute, Operation.ADD)
multiply = functools.partial(compute, Operation.MULTIPLY)
divide = functools.partial(compute, Operation.DIVIDE)
sqrt = functools.partial(compute, Operation.SQRT)
absolute = functools.partial(compute, Operation.ABS)
negative = functools.partial(compute, Operation.NEGATE)
normalise = functools.partial(compute, Operation.NORMALISE)


def complex_from(real: Plain, imag: Plain) -> Plain:
    result = np.empty(real.shape, kind_of(real).complex.dtype)
    raw(result["real"])[...], raw(result["imag"])[...] = raw(real), raw(imag)
    return result


def select(truth: Any, x: Plain, y: Plain) -> Plain:
    """numpy.where, for arrays of one type."""
    return np.where(truth, raw(x), raw(y)).view(x.dtype)


def cast(array: Plain, kind: Kind) -> Plain:
    """The nearest values of another type; or the array itself, if it has that type."""
    source = kind_of(array)
    if source is kind:
        return array
    if source.is_complex and not kind.is_complex:
        raise TypeError(f"{kind.name} cannot hold complex numbers: take their real part or abs")
    if kind.is_complex and not source.is_complex:
        return complex_from(cast(array, kind.real), np.zeros((), kind.real.dtype))
    if source is not FLOAT64 or kind is Q or kind.is_big:
        return _core.cast(operand(array), kind.code)
    result = np.zeros(array.shape, kind.dtype)
    limbs(result)[..., 0] = array
    return result


@functools.cache
def constant(value: float, kind: Kind) -> Plain:
    """A read-only array of no dimensions."""
    result = cast(np.array(value, FLOAT64.dtype), kind)
    result.flags.writeable = False
    return result


def conjugate(x: Plain) -> Plain:
    return complex_from(x["real"], negative(x["imag"])) if kind_of(x).is_complex else x.copy()


def integer_power(x: Plain, exponents: Plain) -> Plain:
    """To the powers in an array of int64, by repeated squaring."""
    one = constant(1, kind_of(x))
    # The reciprocal comes first, since a power may overflow where its reciprocal is subnormal.
    if (exponents < 0).any():
        x = select(exponents < 0, divide(one, x), x)
    result = np.broadcast_to(one, np.broadcast_shapes(x.shape, exponents.shape)).copy()
    sizes = np.abs(exponents)
    for bit in range(int(sizes.max(initial=0)).bit_length()):
        x = multiply(x, x) if bit else x
        takes = (sizes >> bit) & 1 == 1
        if takes.any():
            result = select(takes, multiply(result, x) if bit else x, result)
    return result
