"""Exact comparisons. Each element becomes a few doubles, whose lexicographic order is its own."""

from typing import Any, Callable

import numpy as np

from ._elementwise import normalise
from ._types import Q, ZZ, Plain, kind_of, raw, words


def _binary128_keys(array: Plain) -> list[Plain]:
    """Three pieces of the magnitude's encoding, each with the sign."""
    low, high = words(array.reshape(-1), np.uint64).T
    size = high & (2**63 - 1)
    pieces = np.array([size >> 16, (size & 0xFFFF) << 32 | low >> 32, low & 0xFFFFFFFF], np.float64)
    special = size >> 48 == 0x7FFF
    pieces[0, special] = np.where((size[special] << 16) | low[special], np.nan, np.inf)
    return [piece.reshape(array.shape) for piece in np.where(high >> 63, -pieces, pieces)]


def keys(array: Plain) -> list[Plain]:
    """The first has a real element's sign, and is Inf or NaN if that is."""
    kind = kind_of(array)
    if kind is ZZ:
        return keys(array["real"]) + keys(array["imag"])
    if kind is Q:
        return _binary128_keys(array)
    parts = words(normalise(array))
    return [parts[..., i] for i in range(parts.shape[-1])]


def _any_key(test: Callable[[Plain], Any], each: list[Plain]) -> Plain:
    return np.asarray(np.logical_or.reduce([test(key) for key in each]))


def is_nan(array: Plain) -> Plain:
    return _any_key(np.isnan, keys(array))


def is_inf(array: Plain) -> Plain:
    return _any_key(np.isinf, keys(array))


def is_finite(array: Plain) -> Plain:
    return np.asarray(~_any_key(lambda key: ~np.isfinite(key), keys(array)))


def is_nonzero(array: Plain) -> Plain:
    return _any_key(lambda key: key != 0, keys(array))


def sign_bit(array: Plain) -> Plain:
    return np.asarray(np.signbit(keys(array)[0]))


def _compare_keys(relation: np.ufunc, x: Plain, y: Plain) -> Plain:
    """The first that differ decide."""
    left, right = keys(x), keys(y)
    result = relation(left[-1], right[-1])
    for a, b in zip(left[-2::-1], right[-2::-1]):
        result = np.where(a == b, result, relation(a, b))
    if kind_of(x) is ZZ:
        unordered = _any_key(np.isnan, left) | _any_key(np.isnan, right)
        result = np.where(unordered, relation is np.not_equal, result)
    return np.asarray(result)


def _lead(array: Plain) -> tuple[Plain, Any]:
    """A word of each real element, and a margin beyond which such words are in the elements' order.

    Read as doubles, the top words of binary128 are in order if they differ, or else are NaN.
    """
    each = words(array)
    if kind_of(array) is Q:
        return each[..., 1], 0
    return each[..., 0], 2 * sum(np.abs(each[..., i]) for i in range(1, each.shape[-1]))


def compare(relation: np.ufunc, x: Plain, y: Plain) -> Plain:
    """By one of NumPy's six relations. Most elements are far enough apart to need no keys."""
    if kind_of(x) is ZZ:
        return _compare_keys(relation, x, y)
    with np.errstate(all="ignore"):
        (a, margin_a), (b, margin_b) = _lead(x), _lead(y)
        result, close = np.asarray(relation(a, b)), ~(np.abs(a - b) > margin_a + margin_b)
    if close.any():
        left, right = (np.broadcast_to(raw(each), result.shape)[close].view(x.dtype)
                       for each in (x, y))
        result[close] = _compare_keys(relation, left, right)
    return result


def sorting_keys(array: Plain) -> list[Plain]:
    """For numpy.lexsort, which takes the last key first. NaN comes after every number."""
    each = keys(array)
    return [*each[::-1], _any_key(np.isnan, each)]


def ranks(vector: Plain) -> tuple[Plain, Plain]:
    """Doubles in the same order, with NaN for NaN; and the element of each rank, with NaN last."""
    *each, nan = sorting_keys(vector)
    order = np.lexsort([*each, nan])
    is_new = np.arange(vector.size) == 0
    for key in each:
        is_new[1:] |= np.not_equal(key[order[1:]], key[order[:-1]])
    result = np.empty(vector.size)
    result[order] = np.cumsum(is_new) - 1
    result[nan] = np.nan
    return result, vector[order[is_new]]
