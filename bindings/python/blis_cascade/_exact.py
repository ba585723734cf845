"""Single numbers of Python and of other packages, to and from elements, with one rounding."""

import ctypes
import numbers
import re
import sys
from decimal import Decimal
from fractions import Fraction
from typing import Any, Callable, Optional, Sequence, Union

import numpy as np

from . import _layout, _library, _peers
from ._dyadic import Dyadic
from ._elementwise import complex_from
from ._loader import blis, blis_mpfr
from ._types import Q, Kind, Plain, kind_of, limbs

# The sign that begins the imaginary part does not follow the letter of an exponent.
_COMPLEX_TEXT = re.compile(r"\(?(.*?)([+-]?(?:[^+-]|(?<=[edqp])[+-])*)j\)?", re.IGNORECASE)
_FORTRAN_LETTER = re.compile(rb"^([\s\d.+-]+)[dq]", re.IGNORECASE)


def _decoded(text: Union[str, bytes]) -> str:
    return text if isinstance(text, str) else text.decode(errors="replace")


def is_complex(value: Any) -> bool:
    if isinstance(value, (str, bytes)):
        return _decoded(value).rstrip().rstrip(")").endswith(("j", "J"))
    if _peers.is_flint_number(value):
        return _peers.is_flint_complex(value)
    return hasattr(value, "_mpc_") or (isinstance(value, numbers.Complex) and
                                       not isinstance(value, numbers.Real))


def _real_and_imag(value: Any) -> tuple[Any, Any]:
    if not is_complex(value):
        return value, 0
    if not isinstance(value, (str, bytes)):
        return value.real, value.imag
    match = _COMPLEX_TEXT.fullmatch(re.sub(r"\s*([+-])\s*", r"\1", _decoded(value).strip()))
    if not match:
        raise ValueError(f"{value!r} is not a number")
    real, imag = match.groups()
    return real or 0, imag + "1" if imag in ("", "+", "-") else imag


def _text_of_ratio(numerator: int, denominator: int, bits: int) -> str:
    """Cut off below every bit that can decide a rounding, with a last bit for what is cut off."""
    places = max(1076, bits + 4 + denominator.bit_length() - numerator.bit_length())
    kept, rest = divmod(abs(numerator) << places, denominator)
    return f"{'-' if numerator < 0 else ''}{2 * kept + (rest != 0):#x}p-{places + 1}"


def _text_of(value: Any, bits: int) -> str:
    """Text that the library rounds as it would the real number itself."""
    if isinstance(value, (str, bytes)):
        return _decoded(value)
    if _peers.is_flint_number(value):
        value = _peers.real_of_flint(value)
    if isinstance(value, (float, Dyadic)):
        return value.hex()
    if isinstance(value, (numbers.Integral, np.bool_)):
        return hex(int(value))
    if isinstance(value, Decimal):
        return "nan" if value.is_nan() else str(value)
    if isinstance(value, numbers.Rational):
        return _text_of_ratio(int(value.numerator), int(value.denominator), bits)
    if hasattr(value, "_mpf_"):
        negative, significand, exponent, _ = value._mpf_
        if significand:
            return f"{'-' if negative else ''}{int(significand):#x}p{int(exponent)}"
    elif not hasattr(value, "as_integer_ratio"):
        raise TypeError(f"expected a number or a string, not {value!r}")
    elif value == value and abs(value) not in (0, float("inf")):
        numerator, denominator = value.as_integer_ratio()
        return _text_of_ratio(int(numerator), int(denominator), bits)
    return float(value).hex()  # zero, Inf or NaN


def _reader(kind: Kind) -> Callable[[bytes, ctypes.c_void_p], Any]:
    if not kind.is_big:
        return blis[f"bli_{kind.prefix}_from_string"]
    read, bits = blis_mpfr().bli_mpfr_float_from_string, ctypes.c_long(kind.bits)
    return lambda text, element: read(bits, _FORTRAN_LETTER.sub(rb"\1e", text), element)


def nearest(values: Sequence[Any], kind: Kind) -> Plain:
    """A vector of the elements that are nearest to some numbers or strings."""
    if kind.is_complex:
        parts = [_real_and_imag(value) for value in values]
        return complex_from(*(nearest([part[i] for part in parts], kind.real) for i in (0, 1)))
    read, result = _reader(kind), np.empty(len(values), kind.dtype)
    start, size = result.ctypes.data, result.itemsize
    for i, value in enumerate(values):
        if is_complex(value):
            raise TypeError(f"{kind.name} cannot hold the complex number {value!r}")
        text = _text_of(value, kind.bits).encode(errors="replace")
        if b"\0" in text or read(text, ctypes.c_void_p(start + i * size)) != _library.SUCCESS:
            raise ValueError(f"{value!r} is not a number")
    return result


def binary_of(element: Plain) -> Union[Dyadic, float]:
    """The value of a real array of no dimensions. Zero, Inf and NaN are floats, with a sign."""
    kind = kind_of(element)
    if kind.is_big:
        return _layout.value_of(element)
    if kind is not Q:
        terms: list[float] = limbs(element).tolist()
        if not np.isfinite(terms).all():
            return sum(term for term in terms if not np.isfinite(term))
        return sum(map(Dyadic.of, terms), Dyadic(0)) or (0.0 if terms[0] else terms[0])
    bits = int.from_bytes(element.tobytes(), "little")
    sign, field, fraction = -1 if bits >> 127 else 1, bits >> 112 & 0x7FFF, bits % 2**112
    if field == 0x7FFF:
        return sign * float("nan" if fraction else "inf")
    significand = fraction + (2**112 if field else 0)
    return Dyadic(sign * significand, max(field, 1) - 16495) or sign * 0.0


def value_of(element: Plain, places: Optional[int] = None) -> Union[Fraction, float]:
    """binary_of as a Fraction. With `places`, a tiny element gives way to a larger number that
    rounds alike to so many decimals, since its own denominator might not fit in memory."""
    value = binary_of(element)
    if isinstance(value, float):
        return value
    if places is not None and value.top < (least := -4 * max(places, 0) - 2):
        value = Dyadic(1 if value.significand > 0 else -1, least)
    return value.fraction()


def decimal_of(element: Plain, digits: Optional[int] = None) -> Decimal:
    """binary_of as a Decimal, by default with every digit."""
    value = binary_of(element)
    if isinstance(value, float):
        return Decimal(value)
    return value.expansion() if digits is None else value.to_digits(digits)


def for_mpmath(elements: Plain) -> Plain:
    """An array of the exact mpf or mpc of each."""
    mpmath: Any = sys.modules.get("mpmath")
    if mpmath is None:
        raise ImportError("to_mpmath does not import mpmath: import it first")

    def real(element: Any) -> Any:
        value = binary_of(np.asarray(element))
        return (mpmath.libmp.from_float(value) if isinstance(value, float) else
                mpmath.libmp.from_man_exp(value.significand, value.exponent))

    values = (mpmath.mp.make_mpc((real(each["real"]), real(each["imag"])))
              if kind_of(elements).is_complex else mpmath.mp.make_mpf(real(each))
              for each in elements.flat)
    return np.fromiter(values, object).reshape(elements.shape)
