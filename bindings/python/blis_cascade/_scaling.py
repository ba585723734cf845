"""Scaling by powers of two, which is exact unless it underflows. It keeps the steps of a
computation in range wherever its input and its answer are."""

from typing import Any, Callable

import numpy as np

from . import _layout
from ._elementwise import cast, complex_from, multiply, normalise, select
from ._order import is_finite
from ._types import Q, Plain, kind_of, limbs

_STEP = 1000  # every type holds 2^_STEP and its reciprocal


def limit(array: Plain) -> int:
    """The exponent at which the type overflows."""
    kind = kind_of(array)
    return _layout.LARGEST_EXP if kind.is_big else 16384 if kind.real is Q else 1024


def exponents(array: Plain) -> Plain:
    """floor(log2 |x|) as floats, of the larger part if x is complex; -inf for zero, Inf and NaN.

    A subnormal binary128 gets that of the least normal one.
    """
    kind = kind_of(array)
    if kind.is_complex:
        return np.asarray(np.maximum(exponents(array["real"]), exponents(array["imag"])))
    if kind.is_big:
        return _layout.exponents(array)
    if kind is Q:
        words = np.ascontiguousarray(array).view(np.uint64).reshape(*array.shape, 2)
        high = words[..., 1] & np.uint64(2**63 - 1)
        field = (high >> np.uint64(48)).astype(float)
        return np.where((field < 0x7FFF) & ((high | words[..., 0]) != 0),
                        np.maximum(field, 1) - 16383, -np.inf)
    lead = limbs(normalise(array))[..., 0]
    return np.where(np.isfinite(lead) & (lead != 0), np.frexp(lead)[1] - 1.0, -np.inf)


def tops(array: Plain, axis: Any, where: Any = True) -> Plain:
    """The largest exponents along some axes, which are kept; 0 where there is none."""
    largest = np.max(exponents(array), axis, keepdims=True, initial=-np.inf, where=where)
    return np.where(np.isinf(largest), 0, largest)


def scaled(array: Plain, shifts: Any) -> Plain:
    """Times 2^shifts, which must broadcast to its shape. It is the array itself if they are 0."""
    kind = kind_of(array)
    if not np.count_nonzero(shifts):
        return array
    if kind.is_complex:
        return complex_from(scaled(array["real"], shifts), scaled(array["imag"], shifts))
    if kind.is_big:
        return _layout.scaled(array, shifts)
    most = 2 * limit(array) + 200
    left = np.clip(shifts, -most, most).astype(int)
    while left.any():
        # The shortest step comes first, so that only the last can underflow.
        step = np.sign(left) * ((np.abs(left) - 1) % _STEP + 1)
        array, left = multiply(array, cast(np.asarray(np.ldexp(1.0, step)), kind)), left - step
    return array


def moderated(array: Plain, axis: Any, where: Any = True) -> tuple[Plain, Plain]:
    """The array over 2^shifts, and the shifts: one for each line or matrix along `axis`.

    A line of tiny elements is raised to about 1. One of huge elements is lowered only as far as
    leaves room for its sums and norms, so that its small elements survive.
    """
    top = tops(array, axis, where)
    shifts = np.where(top < -32, top, np.where(top > limit(array) - 128, 128, 0))
    return scaled(array, -shifts), shifts


def without_overflow(compute: Callable[[Plain], Plain], array: Plain) -> Plain:
    """compute(array), for a linear function. Results that are not finite are computed again from
    the array over 2^64, since it may be only a partial result that overflowed."""
    result = compute(array)
    finite = is_finite(result)
    if finite.all():
        return result
    return select(finite, result, scaled(compute(scaled(array, -64)), 64))
