"""Arrays and scalars that have arithmetic.

Both hold NumPy's records, so whatever only moves elements is NumPy's own. They replace each method
that would treat the fields apart.
"""

import math
import sys
from fractions import Fraction
from typing import Any, Callable, Optional, Union

import numpy as np
from numpy.typing import DTypeLike

from . import _core, _exact, _order, _peers, _text, _ufuncs
from ._assign import assigned
from ._convert import common_kind, convert, is_numeric, native
from ._export import export
from ._flat import Flat
from ._library import operand
from ._pair import Pair
from ._types import DD, Plain, find_kind, kind_of, named_kind, own_kind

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
        return _core.scalar(operand(np.array(result, kind.dtype)), result)
    if type(result) in (np.ndarray, Array):
        return np.ndarray.view(result, Array if own_kind(result.dtype) else np.ndarray)
    return result


def unwrap(value: Any) -> Any:
    """Plain arrays in place of Arrays and Scalars, so that NumPy does not call us back."""
    if type(value) in (list, tuple):
        return type(value)(map(unwrap, value))
    return np.asarray(value) if isinstance(value, (Array, Scalar)) else value


def finish(result: Plain) -> Any:
    """A computed result as an Array, or as a Scalar if it has no dimensions.

    Pickles of scalars name this function, so it must keep its name and its module.
    """
    if result.ndim == 0 and (kind := own_kind(result.dtype)):
        return _core.scalar(operand(native(result, kind)))
    return wrap(result if result.ndim else result[()])


def _has_own_protocol(value: Any) -> bool:
    protocol = getattr(type(value), "__array_ufunc__", np.ndarray.__array_ufunc__)
    return protocol not in (np.ndarray.__array_ufunc__, _array_ufunc)


def _array_ufunc(self: Any, ufunc: np.ufunc, method: str, /, *inputs: Any,
                 out: tuple[Any, ...] = (None,), **options: Any) -> Any:
    if method == "__call__" and out[0] is None and not options and \
            (result := _ufuncs.quickly(ufunc, inputs)) is not NotImplemented:
        return result
    if any(map(_has_own_protocol, inputs + out)):
        return NotImplemented
    result = _ufuncs.apply(ufunc, method, inputs, out[0], **options)
    return finish(result) if out[0] is None else out[0]


def _widened(args: tuple[Any, ...], out: Plain) -> tuple[Any, ...]:
    """A function's arguments, with ours in the type in which to compute `out`."""
    kind = common_kind(*(each for each in args if isinstance(each, (np.ndarray, Scalar, list))))
    wider = _ufuncs.kind_for(kind, out).real
    if wider is kind.real:
        return args
    return tuple(finish(convert(each, wider.complex if np.iscomplexobj(each) else wider))
                 if isinstance(each, (Array, Scalar)) else each for each in args)


def _array_function(self: Any, function: Any, types: Any, args: Any, kwargs: Any) -> Any:
    if not all(issubclass(each, (np.ndarray, Scalar)) for each in types):
        return NotImplemented
    name = f"{function.__module__}.{function.__name__}"
    if function.__module__ == "numpy.lib.recfunctions":
        return function(*unwrap(args), **{key: unwrap(each) for key, each in kwargs.items()})
    if name not in FUNCTIONS:
        raise _ufuncs.refusal(name)
    args, kwargs = _ufuncs.with_out_named(function, args, kwargs)
    out = kwargs.get("out")
    if kwargs.get("device") not in (None, "cpu"):
        raise ValueError(f"the only device is 'cpu', not {kwargs['device']!r}")
    kwargs = {key: each for key, each in kwargs.items() if key not in ("out", "device")}
    if isinstance(out, np.ndarray):
        wide = _widened((*args, *kwargs.values()), out)
        args, kwargs = wide[:len(args)], dict(zip(kwargs, wide[len(args):]))
    result = FUNCTIONS[name](*args, **kwargs)
    if out is None:
        return result
    _ufuncs.check_out(out, np.shape(result))
    _ufuncs.store(np.asarray(result), out)
    return out


