"""Exact comparisons, and what follows from them. Complex numbers are in NumPy's order."""

import numpy as np

from . import _core
from ._elementwise import cast, constant
from ._layout import NEGATIVE
from ._library import operand
from ._types import FLOAT64, Plain, kind_of

# In the order of the compiled module.
RELATIONS: tuple[np.ufunc, ...] = (np.less, np.less_equal, np.equal, np.not_equal, np.greater,
                                   np.greater_equal)


def compare(relation: np.ufunc, x: Plain, y: Plain) -> Plain:
    return _core.compare(RELATIONS.index(relation), operand(x), operand(y))


def _beside(relation: np.ufunc, array: Plain, value: float) -> Plain:
    return compare(relation, array, constant(value, kind_of(array)))


def is_nan(array: Plain) -> Plain:
    return compare(np.not_equal, array, array)


def is_inf(array: Plain) -> Plain:
    if kind_of(array).is_complex:
        return np.asarray(is_inf(array["real"]) | is_inf(array["imag"]))
    return np.asarray(_beside(np.equal, array, np.inf) | _beside(np.equal, array, -np.inf))


def is_finite(array: Plain) -> Plain:
    if kind_of(array).is_complex:
        return np.asarray(is_finite(array["real"]) & is_finite(array["imag"]))
    return np.asarray(_beside(np.less, array, np.inf) & _beside(np.greater, array, -np.inf))


def is_nonzero(array: Plain) -> Plain:
    return _beside(np.not_equal, array, 0)


def sign_bit(array: Plain) -> Plain:
    if kind_of(array).is_big:
        return np.asarray(array["kind"] & NEGATIVE == NEGATIVE)
    return np.asarray(np.signbit(cast(array, FLOAT64)))


def order_and_ranks(array: Plain, axis: int = -1) -> tuple[Plain, Plain]:
    """The stable order along an axis, with NaN last; and doubles that sort as the elements do."""
    lines = np.moveaxis(array, axis, -1)
    matrix = lines.reshape(np.prod(lines.shape[:-1], dtype=int), lines.shape[-1])
    order, ranks = (np.moveaxis(each.reshape(lines.shape), -1, axis)
                    for each in _core.sort(operand(matrix)))
    return order, ranks
