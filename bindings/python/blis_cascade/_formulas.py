"""NumPy's functions that compute, in terms of the ufuncs."""

import functools
import operator
from typing import Any, Callable, Optional

import numpy as np

from . import _reduce, _scaling
from ._arrays import alike, asarray
from ._convert import common_kind
from ._ndarray import FUNCTIONS, finish, register, wrap
from ._types import find_kind, own_kind


def _reduction(ufunc: np.ufunc, a: Any, axis: Any = None, *args: Any, **kwargs: Any) -> Any:
    return ufunc.reduce(asarray(a), axis, *args, **kwargs)


def _running(ufunc: np.ufunc, a: Any, axis: Optional[int] = None, dtype: Any = None) -> Any:
    return ufunc.accumulate(asarray(a).ravel() if axis is None else a, axis or 0, dtype)


def _cumulative(ufunc: np.ufunc, x: Any, *, axis: Optional[int] = None, dtype: Any = None,
                include_initial: bool = False) -> Any:
    if axis is None and x.ndim > 1:
        raise ValueError("an array of several dimensions needs an axis")
    totals = _running(ufunc, x, axis, dtype)
    return np.insert(totals, 0, ufunc.identity, axis) if include_initial else totals


def _count(a: Any, axis: Any, keepdims: bool, where: Any) -> Any:
    return np.sum(np.broadcast_to(where, a.shape), axis, keepdims=keepdims)


def without_overflow(compute: Callable[[Any], Any], a: Any) -> Any:
    """_scaling.without_overflow, for a function of Arrays."""
    return finish(_scaling.without_overflow(lambda x: np.asarray(compute(wrap(x))),
                                            np.asarray(asarray(a))))


def computed_as(a: Any, dtype: Any) -> Any:
    """An operand of a function that was given `dtype`: in that type, if it is an extended one."""
    return asarray(a, dtype if dtype is not None and find_kind(np.dtype(dtype)) else None)


def returned_as(result: Any, dtype: Any) -> Any:
    """The result of such a function: rounded to `dtype`, if that is one of NumPy's own."""
    if dtype is None or find_kind(np.dtype(dtype)):
        return result
    return np.positive(result, dtype=dtype)


def mean(a: Any, axis: Any = None, dtype: Any = None, *, keepdims: bool = False,
         where: Any = True) -> Any:
    count = _count(a, axis, keepdims, where)
    means = without_overflow(lambda x: np.sum(x, axis, keepdims=keepdims, where=where) / count,
                             computed_as(a, dtype))
    return returned_as(means, dtype)


def _spread(root: bool, a: Any, axis: Any = None, dtype: Any = None, *, ddof: Any = 0,
            keepdims: bool = False, where: Any = True, mean: Any = None,
            correction: Any = None) -> Any:
    """var or its root. The data are scaled for their differences, and those for their squares."""
    if correction is not None and ddof != 0:
        raise ValueError("ddof and correction cannot both be given")
    ddof = ddof if correction is None else correction
    if mean is not None:
        a = computed_as(a, dtype) - mean
    values, shifts = _scaling.moderated(np.asarray(computed_as(a, dtype)), axis, where)
    deviations = values if mean is not None else np.asarray(
        wrap(values) - np.mean(wrap(values), axis, keepdims=True, where=where))
    tops = _scaling.tops(deviations, axis, where)
    tops = np.where(np.abs(tops) > 200, tops, 0)
    near_one = wrap(_scaling.scaled(deviations, -tops))
    freedom = np.maximum(_count(a, axis, keepdims, where) - ddof, 0)
    result = np.sum((near_one * near_one.conj()).real, axis, keepdims=keepdims,
                    where=where) / freedom
    shifts = (shifts + tops).reshape(result.shape)
    return returned_as(finish(_scaling.scaled(np.asarray(np.sqrt(result) if root else result),
                                              shifts if root else 2 * shifts)), dtype)


def var(a: Any, *args: Any, **kwargs: Any) -> Any:
    return _spread(False, a, *args, **kwargs)


def std(a: Any, *args: Any, **kwargs: Any) -> Any:
    return _spread(True, a, *args, **kwargs)


