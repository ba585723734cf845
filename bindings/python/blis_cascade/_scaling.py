"""Scaling by powers of two, which is exact unless it underflows. It keeps the steps of a
computation in range wherever its input and its answer are."""

from typing import Any, Callable

import numpy as np

from ._elementwise import cast, complex_from, multiply, normalise, select
from ._order import is_finite
from ._types import Q, ZZ, Plain, kind_of, words

_STEP = 1000  # every type holds 2^_STEP and its reciprocal


def limit(array: Plain) -> int:
    """The exponent at which the type overflows."""
    return 16384 if kind_of(array) is Q else 1024


def exponents(array: Plain) -> Plain:
    """floor(log2 |x|) as floats, of the larger part if x is complex; -inf for zero, Inf and NaN.

    A subnormal binary128 gets that of the least normal one.
    """
    kind = kind_of(array)
    if kind is ZZ:
        return np.asarray(np.maximum(exponents(array["real"]), exponents(array["imag"])))
    if kind is Q:
        each = words(np.ascontiguousarray(array), np.uint64).reshape(*array.shape, 2)
        high = each[..., 1] & np.uint64(2**63 - 1)
        field = (high >> np.uint64(48)).astype(float)
        return np.where((field < 0x7FFF) & ((high | each[..., 0]) != 0),
                        np.maximum(field, 1) - 16383, -np.inf)
    lead = words(normalise(array))[..., 0]
    return np.where(np.isfinite(lead) & (lead != 0), np.frexp(lead)[1] - 1.0, -np.inf)


def tops(array: Plain, axis: Any, where: Any = True) -> Plain:
    """The largest exponents along some axes, which are kept; 0 where there is none."""
    largest = np.max(exponents(array), axis, keepdims=True, initial=-np.inf, where=where)
    return np.where(np.isinf(largest), 0, largest)


def scaled(array: Plain, shifts: Any) -> Plain:
    """Times 2^shifts, which must broadcast to its shape. It is the array itself if they are 0."""
    kind, most = kind_of(array), 2 * limit(array) + 200
    left = np.clip(shifts, -most, most).astype(int)
    if kind is ZZ and left.any():
        return complex_from(scaled(array["real"], left), scaled(array["imag"], left))
    while left.any():
        # The shortest step comes first, so that only the last can underflow.
        step = np.sign(left) * ((np.abs(left) - 1) % _STEP + 1)
        array, left = multiply(array, cast(np.asarray(np.ldexp(1.0, step)), kind)), left - step
    return array


def moderated(array: Plain, axis: Any, where: Any = True) -> tuple[Plain, Plain]:
    """The array over 2^shifts, and those, one for each line or matrix along `axis`.

    Small ones are raised to 1. Large ones are lowered only as far as leaves room for their sums and
    norms, so that their small elements survive.
    """
    top = tops(array, axis, where)
    shifts = np.where(top < -32, top, np.where(top > limit(array) - 128, 128, 0))
    return scaled(array, -shifts), shifts


def linear(compute: Callable[[Plain], Plain], array: Plain) -> Plain:
    """A linear function of an array. What is not finite is tried again on smaller numbers, since
    only a partial result may have overflowed."""
    result = compute(array)
    finite = is_finite(result)
    if finite.all():
        return result
    return select(finite, result, scaled(compute(scaled(array, -64)), 64))
