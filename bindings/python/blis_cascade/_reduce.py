"""Reductions and running totals, which pair their terms so that errors grow as log n; and norms."""

import decimal
import math
from decimal import Decimal
from typing import Any, Callable

import numpy as np

from . import _core, _elementwise, _library, _scaling
from ._convert import convert
from ._dyadic import ample_digits, context
from ._elementwise import Operation
from ._exact import decimal_of
from ._types import FLOAT64, Plain, kind_of

Binary = Callable[[Plain, Plain], Plain]


def lines_along(array: Plain, axis: Any, keepdims: bool) -> tuple[Plain, tuple[int, ...]]:
    """A matrix with a row for each result of a reduction, and the shape of those results."""
    if axis is None:
        return array.reshape(1, array.size), (1,) * array.ndim if keepdims else ()
    axes = [axis] if np.ndim(axis) == 0 else list(axis)
    moved = np.moveaxis(array, axes, range(-len(axes), 0))
    kept = moved.shape[:array.ndim - len(axes)]
    lines = moved.reshape(math.prod(kept), math.prod(moved.shape[len(kept):]))
    if keepdims:
        gone = {each % array.ndim for each in axes}
        kept = tuple(1 if i in gone else n for i, n in enumerate(array.shape))
    return lines, kept


def sums(lines: Plain) -> Plain:
    """Of each row of a matrix. Here and below, it has at least one column."""
    return _scaling.without_overflow(lambda x: _core.reduce(Operation.ADD, _library.operand(x)),
                                     lines)


def reduce(combine: Binary, lines: Plain) -> Plain:
    """Combines the elements of each row of a matrix."""
    while lines.shape[1] > 1:
        half, odd = divmod(lines.shape[1], 2)
        paired = combine(lines[:, :half], lines[:, half:2 * half])
        if odd:
            paired[:, -1] = combine(paired[:, -1], lines[:, -1])
        lines = paired
    return lines[:, 0].copy()


def accumulate(combine: Binary, array: Plain) -> Plain:
    """Along the last axis."""
    result = array.copy()
    if array.shape[-1] > 1:
        result[..., 1::2] = accumulate(combine, combine(array[..., :-1:2], array[..., 1::2]))
        result[..., 2::2] = combine(result[..., 1:-1:2], array[..., 2::2])
    return result


def _may_leave_the_range(exps: Plain, limit: int) -> bool:
    """Whether the product of some of a line's factors may, given their exponents."""
    return bool(np.any(np.sum(np.abs(exps) + 1, -1, where=np.isfinite(exps)) > limit * 2 / 3))


def running_products(array: Plain) -> Plain:
    """Along the last axis. Factors are scaled, if need be, to keep every run of them near 1."""
    exps = _scaling.exponents(array)
    if not _may_leave_the_range(exps, _scaling.limit(array)):
        return accumulate(_elementwise.multiply, array)
    counts = np.isfinite(exps)
    exps = np.where(counts, exps, 0)
    sizes = _elementwise.cast(_elementwise.absolute(_scaling.scaled(array, -exps)), FLOAT64)
    counts &= np.isfinite(sizes)
    totals = np.rint(np.cumsum(exps + np.log2(np.where(counts, sizes, 1)), -1))
    factors = _scaling.scaled(array, -np.diff(totals, prepend=0))
    return _scaling.scaled(accumulate(_elementwise.multiply, factors), totals)


def products(lines: Plain) -> Plain:
    """Of each row of a matrix."""
    if _may_leave_the_range(_scaling.exponents(lines), _scaling.limit(lines)):
        return running_products(lines)[:, -1].copy()
    return _core.reduce(Operation.MULTIPLY, _library.operand(lines))


def norms(array: Plain) -> Plain:
    """The 2-norms along the last axis."""
    result = np.empty((*array.shape[:-1], 1), kind_of(array).real.dtype)
    _library.call("normfv", _library.addressable(array)[..., np.newaxis],
                  _library.each_row(result))
    return result[..., 0]


def power_norms(sizes: Plain, order: Any) -> Plain:
    """(sum of x^order)^(1/order) for each row of a real matrix, in Decimals."""
    kind = kind_of(sizes)
    digits, p = ample_digits(kind.bits), decimal_of(convert(order, kind))
    # The powers of a row that is beyond the range of every fixed type might be beyond Decimal's.
    exps, sign = _scaling.exponents(sizes), -1 if p.is_signed() else 1
    tops = sign * np.max(sign * exps, 1, where=np.isfinite(exps), initial=-np.inf)
    shifts = np.where(np.isfinite(tops) & (np.abs(tops) > 2**15), tops, 0)
    with decimal.localcontext(context(digits)):
        roots = [sum((decimal_of(np.asarray(x), digits)**p for x in row), Decimal(0))**(1 / p)
                 for row in _scaling.scaled(sizes, -shifts[:, np.newaxis])]
    return _scaling.scaled(convert(roots, kind), shifts)
