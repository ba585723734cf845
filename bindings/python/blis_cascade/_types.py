"""The element types: their dtypes, and which of them holds a mixture."""

import ctypes
import operator
import re
from dataclasses import dataclass
from typing import Any, Iterable, Optional

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core
from ._loader import blis_mpfr

# A numpy.ndarray itself. The modules below _ndarray take and give these, with a Kind's own dtype.
Plain = NDArray[Any]

_BIG_BITS = range(64, 65536 + 1)  # from casc_floats.h


def _sum_of(*parts: str) -> np.dtype[np.void]:
    return np.dtype([(part, np.float64) for part in parts], align=True)


def _complex_over(real: np.dtype[np.void]) -> np.dtype[np.void]:
    return np.dtype([("real", real), ("imag", real)], align=True)


ddouble = _sum_of("hi", "lo")
fp64x3 = _sum_of("part0", "part1", "part2")
fp64x4 = _sum_of("part0", "part1", "part2", "part3")
# No other type has one field, so NumPy cannot mistake the bytes for the parts of another.
binary128 = np.dtype([("bits", "V16")])
ddcomplex, qcomplex, tdcomplex, qdcomplex = map(_complex_over, (ddouble, binary128, fp64x3, fp64x4))


@dataclass(frozen=True, eq=False)
class Kind:
    """An element type of the library."""

    name: str
    dtype: np.dtype[Any]
    prefix: str  # of its typed calls; a bigfloat has none
    code: int  # its casc_dt_t
    bits: int
    of_parts: Optional["Kind"] = None  # if it is complex, the type of its two parts

    def __post_init__(self) -> None:
        _core.add_kind(self.code, self.real.code, self.dtype.itemsize, self.bits, self.dtype)

    @property
    def is_complex(self) -> bool:
        return self.of_parts is not None

    @property
    def is_big(self) -> bool:
        """Whether it is a bigfloat or a bigcomplex."""
        return not self.prefix

    @property
    def real(self) -> "Kind":
        return self.of_parts or self

    @property
    def complex(self) -> "Kind":
        return _COMPLEX_OVER[self.real]


FLOAT64 = Kind("float64", np.dtype(np.float64), "d", 1, 53)
# It only stands for ordinary complex numbers in a mixture, and never reaches the library.
COMPLEX128 = Kind("complex128", np.dtype(np.complex128), "z", 0, 53, FLOAT64)
DD = Kind("ddouble", ddouble, "dd", 2, 106)
Q = Kind("binary128", binary128, "q", 4, 113)
TD = Kind("fp64x3", fp64x3, "td", 5, 156)
QD = Kind("fp64x4", fp64x4, "qd", 6, 208)
_COMPLEX_OVER = {real: Kind(name, dtype, prefix, code, real.bits, real)
                 for real, name, dtype, prefix, code in [(DD, "ddcomplex", ddcomplex, "zz", 3),
                                                         (Q, "qcomplex", qcomplex, "w", 7),
                                                         (TD, "tdcomplex", tdcomplex, "ztd", 8),
                                                         (QD, "qdcomplex", qdcomplex, "zqd", 9)]}

_FIXED = (*_COMPLEX_OVER, *_COMPLEX_OVER.values())
_BY_FIELDS = {kind.dtype.names: kind for kind in (FLOAT64, *_COMPLEX_OVER)}


