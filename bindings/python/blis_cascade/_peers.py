"""The numbers and matrices of python-flint, and mpmath's matrices. Neither package is imported.

FLINT's numbers also have mpmath's attributes, but reading those would import mpmath.
"""

import functools
from fractions import Fraction
from types import FrameType
from typing import Any, Optional

import numpy as np

from ._dyadic import Dyadic
from ._types import Plain

_FLINT_NUMBERS = ("arb", "acb", "fmpz", "fmpq")
_OPERATORS = [f"__{name}__" for name in "add sub mul div truediv pow".split()]


@functools.lru_cache(256)
def _name_of(cls: type) -> Optional[str]:
    """That of the class of either package which it is, or derives from."""
    return next((each.__name__ for each in cls.__mro__
                 if each.__module__.partition(".")[0] in ("flint", "mpmath")), None)


def is_flint_number(value: Any) -> bool:
    return _name_of(value.__class__) in _FLINT_NUMBERS


def is_flint_complex(value: Any) -> bool:
    return _name_of(value.__class__) == "acb"


def real_of_flint(value: Any) -> Any:
    """The exact value of an fmpz or an fmpq, or of an arb's midpoint."""
    name = _name_of(value.__class__)
    if name == "fmpz":
        return int(value)
    if name == "fmpq":
        return Fraction(int(value.p), int(value.q))
    middle = value.mid()
    return Dyadic(*map(int, middle.man_exp())) if middle.is_finite() else float(middle)


def is_matrix(value: Any) -> bool:
    return _name_of(value.__class__) in ("matrix", "_matrix",
                                         *(f"{each}_mat" for each in _FLINT_NUMBERS))


def entries(matrix: Any) -> Plain:
    """As an array of objects."""
    is_flint = hasattr(matrix, "nrows")
    shape = (matrix.nrows(), matrix.ncols()) if is_flint else (matrix.rows, matrix.cols)
    return np.fromiter((matrix[index] for index in np.ndindex(shape)), object).reshape(shape)


def is_in_operator_of_mpmath(frame: FrameType) -> bool:
    """Whether a program's `mpf * x` or the like has led to this frame.

    mpmath converts an operand as it does the argument of mpf(x), and would then round the result to
    its own precision, of 53 bits by default. If the conversion fails, x's operator is tried.
    """
    while frame.f_back and frame.f_back.f_globals.get("__name__") in (
            f"{__package__}._pair", "mpmath.ctx_mp_python"):
        frame = frame.f_back
    return frame.f_code.co_name in _OPERATORS
