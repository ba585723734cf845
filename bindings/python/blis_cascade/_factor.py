"""The library's solvers, on stacks of matrices. No argument is changed."""

import ctypes
from typing import Any, Callable, Optional

import numpy as np
from numpy.linalg import LinAlgError

from . import _library, _scaling
from ._elementwise import constant
from ._library import LOWER, UPPER, addressable, flattened
from ._order import is_finite
from ._types import Plain, kind_of, raw

_NOT_FINITE = "Array must not contain infs or NaNs"
_EQUILIBRATED = _library.with_options(equilibrated_rcond=True)


def finite(a: Plain) -> Plain:
    """The array, made addressable. Raises for Inf or NaN, of which the library would print."""
    if not is_finite(a).all():
        raise LinAlgError(_NOT_FINITE)
    return addressable(a)


def _solver(failure: str, name: str, *arguments: Any, **keywords: Any) -> None:
    if not _library.call(name, *arguments, **keywords):
        raise LinAlgError(failure)


def _on_stack(failure: str, name: str, a: Plain, *others: Any, **keywords: Any) -> None:
    """Calls bli_casc_NAME_stack, with `info` after these arguments. Outputs must be contiguous.

    If a matrix fails, it raises LinAlgError with the message `failure`, unless that is empty.
    """
    stacks = [addressable(flattened(each)) if isinstance(each, np.ndarray) else each
              for each in (a, *others)]
    info = np.zeros(len(stacks[0]), _library.Dim)
    if _library.call_stack(name, *stacks, info.ctypes, **keywords):
        return
    if (info == _library.NO_MEMORY_FOR_ONE).any():
        raise MemoryError(f"{name}: there is no memory for its workspace")
    if np.isin(info, _library.NOT_FINITE).any():
        raise LinAlgError(_NOT_FINITE)
    if failure:
        raise LinAlgError(failure)


def _copy(a: Plain) -> Plain:
    """A copy in C's order."""
    return np.array(raw(a), order="C").view(a.dtype)


def triangle(a: Plain, upper: bool) -> Plain:
    return finite(np.triu(a) if upper else np.tril(a))


def _new(like: Plain, m: int, n: int, real: bool = False) -> Plain:
    kind = kind_of(like)
    return np.zeros((*like.shape[:-2], m, n), (kind.real if real else kind).dtype)


def identity(like: Plain, m: int, n: int) -> Plain:
    """One for each matrix of a stack."""
    result = _new(like, m, n)
    result[..., np.eye(m, n, dtype=bool)] = constant(1, kind_of(like))
    return result


def _solve_one(a: Plain, x: Plain) -> tuple[float, int]:
    fraction, exponent = ctypes.c_double(1), ctypes.c_int64()
    extras = _library.with_options(equilibrated_rcond=True, rcond_exponent=ctypes.pointer(exponent))
    _solver("Singular matrix", "gesv", a, x, ctypes.byref(fraction), None, extras=extras)
    return fraction.value, exponent.value


def solve(a: Plain, b: Plain) -> tuple[Plain, float, int]:
    """X, and the least reciprocal condition number in the stack, as a double and its power of two.

    The number is that of a matrix whose rows and columns are scaled to reach 1.
    """
    stack = np.broadcast_shapes(a.shape[:-2], b.shape[:-2])
    x, rcond = _copy(np.broadcast_to(b, stack + b.shape[-2:])), np.ones(stack)
    if kind_of(a).is_big:  # the call on stacks has only doubles for rcond
        a, x = np.broadcast_to(finite(a), stack + a.shape[-2:]), finite(x)
        sizes = [_solve_one(a[index], x[index]) for index in np.ndindex(stack)]
        return x, *min(sizes, key=lambda size: (size[0] > 0, size[::-1]), default=(1.0, 0))
    _on_stack("Singular matrix", "gesv", np.broadcast_to(a, stack + a.shape[-2:]), x, rcond.ctypes,
              extras=_EQUILIBRATED)
    return x, float(rcond.min(initial=1)), 0


def least_squares(a: Plain, b: Plain, cutoff: Optional[Plain]) -> tuple[Plain, int, Plain]:
    """X, the rank and the singular values, for one matrix."""
    x, s, rank = _new(a, a.shape[1], b.shape[1]), _new(a, min(a.shape), 1, True), _library.Dim()
    asked = _library.Rank(None if cutoff is None else finite(cutoff).ctypes.data, True,
                          ctypes.pointer(rank), ctypes.pointer(_library.view_of(s)))
    _solver("SVD did not converge", "gelss", finite(a), finite(b), x, ctypes.byref(asked))
    return x, rank.value, s[:, 0]


def cholesky(a: Plain, upper: bool) -> Plain:
    factor = triangle(a, upper)
    # Row and column i are raised alike if their squares would underflow.
    exps = _scaling.exponents(factor.diagonal(0, -2, -1))
    halves = np.where(np.isfinite(exps) & (exps < -_scaling.limit(a) / 2), exps, 0) // 2
    rows, columns = halves[..., np.newaxis], halves[..., np.newaxis, :]
    factor = _copy(_scaling.scaled(factor, -rows - columns))
    _on_stack("Matrix is not positive definite", "potrf", factor, uplo=UPPER if upper else LOWER)
    return _scaling.scaled(factor, columns if upper else rows)


