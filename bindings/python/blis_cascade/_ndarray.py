"""Arrays and scalars that have arithmetic.

Both hold NumPy's records, so whatever only moves elements is NumPy's own. They replace each method
that would treat the fields apart.
"""

import decimal
import math
import numbers
from collections.abc import Sequence
from fractions import Fraction
from typing import Any, Callable, Iterator, Optional, Union

import numpy as np
from numpy.typing import DTypeLike

from . import _exact, _order, _text, _ufuncs
from ._assign import assigned
from ._convert import common_kind, convert
from ._export import export
from ._types import DD, EXTENDED, ZZ, Plain, find_kind, kind_of, named_kind, own_kind

# What stands in for each function of NumPy, by a name such as "numpy.linalg.solve".
FUNCTIONS: dict[str, Callable[..., Any]] = {}


def register(*functions: Any) -> None:
    """Each stands in for NumPy's of the same name."""
    FUNCTIONS.update({f"numpy.{each.__name__}": each for each in functions})


def wrap(result: Any) -> Any:
    """NumPy's result, with our classes for the extended types and for nothing else."""
    if type(result) in (list, tuple):
        return type(result)(map(wrap, result))
    if isinstance(result, np.void) and (kind := own_kind(result.dtype)):
        scalar: Any = np.array(result, kind.dtype).view(_SCALAR_DTYPES[kind])[()]
        scalar._origin = result
        return scalar
    if type(result) in (np.ndarray, Array):
        return np.ndarray.view(result, Array if own_kind(result.dtype) else np.ndarray)
    return result


def unwrap(value: Any) -> Any:
    """The reverse."""
    if type(value) in (list, tuple):
        return type(value)(map(unwrap, value))
    return np.asarray(value) if isinstance(value, (Array, Scalar)) else value


def finish(result: Plain) -> Any:
    """A computed result, which is a scalar if it has no dimensions."""
    return wrap(result if result.ndim else result[()])


def _has_own_protocol(value: Any) -> bool:
    protocol = getattr(type(value), "__array_ufunc__", np.ndarray.__array_ufunc__)
    return protocol not in (np.ndarray.__array_ufunc__, _array_ufunc)


def _array_ufunc(self: Any, ufunc: np.ufunc, method: str, /, *inputs: Any,
                 out: tuple[Any, ...] = (None,), **options: Any) -> Any:
    if any(map(_has_own_protocol, inputs + out)):
        return NotImplemented
    result = _ufuncs.apply(ufunc, method, inputs, out[0], **options)
    return finish(result) if out[0] is None else out[0]


def _array_function(self: Any, function: Any, types: Any, args: Any, kwargs: Any) -> Any:
    if not all(issubclass(each, (np.ndarray, Scalar)) for each in types):
        return NotImplemented
    name = f"{function.__module__}.{function.__name__}"
    if function.__module__ == "numpy.lib.recfunctions":
        return function(*unwrap(args), **{key: unwrap(each) for key, each in kwargs.items()})
    if name not in FUNCTIONS:
        raise _ufuncs.refusal(name)
    out = kwargs.get("out")
    result = FUNCTIONS[name](*args, **{key: each for key, each in kwargs.items() if key != "out"})
    if out is None:
        return result
    _ufuncs.check_out(out, np.shape(result))
    _ufuncs.store(np.asarray(result), out)
    return out


def _equality(relation: np.ufunc) -> Callable[[Any, Any], Any]:
    def method(self: Any, other: Any) -> Any:
        if isinstance(other, str):
            try:
                other = Scalar(other, common_kind(self, other).dtype)
            except ValueError:
                return NotImplemented
        is_numeric = isinstance(other, (numbers.Number, Sequence)) or hasattr(other, "__array__")
        return relation(self, other) if is_numeric else NotImplemented
    return method


def _operator(ufunc: np.ufunc, reflected: bool = False) -> Callable[..., Any]:
    def method(*operands: Any) -> Any:
        return ufunc(*(operands[::-1] if reflected else operands))
    return method


def _forwarded(name: str) -> Callable[..., Any]:
    def method(self: Any, *args: Any, **kwargs: Any) -> Any:
        return getattr(np, name)(self, *args, **kwargs)
    method.__name__, method.__doc__ = name, f"The same as numpy.{name}."
    return method


def _value(number: Any) -> Union[Fraction, float]:
    """That of a real scalar, or of an array of one element."""
    element = convert(number)
    if element.size != 1 or kind_of(element) is ZZ:
        raise TypeError("only one real element can be converted to a Python number")
    return _exact.value_of(element.reshape(()))


