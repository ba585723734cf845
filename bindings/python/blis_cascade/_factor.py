"""The library's solvers, on stacks of matrices. No argument is changed."""

from typing import Any, Optional

import numpy as np
from numpy.linalg import LinAlgError

from . import _library, _scaling
from ._elementwise import constant
from ._library import LOWER, UPPER, addressable
from ._order import is_finite
from ._types import Plain, kind_of

_EQUILIBRATED = _library.with_options(equilibrated_rcond=True)


def finite(a: Plain) -> Plain:
    """The library would refuse it too, but on standard error."""
    if not is_finite(a).all():
        raise LinAlgError("Array must not contain infs or NaNs")
    return addressable(a)


def _solver(failure: str, name: str, *arguments: Any, **keywords: Any) -> None:
    if not _library.call(name, *arguments, **keywords):
        raise LinAlgError(failure)


def _triangle(a: Plain, upper: bool) -> Plain:
    return finite(np.triu(a) if upper else np.tril(a))


def _new(like: Plain, m: int, n: int, real: bool = False) -> Plain:
    kind = kind_of(like)
    return np.zeros((*like.shape[:-2], m, n), (kind.real if real else kind).dtype)


def identity(like: Plain, m: int, n: int) -> Plain:
    """One for each matrix of a stack."""
    result = _new(like, m, n)
    result[..., np.eye(m, n, dtype=bool)] = constant(1, kind_of(like))
    return result


def solve(a: Plain, b: Plain) -> tuple[Plain, float]:
    """Also the least reciprocal condition number, once rows and columns are scaled to reach 1."""
    stack = np.broadcast_shapes(a.shape[:-2], b.shape[:-2])
    x, rcond = np.broadcast_to(finite(b), stack + b.shape[-2:]).copy(), np.ones((*stack, 1))
    _solver("Singular matrix", "gesv", np.broadcast_to(finite(a), stack + a.shape[-2:]), x,
            _library.each_row(rcond), None, extras=_EQUILIBRATED)
    return x, float(rcond.min(initial=1))


def least_squares(a: Plain, b: Plain) -> Optional[Plain]:
    """None if `a` turns out not to have full rank."""
    x = _new(a, a.shape[1], b.shape[1])
    return x if _library.call("gels", finite(a), finite(b), x, None) else None


def cholesky(a: Plain, upper: bool) -> Plain:
    factor = _triangle(a, upper)
    # Row and column i are raised alike if their squares would underflow.
    exps = _scaling.exponents(factor.diagonal(0, -2, -1))
    halves = np.where(np.isfinite(exps) & (exps < -_scaling.limit(a) / 2), exps, 0) // 2
    rows, columns = halves[..., np.newaxis], halves[..., np.newaxis, :]
    factor = _scaling.scaled(factor, -rows - columns)
    _solver("Matrix is not positive definite", "potrf", factor, None,
            uplo=UPPER if upper else LOWER)
    return _scaling.scaled(factor, columns if upper else rows)


def lu(a: Plain) -> tuple[Plain, Any]:
    """L and U in PA = LU, and whether P is odd."""
    factors, rows = finite(a).copy(), np.zeros(a.shape[:-1], _library.Dim)
    _library.call("getrf", factors, _library.each_row(rows), None)  # it goes past a zero pivot
    return factors, np.sum(rows != np.arange(a.shape[-1]), -1) % 2 == 1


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
    _solver("Eigenvalues did not converge", "syev", _triangle(a, upper), w, v if vectors else None,
            uplo=UPPER if upper else LOWER)
    return w[..., 0], v


def singular_values(a: Plain, u: Optional[Plain] = None, v: Optional[Plain] = None) -> Plain:
    s = _new(a, min(a.shape[-2:]), 1, real=True)
    if s.size:
        _solver("SVD did not converge", "gesvd", finite(a), s, u, v)
    return s[..., 0]


def singular(a: Plain, full: bool) -> tuple[Plain, Plain, Plain]:
    """U, S and V, which is not transposed."""
    u, v = (identity(a, n, n if full else min(a.shape[-2:])) for n in a.shape[-2:])
    return u, singular_values(a, u, v), v
