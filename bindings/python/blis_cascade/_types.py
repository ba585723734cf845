"""The element types: their dtypes, and which of them holds a mixture."""

from dataclasses import dataclass
from typing import Any, Iterable, Optional

import numpy as np
from numpy.typing import DTypeLike, NDArray

# A numpy.ndarray itself. The modules below _ndarray take and give these, with a Kind's own dtype.
Plain = NDArray[Any]


def _sum_of(*parts: str) -> np.dtype[np.void]:
    return np.dtype([(part, np.float64) for part in parts], align=True)


ddouble = _sum_of("hi", "lo")
ddcomplex = np.dtype([("real", ddouble), ("imag", ddouble)], align=True)
fp64x3 = _sum_of("part0", "part1", "part2")
fp64x4 = _sum_of("part0", "part1", "part2", "part3")
# No other type has one field, so NumPy cannot mistake the bytes for the parts of another.
binary128 = np.dtype([("bits", "V16")])


@dataclass(frozen=True, eq=False)
class Kind:
    """An element type of the library."""

    name: str
    dtype: np.dtype[Any]
    prefix: str  # of its typed calls
    code: int  # its casc_dt_t
    bits: int

    @property
    def real(self) -> "Kind":
        return DD if self is ZZ else self


FLOAT64 = Kind("float64", np.dtype(np.float64), "d", 1, 53)
DD = Kind("ddouble", ddouble, "dd", 2, 106)
ZZ = Kind("ddcomplex", ddcomplex, "zz", 3, 106)
Q = Kind("binary128", binary128, "q", 4, 113)
TD = Kind("fp64x3", fp64x3, "td", 5, 156)
QD = Kind("fp64x4", fp64x4, "qd", 6, 208)

EXTENDED = (DD, ZZ, Q, TD, QD)
_BY_FIELDS = {kind.dtype.names: kind for kind in (FLOAT64, *EXTENDED)}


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
    kind = _BY_FIELDS.get(dtype.names)
    if kind and (dtype is kind.dtype or dtype.newbyteorder("=") == kind.dtype):
        return kind
    return None


def own_kind(dtype: np.dtype[Any]) -> Optional[Kind]:
    """The same, but not for a foreign dtype."""
    return find_kind(dtype) if dtype.names else None


def kind_of(array: Plain) -> Kind:
    """That of an array which has been converted already."""
    return _BY_FIELDS[array.dtype.names]


def named_kind(dtype: DTypeLike) -> Kind:
    """That of a caller's argument `dtype`."""
    kind = find_kind(np.dtype(dtype))
    if kind is None:
        names = ", ".join(f"bc.{each.name}" for each in EXTENDED)
        raise TypeError(f"dtype must be one of {names}, not {np.dtype(dtype)}")
    return kind


def widest(kinds: Iterable[Kind]) -> Kind:
    """The type of a result. Every other is as good as ddouble, but only fp64x4 as another."""
    others = set(kinds) - {DD}
    if others == {TD, QD}:
        return QD
    if len(others) > 1:
        names = " and ".join(sorted(kind.name for kind in others))
        raise TypeError(f"no type holds the values of {names}: convert one with astype")
    return others.pop() if others else DD


def raw(array: Plain) -> Plain:
    """A view of each element as bytes, which NumPy copies several times faster than fields."""
    return array.view(f"V{array.itemsize}")


def words(array: Plain, dtype: DTypeLike = np.float64) -> Plain:
    """A view with one more axis, along the 8-byte words of each element."""
    return array[..., np.newaxis].view(dtype)
