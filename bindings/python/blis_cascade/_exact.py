"""Single numbers of Python and of other packages, to and from elements, with one rounding."""

import ctypes
import decimal
import numbers
import re
from decimal import Decimal
from fractions import Fraction
from typing import Any, Sequence, Union

import numpy as np

from . import _library
from ._elementwise import complex_from
from ._types import DD, Q, ZZ, Kind, Plain, kind_of, words

# The sign that begins the imaginary part does not follow the letter of an exponent.
_COMPLEX_TEXT = re.compile(r"\(?(.*?)([+-]?(?:[^+-]|(?<=[edqp])[+-])*)j\)?", re.IGNORECASE)


def is_complex(value: Any) -> bool:
    if isinstance(value, (str, bytes)):
        return _text_of(value).rstrip().rstrip(")").endswith(("j", "J"))
    return isinstance(value, (complex, np.complexfloating)) or hasattr(value, "_mpc_")


def _real_and_imag(value: Any) -> tuple[Any, Any]:
    if not is_complex(value):
        return value, 0
    if not isinstance(value, (str, bytes)):
        return value.real, value.imag
    match = _COMPLEX_TEXT.fullmatch(re.sub(r"\s*([+-])\s*", r"\1", _text_of(value).strip()))
    if not match:
        raise ValueError(f"{value!r} is not a number")
    real, imag = match.groups()
    return real or 0, imag + "1" if imag in ("", "+", "-") else imag


def _text_of_ratio(numerator: int, denominator: int) -> str:
    """Cut off below every bit that can decide a rounding, with a last bit for what is cut off."""
    places = max(1076, Q.bits + 4 + denominator.bit_length() - numerator.bit_length())
    kept, rest = divmod(abs(numerator) << places, denominator)
    return f"{'-' if numerator < 0 else ''}{2 * kept + (rest != 0):#x}p-{places + 1}"


def _text_of(value: Any) -> str:
    """Text that the library rounds as it would the real number itself."""
    if isinstance(value, str):
        return value
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    if isinstance(value, float):
        return value.hex()
    if isinstance(value, (numbers.Integral, np.bool_)):
        return hex(int(value))
    if isinstance(value, Decimal):
        return "nan" if value.is_nan() else str(value)
    if isinstance(value, numbers.Rational):
        return _text_of_ratio(int(value.numerator), int(value.denominator))
    if hasattr(value, "_mpf_"):
        negative, significand, exponent, _ = value._mpf_
        if significand:
            return f"{'-' if negative else ''}{int(significand):#x}p{int(exponent)}"
    elif not hasattr(value, "as_integer_ratio"):
        raise TypeError(f"expected a number or a string, not {value!r}")
    elif value == value and abs(value) not in (0, float("inf")):
        return _text_of_ratio(*map(int, value.as_integer_ratio()))
    return float(value).hex()  # zero, Inf or NaN


def nearest(values: Sequence[Any], kind: Kind) -> Plain:
    """A vector of the elements that are nearest to some numbers or strings."""
    if kind is ZZ:
        parts = [_real_and_imag(value) for value in values]
        return complex_from(*(nearest([part[i] for part in parts], DD) for i in (0, 1)))
    read = getattr(_library.blis, f"bli_{kind.prefix}_from_string")
    result = np.empty(len(values), kind.dtype)
    start, size = result.ctypes.data, result.itemsize
    for i, value in enumerate(values):
        if is_complex(value):
            raise TypeError(f"{kind.name} cannot hold the complex number {value!r}")
        text = _text_of(value).encode(errors="replace")
        if b"\0" in text or read(text, ctypes.c_void_p(start + i * size)) != _library.SUCCESS:
            raise ValueError(f"{value!r} is not a number")
    return result


def value_of(element: Plain) -> Union[Fraction, float]:
    """That of a real array of no dimensions. Zero, Inf and NaN are floats, which have a sign."""
    if kind_of(element) is not Q:
        parts: list[float] = words(element).tolist()
        if not np.isfinite(parts).all():
            return sum(part for part in parts if not np.isfinite(part))
        return sum(map(Fraction, parts), Fraction()) or (0.0 if parts[0] else parts[0])
    bits = int.from_bytes(element.tobytes(), "little")
    sign, field, fraction = -1 if bits >> 127 else 1, bits >> 112 & 0x7FFF, bits % 2**112
    if field == 0x7FFF:
        return sign * float("nan" if fraction else "inf")
    significand = fraction + (2**112 if field else 0)
    return sign * significand * Fraction(2)**(max(field, 1) - 16495) or sign * 0.0


def decimal_of(element: Plain) -> Decimal:
    """The same, with every digit."""
    value = value_of(element)
    if isinstance(value, float):
        return Decimal(value)
    places = value.denominator.bit_length() - 1
    return Decimal(value.numerator * 5**places).scaleb(-places, context(decimal.MAX_PREC))


def context(digits: int = 100) -> decimal.Context:
    """Arithmetic that never overflows or traps. By default its errors are far below any type's."""
    return decimal.Context(digits, decimal.ROUND_HALF_EVEN, decimal.MIN_EMIN, decimal.MAX_EMAX,
                           traps=[])
