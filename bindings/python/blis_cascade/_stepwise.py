"""SciPy's calls that factor once and solve many times, for bc.linalg.

They never overwrite an argument, and always refuse Inf and NaN.
"""

from typing import Any

import numpy as np
from numpy.linalg import LinAlgError

from . import _factor
from ._convert import warn
from ._library import CONJ_TRANSPOSE, LOWER, NO_TRANSPOSE, TRANSPOSE, UPPER
from ._ndarray import wrap
from ._operands import LinAlgWarning, matrices, returned, solved
from ._order import is_nonzero
from ._types import Plain


def _op(trans: Any) -> int:
    if trans not in (0, 1, 2, "N", "T", "C"):
        raise ValueError(f"trans must be 0, 1, 2, 'N', 'T' or 'C', not {trans!r}")
    return (NO_TRANSPOSE, TRANSPOSE, CONJ_TRANSPOSE)["NTC".index(trans) if isinstance(trans, str)
                                                     else trans]


def _zero_pivots(factors: Plain) -> Plain:
    return np.nonzero(~is_nonzero(factors.diagonal(0, -2, -1)))[-1]


def lu_factor(a: Any, overwrite_a: bool = False, check_finite: bool = True) -> tuple[Any, Any]:
    """L and U in one matrix, and the row with which each row was exchanged."""
    factors, rows = _factor.lu(_factor.finite(matrices(a)))
    for place in _zero_pivots(factors)[:1]:
        warn(f"Diagonal number {place + 1} is exactly zero. Singular matrix.", LinAlgWarning)
    return returned(factors, a), rows.astype(np.int32)


def lu_solve(lu_and_piv: tuple[Any, Any], b: Any, trans: int = 0, overwrite_b: bool = False,
             check_finite: bool = True) -> Any:
    """x for a @ x = b, or with `trans` 1 or 2 for a's transpose or adjoint, from lu_factor."""
    factors, rows = lu_and_piv[0], np.asarray(lu_and_piv[1])

    def method(a: Plain, right: Plain) -> Plain:
        n = a.shape[-1]
        if (rows.shape[-1:] != (n,) or rows.dtype.kind not in "iu" or
                np.any((rows < 0) | (rows >= n))):
            raise ValueError(f"lu_solve: piv must have {n} rows, each from 0 to {n - 1}")
        return _factor.solve_factored("getrs", _factor.finite(a), _factor.finite(right),
                                      trans=_op(trans), rows=rows)

    return solved("lu_solve", factors, b, method)


def cho_factor(a: Any, lower: bool = False, overwrite_a: bool = False,
               check_finite: bool = True) -> tuple[Any, bool]:
    """Cholesky's factor, from and in one triangle; and `lower`."""
    return returned(_factor.cholesky(matrices(a, square=True), not lower), a), lower


def cho_solve(c_and_lower: tuple[Any, bool], b: Any, overwrite_b: bool = False,
              check_finite: bool = True) -> Any:
    """x for a @ x = b, from cho_factor."""
    factor, lower = c_and_lower
    return solved("cho_solve", factor, b, lambda a, right: _factor.solve_factored(
        "potrs", _factor.triangle(a, not lower), _factor.finite(right), LOWER if lower else UPPER))


def solve_triangular(a: Any, b: Any, trans: Any = 0, lower: bool = False,
                     unit_diagonal: bool = False, overwrite_b: bool = False,
                     check_finite: bool = True) -> Any:
    """x for a @ x = b, or with `trans` for a's transpose or adjoint, from one triangle of a."""

    def method(matrix: Plain, right: Plain) -> Plain:
        if unit_diagonal:
            matrix = np.asarray(np.where(np.eye(matrix.shape[-1], dtype=bool), 1, wrap(matrix)))
        for place in _zero_pivots(matrix)[:1]:
            raise LinAlgError(f"singular matrix: resolution failed at diagonal {place}")
        return _factor.solve_factored("trsm", _factor.triangle(matrix, not lower),
                                      _factor.finite(right), LOWER if lower else UPPER, _op(trans))

    return solved("solve_triangular", a, b, method)
