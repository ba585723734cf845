"""NumPy's functions that compute, in terms of the ufuncs."""

import functools
from typing import Any, Callable, Optional

import numpy as np

from . import _reduce, _scaling
from ._arrays import alike, asarray, ones, zeros
from ._ndarray import FUNCTIONS, finish, register, wrap
from ._types import ZZ, find_kind, own_kind


def _reduction(ufunc: np.ufunc, a: Any, axis: Any = None, *args: Any, **kwargs: Any) -> Any:
    return ufunc.reduce(asarray(a), axis, *args, **kwargs)


def _running(ufunc: np.ufunc, a: Any, axis: Optional[int] = None, dtype: Any = None) -> Any:
    return ufunc.accumulate(asarray(a).ravel() if axis is None else a, axis or 0, dtype)


def _count(a: Any, axis: Any, keepdims: bool, where: Any) -> Any:
    return np.sum(np.broadcast_to(where, a.shape), axis, keepdims=keepdims)


def _linear(compute: Callable[[Any], Any], a: Any) -> Any:
    return finish(_scaling.linear(lambda x: np.asarray(compute(wrap(x))), np.asarray(asarray(a))))


def _computed_as(a: Any, dtype: Any) -> Any:
    """In the dtype, if that is one of ours. Any other gets only the result."""
    return asarray(a, dtype if dtype is not None and find_kind(np.dtype(dtype)) else None)


def _given_as(result: Any, dtype: Any) -> Any:
    if dtype is None or find_kind(np.dtype(dtype)):
        return result
    return np.positive(result, dtype=dtype)


def mean(a: Any, axis: Any = None, dtype: Any = None, *, keepdims: bool = False,
         where: Any = True) -> Any:
    count = _count(a, axis, keepdims, where)
    return _given_as(_linear(lambda x: np.sum(x, axis, keepdims=keepdims, where=where) / count,
                             _computed_as(a, dtype)), dtype)


def _spread(root: bool, a: Any, axis: Any = None, dtype: Any = None, *, ddof: Any = 0,
            keepdims: bool = False, where: Any = True) -> Any:
    """var or its root. The data are scaled for their differences, and those for their squares."""
    values, shifts = _scaling.moderated(np.asarray(_computed_as(a, dtype)), axis, where)
    deviations = np.asarray(wrap(values) - mean(wrap(values), axis, keepdims=True, where=where))
    tops = _scaling.tops(deviations, axis, where)
    tops = np.where(np.abs(tops) > 200, tops, 0)
    near_one = wrap(_scaling.scaled(deviations, -tops))
    freedom = np.maximum(_count(a, axis, keepdims, where) - ddof, 0)
    result = np.sum((near_one * near_one.conj()).real, axis, keepdims=keepdims,
                    where=where) / freedom
    shifts = (shifts + tops).reshape(result.shape)
    return _given_as(finish(_scaling.scaled(np.asarray(np.sqrt(result) if root else result),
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


def diff(a: Any, n: int = 1, axis: int = -1) -> Any:
    if n < 0:
        raise ValueError(f"the order of a difference cannot be {n}")

    def differences(lines: Any) -> Any:
        for _ in range(n):
            lines = lines[1:] - lines[:-1]
        return lines

    return np.moveaxis(_linear(differences, np.moveaxis(a, axis, 0)), 0, axis)


def clip(a: Any, a_min: Any = None, a_max: Any = None, *, min: Any = None, max: Any = None) -> Any:
    result = +asarray(a)
    lower, upper = min if a_min is None else a_min, max if a_max is None else a_max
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
    return own_kind(x.dtype) is ZZ


def linspace(start: Any, stop: Any, num: int = 50, endpoint: bool = True) -> Any:
    start, stop = np.broadcast_arrays(*alike(start, stop))
    steps, parts = np.arange(num), max(num - endpoint, 1)
    result = _linear(lambda ends: np.multiply.outer(steps, ends[1] - ends[0]) / parts + ends[0],
                     np.stack([start, stop]))
    if endpoint and num > 1:
        result[-1] = stop
    return result


def vander(x: Any, N: Optional[int] = None, increasing: bool = False) -> Any:
    if x.ndim != 1:
        raise ValueError("vander: x must be a vector")
    result = ones((len(x), len(x) if N is None else N), x.dtype)
    result[:, 1:] = x[:, np.newaxis]
    return np.cumprod(result, 1)[:, ::1 if increasing else -1]


def polyval(p: Any, x: Any) -> Any:
    p, x = alike(p, x)

    def horner(coefficients: Any) -> Any:
        result = zeros(x.shape, x.dtype)[()]
        for coefficient in coefficients:
            result = result * x + coefficient
        return result

    return _linear(horner, p)


register(allclose, array_equal, array_equiv, clip, diff, isclose, iscomplexobj, linspace, mean,
         median, polyval, ptp, std, trace, vander, var)
FUNCTIONS.update({f"numpy.{name}": functools.partial(_reduction, ufunc) for name, ufunc in (
    ("sum", np.add), ("prod", np.multiply), ("max", np.maximum), ("amax", np.maximum),
    ("min", np.minimum), ("amin", np.minimum), ("any", np.logical_or), ("all", np.logical_and))})
FUNCTIONS.update({
    "numpy.cumsum": functools.partial(_running, np.add),
    "numpy.cumprod": functools.partial(_running, np.multiply),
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