def lu(a: Plain) -> tuple[Plain, Plain]:
    """L and U in PA = LU, and the row with which each was exchanged."""
    factors, rows = _copy(a), np.zeros((*a.shape[:-2], min(a.shape[-2:])), _library.Dim)
    _on_stack("", "getrf", factors, rows.ctypes)  # it goes past a zero pivot
    return factors, rows


def solve_factored(name: str, a: Plain, b: Plain, uplo: int = _library.DENSE,
                   trans: int = _library.NO_TRANSPOSE, rows: Optional[Plain] = None) -> Plain:
    """By getrs, potrs or trsm, for each matrix of a stack."""
    stack = np.broadcast_shapes(a.shape[:-2], b.shape[:-2])
    a, x = np.broadcast_to(a, stack + a.shape[-2:]), _copy(np.broadcast_to(b, stack + b.shape[-2:]))
    before = (_library.LEFT, constant(1, kind_of(a)).ctypes) if name == "trsm" else ()
    for index in np.ndindex(stack):
        factors = addressable(a[index])
        pivots = () if rows is None else (np.array(
            np.broadcast_to(rows, a.shape[:-1])[index], _library.Dim).ctypes,)
        _library.call(name, *before, ctypes.byref(_library.view_of(factors, uplo, trans)), *pivots,
                      x[index])
    return x


def reflectors(a: Plain) -> tuple[Plain, Plain]:
    """R with the reflectors below it, and a column of their factors tau."""
    factors, tau = finite(a).copy(), _new(a, min(a.shape[-2:]), 1)
    _solver("QR factorization failed", "geqrf", factors, tau)
    return factors, tau


def orthogonal(factors: Plain, tau: Plain, columns: int) -> Plain:
    """The first columns of the product of those reflectors."""
    q = identity(factors, factors.shape[-2], columns)
    _solver("QR factorization failed", "ormqr", _library.LEFT, factors[..., :tau.shape[-2]], tau, q)
    return q


def eigen(a: Plain, upper: bool, vectors: bool) -> tuple[Plain, Plain]:
    """The eigenvalues, and a matrix that has the vectors if they are wanted."""
    n = a.shape[-1]
    w, v = _new(a, n, 1, real=True), _new(a, n, n * vectors)
    _on_stack("Eigenvalues did not converge", "syev", a, w, v if vectors else None,
              uplo=UPPER if upper else LOWER)
    return w[..., 0], v


def definite_pair(a: Plain, b: Plain, upper: bool, vectors: bool) -> tuple[Plain, Plain]:
    """As `eigen`, for a v = w b v."""
    a, b = np.broadcast_arrays(triangle(a, upper), triangle(b, upper))
    n = a.shape[-1]
    w, v = _new(a, n, 1, real=True), _new(a, n, n * vectors)
    _solver("b is not positive definite", "sygv", a, b, w, v if vectors else None, None,
            uplo=UPPER if upper else LOWER)
    return w[..., 0], v


def any_eigen(a: Plain, vectors: bool) -> tuple[Plain, Plain]:
    """As `eigen`, for a matrix that need not be Hermitian. Both results are complex."""
    w, v = (np.zeros((*a.shape[:-1], n), kind_of(a).complex.dtype)
            for n in (1, a.shape[-1] * vectors))
    _solver("Eigenvalues did not converge", "geev", finite(a), w, None, v if vectors else None,
            None)
    return w[..., 0], v


def schur(a: Plain, is_chosen: Optional[Callable[[Plain], bool]]) -> tuple[Plain, Plain, Plain]:
    """T, Z and the eigenvalues."""
    t, z, dtype = _copy(a), _copy(a), kind_of(a).complex.dtype
    w = np.zeros((*a.shape[:-1], 1), dtype)
    errors: list[BaseException] = []

    def choose(context: int, at: int) -> bool:
        try:
            value = np.frombuffer(ctypes.string_at(at, dtype.itemsize), dtype).reshape(())
            return is_chosen is not None and not errors and is_chosen(value)
        except BaseException as error:  # which cannot pass through C
            errors.append(error)
            return False

    ordering = _library.Ordering(_library.Chooser(choose))
    _solver("Eigenvalues did not converge, or were too close to be sorted", "gees", finite(a), t, z,
            w, ctypes.byref(ordering) if is_chosen else None, None)
    if errors:
        raise errors[0]
    return t, z, w[..., 0]


def exponential(a: Plain) -> Plain:
    result = _new(a, a.shape[-2], a.shape[-1])
    _solver("The matrix is too large for its exponential", "expm", finite(a), result)
    return result


def singular_values(a: Plain, u: Optional[Plain] = None, v: Optional[Plain] = None) -> Plain:
    s = _new(a, min(a.shape[-2:]), 1, real=True)
    if s.size:
        _solver("SVD did not converge", "gesvd", finite(a), s, u, v)
    return s[..., 0]


def singular(a: Plain, full: bool) -> tuple[Plain, Plain, Plain]:
    """U, S and V, which is not transposed."""
    u, v = (identity(a, n, n if full else min(a.shape[-2:])) for n in a.shape[-2:])
    return u, singular_values(a, u, v), v
