"""From the extended types to NumPy's own."""

import math
from typing import Any

import numpy as np

from . import _exact, _text
from ._elementwise import cast, normalise
from ._order import is_nonzero
from ._types import DD, FLOAT64, Plain, kind_of


def _rounded_to_odd(array: Plain) -> Plain:
    """Doubles that a narrower type rounds as it would the elements themselves."""
    pairs = normalise(cast(array, DD))
    high, low = pairs["hi"], pairs["lo"]
    moves = (low != 0) & (high.view(np.int64) & 1 == 0)
    return np.where(moves, np.nextafter(high, np.copysign(np.inf, low)), high)


def export(array: Plain, dtype: np.dtype[Any]) -> Plain:
    """The nearest values of a dtype of NumPy's own. Integers are truncated, as NumPy does."""
    if dtype.kind == "b":
        return is_nonzero(array)
    if dtype.kind in "SUT":
        texts = np.array(_text.readable(array, exact=True), str).reshape(array.shape)
        return texts.astype(dtype)
    if dtype.kind == "c":
        result, parts = np.zeros(array.shape, dtype), array
        if kind_of(array).is_complex:
            parts, result.imag = array["real"], export(array["imag"], result.real.dtype)
        result.real = export(parts, result.real.dtype)
        return result
    nearest = cast(array, FLOAT64)
    if dtype.kind in "iu":
        integers = [math.trunc(_exact.value_of(np.asarray(each), 0)) for each in array.flat]
        return np.array(integers, object).astype(dtype).reshape(array.shape)
    if dtype.kind != "f":
        raise TypeError(f"{kind_of(array).name} cannot be converted to {dtype}")
    if dtype.itemsize > 8:
        exact = (_exact.decimal_of(np.asarray(each)) for each in array.flat)
        return np.array([dtype.type(str(each)) for each in exact], dtype).reshape(array.shape)
    return (nearest if dtype.itemsize == 8 else _rounded_to_odd(array)).astype(dtype, copy=False)
