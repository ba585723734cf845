"""Arithmetic and conversions of whole arrays, element by element, by the library."""

import enum
import functools
from typing import Any, Optional

import numpy as np

from . import _library
from ._types import DD, FLOAT64, Q, ZZ, Kind, Plain, kind_of, raw, words


class Operation(enum.IntEnum):
    """casc_elementwise_t."""

    ADD = 1
    SUBTRACT = 2
    MULTIPLY = 3
    DIVIDE = 4
    HYPOT = 5
    SQRT = 6
    ABS = 7
    NEGATE = 8
    NORMALISE = 9


def _as_matrix(array: Plain, shape: tuple[int, ...]) -> Plain:
    """Broadcast to a shape that is not empty. It is copied if two strides cannot describe that."""
    if array.shape != shape:
        array = np.broadcast_to(array, shape)
    return _library.addressable(array.reshape(-1, shape[-1] if shape else 1))


def compute(operation: Operation, x: Plain, y: Optional[Plain] = None) -> Plain:
    """A new array, from operands of one type."""
    shape = x.shape if y is None or y.shape == x.shape else np.broadcast_shapes(x.shape, y.shape)
    kind = kind_of(x)
    result = np.empty(shape, (kind.real if operation is Operation.ABS else kind).dtype)
    if result.size:
        _library.call("elementwise", int(operation), _as_matrix(x, shape),
                      None if y is None else _as_matrix(y, shape), _as_matrix(result, shape))
    return result


add = functools.partial(compute, Operation.ADD)
subtract = functools.partial(compute, Operation.SUBTRACT)
multiply = functools.partial(compute, Operation.MULTIPLY)
divide = functools.partial(compute, Operation.DIVIDE)
hypot = functools.partial(compute, Operation.HYPOT)
sqrt = functools.partial(compute, Operation.SQRT)
absolute = functools.partial(compute, Operation.ABS)
negative = functools.partial(compute, Operation.NEGATE)
normalise = functools.partial(compute, Operation.NORMALISE)


def complex_from(real: Plain, imag: Plain) -> Plain:
    result = np.empty(real.shape, ZZ.dtype)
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
    if source is ZZ:
        raise TypeError(f"{kind.name} cannot hold complex numbers: take their real part or abs")
    if kind is ZZ:
        return complex_from(cast(array, DD), np.zeros((), DD.dtype))
    result = np.zeros(array.shape, kind.dtype)
    if source is FLOAT64 and kind is not Q:
        words(result)[..., 0] = array
    elif result.size:
        _library.call("castm", _as_matrix(array, array.shape), _as_matrix(result, array.shape))
    return result


@functools.cache
def constant(value: float, kind: Kind) -> Plain:
    """A read-only array of no dimensions."""
    result = cast(np.array(value, FLOAT64.dtype), kind)
    result.flags.writeable = False
    return result


def conjugate(x: Plain) -> Plain:
    return complex_from(x["real"], negative(x["imag"])) if kind_of(x) is ZZ else x.copy()


def power(x: Plain, exponents: Plain) -> Plain:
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
