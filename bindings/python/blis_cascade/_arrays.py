"""The dtype of double-double arrays, and conversions to and from it."""

import ctypes

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _library

ddouble = np.dtype([("hi", np.float64), ("lo", np.float64)], align=True)
Array = NDArray[np.void]


def exact_float64(values: ArrayLike) -> NDArray[np.float64]:
    """The values as float64, without a copy if they are that already. Nothing is ever rounded."""
    array = np.asarray(values)
    if array.dtype.kind not in "biuf" or array.dtype.itemsize > 8:
        raise TypeError(f"an array of {array.dtype} cannot be converted exactly to float64")
    if array.dtype.kind in "iu" and array.size:
        if max(int(array.max()), -int(array.min())) > 2**53:
            raise ValueError("integers beyond 2**53 may not fit in float64: use from_strings")
    return array.astype(np.float64, copy=False)


def _checked(array: Array) -> Array:
    array = np.asarray(array)
    if array.dtype != ddouble:
        raise TypeError(f"expected an array of ddouble, not of {array.dtype}")
    return array


def from_float64(values: ArrayLike) -> Array:
    """A new array with the same values: hi is each of them, and lo is zero."""
    high = exact_float64(values)
    result = np.zeros(high.shape, ddouble)
    result["hi"] = high
    return result


def to_float64(array: Array) -> NDArray[np.float64]:
    """The nearest float64 to each value."""
    array = _checked(array)
    return np.asarray(array["hi"] + array["lo"])


def from_pairs(pairs: NDArray[np.float64]) -> Array:
    """A view of a float64 array whose last axis is (hi, lo), without that axis."""
    pairs = np.asarray(pairs)
    if pairs.dtype != np.float64:
        raise TypeError(f"expected an array of float64, not of {pairs.dtype}")
    if pairs.shape[-1:] != (2,):
        raise ValueError(f"the last axis must be (hi, lo), but the shape is {pairs.shape}")
    if pairs.size and pairs.strides[-1] != pairs.itemsize:
        raise ValueError("each lo must follow its hi in memory: use numpy.ascontiguousarray")
    return pairs.view(ddouble)[..., 0]


def to_pairs(array: Array) -> NDArray[np.float64]:
    """A float64 view with one more axis, (hi, lo)."""
    return _checked(array)[..., np.newaxis].view(np.float64)


def from_strings(texts: ArrayLike) -> Array:
    """Reads a string, or an array of strings, in the syntax of C's strtod.

    An exponent may also follow Fortran's D or Q. hi is the nearest float64 to the number, and lo
    the nearest to what hi leaves.
    """
    # As objects, because NumPy would turn a float among strings into its 17 digits.
    array = np.asarray(texts, dtype=object)
    result = np.empty(array.shape, ddouble)
    pair = _library.Pair()
    for index, text in np.ndenumerate(array):
        if not isinstance(text, str):
            raise TypeError(f"expected a string, not {text!r}")
        if "\0" in text or _library.from_string(text.encode(), pair) != _library.SUCCESS:
            raise ValueError(f"{text!r} is not a number")
        result[index] = pair.hi, pair.lo
    return result


def to_strings(array: Array, *, exact: bool = False) -> NDArray[np.str_]:
    """Each value to 32 significant digits, or if exact, in the fewest that read back as it."""
    array = _checked(array)
    write = _library.to_exact_string if exact else _library.to_string
    buffer = ctypes.create_string_buffer(_library.EXACT_STRING_SIZE)
    texts = []
    for value in array.flat:
        write(_library.Pair(value["hi"], value["lo"]), buffer, len(buffer))
        texts.append(buffer.value.decode())
    # Exact strings are given the width of the longest, since the limit is seldom approached.
    return np.array(texts, "U" if exact else f"U{_library.STRING_SIZE}").reshape(array.shape)
