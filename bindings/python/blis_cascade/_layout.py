"""The records of a real bigfloat, as casc_floats.h lays them out."""

import math
from typing import Any, Union

import numpy as np

from ._dyadic import Dyadic
from ._types import Plain, kind_of, raw

ZERO, REGULAR, INF, NEGATIVE = 0, 2, 4, 1
LARGEST_EXP = 2**62 - 1


def _words(array: Plain) -> Plain:
    """The 64-bit pieces of the significands, from the lowest."""
    return array[f"limbs{kind_of(array).bits}"]


def _is_regular(array: Plain) -> Any:
    return array["kind"] | NEGATIVE == REGULAR | NEGATIVE


def exponents(array: Plain) -> Plain:
    """floor(log2 |x|), or -inf. On 64-bit Linux, longdouble holds every integer up to 2^64."""
    return np.where(_is_regular(array), (array["exp"] - 1).astype(np.longdouble), -np.inf)


def scaled(array: Plain, shifts: Any) -> Plain:
    """Times 2^shifts."""
    result = raw(array).copy().view(array.dtype)
    exps = np.where(_is_regular(array), array["exp"] + np.asarray(shifts, np.longdouble), 0)
    outside = np.abs(exps) > LARGEST_EXP
    result["exp"] = np.where(outside, 0, exps)
    result["kind"] = np.where(outside, np.where(exps > 0, INF, ZERO) + (array["kind"] & NEGATIVE),
                              array["kind"])
    _words(result)[outside] = 0
    return result


def value_of(element: Plain) -> Union[Dyadic, float]:
    """Zero, Inf and NaN are floats."""
    category, negative = divmod(int(element["kind"]), 2)
    sign = math.copysign((0, 1, math.inf, math.nan)[category], -negative)
    if abs(sign) != 1:
        return sign
    words = _words(element)
    return Dyadic(int(sign) * int.from_bytes(words.tobytes(), "little"),
                  int(element["exp"]) - 64 * words.size)
