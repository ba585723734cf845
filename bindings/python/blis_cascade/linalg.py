"""numpy.linalg in extended precision. NumPy's own functions come here for our arrays.

Ordinary numbers are taken as ddouble or ddcomplex. Results have the type of the arguments, in the
dtype of numpy-quaddtype or xprec if an argument has that. The solvers raise LinAlgError for Inf or
NaN. Defaults that depend on the precision use the type's own.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.linalg import LinAlgError

from . import _determinants, _factor, _reduce, _scaling
from ._arrays import alike, asarray, zeros
from ._convert import foreign_dtype, warn
from ._ndarray import FUNCTIONS, finish, unwrap, wrap
from ._types import kind_of

__all__ = ["LinAlgError", "LinAlgWarning", "cholesky", "cond", "det", "eigh", "eigvalsh", "inv",
           "lstsq", "matrix_power", "matrix_rank", "norm", "pinv", "qr", "slogdet", "solve", "svd",
           "svdvals"]


class LinAlgWarning(RuntimeWarning):
    """No digit of a result can be trusted."""


class EighResult(NamedTuple):
    eigenvalues: Any
    eigenvectors: Any


class QRResult(NamedTuple):
    Q: Any
    R: Any


class SlogdetResult(NamedTuple):
    sign: Any
    logabsdet: Any


class SVDResult(NamedTuple):
    U: Any
    S: Any
    Vh: Any


def _matrices(a: Any, square: bool = False) -> Any:
    """A plain array."""
    array = unwrap(asarray(a))
    if array.ndim < 2:
        raise LinAlgError(f"{array.ndim}-dimensional array given. It must have at least two")
    if square and array.shape[-2] != array.shape[-1]:
        raise LinAlgError(f"The last 2 dimensions must be square, but the shape is {array.shape}")
    return array


def _given(result: Any, *arguments: Any) -> Any:
    """As the caller gets it."""
    array = np.asarray(result)
    dtype = foreign_dtype(kind_of(array), *arguments)
    return finish(array) if dtype is None else array.view(dtype)[()]


def _adjoint(a: Any) -> Any:
    return wrap(a).swapaxes(-2, -1).conj()


def _unit(a: Any) -> float:
    return 2.0**-kind_of(a).bits


def _cutoff(a: Any) -> float:
    """The SVD's own error beside the largest singular value is below this."""
    return 30 * int(max(a.shape[-2:])) * _unit(a)


def _moderated(a: Any, axis: Any = (-2, -1)) -> tuple[Any, Any]:
    array, shifts = _scaling.moderated(unwrap(a), axis)
    return wrap(array), shifts


def _scaled(a: Any, shifts: Any) -> Any:
    return wrap(_scaling.scaled(unwrap(a), shifts))


def _solution(a: Any, b: Any) -> Any:
    """Warns if the factorisation's own error could make `a` singular."""
    x, rcond = _factor.solve(a, b)
    if rcond < (8 * a.shape[-1] + 32) * _unit(a):
        warn(f"the matrix is singular to the precision of {kind_of(a).name} (rcond = {rcond:.1e} "
             "after scaling its rows and columns): no digit of the result can be trusted",
             LinAlgWarning)
    return x


def solve(a: Any, b: Any) -> Any:
    """x for which a @ x = b. A stack of vectors is told from a matrix as this NumPy does it."""
    left, right = unwrap(alike(a, b))
    left = _matrices(wrap(left), square=True)
    is_vector = right.ndim == 1 or (np.__version__.startswith("1.") and right.ndim == left.ndim - 1)
    columns = right[..., np.newaxis] if is_vector else right
    if columns.shape[-2:-1] != left.shape[-1:]:
        raise ValueError(f"solve: the shapes {left.shape} and {right.shape} do not agree")
    x = _solution(left, columns)
    return _given(x[..., 0] if is_vector else x, a, b)


def inv(a: Any) -> Any:
    """The inverse."""
    array = _matrices(a, square=True)
    return _given(_solution(array, _factor.identity(array, *array.shape[-2:])), a)


def cholesky(a: Any, *, upper: bool = False) -> Any:
    """L for which a = L @ L^H, from the lower triangle; or U, from the upper."""
    return _given(_factor.cholesky(_matrices(a, square=True), upper), a)


def qr(a: Any, mode: str = "reduced") -> Any:
    """Q and R in the modes "reduced" and "complete", R in "r", and the reflectors in "raw"."""
    if mode not in ("reduced", "complete", "r", "raw"):
        raise ValueError(f"Unrecognized mode {mode!r}")
    factors, tau = _factor.reflectors(_matrices(a))
    if mode == "raw":
        return _given(factors.swapaxes(-2, -1), a), _given(tau[..., 0], a)
    rows = (factors if mode == "complete" else tau).shape[-2]
    r = _given(np.triu(factors[..., :rows, :]), a)
    return r if mode == "r" else QRResult(_given(_factor.orthogonal(factors, tau, rows), a), r)