class _Number:
    """What arrays and scalars share."""

    __slots__ = ()
    _stores_numbers = True  # so that what NumPy filled is not looked for
    __array_ufunc__ = _array_ufunc
    __array_function__ = _array_function

    def astype(self, dtype: DTypeLike, order: Any = "K", casting: Any = "unsafe",
               subok: bool = True, copy: bool = True) -> Any:
        """The nearest values of another extended type, or of one of NumPy's."""
        dtype, array = np.dtype(dtype), np.asarray(self)
        if dtype == array.dtype and order == "K" and subok and not copy:
            return self
        if kind := find_kind(dtype):
            values = convert(self, kind)
            result = values if dtype.names else values.view(dtype)
        elif dtype.kind == "O":
            result = np.fromiter(wrap(array.ravel()).tolist(), object).reshape(array.shape)
        elif dtype.kind == "V":
            result = array
        else:
            result = export(convert(self), dtype)
        if casting != "unsafe" and result.dtype != array.dtype:
            raise TypeError(f"astype: another type needs casting='unsafe', not {casting!r}")
        result = result.astype(dtype if dtype.itemsize else result.dtype, order, casting,
                               copy=copy and np.may_share_memory(result, array))
        if isinstance(self, Scalar):
            return finish(result)
        return wrap(result) if subok else result

    def _part(self, name: str) -> Any:
        array = np.asarray(self)
        if own_kind(array.dtype) is ZZ:
            part = array[name]
        elif name == "real":
            part = array
        else:
            part = np.broadcast_to(np.zeros((), array.dtype), array.shape)
        return finish(part) if isinstance(self, Scalar) else wrap(part)

    @property
    def real(self) -> Any:
        return self._part("real")

    @real.setter
    def real(self, values: Any) -> None:
        self.real[...] = values

    @property
    def imag(self) -> Any:
        return self._part("imag")

    @imag.setter
    def imag(self, values: Any) -> None:
        self.imag[...] = values

    def clip(self, min: Any = None, max: Any = None, out: Any = None) -> Any:
        return np.clip(np.asarray(self).view(Array), min, max, out=out)

    def __bool__(self) -> bool:
        return bool(_order.is_nonzero(convert(self)))

    def __float__(self) -> float:
        _value(self)
        return float(export(convert(self), np.dtype(float)).item())

    def __complex__(self) -> complex:
        return complex(export(convert(self), np.dtype(complex)).item())

    def __int__(self) -> int:
        return math.trunc(_value(self))

    def __str__(self) -> str:
        return _text.array_str(convert(self))

    def __format__(self, spec: str) -> str:
        if not spec:
            return str(self)
        if np.ndim(np.asarray(self)) or kind_of(convert(self)) is ZZ:
            raise TypeError("only one real element takes a format")
        with decimal.localcontext(_exact.context()):
            return format(_exact.decimal_of(convert(self)), spec)


class Array(np.ndarray[Any, np.dtype[Any]]):
    """An array of an extended type. bc.array, bc.zeros and the like make them."""

    def __getitem__(self, index: Any) -> Any:
        return wrap(np.asarray(self)[index])

    def __setitem__(self, index: Any, values: Any) -> None:
        array = np.asarray(self)
        if isinstance(index, str):
            field = array[index]
            wrap(field)[...] = values
        elif isinstance(index, list) and index and isinstance(index[0], str):
            array[index] = values
        else:
            array[index] = self._elements(values, lambda: np.shape(array[index]))

    def _elements(self, values: Any, target: Callable[[], tuple[int, ...]]) -> Any:
        kind = own_kind(self.dtype)
        return assigned(values, kind, target) if kind else values

    def fill(self, value: Any) -> None:
        np.asarray(self)[...] = self._elements(value, tuple).reshape(())

    def itemset(self, *args: Any) -> None:
        getattr(np.asarray(self), "itemset")(*args[:-1], self._elements(args[-1], tuple)[()])

    def sort(self, *args: Any, **kwargs: Any) -> None:
        self[...] = np.sort(self, *args, **kwargs)

    def partition(self, *args: Any, **kwargs: Any) -> None:
        self[...] = np.partition(self, *args, **kwargs)

    def view(self, *args: Any, **kwargs: Any) -> Any:
        result = super().view(*args, **kwargs)
        return wrap(result) if type(result) is Array else result

    def getfield(self, *args: Any, **kwargs: Any) -> Any:
        return wrap(super().getfield(*args, **kwargs))

    def item(self, *args: Any) -> Any:
        """A tuple (hi, lo) in ddouble, as for any record; otherwise a scalar."""
        if own_kind(self.dtype) is DD:
            return super().item(*args)
        return self.flat[np.arange(self.size).reshape(self.shape).item(*args)]

    def tolist(self) -> Any:
        """Nested lists of what item() gives."""
        if own_kind(self.dtype) is DD:
            return super().tolist()
        return [each.tolist() for each in self] if self.ndim else self[()]

    def __repr__(self) -> str:
        return _text.array_repr(convert(self))


