"""NumPy's ufuncs, with their methods and keywords, on the extended types."""

import functools
from typing import Any, Callable, Optional

import numpy as np

from . import _elementwise, _matmul, _order, _reduce, _scaling
from ._convert import common_kind, convert, unmasked
from ._elementwise import cast, constant, select
from ._export import export
from ._types import DD, TD, ZZ, Kind, Plain, find_kind, kind_of, raw


def refusal(name: str) -> TypeError:
    return TypeError(f"{name} is not available in extended precision. For float64's 16 digits, "
                     "convert with astype(float) first")


def _extreme(relation: np.ufunc, x: Plain, y: Plain) -> Plain:
    return select(_order.compare(relation, x, y) | _order.is_nan(x), x, y)


def _sign(x: Plain) -> Plain:
    kind = kind_of(x)
    if kind is ZZ:
        x = _scaling.moderated(x, ())[0]
        signs = _elementwise.divide(x, cast(_elementwise.absolute(x), ZZ))
    else:
        signs = cast(np.where(_order.is_nan(x), np.nan, 1 - 2.0 * _order.sign_bit(x)), kind)
    return select(_order.is_nonzero(x), signs, constant(0, kind))


def _copysign(x: Plain, y: Plain) -> Plain:
    return select(_order.sign_bit(x) == _order.sign_bit(y), x, _elementwise.negative(x))


def _power(x: Plain, y: Plain) -> Plain:
    exponents = export(y, np.dtype(complex)).real
    if _order.compare(np.equal, cast(exponents, kind_of(y)), y).all():
        if (exponents == 0.5).all():
            return _elementwise.sqrt(np.broadcast_arrays(x, y)[0])
        if ((exponents == np.rint(exponents)) & (np.abs(exponents) < 2**62)).all():
            return _elementwise.power(x, exponents.astype(np.int64))
    raise refusal("a power other than an integer or 0.5")


def _logical(ufunc: np.ufunc, *operands: Plain) -> Plain:
    return np.asarray(ufunc(*map(_order.is_nonzero, operands)))


_RELATIONS: tuple[np.ufunc, ...] = (np.equal, np.not_equal, np.less, np.less_equal, np.greater,
                                    np.greater_equal)
_LOGICAL: tuple[np.ufunc, ...] = (np.logical_and, np.logical_or, np.logical_xor, np.logical_not)
_ASSOCIATIVE = (np.add, np.multiply, np.maximum, np.minimum)
_REAL_ONLY = (np.fabs, np.signbit, np.copysign, np.hypot)

# Each takes arrays of one type, and gives a new one.
_LOOPS: dict[np.ufunc, Callable[..., Plain]] = {
    np.add: _elementwise.add,
    np.subtract: _elementwise.subtract,
    np.multiply: _elementwise.multiply,
    np.divide: _elementwise.divide,
    np.sqrt: _elementwise.sqrt,
    np.absolute: _elementwise.absolute,
    np.fabs: _elementwise.absolute,
    np.negative: _elementwise.negative,
    np.positive: _elementwise.normalise,
    np.conjugate: _elementwise.conjugate,
    np.square: lambda x: _elementwise.multiply(x, x),
    np.reciprocal: lambda x: _elementwise.divide(constant(1, kind_of(x)), x),
    np.power: _power,
    np.hypot: _elementwise.hypot,
    np.sign: _sign,
    np.copysign: _copysign,
    np.signbit: _order.sign_bit,
    np.isnan: _order.is_nan,
    np.isinf: _order.is_inf,
    np.isfinite: _order.is_finite,
    np.maximum: functools.partial(_extreme, np.greater_equal),
    np.minimum: functools.partial(_extreme, np.less_equal),
    **{relation: functools.partial(_order.compare, relation) for relation in _RELATIONS},
    **{ufunc: functools.partial(_logical, ufunc) for ufunc in _LOGICAL},
}


