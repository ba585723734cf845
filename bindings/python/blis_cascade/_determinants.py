"""Determinants: products of pivots, which no spread of the elements takes out of range."""

import decimal
from decimal import Decimal
from typing import Any, Optional

import numpy as np

from . import _core, _factor, _scaling
from ._convert import convert
from ._dyadic import Dyadic, ample_digits, context
from ._elementwise import cast, complex_from, conjugate, divide, multiply, negative
from ._exact import binary_of
from ._library import flattened, operand
from ._order import is_finite, is_nonzero
from ._types import Kind, Plain, kind_of

Parts = tuple[Dyadic, Dyadic]  # real and imaginary
_FEW = 16  # so many pivots are multiplied in their type, where that stays in range


def _lu(a: Plain) -> tuple[Plain, Any]:
    """The factors, and whether their permutation is odd."""
    factors, rows = _factor.lu(a)
    return factors, np.logical_xor.reduce(rows != np.arange(a.shape[-1]), -1)


def _finite_value(element: Any) -> Dyadic:
    value = binary_of(np.asarray(element))
    return Dyadic.of(value) if isinstance(value, float) else value


def _product(factors: Plain, negated: bool) -> Parts:
    x, y = Dyadic(-1 if negated else 1), Dyadic(0)
    for factor in factors:
        parts = (factor["real"], factor["imag"]) if kind_of(factors).is_complex else (factor,)
        p, q, *_ = *map(_finite_value, parts), Dyadic(0)
        x, y = x * p + -y * q, x * q + y * p
    return x, y


def _potentials(exps: Plain) -> Optional[tuple[Plain, Plain]]:
    """A shift for each row and each column. Together they bring every exponent to 0 or less, and
    one in each row and column to 0. None if every term of the determinant is zero.

    They are the dual of the assignment with the largest sum, which the Hungarian method finds by a
    shortest path for each row.
    """
    cost, n = -exps, len(exps)
    of_rows, of_columns, owner = np.zeros(n, exps.dtype), np.zeros(n, exps.dtype), np.full(n, -1)
    for start in range(n):
        distance = np.full(n, np.inf, exps.dtype)
        before, seen = np.full(n, -1), np.zeros(n, bool)
        row, column, reach = start, -1, 0.0
        while row >= 0:
            through = reach + cost[row] - of_rows[row] - of_columns
            nearer = ~seen & (through < distance)
            distance[nearer], before[nearer] = through[nearer], column
            # Distances are whole, so the half only breaks ties in favour of a free column.
            column = int(np.argmin(np.where(seen, np.inf, distance + (owner >= 0) / 2)))
            if seen[column] or np.isinf(distance[column]):
                return None
            row, reach, seen[column] = owner[column], distance[column], True
        taken = seen & (owner >= 0)
        of_rows[start] += reach
        of_rows[owner[taken]] += reach - distance[taken]
        of_columns[seen] -= reach - distance[seen]
        while column >= 0:
            earlier = before[column]
            owner[column], column = start if earlier < 0 else owner[earlier], earlier
    return of_rows, of_columns


def _by_reflectors(a: Plain) -> Parts:
    """The determinant by QR, for a matrix whose pivots in LU grow beyond the range.

    That of a reflector is -tau / conj(tau).
    """
    factors, tau = _factor.reflectors(a)
    tau = tau[is_nonzero(tau)]
    turns = negative(divide(tau, conjugate(tau))) if kind_of(a).is_complex else tau[:0]
    return _product(np.concatenate([factors.diagonal(), turns]), (len(tau) - len(turns)) % 2 == 1)


def _rescaled(a: Plain) -> Parts:
    """The determinant, by scalings that bring its largest term to 1 and no element beyond that."""
    potentials = _potentials(_scaling.exponents(a))
    if potentials is None:
        return Dyadic(0), Dyadic(0)
    a = _scaling.scaled(a, np.add.outer(*potentials))
    factors, odd = _lu(a)
    x, y = _product(factors.diagonal(), odd) if is_finite(factors).all() else _by_reflectors(a)
    unit = Dyadic(1, -sum(map(int, np.ravel(potentials))))
    return x * unit, y * unit


def _is_moderate(stack: Plain) -> Plain:
    return _core.are_moderate(operand(flattened(stack))).reshape(stack.shape[:-2])


def _factored(a: Plain) -> tuple[Plain, Any, Plain]:
    """The pivots, whether their sign changes, and whether they can be trusted."""
    factors, odd = _lu(a)
    trusted = _is_moderate(a) & _is_moderate(factors)
    if not trusted.all():
        _factor.finite(a[~trusted])
    return factors.diagonal(0, -2, -1), odd, trusted


def _exact_products(a: Plain, pivots: Plain, odd: Any, trusted: Plain) -> list[Parts]:
    return [_product(pivots[index], odd[index]) if trusted[index] else _rescaled(a[index])
            for index in np.ndindex(odd.shape)]


def _elements(values: list[tuple[Any, Any]], kind: Kind, shape: tuple[int, ...]) -> Plain:
    real, imag = (convert([each[i] for each in values], kind.real).reshape(shape) for i in (0, 1))
    return complex_from(real, imag) if kind.is_complex else real


def determinants(a: Plain) -> Plain:
    """Of each matrix of a stack."""
    kind, stack = kind_of(a), flattened(a)
    pivots, odd, trusted = _factored(stack)
    result, left = cast(1.0 - 2 * odd, kind), np.ones(len(stack), bool)
    if a.shape[-1] <= _FEW:
        left = ~trusted
        for pivot in pivots.T:
            result = multiply(result, pivot)
            left |= ~_is_moderate(result[:, np.newaxis, np.newaxis])
    if left.any():
        values = _exact_products(stack[left], pivots[left], odd[left], trusted[left])
        result[left] = _elements(values, kind, (len(values),))
    return result.reshape(a.shape[:-2])


def signs_and_logarithms(a: Plain) -> tuple[Plain, Plain]:
    """Of the determinant of each matrix of a stack."""
    kind, shape, signs, logarithms = kind_of(a), a.shape[:-2], [], []
    digits = ample_digits(kind.bits)
    with decimal.localcontext(context(digits)):
        for parts in _exact_products(a, *_factored(a)):
            top = max((each.top for each in parts if each), default=0)
            shift = top if abs(top) > 2**32 else 0  # which keeps squares in Decimal's range
            x, y = ((each * Dyadic(1, -shift)).to_digits(digits) for each in parts)
            size = (x * x + y * y).sqrt() if x and y else abs(x + y)
            signs.append((x / (size or 1), y / (size or 1)))
            logarithms.append(size.ln() + (shift and shift * Decimal(2).ln()))
    return _elements(signs, kind, shape), convert(logarithms, kind.real).reshape(shape)
