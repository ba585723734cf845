"""Determinants, which are exact products of pivots; and logarithms and real powers, in Decimals."""

import decimal
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from ._convert import convert
from ._elementwise import complex_from
from ._exact import context, decimal_of, value_of
from ._types import ZZ, Kind, Plain, kind_of

Parts = tuple[Any, Any]  # real and imaginary


def _product(pivots: Plain, negated: bool) -> Parts:
    x, y = Fraction(-1 if negated else 1), Fraction(0)
    for pivot in pivots:
        parts = (pivot["real"], pivot["imag"]) if kind_of(pivots) is ZZ else (pivot,)
        p, q, *_ = *(Fraction(value_of(np.asarray(part))) for part in parts), Fraction(0)
        x, y = x * p - y * q, x * q + y * p
    return x, y


def _elements(values: list[Parts], kind: Kind, shape: tuple[int, ...]) -> Plain:
    real, imag = (convert([each[i] for each in values], kind.real).reshape(shape) for i in (0, 1))
    return complex_from(real, imag) if kind is ZZ else real


def determinants(pivots: Plain, odd: Plain) -> Plain:
    """The product of each line of finite pivots, negated if it is `odd`."""
    products = [_product(pivots[index], odd[index]) for index in np.ndindex(odd.shape)]
    return _elements(products, kind_of(pivots), odd.shape)


def signs_and_logarithms(pivots: Plain, odd: Plain) -> tuple[Plain, Plain]:
    """Of the same."""
    kind, signs, logarithms = kind_of(pivots), [], []
    with decimal.localcontext(context()):
        for index in np.ndindex(odd.shape):
            x, y = (Decimal(each.numerator) / each.denominator
                    for each in _product(pivots[index], odd[index]))
            size = (x * x + y * y).sqrt() if x and y else abs(x + y)
            signs.append((x / (size or 1), y / (size or 1)))
            logarithms.append(size.ln())
    return _elements(signs, kind, odd.shape), convert(logarithms, kind.real).reshape(odd.shape)


def power_norms(sizes: Plain, order: Any) -> Plain:
    """(sum of x^order)^(1/order) for each row of a real matrix."""
    kind = kind_of(sizes)
    with decimal.localcontext(context()):
        p = decimal_of(convert(order, kind))
        return convert([sum(((+decimal_of(np.asarray(x)))**p for x in row), Decimal(0))**(1 / p)
                        for row in sizes], kind)
