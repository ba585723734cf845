"""The matrix product."""

import functools
from typing import Any, Optional

import numpy as np

from . import _library
from ._convert import convert
from ._elementwise import constant
from ._types import FLOAT64, ZZ, Kind, Plain, find_kind


@functools.cache
def _scalar(value: int, kind: Kind) -> Any:
    return constant(value, kind).ctypes


def factor(values: Any, kind: Kind) -> Plain:
    """An operand of a product in `kind`. A real product takes narrower arrays as they are."""
    if kind is not ZZ and isinstance(values, np.ndarray):
        if type(values) is np.ndarray and values.dtype == FLOAT64.dtype:
            return values
        return convert(values, find_kind(values.dtype) or kind)
    return convert(values, kind)


def product_shape(a: tuple[int, ...], b: tuple[int, ...]) -> tuple[int, ...]:
    for name, shape in ("a", a), ("b", b):
        if not shape:
            raise ValueError(f"matmul: {name} is a scalar, not a vector or a matrix")
    if a[-1] != b[-2 if len(b) > 1 else 0]:
        raise ValueError(f"matmul: the inner dimensions of shapes {a} and {b} differ")
    stack = a[:-2] if a[:-2] == b[:-2] else np.broadcast_shapes(a[:-2], b[:-2])
    return stack + a[-2:-1] + (b[-1:] if len(b) > 1 else ())


def multiply(a: Plain, b: Plain, kind: Kind, out: Optional[Plain] = None,
             call: str = "gemm") -> Plain:
    """a @ b, in `out` if there is one. That has the product's shape, and may be an operand."""
    if out is None:
        out = np.empty(product_shape(a.shape, b.shape), kind.dtype)
    elif (out.dtype != kind.dtype or not _library.is_addressable(out) or
          np.may_share_memory(out, a) or np.may_share_memory(out, b)):
        out[...] = multiply(a, b, kind, call=call)
        return out
    a, b, c = _library.addressable(a), _library.addressable(b), out
    if b.ndim == 1:
        b, c = b[:, np.newaxis], c[..., np.newaxis]
    if a.ndim == 1:
        a, c = a[np.newaxis, :], c[..., np.newaxis, :]
    if stack := c.shape[:-2]:
        a, b = np.broadcast_to(a, stack + a.shape[-2:]), np.broadcast_to(b, stack + b.shape[-2:])
    _library.call(call, _scalar(1, kind), a, b, _scalar(0, kind), c)
    return out
