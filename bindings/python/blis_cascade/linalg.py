"""numpy.linalg and some of scipy.linalg, in extended precision.

NumPy's own functions come here for our arrays. Ordinary numbers are taken as ddouble or ddcomplex.
Results have the type of the arguments, in the dtype of numpy-quaddtype or xprec if an argument has
that. The solvers raise LinAlgError for Inf or NaN. Defaults that depend on the precision use the
type's own.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.linalg import LinAlgError

from . import _core, _determinants, _factor, _reduce, _scaling, _text
from ._arrays import alike, asarray, zeros
from ._convert import warn
from ._dyadic import Dyadic
from ._ndarray import FUNCTIONS, unwrap, wrap
from ._operands import LinAlgWarning, adjoint, matrices, mirrored, returned, solved
from ._spectra import EighResult  # noqa: F401 (pickles name it here)
from ._spectra import eig, eigh, eigvals, eigvalsh, expm, schur
from ._stepwise import cho_factor, cho_solve, lu_factor, lu_solve, solve_triangular
from ._types import kind_of

__all__ = ["LinAlgError", "LinAlgWarning", "cho_factor", "cho_solve", "cholesky", "cond", "det",
           "eig", "eigh", "eigvals", "eigvalsh", "expm", "inv", "lstsq", "lu_factor", "lu_solve",
           "matrix_power", "matrix_rank", "norm", "pinv", "qr", "schur", "slogdet", "solve",
           "solve_triangular", "svd", "svdvals"]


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


def default_cutoff(a: Any) -> Dyadic:
    """The SVD's own error beside the largest singular value is below this."""
    return Dyadic(30 * int(max(a.shape[-2:])), -kind_of(a).bits)


def _moderated(a: Any, axis: Any = (-2, -1)) -> tuple[Any, Any]:
    array, shifts = _scaling.moderated(unwrap(a), axis)
    return wrap(array), shifts


def _scaled(a: Any, shifts: Any) -> Any:
    return wrap(_scaling.scaled(unwrap(a), shifts))


def _judged(a: Any, x: Any, fraction: float, exponent: int = 0) -> Any:
    """x, with a warning if the rcond says that the factorisation's error could make a singular."""
    kind = kind_of(a)
    if math.ldexp(fraction, min(exponent + kind.bits, 1000)) < 8 * a.shape[-1] + 32:
        rcond = (_text.formatted(Dyadic.of(fraction) * Dyadic(1, exponent), ".1e") if exponent else
                 f"{fraction:.1e}")
        warn(f"the matrix is singular to the precision of {kind.name} (rcond = {rcond} "
             "after scaling its rows and columns): no digit of the result can be trusted",
             LinAlgWarning)
    return x


def _solution(a: Any, b: Any) -> Any:
    return _judged(a, *_factor.solve(a, b))


def solve(a: Any, b: Any) -> Any:
    """x for which a @ x = b."""
    if (found := _core.solve_quickly(a, b)) is not NotImplemented:
        return _judged(a, *found)
    return solved("solve", a, b, _solution)


def inv(a: Any) -> Any:
    """The inverse."""
    if (found := _core.solve_quickly(a)) is not NotImplemented:
        return _judged(a, *found)
    array = matrices(a, square=True)
    return returned(_solution(array, _factor.identity(array, *array.shape[-2:])), a)


def cholesky(a: Any, *, upper: bool = False) -> Any:
    """L for which a = L @ L^H, from the lower triangle; or U, from the upper."""
    return returned(_factor.cholesky(matrices(a, square=True), upper), a)


def qr(a: Any, mode: str = "reduced") -> Any:
    """Q and R in the modes "reduced" and "complete", R in "r", and the reflectors in "raw"."""
    if mode not in ("reduced", "complete", "r", "raw"):
        raise ValueError(f"Unrecognized mode {mode!r}")
    factors, tau = _factor.reflectors(matrices(a))
    if mode == "raw":
        return returned(factors.swapaxes(-2, -1), a), returned(tau[..., 0], a)
    rows = (factors if mode == "complete" else tau).shape[-2]
    r = returned(np.triu(factors[..., :rows, :]), a)
    return r if mode == "r" else QRResult(returned(_factor.orthogonal(factors, tau, rows), a), r)


def svd(a: Any, full_matrices: bool = True, compute_uv: bool = True,
        hermitian: bool = False) -> Any:
    """U, the descending S, and V^H. If `hermitian`, only the lower triangle is read."""
    array = matrices(a, square=hermitian)
    if hermitian:
        array = mirrored(array)
    if not compute_uv:
        return returned(_factor.singular_values(array), a)
    u, s, v = _factor.singular(array, full_matrices)
    return SVDResult(returned(u, a), returned(s, a), returned(adjoint(v), a))


def svdvals(x: Any) -> Any:
    """The singular values alone."""
    return svd(x, compute_uv=False)


def _largest(s: Any) -> Any:
    return s.max(-1, keepdims=True, initial=0)


