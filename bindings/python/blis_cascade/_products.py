"""bc.matmul and bc.matmul_cr, and NumPy's other products."""

from typing import Any, Optional

import numpy as np

from . import _core, _matmul
from ._arrays import alike, asarray
from ._convert import common_kind, convert, exact_float64, foreign_dtype, is_extended, unmasked
from ._ndarray import finish, register, wrap
from ._types import FLOAT64, Kind, Plain, find_kind, widest


def _target(out: Any, shape: tuple[int, ...], kind: Kind) -> Plain:
    target = unmasked(out)
    if target.shape != shape:
        raise ValueError(f"matmul: out has shape {out.shape}, but the product has {shape}")
    if not target.flags.writeable:
        raise ValueError("matmul: out is read-only")
    return target if target.dtype.names or kind is FLOAT64 else target.view(kind.dtype)


def matmul(a: Any, b: Any, out: Any = None) -> Any:
    """The product in extended precision, with numpy.matmul's rules for vectors and stacks.

    Each operand has an extended type, or converts exactly to float64; none is ever rounded. The
    product has the wider type, or ddouble, or that of `out`, which may be one of the operands.
    Transposed, sliced, reversed and broadcast views are used in place, and so are the arrays of
    numpy-quaddtype and xprec, whose dtype the product then has.
    """
    if out is None and (product := _core.matmul_quickly(a, b)) is not NotImplemented:
        return product if product.ndim else asarray(product)
    kinds = [common_kind(each) if is_extended(each) else None for each in (a, b)]
    is_complex = any(own.is_complex for own in kinds if own)
    if is_complex:
        left, right = (convert(each, own.complex if own else common_kind(a, b))
                       for each, own in zip((a, b), kinds))
    else:
        left, right = (convert(each, own) if own else exact_float64(each)
                       for each, own in zip((a, b), kinds))
    shape = _matmul.product_shape(left.shape, right.shape)
    if out is None:
        kind = widest(filter(None, kinds))
        product, dtype = _matmul.multiply(left, right, kind), foreign_dtype(kind, a, b)
        return wrap(product) if dtype is None else product.view(dtype)
    stored = find_kind(out.dtype) if isinstance(out, np.ndarray) else None
    if not stored:
        raise TypeError("matmul: out must be an array of ddouble or another extended type")
    if stored.is_complex != is_complex:
        raise TypeError("matmul: out must be complex if and only if an operand is")
    _matmul.multiply(left, right, stored, _target(out, shape, stored))
    return out


def matmul_cr(a: Any, b: Any, out: Any = None) -> Any:
    """numpy.matmul in float64, with each entry the exact one rounded once, on any machine."""
    left, right = exact_float64(a), exact_float64(b)
    if out is None:
        return _matmul.multiply(left, right, FLOAT64, call="gemm_cr")[()]
    if not isinstance(out, np.ndarray) or out.dtype.type is not np.float64:
        raise TypeError("matmul_cr: out must be an array of float64")
    shape = _matmul.product_shape(left.shape, right.shape)
    _matmul.multiply(left, right, FLOAT64, _target(out, shape, FLOAT64), "gemm_cr")
    return out


def tensordot(a: Any, b: Any, axes: Any = 2) -> Any:
    kind = common_kind(a, b)
    left, right = _matmul.as_operand(a, kind), _matmul.as_operand(b, kind)
    summed = (range(-axes, 0), range(axes)) if isinstance(axes, (int, np.integer)) else axes
    left_axes, right_axes = (np.atleast_1d(each).astype(int).tolist() for each in summed)
    count = len(left_axes)
    left = np.moveaxis(left, left_axes, range(-count, 0))
    right = np.moveaxis(right, right_axes, range(len(right_axes)))
    rows, inner, columns = (left.shape[:left.ndim - count], right.shape[:len(right_axes)],
                            right.shape[count:])
    if left.shape[len(rows):] != inner:
        raise ValueError(f"the axes to be summed have shapes {left.shape[len(rows):]} and {inner}")
    m, k, n = (int(np.prod(each)) for each in (rows, inner, columns))
    product = _matmul.multiply(left.reshape(m, k), right.reshape(k, n), kind)
    return finish(product.reshape(rows + columns))


def _contracted(a: Any, b: Any, axis_of_b: int) -> Any:
    a, b = alike(a, b)
    return tensordot(a, b, (-1, max(axis_of_b, -b.ndim))) if a.ndim and b.ndim else a * b


def dot(a: Any, b: Any) -> Any:
    product = _core.matmul_quickly(a, b)
    return _contracted(a, b, -2) if product is NotImplemented else product


def inner(a: Any, b: Any) -> Any:
    return _contracted(a, b, -1)


def vdot(a: Any, b: Any) -> Any:
    a, b = alike(a, b)
    return a.ravel().conj() @ b.ravel()


def outer(a: Any, b: Any) -> Any:
    a, b = alike(a, b)
    return a.reshape(-1, 1) * b.ravel()


def kron(a: Any, b: Any) -> Any:
    a, b = alike(a, b)
    count = max(a.ndim, b.ndim)
    a, b = (each[(np.newaxis,) * (count - each.ndim)] for each in (a, b))
    blocks = (np.expand_dims(a, tuple(range(1, 2 * count, 2))) *
              np.expand_dims(b, tuple(range(0, 2 * count, 2))))
    return blocks.reshape([m * n for m, n in zip(a.shape, b.shape)])


def cross(a: Any, b: Any, axisa: int = -1, axisb: int = -1, axisc: int = -1,
          axis: Optional[int] = None) -> Any:
    if axis is not None:
        axisa = axisb = axisc = axis
    a, b = (np.moveaxis(each, place, -1) for each, place in zip(alike(a, b), (axisa, axisb)))
    if {a.shape[-1], b.shape[-1]} - {2, 3}:
        raise ValueError(f"cross: the vectors have {a.shape[-1]} and {b.shape[-1]} elements, "
                         "and must have 2 or 3")
    if a.shape[-1] == b.shape[-1] == 2:
        return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
    a, b = (np.pad(each, [(0, 0)] * (each.ndim - 1) + [(0, 3 - each.shape[-1])]) for each in (a, b))
    after, before = [1, 2, 0], [2, 0, 1]
    return np.moveaxis(a[..., after] * b[..., before] - a[..., before] * b[..., after], -1, axisc)


register(cross, dot, inner, kron, outer, tensordot, vdot)
