"""What is stored when something is assigned to part of an array."""

from typing import Any, Callable, Optional

import numpy as np

from ._convert import convert, is_extended, warn
from ._types import DD, Kind, Plain, find_kind


def _is_pair(value: Any) -> bool:
    """Whether it is a tuple that may mean one element or two. Those of tolist() mean one."""
    return (isinstance(value, tuple) and len(value) == 2 and not is_extended(value) and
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


def assigned(values: Any, kind: Kind, target: Optional[Callable[[], tuple[int, ...]]]) -> Plain:
    """The elements for a place whose shape `target` gives. Without that, any shape would do.

    NumPy's own ways to spell a record come first in ddouble: a tuple (hi, lo), or other records.
    """
    if kind is not DD:
        return convert(values, kind)
    if isinstance(values, (np.ndarray, np.void)) and values.dtype.names:
        return convert(values, DD) if find_kind(values.dtype) else values.astype(DD.dtype)
    if not _has_pairs(values):
        return convert(values, DD)
    pairs = _as_pairs(values)
    if target and not _fits(pairs.shape, target()):
        return convert(values, DD)
    if not target or _fits((*pairs.shape, 2), target()):
        warn("a tuple of two numbers is stored as one ddouble, (hi, lo). For two elements, assign "
             "a list; for one, use bc.from_pairs")
    return pairs