def _big_kind(bits: int) -> Kind:
    """bigfloat(bits), which joins the tables at its first use. Of two threads, the first wins."""
    fields = "kind", "exp", f"limbs{bits}"  # saved arrays have these names
    if fields not in _BY_FIELDS:
        dtype = np.dtype([(fields[0], np.int64), (fields[1], np.int64),
                          (fields[2], np.uint64, (-(-bits // 64),))], align=True)
        codes = [blis_mpfr().bli_mpfr_float_type(ctypes.c_long(bits), ctypes.c_bool(is_complex))
                 for is_complex in (False, True)]
        real = Kind(f"bigfloat({bits})", dtype, "", codes[0], bits)
        _COMPLEX_OVER[real] = Kind(f"bigcomplex({bits})", _complex_over(dtype), "", codes[1], bits,
                                   real)
        _BY_FIELDS.setdefault(fields, real)
    return _BY_FIELDS[fields]


def bigfloat(bits: int) -> np.dtype[np.void]:
    """The dtype of binary floats that have from 64 to 65536 bits, and exponents up to 2**62."""
    bits = operator.index(bits)
    if bits not in _BIG_BITS:
        raise ValueError(f"the bits must be from {_BIG_BITS[0]} to {_BIG_BITS[-1]}, not {bits}")
    return _big_kind(bits).dtype


def bigcomplex(bits: int) -> np.dtype[np.void]:
    """The dtype of complex numbers whose parts are each a bigfloat(bits)."""
    return _BY_FIELDS[bigfloat(bits).names].complex.dtype


def _real_by_fields(names: Optional[tuple[str, ...]]) -> Optional[Kind]:
    if not names:
        return None
    if names in _BY_FIELDS:
        return _BY_FIELDS[names]
    match = re.fullmatch(r"kind exp limbs([0-9]{2,5})", " ".join(names))
    return _big_kind(int(match[1])) if match and int(match[1]) in _BIG_BITS else None


def _by_fields(dtype: np.dtype[Any]) -> Optional[Kind]:
    if dtype.names != ("real", "imag"):
        return _real_by_fields(dtype.names)
    real = _real_by_fields(dtype["real"].names)
    return real.complex if real else None


def _foreign_kind(dtype: np.dtype[Any]) -> Optional[Kind]:
    """The dtypes of xprec and numpy-quaddtype are known by name, so that neither is imported."""
    if dtype.type.__name__ == "ddouble" and dtype.itemsize == 16:
        return DD
    if type(dtype).__name__ != "QuadPrecDType":
        return None
    if "sleef" not in repr(dtype):
        raise TypeError(f"{dtype!r} is not binary128: convert it with "
                        "astype(QuadPrecDType(backend='sleef'))")
    return Q


def find_kind(dtype: np.dtype[Any]) -> Optional[Kind]:
    """The extended type that a dtype stores, if any: ours in any byte order, or a foreign one."""
    if dtype.names is None:
        return _foreign_kind(dtype)
    kind = _by_fields(dtype)
    if kind and (dtype is kind.dtype or dtype.newbyteorder("=") == kind.dtype):
        return kind
    return None


def own_kind(dtype: np.dtype[Any]) -> Optional[Kind]:
    """As find_kind, but None for another package's dtype."""
    return find_kind(dtype) if dtype.names else None


def kind_of(array: Plain) -> Kind:
    """The type of an array that `convert` has returned. Nothing is checked."""
    return _BY_FIELDS.get(array.dtype.names) or _BY_FIELDS[array.dtype["real"].names].complex


def named_kind(dtype: DTypeLike) -> Kind:
    """The type that a caller's argument `dtype` names, which must be an extended one."""
    kind = None if dtype is bigfloat or dtype is bigcomplex else find_kind(np.dtype(dtype))
    if kind is None:
        names = ", ".join(f"bc.{each.name}" for each in _FIXED)
        raise TypeError(f"dtype must be one of {names}, bc.bigfloat(bits) or bc.bigcomplex(bits), "
                        f"not {dtype if callable(dtype) else np.dtype(dtype)}")
    return kind


def widest(kinds: Iterable[Kind]) -> Kind:
    """The type of a result, which is at least ddouble, and complex if any of these is.

    With a bigfloat among them it is the bigfloat that has the most bits of any. binary128 mixes
    with neither fp64x3 nor fp64x4, since it has more range than they have, and fewer bits.
    """
    given = set(kinds)
    others = {kind.real for kind in given} - {FLOAT64, DD}
    if any(kind.is_big for kind in others):
        others = {_big_kind(max(kind.bits for kind in given))}
    if others == {TD, QD}:
        others = {QD}
    if len(others) > 1:
        names = " and ".join(sorted(kind.name for kind in given if kind.real in others))
        raise TypeError(f"no type holds the values of {names}: convert one with astype")
    real = others.pop() if others else DD
    return real.complex if any(kind.is_complex for kind in given) else real


def raw(array: Plain) -> Plain:
    """A view of each element as bytes, which NumPy copies several times faster than fields."""
    return array.view(f"V{array.itemsize}")


def limbs(array: Plain, dtype: DTypeLike = np.float64) -> Plain:
    """A view of sums of doubles with one more axis, along the doubles of each element."""
    return array[..., np.newaxis].view(dtype)