def _defers_to(other: Any) -> bool:
    """Whether Python is to try the other operand's method: by NumPy's rules, or for no number."""
    if hasattr(type(other), "__array_ufunc__"):
        return type(other).__array_ufunc__ is None
    return getattr(other, "__array_priority__", 0) > 0 or not is_numeric(other)


def _operator(ufunc: str, reflected: bool = False) -> Callable[[Any, Any], Any]:
    def method(self: Any, other: Any) -> Any:
        return self._operate(ufunc, *((other, self) if reflected else (self, other)))
    return method


def _forwarded(name: str) -> Callable[..., Any]:
    def method(self: Any, *args: Any, **kwargs: Any) -> Any:
        return getattr(np, name)(self, *args, **kwargs)
    method.__name__, method.__doc__ = name, f"The same as numpy.{name}."
    return method


def _element(number: Any) -> Plain:
    """A real scalar, or an array of one real element, as a plain array of no dimensions."""
    element = convert(number)
    if element.size != 1 or kind_of(element).is_complex:
        raise TypeError("only one real element can be converted to a Python number")
    return element.reshape(())


def _value(number: Any, places: Optional[int] = 0) -> Union[Fraction, float]:
    """A number that rounds to so many decimal places as this one does; for None, its own value."""
    return _exact.value_of(_element(number), places)


class _Number:
    """What arrays and scalars share."""

    __slots__ = ()
    _stores_numbers = True  # tells _convert that it need not check how NumPy filled the fields
    __array_ufunc__ = _array_ufunc
    __array_function__ = _array_function

    def _operate(self, ufunc: str, *operands: Any) -> Any:
        """An operator, on whatever the compiled module does not take."""
        if any(each is not self and _defers_to(each) for each in operands):
            return NotImplemented
        if ufunc in ("equal", "not_equal") and isinstance(operands[1], str):
            try:
                operands = self, Scalar(operands[1], common_kind(*operands).dtype)
            except ValueError:
                return NotImplemented
        return getattr(np, ufunc)(*operands)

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
        if (kind := own_kind(array.dtype)) and kind.is_complex:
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

    def __pos__(self: Any) -> Any:
        return np.positive(self)

    def __bool__(self) -> bool:
        return bool(_order.is_nonzero(convert(self)))

    def __float__(self) -> float:
        return float(export(_element(self), np.dtype(float)).item())

    def __complex__(self) -> complex:
        return complex(export(convert(self), np.dtype(complex)).item())

    def __int__(self) -> int:
        return math.trunc(_value(self))

    def __str__(self) -> str:
        return _text.array_str(convert(self))

    def __format__(self, spec: str) -> str:
        if not spec:
            return str(self)
        if np.ndim(np.asarray(self)) or kind_of(convert(self)).is_complex:
            raise TypeError("only one real element takes a format")
        return _text.formatted(_exact.binary_of(convert(self)), spec)


class Array(_core.ArrayBase):
    """An array of an extended type. bc.array, bc.zeros and the like make them."""

    _wrap = staticmethod(wrap)

    def _check_cast(self, parent: "Array") -> None:
        new, old = own_kind(self.dtype), own_kind(parent.dtype)
        if new and old and new is not old:
            raise TypeError(f"NumPy would cast {old.name} to {new.name} field by field, which "
                            "changes the values: use astype or bc.asarray")

    def __setitem__(self, index: Any, values: Any) -> None:
        array = np.asarray(self)
        if isinstance(index, str):
            field = array[index]
            wrap(field)[...] = values
        elif isinstance(index, list) and index and isinstance(index[0], str):
            array[index] = values
        else:
            array[index] = self._elements(values, lambda: np.shape(array[index]))

    def _elements(self, values: Any, target: Optional[Callable[[], tuple[int, ...]]]) -> Any:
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
        """A scalar, which in ddouble is also the tuple (hi, lo)."""
        if own_kind(self.dtype) is DD:
            return Pair(super().item(*args))
        return self.flat[np.arange(self.size).reshape(self.shape).item(*args)]

    def tolist(self) -> Any:
        """Nested lists of what item() gives."""
        if self.ndim == 1 and own_kind(self.dtype) is DD:
            return list(map(Pair, super().tolist()))
        return [each.tolist() for each in self] if self.ndim else self.item()

    def __repr__(self) -> str:
        return _text.array_repr(convert(self))


