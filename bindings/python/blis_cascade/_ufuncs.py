"""NumPy's ufuncs, with their methods and keywords, on the extended types."""

import functools
import inspect
from typing import Any, Callable, Optional

import numpy as np

from . import _core, _elementwise, _matmul, _order, _reduce, _scaling
from ._convert import common_kind, convert, unmasked
from ._elementwise import Operation, cast, compute, constant, select
from ._export import export
from ._types import DD, TD, Kind, Plain, find_kind, kind_of, raw, widest

_MOST_SQUARED = 1024  # the largest whole power of a real number that is found by squaring


def refusal(name: str) -> TypeError:
    return TypeError(f"{name} is not available in extended precision. For float64's 16 digits, "
                     "convert with astype(float) first")


def _extreme(relation: np.ufunc, x: Plain, y: Plain) -> Plain:
    return select(_order.compare(relation, x, y) | _order.is_nan(x), x, y)


def _sign(x: Plain) -> Plain:
    kind = kind_of(x)
    if kind.is_complex:
        x = _scaling.moderated(x, ())[0]
        signs = _elementwise.divide(x, cast(_elementwise.absolute(x), kind))
    else:
        signs = cast(np.where(_order.is_nan(x), np.nan, 1 - 2.0 * _order.sign_bit(x)), kind)
    return select(_order.is_nonzero(x), signs, constant(0, kind))


def _copysign(x: Plain, y: Plain) -> Plain:
    return select(_order.sign_bit(x) == _order.sign_bit(y), x, _elementwise.negative(x))


def _power(x: Plain, y: Plain) -> Plain:
    """Repeated squaring is exact where it can be. Its error grows with the exponent, as that of
    the library's power does only for complex numbers."""
    kind = kind_of(x)
    exponents = export(y, np.dtype(complex)).real
    is_double = _order.compare(np.equal, cast(exponents, kind), y)
    if (is_double & (exponents == 0.5)).all():
        return _elementwise.sqrt(np.broadcast_arrays(x, y)[0])
    squares = (is_double & (exponents == np.rint(exponents)) &
               (np.abs(exponents) <= (2**53 if kind.is_complex else _MOST_SQUARED)))
    if not squares.any():
        return compute(Operation.POW, x, y)
    powers = _elementwise.integer_power(x, np.where(squares, exponents, 0).astype(np.int64))
    return powers if squares.all() else select(squares, powers, compute(Operation.POW, x, y))


def _rint(x: Plain) -> Plain:
    if kind_of(x).is_complex:
        return _elementwise.complex_from(_rint(x["real"]), _rint(x["imag"]))
    return compute(Operation.RINT, x)


def _logical(ufunc: np.ufunc, *operands: Plain) -> Plain:
    return np.asarray(ufunc(*map(_order.is_nonzero, operands)))


_LOGICAL: tuple[np.ufunc, ...] = (np.logical_and, np.logical_or, np.logical_xor, np.logical_not)
_ASSOCIATIVE = (np.add, np.multiply, np.maximum, np.minimum)
# The ufuncs that are one operation of the library: for every type, and for real ones.
_OF_ALL: dict[np.ufunc, Operation] = {
    np.add: Operation.ADD, np.subtract: Operation.SUBTRACT, np.multiply: Operation.MULTIPLY,
    np.divide: Operation.DIVIDE, np.sqrt: Operation.SQRT, np.absolute: Operation.ABS,
    np.negative: Operation.NEGATE, np.positive: Operation.NORMALISE}
_ANALYTIC: dict[np.ufunc, Operation] = {
    getattr(np, name): Operation[name.upper()]
    for name in "exp log sin cos tan sinh cosh tanh".split()}
_OF_REALS: dict[np.ufunc, Operation] = {np.fabs: Operation.ABS} | {
    getattr(np, name): Operation[name.replace("arc", "a").upper()] for name in """
    hypot expm1 log1p log2 log10 cbrt arcsin arccos arctan arctan2 arcsinh arccosh arctanh floor
    ceil trunc""".split()}
_OPERATIONS = _OF_ALL | _ANALYTIC | _OF_REALS
_REAL_ONLY = (*_OF_REALS, np.signbit, np.copysign)

# Each takes arrays of one type, and gives a new one.
_LOOPS: dict[np.ufunc, Callable[..., Plain]] = {
    **{ufunc: functools.partial(compute, each) for ufunc, each in _OPERATIONS.items()},
    np.conjugate: _elementwise.conjugate,
    np.square: lambda x: _elementwise.multiply(x, x),
    np.reciprocal: lambda x: _elementwise.divide(constant(1, kind_of(x)), x),
    np.power: _power,
    np.float_power: _power,
    np.exp2: lambda x: _power(constant(2, kind_of(x)), x),
    np.rint: _rint,
    np.sign: _sign,
    np.copysign: _copysign,
    np.signbit: _order.sign_bit,
    np.isnan: _order.is_nan,
    np.isinf: _order.is_inf,
    np.isfinite: _order.is_finite,
    np.maximum: functools.partial(_extreme, np.greater_equal),
    np.minimum: functools.partial(_extreme, np.less_equal),
    **{relation: functools.partial(_order.compare, relation) for relation in _order.RELATIONS},
    **{ufunc: functools.partial(_logical, ufunc) for ufunc in _LOGICAL},
}