def _as_cutoff(rcond: Any, a: Any) -> Any:
    return None if rcond is None else unwrap(asarray(rcond, kind_of(a).real.dtype))


def pinv(a: Any, rcond: Any = None, hermitian: bool = False, *, rtol: Any = None) -> Any:
    """The pseudoinverse. `rcond`, or `rtol`, is by default 30 max(m, n) u."""
    array = matrices(a, square=hermitian)
    if rcond is not None and rtol is not None:
        raise ValueError("rcond and rtol cannot both be set")
    cutoffs = _as_cutoff(rtol if rcond is None else rcond, array)
    is_tall = array.shape[-2] > array.shape[-1]  # its adjoint needs the smaller identity
    wide = mirrored(array) if hermitian else unwrap(adjoint(array)) if is_tall else array
    result = zeros((*wide.shape[:-2], *wide.shape[:-3:-1]), wide.dtype)
    for index in np.ndindex(wide.shape[:-2]):
        matrix = wide[index]
        cutoff = (None if cutoffs is None else
                  np.asarray(np.broadcast_to(cutoffs, wide.shape[:-2])[index]))
        identity = _factor.identity(matrix, len(matrix), len(matrix))
        result[index] = wrap(_factor.least_squares(matrix, identity, cutoff)[0])
    return returned(adjoint(result) if is_tall else result, a)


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
    x, rank, s = _factor.least_squares(unwrap(left), unwrap(columns), _as_cutoff(rcond, left))
    squares = zeros(0, s.dtype)
    if rank == n < m:
        columns, shifts = _moderated(columns, 0)
        squares = _scaled(norm(columns - left @ _scaled(x, -shifts), axis=0), shifts[0])**2
    return (returned(x if right.ndim == 2 else x[:, 0], a, b), returned(squares, a, b), rank,
            returned(s, a, b))


def matrix_rank(A: Any, tol: Any = None, hermitian: bool = False, *, rtol: Any = None) -> Any:
    """How many singular values exceed `tol`, or else `rtol` times the largest, as in pinv."""
    array = asarray(A)
    if array.ndim < 2:
        return int(array.any())
    if tol is not None and rtol is not None:
        raise ValueError("tol and rtol cannot both be set")
    matrix, shifts = _moderated(np.tril(array) if hermitian else array)
    s = svd(matrix, compute_uv=False, hermitian=hermitian)
    s, cutoff = alike(s, tol if tol is not None else
                      default_cutoff(array) if rtol is None else rtol)
    cutoff = cutoff[..., np.newaxis]
    if tol is not None:
        return np.count_nonzero(_scaled(s, shifts[..., 0]) > cutoff, axis=-1)
    return np.count_nonzero(s > cutoff * _largest(s), axis=-1)


def det(a: Any) -> Any:
    """The determinant, which overflows or underflows only if its value does."""
    return returned(_determinants.determinants(matrices(a, square=True)), a)


def slogdet(a: Any) -> SlogdetResult:
    """The determinant's sign and the logarithm of its size; 0 and -inf if it is zero."""
    results = _determinants.signs_and_logarithms(matrices(a, square=True))
    return SlogdetResult(*(returned(each, a) for each in results))


def matrix_power(a: Any, n: int) -> Any:
    """By repeated squaring."""
    if not isinstance(n, (int, np.integer)):
        raise TypeError("the exponent must be an integer")
    array = matrices(a, square=True)
    base = inv(wrap(array)) if n < 0 else wrap(array)
    result = base.copy() if n else _factor.identity(array, *array.shape[-2:])
    for bit in bin(abs(n))[3:]:
        result = result @ result @ base if bit == "1" else result @ result
    return returned(result, a)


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
    return returned(np.asarray(norms).reshape(shape), x)


def _inverse_norm(matrix: Any, order: Any) -> Any:
    try:
        identity = _factor.identity(matrix, *matrix.shape)
        return norm(_factor.solve(unwrap(matrix), identity)[0], order)
    except LinAlgError:
        return np.inf


def cond(x: Any, p: Any = None) -> Any:
    """The condition number in the norm p, by default 2. That of a singular matrix is inf."""
    array = wrap(_factor.finite(matrices(x, square=p not in (None, 2, -2))))
    if not all(array.shape[-2:]):
        raise LinAlgError("cond is not defined on empty arrays")
    # At this size, the norms of a matrix and of its inverse both have all their digits.
    array = _scaled(array, 256 - _scaling.tops(unwrap(array), (-2, -1)))
    if p in (None, 2, -2):
        s = svdvals(array)
        ratios = s[..., -1] / s[..., 0] if p == -2 else s[..., 0] / s[..., -1]
    else:
        inverses = [_inverse_norm(each, p) for each in array.reshape(-1, *array.shape[-2:])]
        norms = norm(array, p, (-2, -1))
        ratios = norms * asarray(inverses, norms.dtype).reshape(array.shape[:-2])
    return returned(np.where(np.isnan(ratios), np.inf, ratios), x)


FUNCTIONS.update({f"numpy.linalg.{name}": globals()[name] for name in __all__ if name.islower()})
