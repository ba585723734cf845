"""Eigenvalues, the Schur form and the exponential, for bc.linalg; and numpy.roots."""

import inspect
from typing import Any, Callable, NamedTuple, Optional

import numpy as np

from . import _factor
from ._arrays import alike, asarray, eye, zeros
from ._elementwise import cast
from ._ndarray import finish, register, unwrap, wrap
from ._operands import adjoint, matrices, mirrored, returned
from ._stepwise import solve_triangular
from ._types import Plain, kind_of


class EighResult(NamedTuple):
    eigenvalues: Any
    eigenvectors: Any


class EigResult(NamedTuple):
    eigenvalues: Any
    eigenvectors: Any


def _of_product(a: Plain, b: Plain, upper: bool, b_comes_first: bool) -> tuple[Any, Any]:
    """With b = L L^H, both products have the eigenvalues of L^H a L."""
    a, b = (unwrap(adjoint(each)) if upper else each for each in (a, b))
    factor = wrap(_factor.cholesky(b, False))
    w, y = _factor.eigen(unwrap(adjoint(factor) @ wrap(mirrored(a)) @ factor), False, True)
    return w, factor @ y if b_comes_first else solve_triangular(factor, wrap(y), "C", lower=True)


def eigh(a: Any, b: Any = None, UPLO: str = "L", *, lower: Optional[bool] = None,
         eigvals_only: bool = False, type: int = 1, subset_by_index: Any = None,
         subset_by_value: Any = None, overwrite_a: bool = False, overwrite_b: bool = False,
         check_finite: bool = True, driver: Optional[str] = None) -> Any:
    """The ascending eigenvalues and the eigenvectors of a symmetric or Hermitian matrix.

    With a positive definite b they are those of a @ v = w * b @ v, as in SciPy. A string in b's
    place is UPLO, as in NumPy.
    """
    if isinstance(b, str):
        b, UPLO = None, b
    if UPLO.upper() not in ("L", "U"):
        raise ValueError("UPLO argument must be 'L' or 'U'")
    if type not in (1, 2, 3):
        raise ValueError("type must be 1, 2 or 3")
    upper = UPLO.upper() == "U" if lower is None else not lower
    if b is None:
        w, v = _factor.eigen(matrices(a, square=True), upper, not eigvals_only)
    else:
        left, right = (matrices(each, square=True) for each in alike(a, b))
        if left.shape[-1] != right.shape[-1]:
            raise ValueError(f"eigh: the shapes {left.shape} and {right.shape} do not agree")
        w, v = (_factor.definite_pair(left, right, upper, not eigvals_only) if type == 1 else
                _of_product(left, right, upper, type == 3))
    kept = _subset(wrap(w), subset_by_index, subset_by_value)
    values = returned(w[..., kept], a, b)
    return values if eigvals_only else EighResult(values, returned(v[..., kept], a, b))


def _subset(w: Any, by_index: Any, by_value: Any) -> Any:
    if by_value is not None:
        if by_index is not None or w.ndim > 1:
            raise ValueError("subset_by_value takes one matrix, and no subset_by_index")
        return (w > by_value[0]) & (w <= by_value[1])
    if by_index is None:
        return slice(None)
    if not 0 <= by_index[0] <= by_index[1] < w.shape[-1]:
        raise ValueError(f"subset_by_index must ascend, from 0 to at most {w.shape[-1] - 1}")
    return slice(by_index[0], by_index[1] + 1)


def eigvalsh(a: Any, b: Any = None, UPLO: str = "L", **options: Any) -> Any:
    """The eigenvalues alone."""
    return eigh(a, b, UPLO, eigvals_only=True, **options)


def _eigen(a: Any, vectors: bool) -> EigResult:
    array = matrices(a, square=True)
    results = wrap(_factor.any_eigen(array, vectors))
    is_real = not kind_of(array).is_complex and not results[0].imag.any()
    return EigResult(*(returned(each.real.copy() if is_real else each, a) for each in results))


def eig(a: Any) -> EigResult:
    """The eigenvalues and right eigenvectors of any matrix. They are real if they all can be."""
    return _eigen(a, True)


def eigvals(a: Any) -> Any:
    """The eigenvalues alone."""
    return _eigen(a, False).eigenvalues


_REGIONS: dict[str, Callable[[Any], Any]] = {
    "lhp": lambda w: w.real < 0, "rhp": lambda w: w.real >= 0,
    "iuc": lambda w: abs(w) <= 1, "ouc": lambda w: abs(w) > 1}


def _chooser(sort: Any, is_real: bool) -> Callable[[Any], bool]:
    test = sort if callable(sort) else _REGIONS.get(sort)
    if test is None:
        raise ValueError(f"sort must be None, a function or one of {', '.join(_REGIONS)}")
    takes_parts = is_real and inspect.isfunction(test) and test.__code__.co_argcount > 1
    return lambda w: bool(test(w.real, w.imag) if takes_parts else test(w))


def schur(a: Any, output: str = "real", lwork: Any = None, overwrite_a: bool = False,
          sort: Any = None, check_finite: bool = True) -> tuple[Any, ...]:
    """T and Z for which a = Z @ T @ Z^H; and with `sort`, how many eigenvalues it put first.

    `sort` is "lhp", "rhp", "iuc" or "ouc", or a function of an eigenvalue. For a real T that may
    take its two parts.
    """
    if output not in ("real", "r", "complex", "c"):
        raise ValueError("output must be 'real' or 'complex'")
    array = matrices(a, square=True)
    if output[0] == "c":
        array = cast(array, kind_of(array).complex)
    if sort is None:
        return tuple(returned(each, a) for each in _factor.schur(array, None)[:2])
    is_real = not kind_of(array).is_complex
    is_chosen = _chooser(sort, is_real)
    t, z, w = _factor.schur(array, lambda value: is_chosen(finish(value)))
    chosen = [is_chosen(each) or (is_real and is_chosen(each.conjugate())) for each in wrap(w).flat]
    counts = np.reshape(chosen, w.shape).sum(-1, int)
    return returned(t, a), returned(z, a), counts if counts.ndim else int(counts)


def expm(A: Any) -> Any:
    """The exponential of a matrix."""
    array: Plain = asarray(A)
    if array.size == 1 and array.ndim < 2:
        array = array.reshape(1, 1)
    return returned(_factor.exponential(matrices(array, square=True)), A)


def roots(p: Any) -> Any:
    coefficients = np.atleast_1d(asarray(p))
    if coefficients.ndim != 1:
        raise ValueError("roots: the coefficients must be a vector")
    places = np.flatnonzero(coefficients != 0)
    if not places.size:
        return zeros(0, coefficients.dtype)
    _factor.finite(unwrap(coefficients))
    first, last = places[0], places[-1]
    companion = eye(last - first, k=-1, dtype=coefficients.dtype)
    companion[:1] = -coefficients[first + 1:last + 1] / coefficients[first]
    found = eigvals(companion)
    return np.concatenate([found, zeros(len(coefficients) - 1 - last, found.dtype)])


register(roots)
