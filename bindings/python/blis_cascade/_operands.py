"""The way of matrices into the functions of bc.linalg, and of results out of them."""

from typing import Any, Callable

import numpy as np
from numpy.linalg import LinAlgError

from ._arrays import alike, asarray
from ._convert import foreign_dtype
from ._ndarray import finish, unwrap, wrap
from ._types import Plain, kind_of


class LinAlgWarning(RuntimeWarning):
    """No digit of a result can be trusted."""

    __module__ = "blis_cascade.linalg"


def matrices(a: Any, square: bool = False) -> Any:
    """A caller's matrix, or stack of them, as a plain array of an extended type."""
    array = unwrap(asarray(a))
    if array.ndim < 2:
        raise LinAlgError(f"{array.ndim}-dimensional array given. It must have at least two")
    if square and array.shape[-2] != array.shape[-1]:
        raise LinAlgError(f"The last 2 dimensions must be square, but the shape is {array.shape}")
    return array


def returned(result: Any, *arguments: Any) -> Any:
    """A result as an Array or a Scalar, or in another package's dtype if an argument has that."""
    array = np.asarray(result)
    dtype = foreign_dtype(kind_of(array), *arguments)
    return finish(array) if dtype is None else array.view(dtype)[()]


def adjoint(a: Any) -> Any:
    return wrap(a).swapaxes(-2, -1).conj()


def mirrored(a: Plain) -> Any:
    """The Hermitian matrices that have these lower triangles."""
    return unwrap(np.where(np.tri(a.shape[-1], dtype=bool), wrap(a), adjoint(a)))


def solved(name: str, a: Any, b: Any, method: Callable[[Plain, Plain], Plain]) -> Any:
    """x for a square a. A stack of vectors is told from a matrix as this NumPy's solve does it."""
    left, right = unwrap(alike(a, b))
    left = matrices(wrap(left), square=True)
    is_vector = right.ndim == 1 or (np.__version__.startswith("1.") and right.ndim == left.ndim - 1)
    columns = right[..., np.newaxis] if is_vector else right
    if columns.shape[-2:-1] != left.shape[-1:]:
        raise ValueError(f"{name}: the shapes {left.shape} and {right.shape} do not agree")
    x = method(left, columns)
    return returned(x[..., 0] if is_vector else x, a, b)