class Scalar(_core.ScalarBase):
    """One element: Scalar("0.1"), or Scalar(2**200 + 1, bc.fp64x4).

    An element of an array is a copy, so that a[i], a[j] = a[j], a[i] exchanges two. Only setting a
    field, as in a[i]["lo"] = x, reaches the array.
    """

    __slots__ = ()

    def __new__(cls, value: Any = 0, dtype: Optional[DTypeLike] = None) -> Any:
        element = convert(value, None if dtype is None else named_kind(dtype))
        if element.ndim:
            raise TypeError(f"a scalar cannot hold an array of shape {element.shape}")
        return finish(element)

    def __getitem__(self, index: Any) -> Any:
        return wrap(super().__getitem__(index))

    def __setitem__(self, field: Any, value: Any) -> None:
        if isinstance(field, str) and (kind := own_kind(self.dtype)) and kind.is_complex:
            value = convert(value, kind.real)
        for record in self, self.base:
            if isinstance(record, np.void):
                np.void.__setitem__(record, field, value)

    def item(self, *args: Any) -> Any:
        return wrap(np.asarray(self)).item(*args)

    def tolist(self) -> Any:
        return self.item()

    def as_integer_ratio(self) -> tuple[int, int]:
        """The exact value, as for a float."""
        return _value(self, None).as_integer_ratio()

    def _mpmath_(self, precision: int, rounding: str) -> Any:
        """How mpmath converts what it does not know."""
        if _peers.is_in_operator_of_mpmath(sys._getframe()):
            raise TypeError("the scalar's own operator keeps its digits")
        return _exact.for_mpmath(convert(self))[()]

    def __round__(self, places: Optional[int] = None) -> Any:
        if places is None:
            return round(_value(self))
        return Scalar(round(_value(self, places), places), self.dtype)

    def __trunc__(self) -> int:
        return math.trunc(_value(self))

    def __floor__(self) -> int:
        return math.floor(_value(self))

    def __ceil__(self) -> int:
        return math.ceil(_value(self))

    def __hash__(self) -> int:
        """That of every equal number of Python, whose sum for a complex one wraps around."""
        real, imag = (hash(_exact.binary_of(_element(part))) for part in (self.real, self.imag))
        half = 1 << (sys.hash_info.width - 1)
        return (real + sys.hash_info.imag * imag + half) % (2 * half) - half

    def __reduce__(self) -> Any:
        return finish, (convert(self),)

    def __repr__(self) -> str:
        element = convert(self)
        return f"bc.Scalar({_text.readable(element, True)[0]!r}, bc.{kind_of(element).name})"


def _complete() -> None:
    """Gives both classes their shared methods. NumPy lets a scalar type have no second base."""
    shared = {name: each for name, each in vars(_Number).items()
              if name not in ("__module__", "__doc__", "__slots__")}
    shared |= {"__pow__": _operator("power"), "__rpow__": _operator("power", reflected=True)}
    for name in ("argmax argmin argpartition argsort conj conjugate dot mean nonzero ptp put round "
                 "searchsorted std take trace var").split():
        shared[name] = _forwarded(name)
    for name, each in shared.items():
        setattr(Array, name, each)
        setattr(Scalar, name, each)
    for name in "all any max min prod sum".split():
        setattr(Scalar, name, _forwarded(name))
    setattr(Array, "flat", property(Flat, lambda a, x: Flat(a).__setitem__(slice(None), x)))
    setattr(Array, "__imatmul__", lambda a, b: np.matmul(a, b, out=a))
    _core.bind_classes(Array, Scalar)
    Pair.adopt(Scalar)


_complete()