class _Flat:
    """numpy.flatiter, with the elements and the assignments of an Array."""

    def __init__(self, array: Array) -> None:
        self.base, self._records = array, np.asarray(array).flat

    def __getitem__(self, index: Any) -> Any:
        return wrap(self._records[index])

    def __setitem__(self, index: Any, values: Any) -> None:
        records = self._records
        records[index] = self.base._elements(values, lambda: np.shape(records[index]))

    def __iter__(self) -> Iterator[Any]:
        return self

    def __next__(self) -> Any:
        return wrap(next(self._records))

    def __len__(self) -> int:
        return self.base.size

    def __array__(self, dtype: Any = None, copy: Any = None) -> Plain:
        return np.asarray(self._records, dtype)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._records, name)

    def copy(self) -> Any:
        return self.base.flatten()


class Scalar(np.void):
    """One element: Scalar("0.1"), or Scalar(2**200 + 1, bc.fp64x4).

    An element of an array is a copy, so that a[i], a[j] = a[j], a[i] exchanges two. Only setting a
    field, as in a[i]["lo"] = x, reaches the array.
    """

    _origin: Optional[np.void] = None

    def __new__(cls, value: Any = 0, dtype: Optional[DTypeLike] = None) -> Any:
        element = convert(value, None if dtype is None else named_kind(dtype))
        if element.ndim:
            raise TypeError(f"a scalar cannot hold an array of shape {element.shape}")
        return finish(element.copy())

    def __getitem__(self, index: Any) -> Any:
        return wrap(super().__getitem__(index))

    def __setitem__(self, field: Any, value: Any) -> None:
        if isinstance(field, str) and own_kind(self.dtype) is ZZ:
            value = convert(value, DD)
        for record in self, self._origin:
            if record is not None:
                np.void.__setitem__(record, field, value)

    def item(self, *args: Any) -> Any:
        return wrap(np.asarray(self)).item(*args)

    def tolist(self) -> Any:
        return self.item()

    def as_integer_ratio(self) -> tuple[int, int]:
        """The exact value, as for a float."""
        return _value(self).as_integer_ratio()

    def __round__(self, places: Optional[int] = None) -> Any:
        if places is None:
            return round(_value(self))
        return Scalar(round(_value(self), places), self.dtype)

    def __trunc__(self) -> int:
        return math.trunc(_value(self))

    def __floor__(self) -> int:
        return math.floor(_value(self))

    def __ceil__(self) -> int:
        return math.ceil(_value(self))

    def __hash__(self) -> int:
        return hash((_value(self.real), _value(self.imag)) if self.imag else _value(self.real))

    def __reduce__(self) -> Any:
        return finish, (convert(self),)

    def __repr__(self) -> str:
        element = convert(self)
        return f"bc.Scalar({_text.readable(element, True)[0]!r}, bc.{kind_of(element).name})"


_SCALAR_DTYPES = {kind: np.dtype((Scalar, kind.dtype)) for kind in EXTENDED}
_OPERATORS: dict[str, np.ufunc] = dict(
    lt=np.less, le=np.less_equal, gt=np.greater, ge=np.greater_equal, neg=np.negative,
    pos=np.positive, abs=np.absolute)
_REFLECTED_OPERATORS: dict[str, np.ufunc] = dict(
    add=np.add, sub=np.subtract, mul=np.multiply, truediv=np.divide, pow=np.power)


def _complete() -> None:
    """Gives both classes their shared methods. NumPy lets a scalar type have no second base."""
    shared = {name: each for name, each in vars(_Number).items()
              if name not in ("__module__", "__doc__", "__slots__")}
    shared |= {"__eq__": _equality(np.equal), "__ne__": _equality(np.not_equal)}
    for name, ufunc in _OPERATORS.items():
        shared[f"__{name}__"] = _operator(ufunc)
    for name in ("argmax argmin argpartition argsort conj conjugate dot mean nonzero ptp put round "
                 "searchsorted std take trace var").split():
        shared[name] = _forwarded(name)
    for name, each in shared.items():
        setattr(Array, name, each)
        setattr(Scalar, name, each)
    for name in "__eq__ __ne__ __lt__ __le__ __gt__ __ge__".split():
        setattr(_Flat, name, lambda flat, x, name=name: getattr(flat.copy(), name)(x))

    for name, ufunc in _REFLECTED_OPERATORS.items():
        setattr(Scalar, f"__{name}__", _operator(ufunc))
        setattr(Scalar, f"__r{name}__", _operator(ufunc, reflected=True))
    for name in "all any max min prod sum".split():
        setattr(Scalar, name, _forwarded(name))
    setattr(Array, "flat", property(_Flat, lambda a, x: _Flat(a).__setitem__(slice(None), x)))
    setattr(Array, "__imatmul__", lambda a, b: np.matmul(a, b, out=a))


_complete()
