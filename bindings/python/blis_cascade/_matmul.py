"""The matrix product."""

import functools
from typing import Any, Optional

import numpy as np

from . import _core, _library
from ._convert import convert
from ._elementwise import cast, constant
from ._types import FLOAT64, Kind, Plain, find_kind, kind_of, widest

_SMALL = 16  # a stack of such matrices gains from having one type


@functools.cache
def _scalar(value: int, kind: Kind) -> Any:
    return constant(value, kind).ctypes


def as_operand(values: Any, kind: Kind) -> Plain:
    """An operand of a product in `kind`. A real product takes narrower arrays as they are."""
    if not kind.is_complex and isinstance(values, np.ndarray):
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


def _multiply_stacks(*arrays: Plain) -> None:
    """One call takes as many of the stack's last axes as a stride describes in all three."""
    stack, kind = arrays[0].shape[:-2], kind_of(arrays[0])
    outer = len(stack) - 1
    while outer and all(each.strides[outer - 1] == each.strides[outer] * stack[outer]
                        for each in arrays):
        outer -= 1
    for index in np.ndindex(stack[:outer]):
        a, b, c = (_library.flattened(each[index]) for each in arrays)
        _library.call_stack("gemm", _scalar(1, kind), a, b, _scalar(0, kind), c)


def multiply(a: Plain, b: Plain, kind: Kind, out: Optional[Plain] = None,
             call: str = "gemm") -> Plain:
    """a @ b, in `out` if there is one. That has the product's shape, and may be an operand."""
    if out is None:
        out = np.empty(product_shape(a.shape, b.shape), kind.dtype)
    elif (out.dtype != kind.dtype or not _core.is_addressable(out, out.itemsize) or
          np.may_share_memory(out, a) or np.may_share_memory(out, b)):
        out[...] = multiply(a, b, kind, call=call)
        return out
    kinds = {kind_of(a), kind_of(b), kind}
    if any(each.is_big for each in kinds):  # whose products have one type
        common = widest(kinds)
        a, b = cast(a, common), cast(b, common)
        if common is not kind:
            out[...] = cast(multiply(a, b, common), kind)
            return out
    a, b, c = _library.addressable(a), _library.addressable(b), out
    if b.ndim == 1:
        b, c = b[:, np.newaxis], c[..., np.newaxis]
    if a.ndim == 1:
        a, c = a[np.newaxis, :], c[..., np.newaxis, :]
    stack = c.shape[:-2]
    if stack and call == "gemm" and max(a.shape[-2:] + b.shape[-1:]) <= _SMALL:
        a, b = (cast(each, kind) if kind_of(each) is FLOAT64 else each for each in (a, b))
    if stack:
        a, b = np.broadcast_to(a, stack + a.shape[-2:]), np.broadcast_to(b, stack + b.shape[-2:])
    if stack and call == "gemm" and kind_of(a) is kind_of(b) is kind:
        _multiply_stacks(a, b, c)
    else:
        _library.call(call, _scalar(1, kind), a, b, _scalar(0, kind), c)
    return out