def _reduced(ufunc: np.ufunc, array: Plain, axis: Any = 0, keepdims: bool = False,
             initial: Any = None, where: Any = True) -> Plain:
    kind = kind_of(array)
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
    if lines.shape[1] == 0:
        if identity is None:
            raise ValueError("an empty array has no largest or least element")
        return np.broadcast_to(identity, shape).copy()
    return (_reduce.sums(lines) if ufunc is np.add else _reduce.products(lines)
            if ufunc is np.multiply else _reduce.reduce(_LOOPS[ufunc], lines)).reshape(shape)


def _accumulated(ufunc: np.ufunc, array: Plain, axis: int = 0) -> Plain:
    lines = np.moveaxis(array, axis, -1)
    accumulate = functools.partial(_reduce.accumulate, _LOOPS[ufunc])
    if ufunc is np.multiply:
        totals = _reduce.running_products(lines)
    elif ufunc is np.add:
        totals = _scaling.without_overflow(accumulate, lines)
    else:
        totals = accumulate(lines)
    return np.moveaxis(totals, -1, axis)


def _computed(ufunc: np.ufunc, method: str, inputs: tuple[Any, ...], kind: Kind,
              options: dict[str, Any]) -> Plain:
    name = f"numpy.{ufunc.__name__}" + ("" if method == "__call__" else f".{method}")
    if method in ("__call__", "outer") and options:
        raise refusal(f"{name} with the argument {min(options)}")
    if ufunc is np.matmul and method == "__call__":
        a, b = (_matmul.as_operand(each, kind) for each in inputs)
        return _matmul.multiply(a, b, kind)
    if ufunc not in _LOOPS:
        raise refusal(name)
    if kind.is_complex and ufunc in _REAL_ONLY:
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


def quickly(ufunc: np.ufunc, inputs: tuple[Any, ...]) -> Any:
    """The result as the caller gets it, if the compiled module takes these inputs as they are, and
    otherwise NotImplemented."""
    if ufunc is np.matmul:
        return _core.matmul_quickly(*inputs)
    if ufunc is np.power and type(inputs[1]) is int and inputs[1] == 2:
        return _core.compute_quickly(Operation.MULTIPLY, inputs[0], inputs[0])
    if ufunc in _OF_ALL or (ufunc in _OPERATIONS and not any(
            isinstance(each, (np.ndarray, np.void)) and each.dtype.names == ("real", "imag")
            for each in inputs)):
        return _core.compute_quickly(_OPERATIONS[ufunc], *inputs)
    return NotImplemented


@functools.cache
def _positional_names(function: Any) -> list[str]:
    """Of a NumPy function's parameters. In NumPy 1, one that is written in C does not tell them."""
    try:
        return [name for name, each in inspect.signature(function).parameters.items()
                if each.kind in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD)]
    except ValueError:
        return {"dot": ["a", "b", "out"],
                "concatenate": ["arrays", "axis", "out"]}.get(function.__name__, [])


def with_out_named(function: Any, args: tuple[Any, ...],
                   kwargs: dict[str, Any]) -> tuple[tuple[Any, ...], dict[str, Any]]:
    """The arguments of a function of NumPy, with `out` and those after it as keywords.

    sum and prod have the order of ufunc.reduce, and pass theirs on to that.
    """
    names = _positional_names(function)
    if "out" not in names[:len(args)] or function in (np.sum, np.prod):
        return args, kwargs
    place = names.index("out")
    return args[:place], dict(zip(names[place:], args[place:]), **kwargs)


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


def kind_for(kind: Kind, out: Optional[Plain]) -> Kind:
    """The type in which to compute. A wider output gets all its digits, if it has the range."""
    stored = None if out is None else find_kind(out.dtype)
    if stored and stored.bits > kind.bits and (kind.real in (DD, TD) or kind.is_big or
                                               stored.is_big):
        return widest([kind, stored.real])
    return kind


def apply(ufunc: np.ufunc, method: str, inputs: tuple[Any, ...], out: Optional[Plain],
          dtype: Any = None, **options: Any) -> Plain:
    """What __array_ufunc__ is asked for. The result is also stored in `out`, if there is one."""
    for of_layout in ("casting", "order", "subok"):
        options.pop(of_layout, None)
    where = options.pop("where", True) if method in ("__call__", "outer") else True
    asked = None if dtype is None else find_kind(np.dtype(dtype))
    kind = asked or kind_for(common_kind(*inputs), out)
    result = _computed(ufunc, method, inputs, kind, options)
    if dtype is not None and not asked and result.dtype.names:
        result = export(result, np.dtype(dtype))
    if out is not None:
        if method != "__call__" or ufunc is np.matmul:
            check_out(out, result.shape)
        store(result, out, where)
    return result
