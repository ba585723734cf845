"""The functions that make arrays, and that take them apart."""

import math
from typing import Any, Optional

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _exact, _text
from ._convert import common_kind, convert, exact_float64, leaves, unmasked
from ._elementwise import cast
from ._ndarray import Array
from ._types import (DD, FLOAT64, Kind, Plain, ddouble, find_kind, limbs, named_kind, own_kind,
                     raw)

_STRING_SIZE = 48  # BLIS_DD_STRING_SIZE


def _kind(dtype: Optional[DTypeLike]) -> Optional[Kind]:
    return None if dtype is None else named_kind(dtype)


def asarray(values: Any, dtype: Optional[DTypeLike] = None) -> Array:
    """The same as `array`, but a view of an array that has the type already.

    That may be a plain array of one of our dtypes, or one of numpy-quaddtype or xprec.
    """
    result = convert(values, _kind(dtype))
    return values if type(values) is Array and values.dtype == result.dtype else result.view(Array)


def alike(*values: Any) -> list[Any]:
    """Each of the values as an Array of their common type."""
    kind = common_kind(*values)
    return [convert(each, kind).view(Array) for each in values]


def array(values: Any, dtype: Optional[DTypeLike] = None) -> Array:
    """A new array of the values that are nearest to some numbers.

    They may be arrays, or nested sequences of ints, floats, Decimals, Fractions and strings, or
    the numbers and matrices of mpmath, gmpy2 and python-flint. The default type is their own
    extended one, or else ddouble or ddcomplex.
    """
    elements = convert(values, _kind(dtype))
    return raw(elements).copy("K").view(elements.dtype, Array)


def zeros(shape: Any, dtype: DTypeLike = ddouble, order: Any = "C") -> Array:
    """The same as numpy.zeros."""
    return np.zeros(shape, named_kind(dtype).dtype, order).view(Array)


def full(shape: Any, fill_value: Any, dtype: Optional[DTypeLike] = None, order: Any = "C") -> Array:
    """The same as numpy.full."""
    value = asarray(fill_value, dtype)
    result = zeros(shape, value.dtype, order)
    result[...] = value
    return result


def ones(shape: Any, dtype: DTypeLike = ddouble, order: Any = "C") -> Array:
    """The same as numpy.ones."""
    return full(shape, 1, dtype, order)


def eye(N: int, M: Optional[int] = None, k: int = 0, dtype: DTypeLike = ddouble,
        order: Any = "C") -> Array:
    """The same as numpy.eye."""
    diagonal = np.eye(N, M, k, bool)
    result = zeros(diagonal.shape, dtype, order)
    result[diagonal] = 1
    return result


def arange(start: Any, stop: Any = None, step: Any = 1, dtype: Optional[DTypeLike] = None) -> Array:
    """As numpy.arange, but that rounding never lets `stop` in. A step may be a string: "0.1"."""
    start, stop, step = array([0, start, step] if stop is None else [start, stop, step], dtype)
    if not step:
        raise ZeroDivisionError("arange: the step is zero")
    steps = (stop - start) / step
    if not np.isfinite(steps):
        raise ValueError(f"arange: there is no way from {start} to {stop} in steps of {step}")
    slack = (abs(start) + abs(stop)) / abs(step) * 64 / 2**common_kind(step).bits
    count = math.ceil(steps - slack if slack < 2.0**-20 else steps)
    return asarray(start + step * np.arange(max(count, 0)))


def _extended(values: Any) -> Plain:
    dtype = unmasked(values).dtype
    if not find_kind(dtype):
        raise TypeError(f"expected an array of ddouble or another extended type, not of {dtype}")
    return convert(values)


def from_float64(values: Any) -> Array:
    """A new array of ddouble with the same values: hi is each of them, and lo is zero."""
    return cast(exact_float64(values), DD).view(Array)


def to_float64(array: Any) -> NDArray[np.float64]:
    """The nearest float64 to each value."""
    return cast(_extended(array), FLOAT64)


def to_mpmath(array: Any) -> Any:
    """The exact values, whatever mpmath's precision: an mpf or an mpc, or an array of those."""
    return _exact.for_mpmath(_extended(array))[()]


def from_pairs(pairs: NDArray[np.float64]) -> Array:
    """A view of a float64 array whose last axis is (hi, lo), without that axis."""
    pairs = unmasked(pairs)
    if pairs.dtype.newbyteorder("=") != np.float64:
        raise TypeError(f"expected an array of float64, not of {pairs.dtype}")
    if pairs.shape[-1:] != (2,):
        raise ValueError(f"the last axis must be (hi, lo), but the shape is {pairs.shape}")
    if pairs.size and pairs.strides[-1] != pairs.itemsize:
        raise ValueError("each lo must follow its hi in memory: use numpy.ascontiguousarray")
    dtype = ddouble if pairs.dtype.isnative else ddouble.newbyteorder()
    return pairs.view(dtype)[..., 0].view(Array)


def to_pairs(array: Any) -> NDArray[np.float64]:
    """A float64 view of an array of ddouble, with one more axis, (hi, lo)."""
    records = unmasked(array)
    if find_kind(records.dtype) is not DD:
        raise TypeError(f"expected an array of ddouble, not of {records.dtype}")
    return limbs(records, records.dtype["hi"] if own_kind(records.dtype) else np.float64)


def from_strings(texts: Any, dtype: DTypeLike = ddouble) -> Array:
    """Reads a string, or an array of strings, in the syntax of C's strtod.

    An exponent may also follow Fortran's D or Q. hi is the nearest float64 to the number, and lo
    the nearest to what hi leaves.
    """
    list(leaves(texts))  # refuses a masked array
    # As objects, because NumPy would turn a float among strings into its 17 digits.
    objects = np.asarray(texts, dtype=object)
    for text in objects.flat:
        if not isinstance(text, str):
            raise TypeError(f"expected a string, not {text!r}")
    elements = _exact.nearest(objects.ravel().tolist(), named_kind(dtype))
    return elements.reshape(objects.shape).view(Array)


def to_strings(array: Any, *, exact: bool = False) -> NDArray[np.str_]:
    """Each value to its type's digits, 32 in ddouble; or if exact, in the fewest that read back."""
    elements = _extended(array)
    texts = np.array(_text.scientific(elements, exact), str).reshape(elements.shape)
    return texts if exact else texts.astype(np.promote_types(texts.dtype, f"U{_STRING_SIZE}"))
