"""The matrix product."""

from typing import Any, Optional

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _library
from ._arrays import Array, ddouble, exact_float64

_ONE = _library.Pair(1, 0)
_ZERO = _library.Pair(0, 0)


def _is_addressable(array: NDArray[Any]) -> bool:
    """Whether the library, whose strides count elements, can use the array where it is."""
    return array.flags.aligned and all(stride % array.itemsize == 0 for stride in array.strides)


def _operand(name: str, values: ArrayLike) -> NDArray[Any]:
    array = np.asarray(values)
    if array.dtype != ddouble:
        array = exact_float64(array)
    if array.ndim == 0:
        raise ValueError(f"matmul: {name} is a scalar, not a vector or a matrix")
    return array if _is_addressable(array) else array.copy()


def _result_shape(a: tuple[int, ...], b: tuple[int, ...]) -> tuple[int, ...]:
    if a[-1] != b[-2 if len(b) > 1 else 0]:
        raise ValueError(f"matmul: the inner dimensions of shapes {a} and {b} differ")
    return np.broadcast_shapes(a[:-2], b[:-2]) + a[-2:-1] + (b[-1:] if len(b) > 1 else ())


def _check_out(out: Array, shape: tuple[int, ...]) -> None:
    if not isinstance(out, np.ndarray) or out.dtype != ddouble:
        raise TypeError("matmul: out must be an array of ddouble")
    if out.shape != shape:
        raise ValueError(f"matmul: out has shape {out.shape}, but the product has {shape}")
    if not out.flags.writeable:
        raise ValueError("matmul: out is read-only")


def _address_and_strides(matrix: NDArray[Any]) -> tuple[int, ...]:
    return (matrix.ctypes.data, *(stride // matrix.itemsize for stride in matrix.strides))


def _multiply(a: NDArray[Any], b: NDArray[Any], c: Array) -> None:
    """c := a @ b, for addressable arrays whose shapes agree."""
    if b.ndim == 1:
        b, c = b[:, np.newaxis], c[..., np.newaxis]
    if a.ndim == 1:
        a, c = a[np.newaxis, :], c[..., np.newaxis, :]
    stack = c.shape[:-2]
    a, b = np.broadcast_to(a, stack + a.shape[-2:]), np.broadcast_to(b, stack + b.shape[-2:])
    gemm = _library.gemm[a.dtype == ddouble, b.dtype == ddouble]
    for index in np.ndindex(stack):
        error = gemm(_library.NO_TRANSPOSE, _library.NO_TRANSPOSE, *c.shape[-2:], a.shape[-1],
                     _ONE, *_address_and_strides(a[index]), *_address_and_strides(b[index]),
                     _ZERO, *_address_and_strides(c[index]))
        if error != _library.SUCCESS:
            raise ValueError("matmul: the strides make entries of out overlap, or offsets overflow "
                             f"(BLIS error {error})")


def matmul(a: ArrayLike, b: ArrayLike, out: Optional[Array] = None) -> Array:
    """The product in double-double, with numpy.matmul's rules for vectors and stacks.

    Each operand is an array of ddouble or of float64, or something that converts exactly to
    float64. Transposed, sliced, reversed and broadcast views are used in place. The result goes
    to `out` if that is given, which may be one of the operands.
    """
    left, right = _operand("a", a), _operand("b", b)
    shape = _result_shape(left.shape, right.shape)
    if out is None:
        out = np.empty(shape, ddouble)
    _check_out(out, shape)
    if _is_addressable(out) and not any(np.may_share_memory(out, x) for x in (left, right)):
        _multiply(left, right, out)
    else:
        out[...] = matmul(left, right)
    return out
