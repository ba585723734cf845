"""What is stored when something is assigned to part of an array."""

from typing import Any, Callable

import numpy as np

from ._convert import convert, warn
from ._types import DD, Kind, Plain, find_kind


def _is_pair(value: Any) -> bool:
    return (isinstance(value, tuple) and len(value) == 2 and
            all(isinstance(part, (int, float, np.integer, np.floating)) for part in value))


def _has_pairs(values: Any) -> bool:
    return _is_pair(values) or (isinstance(values, list) and any(map(_has_pairs, values)))


def _as_pairs(values: Any) -> Plain:
    if _is_pair(values):
        return np.array(values, DD.dtype)
    if isinstance(values, list) and values:
        return np.stack([_as_pairs(each) for each in values])
    return convert(values, DD)


def _fits(shape: tuple[int, ...], target: tuple[int, ...]) -> bool:
    """Whether an assignment can broadcast the one to the other."""
    padded = (1,) * len(shape) + target
    return all(n in (1, wanted) for n, wanted in zip(shape[::-1], padded[::-1]))


def assigned(values: Any, kind: Kind, target: Callable[[], tuple[int, ...]]) -> Plain:
    """The elements for a place whose shape `target` gives.

    NumPy's own ways to spell a record come first in ddouble: a tuple (hi, lo), or other records.
    """
    if kind is not DD:
        return convert(values, kind)
    if isinstance(values, (np.ndarray, np.void)) and values.dtype.names:
        return convert(values, DD) if find_kind(values.dtype) else values.astype(DD.dtype)
    if not _has_pairs(values):
        return convert(values, DD)
    pairs, shape = _as_pairs(values), target()
    if not _fits(pairs.shape, shape):
        return convert(values, DD)
    evident = (pairs["lo"] != 0) & (np.abs(pairs["lo"]) <= np.abs(pairs["hi"]) * 2.0**-52)
    if _fits((*pairs.shape, 2), shape) and not evident.any():
        warn("a tuple of two numbers is stored as one ddouble, (hi, lo). For two elements, assign "
             "a list; for one, use bc.from_pairs")
    return pairs