def _eigen(a: Any, uplo: str, vectors: bool) -> EighResult:
    if uplo.upper() not in ("L", "U"):
        raise ValueError("UPLO argument must be 'L' or 'U'")
    results = _factor.eigen(_matrices(a, square=True), uplo.upper() == "U", vectors)
    return EighResult(*(_given(each, a) for each in results))


def eigh(a: Any, UPLO: str = "L") -> EighResult:
    """The ascending eigenvalues and the eigenvectors of a symmetric or Hermitian matrix."""
    return _eigen(a, UPLO, True)


def eigvalsh(a: Any, UPLO: str = "L") -> Any:
    """The eigenvalues alone."""
    return _eigen(a, UPLO, False).eigenvalues


def svd(a: Any, full_matrices: bool = True, compute_uv: bool = True,
        hermitian: bool = False) -> Any:
    """U, the descending S, and V^H. If `hermitian`, only the lower triangle is read."""
    array = _matrices(a, square=hermitian)
    if hermitian:
        array = unwrap(np.where(np.tri(array.shape[-1], dtype=bool), wrap(array), _adjoint(array)))
    if not compute_uv:
        return _given(_factor.singular_values(array), a)
    u, s, v = _factor.singular(array, full_matrices)
    return SVDResult(_given(u, a), _given(s, a), _given(_adjoint(v), a))


def svdvals(x: Any) -> Any:
    """The singular values alone."""
    return svd(x, compute_uv=False)


def _largest(s: Any) -> Any:
    return s.max(-1, keepdims=True, initial=0)


def _pseudoinverse(a: Any, rcond: Any, hermitian: bool = False) -> tuple[Any, Any, Any]:
    """V, a column of S, and U^H. The singular values up to rcond times the largest become Inf."""
    u, s, vh = svd(a, full_matrices=False, hermitian=hermitian)
    kept = s > asarray(rcond)[..., np.newaxis] * _largest(s)
    return _adjoint(vh), np.where(kept, s, np.inf)[..., np.newaxis], _adjoint(u)


def _divided(x: Any, s: Any) -> Any:
    """Complex numbers over Inf would not be zero."""
    return np.where(np.isinf(s), 0, x / s)


def pinv(a: Any, rcond: Any = None, hermitian: bool = False, *, rtol: Any = None) -> Any:
    """The pseudoinverse. `rcond`, or `rtol`, is by default 30 max(m, n) u."""
    array = _matrices(a)
    if rcond is not None and rtol is not None:
        raise ValueError("rcond and rtol cannot both be set")
    if rcond is None:
        rcond = _cutoff(array) if rtol is None else rtol
    matrix, shifts = _moderated(np.tril(array) if hermitian else array)
    v, s, uh = _pseudoinverse(matrix, rcond, hermitian)
    return _given(_scaled(v @ _divided(uh, s), -shifts), a)


def lstsq(a: Any, b: Any, rcond: Any = None) -> tuple[Any, Any, int, Any]:
    """The shortest x that makes |b - a @ x| least, its squares, the rank and the singular values.

    Those up to `rcond` times the largest count as zero. The default is that of pinv, and a
    negative one means the type's epsilon.
    """
    left, right = alike(a, b)
    if left.ndim != 2 or right.ndim not in (1, 2):
        raise LinAlgError("a must be a matrix and b a vector or a matrix, not of shapes "
                          f"{left.shape} and {right.shape}")
    if len(left) != len(right):
        raise LinAlgError(f"Incompatible dimensions: {left.shape} and {right.shape}")
    (m, n), columns = left.shape, right if right.ndim == 2 else right[:, np.newaxis]
    if rcond is None or rcond < 0:
        rcond = _cutoff(left) if rcond is None else 2 * _unit(left)
    (left, of_a), (columns, of_b) = _moderated(left), _moderated(columns, 0)
    s = svdvals(left)
    rank = int(np.sum(s > rcond * _largest(s)))
    x = wrap(_factor.least_squares(unwrap(left), unwrap(columns))) if 0 < rank == s.size else None
    if x is None:
        v, kept, uh = _pseudoinverse(left, rcond)
        x = v @ _divided(uh @ wrap(_factor.finite(unwrap(columns))), kept)
    squares = (_scaled(norm(columns - left @ x, axis=0), of_b[0])**2 if rank == n < m else
               zeros(0, s.dtype))
    x = _scaled(x, of_b - of_a)
    return (_given(x if right.ndim == 2 else x[:, 0], a, b), _given(squares, a, b), rank,
            _given(_scaled(s, of_a[0]), a, b))