def median(a: Any, axis: Any = None, *, overwrite_input: bool = False,
           keepdims: bool = False) -> Any:
    lines, shape = _reduce.lines_along(np.asarray(a), axis, keepdims)
    ordered, n = np.sort(wrap(lines)), lines.shape[1]
    middle = mean(ordered[:, (n - 1) // 2:n // 2 + 1], 1)
    return np.where(np.isnan(ordered).any(1), np.nan, middle).reshape(shape)[()]


def ptp(a: Any, axis: Any = None, *, keepdims: bool = False) -> Any:
    return np.max(a, axis, keepdims=keepdims) - np.min(a, axis, keepdims=keepdims)


def trace(a: Any, offset: int = 0, axis1: int = 0, axis2: int = 1, dtype: Any = None) -> Any:
    return np.diagonal(a, offset, axis1, axis2).sum(-1, dtype)


def diff(a: Any, n: int = 1, axis: int = -1, prepend: Any = None, append: Any = None) -> Any:
    if n < 0:
        raise ValueError(f"the order of a difference cannot be {n}")
    if n and (prepend is not None or append is not None):
        parts = alike(*(each for each in (prepend, a, append) if each is not None))
        edge = list(parts[prepend is not None].shape)
        edge[axis] = 1
        a = np.concatenate([each if each.ndim else np.broadcast_to(each, edge) for each in parts],
                           axis)

    def differences(lines: Any) -> Any:
        for _ in range(n):
            lines = lines[1:] - lines[:-1]
        return lines

    return np.moveaxis(without_overflow(differences, np.moveaxis(a, axis, 0)), 0, axis)


def clip(a: Any, a_min: Any = None, a_max: Any = None, *, min: Any = None, max: Any = None) -> Any:
    lower, upper = min if a_min is None else a_min, max if a_max is None else a_max
    result = +asarray(a, common_kind(a, lower, upper).dtype)
    result = result if lower is None else np.maximum(result, lower)
    return result if upper is None else np.minimum(result, upper)


def isclose(a: Any, b: Any, rtol: Any = 1e-5, atol: Any = 1e-8, equal_nan: bool = False) -> Any:
    a, b = alike(a, b)
    near = (abs(a - b) <= atol + rtol * abs(b)) & np.isfinite(b)
    return near | (a == b) | (equal_nan & np.isnan(a) & np.isnan(b))


def allclose(a: Any, b: Any, *args: Any, **kwargs: Any) -> bool:
    return bool(np.all(isclose(a, b, *args, **kwargs)))


def array_equal(a1: Any, a2: Any, equal_nan: bool = False) -> bool:
    a, b = alike(a1, a2)
    return a.shape == b.shape and bool(np.all((a == b) | (equal_nan & np.isnan(a) & np.isnan(b))))


def array_equiv(a1: Any, a2: Any) -> bool:
    a, b = alike(a1, a2)
    try:
        np.broadcast_shapes(a.shape, b.shape)
    except ValueError:
        return False
    return bool(np.all(a == b))


def iscomplexobj(x: Any) -> bool:
    kind = own_kind(x.dtype)
    return kind is not None and kind.is_complex


def linspace(start: Any, stop: Any, num: int = 50, endpoint: bool = True, retstep: bool = False,
             dtype: Any = None, axis: int = 0) -> Any:
    start, stop = np.broadcast_arrays(*alike(computed_as(start, dtype), computed_as(stop, dtype)))
    steps, parts = np.arange(num), max(num - endpoint, 1)
    result = without_overflow(
        lambda ends: np.multiply.outer(steps, ends[1] - ends[0]) / parts + ends[0],
        np.stack([start, stop]))
    if endpoint and num > 1:
        result[-1] = stop
    result = returned_as(np.moveaxis(result, 0, axis), dtype)
    return (result, (stop - start) / (parts if num > endpoint else np.nan)) if retstep else result


def around(a: Any, decimals: int = 0) -> Any:
    """As in NumPy, the product with a power of ten is rounded first."""
    if decimals == 0:
        return np.rint(a)
    if iscomplexobj(a):
        result = asarray(a).copy()
        result.real, result.imag = around(a.real, decimals), around(a.imag, decimals)
        return result[()]
    scale = asarray(f"1e{abs(operator.index(decimals))}", a.dtype)
    whole = np.rint(a * scale if decimals > 0 else a / scale)
    rounded = np.where(whole == 0, whole, whole / scale if decimals > 0 else whole * scale)
    return np.where(abs(whole) < 2**common_kind(a).bits, rounded, a)[()]


register(allclose, around, array_equal, array_equiv, clip, diff, isclose, iscomplexobj, linspace,
         mean, median, ptp, std, trace, var)
FUNCTIONS.update({f"numpy.{name}": functools.partial(_reduction, ufunc) for name, ufunc in (
    ("sum", np.add), ("prod", np.multiply), ("max", np.maximum), ("amax", np.maximum),
    ("min", np.minimum), ("amin", np.minimum), ("any", np.logical_or), ("all", np.logical_and))})
FUNCTIONS.update({
    "numpy.cumsum": functools.partial(_running, np.add),
    "numpy.cumprod": functools.partial(_running, np.multiply),
    "numpy.cumulative_sum": functools.partial(_cumulative, np.add),
    "numpy.cumulative_prod": functools.partial(_cumulative, np.multiply),
    "numpy.round": around,
    "numpy.round_": around,
    "numpy.real": lambda val: val.real,
    "numpy.imag": lambda val: val.imag,
    "numpy.isreal": lambda x: x.imag == 0,
    "numpy.iscomplex": lambda x: x.imag != 0,
    "numpy.isrealobj": lambda x: not iscomplexobj(x),
    "numpy.astype": lambda x, dtype, copy=True: x.astype(dtype, copy=copy),
    "numpy.array_repr": lambda arr, *options, **named: repr(arr),
    "numpy.array_str": lambda a, *options, **named: str(a),
    "numpy.array2string": lambda a, *options, **named: str(a),
})