def _reduced(ufunc: np.ufunc, array: Plain, axis: Any = 0, keepdims: bool = False,
             initial: Any = None, where: Any = True) -> Plain:
    kind, combine = kind_of(array), _LOOPS[ufunc]
    has_start = initial is not None and initial is not getattr(np, "_NoValue")
    start = convert(initial, kind) if has_start else None
    identity = start if ufunc.identity is None else constant(ufunc.identity, kind)
    if where is not True:
        if identity is None:
            raise ValueError(f"to use `where` with {ufunc.__name__}, give `initial` too")
        array = select(np.broadcast_to(where, array.shape), array, identity)
    lines, shape = _reduce.lines_along(array, None if array.ndim == 0 else axis, keepdims)
    if start is not None:
        lines = np.concatenate([np.broadcast_to(start, (len(lines), 1)), lines], 1)
    reduce = functools.partial(_reduce.reduce, combine, identity=identity)
    return (_reduce.products(lines, identity) if ufunc is np.multiply else
            _scaling.linear(reduce, lines) if ufunc is np.add else reduce(lines)).reshape(shape)


def _accumulated(ufunc: np.ufunc, array: Plain, axis: int = 0) -> Plain:
    lines = np.moveaxis(array, axis, -1)
    accumulate = functools.partial(_reduce.accumulate, _LOOPS[ufunc])
    totals = (_reduce.running_products(lines) if ufunc is np.multiply else
              _scaling.linear(accumulate, lines) if ufunc is np.add else accumulate(lines))
    return np.moveaxis(totals, -1, axis)


def _computed(ufunc: np.ufunc, method: str, inputs: tuple[Any, ...], kind: Kind,
              options: dict[str, Any]) -> Plain:
    name = f"numpy.{ufunc.__name__}" + ("" if method == "__call__" else f".{method}")
    if method in ("__call__", "outer") and options:
        raise refusal(f"{name} with the argument {min(options)}")
    if ufunc is np.matmul and method == "__call__":
        a, b = (_matmul.factor(each, kind) for each in inputs)
        return _matmul.multiply(a, b, kind)
    if ufunc not in _LOOPS:
        raise refusal(name)
    if kind is ZZ and ufunc in _REAL_ONLY:
        raise TypeError(f"{name} does not take complex numbers")
    operands = [convert(each, kind) for each in inputs]
    if method == "outer":
        operands[0] = operands[0].reshape(operands[0].shape + (1,) * operands[1].ndim)
    if method in ("__call__", "outer"):
        return _LOOPS[ufunc](*operands)
    if method in ("reduce", "accumulate") and ufunc in _LOGICAL:
        return np.asarray(getattr(ufunc, method)(_order.is_nonzero(operands[0]), **options))
    if method == "reduce" and ufunc in _ASSOCIATIVE:
        return _reduced(ufunc, operands[0], **options)
    if method == "accumulate" and ufunc in _ASSOCIATIVE:
        return _accumulated(ufunc, operands[0], **options)
    raise refusal(name)


def check_out(out: Plain, shape: tuple[int, ...]) -> None:
    if out.shape != shape:
        raise ValueError(f"out has shape {out.shape}, but the result has {shape}")


def store(result: Plain, out: Any, where: Any = True) -> None:
    """Puts a result in a caller's array, which may round it only to another extended type."""
    target = unmasked(out)
    kind = find_kind(target.dtype)
    if kind:
        result = cast(result, kind) if result.dtype.names else convert(result, kind)
        if not target.dtype.names or target.dtype == kind.dtype:
            target, result = raw(target), raw(result)
    elif result.dtype.names:
        raise TypeError(f"storing {kind_of(result).name} in an array of {target.dtype} would lose "
                        "digits: make that array with bc.array, or round with astype")
    np.copyto(target, result, where=where)


def apply(ufunc: np.ufunc, method: str, inputs: tuple[Any, ...], out: Optional[Plain],
          dtype: Any = None, **options: Any) -> Plain:
    """What __array_ufunc__ is asked for. The result is also stored in `out`, if there is one."""
    for of_layout in ("casting", "order", "subok"):
        options.pop(of_layout, None)
    where = options.pop("where", True) if method in ("__call__", "outer") else True
    asked = None if dtype is None else find_kind(np.dtype(dtype))
    kind = asked or common_kind(*inputs)
    stored = None if out is None or asked else find_kind(out.dtype)
    if stored and stored.bits > kind.bits and kind in (DD, TD):
        kind = stored  # a wider output gets all its digits
    result = _computed(ufunc, method, inputs, kind, options)
    if dtype is not None and not asked and result.dtype.names:
        result = export(result, np.dtype(dtype))
    if out is not None:
        if method != "__call__" or ufunc is np.matmul:
            check_out(out, result.shape)
        store(result, out, where)
    return result