def matrix_rank(A: Any, tol: Any = None, hermitian: bool = False, *, rtol: Any = None) -> Any:
    """How many singular values exceed `tol`, or else `rtol` times the largest, as in pinv."""
    array = asarray(A)
    if array.ndim < 2:
        return int(array.any())
    if tol is not None and rtol is not None:
        raise ValueError("tol and rtol cannot both be set")
    matrix, shifts = _moderated(np.tril(array) if hermitian else array)
    s = svd(matrix, compute_uv=False, hermitian=hermitian)
    if tol is not None:
        return np.count_nonzero(_scaled(s, shifts[..., 0]) > asarray(tol)[..., np.newaxis], axis=-1)
    cutoff = asarray(_cutoff(array) if rtol is None else rtol)[..., np.newaxis]
    return np.count_nonzero(s > cutoff * _largest(s), axis=-1)


def det(a: Any) -> Any:
    """The determinant, which overflows or underflows only if its value does."""
    return _given(_determinants.determinants(_matrices(a, square=True)), a)


def slogdet(a: Any) -> SlogdetResult:
    """The determinant's sign and the logarithm of its size; 0 and -inf if it is zero."""
    results = _determinants.signs_and_logarithms(_matrices(a, square=True))
    return SlogdetResult(*(_given(each, a) for each in results))


def matrix_power(a: Any, n: int) -> Any:
    """By repeated squaring."""
    if not isinstance(n, (int, np.integer)):
        raise TypeError("the exponent must be an integer")
    array = _matrices(a, square=True)
    base = inv(wrap(array)) if n < 0 else wrap(array)
    result = base.copy() if n else _factor.identity(array, *array.shape[-2:])
    for bit in bin(abs(n))[3:]:
        result = result @ result @ base if bit == "1" else result @ result
    return _given(result, a)


def _vector_norms(lines: Any, order: Any) -> Any:
    if isinstance(order, str):
        raise ValueError(f"Invalid norm order {order!r} for vectors")
    if order is None or order == 2:
        return _reduce.norms(unwrap(lines))
    sizes = abs(lines)
    if order == 0:
        return asarray(np.count_nonzero(lines, axis=1), sizes.dtype)
    if order == 1:
        return sizes.sum(1)
    if order in (np.inf, -np.inf):
        return _largest(sizes)[:, 0] if order > 0 else sizes.min(1)
    return _reduce.power_norms(unwrap(sizes), order)


def _matrix_norms(stack: Any, order: Any) -> Any:
    if order in (2, -2, "nuc"):
        sizes = svdvals(stack)
    elif order in (1, -1, np.inf, -np.inf):
        sizes = abs(stack).sum(-2 if abs(order) == 1 else -1)
    else:
        raise ValueError(f"Invalid norm order {order!r} for matrices")
    return sizes.sum(-1) if order == "nuc" else _largest(sizes) if order > 0 else sizes.min(-1)


def norm(x: Any, ord: Any = None, axis: Any = None, keepdims: bool = False) -> Any:
    """A norm of vectors or of matrices. The 2-norm overflows only if its value does."""
    array = asarray(x)
    axes = tuple(range(array.ndim)) if axis is None else np.atleast_1d(axis).tolist()
    if len(axes) not in (1, 2) and (axis is not None or ord is not None):
        raise ValueError("Improper number of dimensions to norm")
    lines, shape = _reduce.lines_along(unwrap(array), axes, keepdims)
    if len(axes) == 2 and ord in ("fro", "f"):
        ord = None
    if len(axes) == 2 and ord is not None:
        norms = _matrix_norms(np.moveaxis(array, axes, (-2, -1)), ord)
    else:
        norms = _vector_norms(wrap(lines), ord)
    return _given(np.asarray(norms).reshape(shape), x)


def _inverse_norm(matrix: Any, order: Any) -> Any:
    try:
        identity = _factor.identity(matrix, *matrix.shape)
        return norm(_factor.solve(unwrap(matrix), identity)[0], order)
    except LinAlgError:
        return np.inf


def cond(x: Any, p: Any = None) -> Any:
    """The condition number in the norm p, by default 2. That of a singular matrix is inf."""
    array = wrap(_factor.finite(_matrices(x, square=p not in (None, 2, -2))))
    if not all(array.shape[-2:]):
        raise LinAlgError("cond is not defined on empty arrays")
    # At this size, the norms of a matrix and of its inverse both have all their digits.
    array = _scaled(array, 256 - _scaling.tops(unwrap(array), (-2, -1)))
    if p in (None, 2, -2):
        s = svdvals(array)
        ratios = s[..., -1] / s[..., 0] if p == -2 else s[..., 0] / s[..., -1]
    else:
        inverses = [_inverse_norm(each, p) for each in array.reshape(-1, *array.shape[-2:])]
        ratios = norm(array, p, (-2, -1)) * asarray(inverses).reshape(array.shape[:-2])
    return _given(np.where(np.isnan(ratios), np.inf, ratios), x)


FUNCTIONS.update({f"numpy.linalg.{name}": globals()[name] for name in __all__[2:]})
