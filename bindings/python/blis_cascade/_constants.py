"""The limits of each type, and pi."""

import functools
import math
import sys
from typing import Any

from numpy.typing import DTypeLike

from ._dyadic import Dyadic
from ._layout import LARGEST_EXP
from ._ndarray import Scalar
from ._types import Q, ddouble, named_kind


class finfo:
    """numpy.finfo. A complex type has the limits of its parts.

    In a sum of doubles, `smallest_normal` is the least number that has all the type's bits.
    """

    def __init__(self, dtype: Any) -> None:
        kind = named_kind(getattr(dtype, "dtype", dtype)).real
        self.dtype, self.bits, self.nmant = kind.dtype, 8 * kind.dtype.itemsize, kind.bits - 1
        self.machep, self.negep = 1 - kind.bits, -kind.bits
        self.precision = int(self.nmant * math.log10(2))
        if kind.is_big or kind is Q:
            self.maxexp, self.minexp = (16384, -16382) if kind is Q else (LARGEST_EXP, -2**62)
            largest = Dyadic(2**kind.bits - 1, self.maxexp - kind.bits)
            least = self.minexp - self.nmant * (kind is Q)
        else:
            self.maxexp, self.minexp, least = 1024, -1074 + self.nmant, -1074
            largest = sum((Dyadic.of(math.ldexp(sys.float_info.max, -54 * i))
                           for i in range(self.bits // 64)), Dyadic(0))
        self.eps, self.epsneg, self.smallest_normal, self.smallest_subnormal = (
            Scalar(Dyadic(1, each), kind.dtype)
            for each in (self.machep, self.negep, self.minexp, least))
        self.tiny = self.smallest_normal
        self.max, self.min = Scalar(largest, kind.dtype), Scalar(-largest, kind.dtype)
        self.resolution = Scalar(f"1e-{self.precision}", kind.dtype)

    def __repr__(self) -> str:
        return (f"finfo(resolution=1e-{self.precision}, max={self.max:.6e}, "
                f"dtype=bc.{named_kind(self.dtype).name})")


def _arctangent_of_reciprocal(n: int, one: int) -> int:
    """Times `one`, with an error below 2 for each term."""
    total, power, odd = 0, one // n, 1
    while power:
        total += power // odd if odd % 4 == 1 else -(power // odd)
        power, odd = power // (n * n), odd + 2
    return total


@functools.cache
def _pi(bits: int) -> Dyadic:
    """By Machin's formula, which loses under 20 of these bits."""
    one = 1 << bits
    return Dyadic(16 * _arctangent_of_reciprocal(5, one) - 4 * _arctangent_of_reciprocal(239, one),
                  -bits)


def pi(dtype: DTypeLike = ddouble) -> Any:
    """The nearest scalar to pi."""
    return Scalar(_pi(named_kind(dtype).bits + 128), dtype)
