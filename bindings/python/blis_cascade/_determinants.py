"""Determinants: exact products of pivots, which no spread of the elements takes out of range."""

import decimal
from decimal import Decimal
from fractions import Fraction
from typing import Any, Optional

import numpy as np

from . import _factor, _scaling
from ._convert import convert
from ._elementwise import complex_from, conjugate, divide, negative
from ._exact import context, value_of
from ._order import is_finite, is_nonzero
from ._types import ZZ, Kind, Plain, kind_of

Parts = tuple[Any, Any]  # real and imaginary


def _product(factors: Plain, negated: bool) -> Parts:
    x, y = Fraction(-1 if negated else 1), Fraction(0)
    for factor in factors:
        parts = (factor["real"], factor["imag"]) if kind_of(factors) is ZZ else (factor,)
        p, q, *_ = *(Fraction(value_of(np.asarray(part))) for part in parts), Fraction(0)
        x, y = x * p - y * q, x * q + y * p
    return x, y


def _potentials(exps: Plain) -> Optional[tuple[Plain, Plain]]:
    """One for each row and each column, which lower every exponent to 0 or less, and one in each
    row and column to 0. None if every term of the determinant is zero.

    They are the dual of the assignment with the largest sum, which the Hungarian method finds by a
    shortest path for each row.
    """
    cost, n = -exps, len(exps)
    of_rows, of_columns, owner = np.zeros(n), np.zeros(n), np.full(n, -1)
    for start in range(n):
        distance, before, seen = np.full(n, np.inf), np.full(n, -1), np.zeros(n, bool)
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
    """For a matrix whose pivots grow beyond the range. A reflector's is -tau / conj(tau)."""
    factors, tau = _factor.reflectors(a)
    tau = tau[is_nonzero(tau)]
    turns = negative(divide(tau, conjugate(tau))) if kind_of(a) is ZZ else tau[:0]
    return _product(np.concatenate([factors.diagonal(), turns]), (len(tau) - len(turns)) % 2 == 1)


def _rescaled(a: Plain) -> Parts:
    """The largest term of the determinant is brought to 1, and no element beyond that."""
    potentials = _potentials(_scaling.exponents(a))
    if potentials is None:
        return Fraction(0), Fraction(0)
    a = _scaling.scaled(a, np.add.outer(*potentials))
    factors, odd = _factor.lu(a)
    x, y = _product(factors.diagonal(), odd) if is_finite(factors).all() else _by_reflectors(a)
    unit = Fraction(2)**-int(np.sum(potentials))
    return x * unit, y * unit


def _is_moderate(stack: Plain) -> Plain:
    """Whether no product or quotient of a matrix's elements comes near the ends of the range."""
    exps = _scaling.exponents(stack)
    fits = np.isinf(exps) | (np.abs(exps) < _scaling.limit(stack) / 4)
    return np.asarray((fits & is_finite(stack)).all((-2, -1)))


def _exact(a: Plain) -> list[Parts]:
    factors, odd = _factor.lu(a)
    plain = _is_moderate(a) & _is_moderate(factors)
    return [_product(factors[index].diagonal(), odd[index]) if plain[index] else _rescaled(a[index])
            for index in np.ndindex(odd.shape)]


def _elements(values: list[Parts], kind: Kind, shape: tuple[int, ...]) -> Plain:
    real, imag = (convert([each[i] for each in values], kind.real).reshape(shape) for i in (0, 1))
    return complex_from(real, imag) if kind is ZZ else real


def determinants(a: Plain) -> Plain:
    """Of each matrix of a stack."""
    return _elements(_exact(a), kind_of(a), a.shape[:-2])


def signs_and_logarithms(a: Plain) -> tuple[Plain, Plain]:
    """Of the same."""
    kind, shape, signs, logarithms = kind_of(a), a.shape[:-2], [], []
    with decimal.localcontext(context()):
        for parts in _exact(a):
            x, y = (Decimal(each.numerator) / each.denominator for each in parts)
            size = (x * x + y * y).sqrt() if x and y else abs(x + y)
            signs.append((x / (size or 1), y / (size or 1)))
            logarithms.append(size.ln())
    return _elements(signs, kind, shape), convert(logarithms, kind.real).reshape(shape)
