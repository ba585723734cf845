"""Elements and arrays as text."""

import ctypes
import decimal
import functools
import math
import re
from typing import Any, Union

import numpy as np

from . import _exact, _library
from ._dyadic import Dyadic, context
from ._loader import blis, blis_mpfr
from ._types import Plain, kind_of, raw

_libc = ctypes.CDLL(None)
_libc.open_memstream.restype = ctypes.c_void_p
_TENS = 5 * 10**17  # takes the exponent of any bigfloat beyond 2^2^61 to 18 digits


def _joined(real: list[str], imag: list[str]) -> list[str]:
    return [f"{x}{'' if y[0] == '-' else '+'}{y}j" for x, y in zip(real, imag)]


def _of_bigfloat(element: Plain, exact: bool) -> str:
    """To the type's digits; or if exact, the fewest digits that read back.

    Any decimal of at most the type's digits survives a trip through the type. So the search starts
    there, and a shorter text shows itself by its trailing zeros.
    """
    kind = kind_of(element)
    digits = int((kind.bits - 1) * math.log10(2))
    write, buffer = blis_mpfr().bli_mpfr_float_to_string, ctypes.create_string_buffer(digits + 32)
    for more in range(4):  # the last always reads back
        write(ctypes.c_long(kind.bits), element.ctypes, digits + more, buffer,
              ctypes.c_size_t(len(buffer)))
        text = buffer.value.decode()
        if not exact or _exact.nearest([text], kind).tobytes() == element.tobytes():
            break
    return re.sub(r"\.?0*e", "e", text) if exact else text


def scientific(array: Plain, exact: bool) -> list[str]:
    """The library's text of each element."""
    kind = kind_of(array)
    if kind.is_complex:
        return _joined(scientific(array["real"], exact), scientific(array["imag"], exact))
    if kind.is_big:
        return [_of_bigfloat(np.array(each), exact) for each in array.flat]
    # Not by to_string, which takes its number by value: ctypes cannot pass a binary128.
    write = getattr(blis, f"bli_{kind.prefix}fprintm{'_exact' if exact else ''}")
    column, one = _library.addressable(array.ravel()), _library.Dim(1)
    text, size = ctypes.c_char_p(), ctypes.c_size_t()
    file = ctypes.c_void_p(_libc.open_memstream(ctypes.byref(text), ctypes.byref(size)))
    status = write(file, None, _library.Dim(column.size), one, column.ctypes, one, one)
    try:
        if not file or _libc.fclose(file) or status != _library.SUCCESS:
            raise MemoryError("there is no memory for the text")
        return (text.value or b"").decode().split()
    finally:
        _libc.free(text)


def _shortened(text: str) -> str:
    """Without trailing zeros, and with an exponent only where Python's floats have one."""
    if "e" not in text:
        return text.replace("-nan", "nan")
    significand, exponent = text.split("e")
    sign, point = "-" * text.startswith("-"), int(exponent) + 1
    digits = significand.lstrip("-").replace(".", "").rstrip("0")
    if not -3 <= point <= 16:
        return f"{sign}{digits[0]}.{digits[1:]}".rstrip(".") + f"e{exponent}"
    digits = "0" * (1 - point) + digits.ljust(point, "0")
    point = max(point, 1)
    return f"{sign}{digits[:point]}.{digits[point:] or '0'}"


def readable(array: Plain, exact: bool) -> list[str]:
    """The digits of `scientific`, as Python writes numbers."""
    if kind_of(array).is_complex:
        return _joined(readable(array["real"], exact), readable(array["imag"], exact))
    return [_shortened(text) for text in scientific(array, exact)]


def formatted(value: Union[Dyadic, float], spec: str) -> str:
    """As a Decimal would be. A power of ten is set aside from a number beyond Decimal's range."""
    with decimal.localcontext(context(100)):
        if isinstance(value, float):
            return format(decimal.Decimal(value), spec)
        if abs(value.top) < 2**61:
            return format(value.expansion(), spec)
        text = format(value.expansion(_TENS if value.top > 0 else -_TENS), spec)
    return re.sub(r"(?<=[eE][+-])\d{18}", lambda match: str(int(match[0]) + _TENS), text)


def _laid_out(array: Plain, exact: bool, **options: Any) -> str:
    """In NumPy's layout, with its print options. Only the elements that it shows are converted."""
    width = 0

    @functools.cache
    def text_of(bits: bytes) -> str:
        text = readable(np.frombuffer(bits, array.dtype), exact)[0]
        return repr(text) if exact else text

    def padded(element: np.void) -> str:
        nonlocal width
        text = text_of(element.tobytes())
        width = max(width, len(text))
        return text.rjust(width)

    # The first pass finds the width.
    return [np.array2string(raw(array), formatter={"void": padded}, **options) for _ in range(2)][1]


def array_str(array: Plain) -> str:
    """Rounded to the type's digits."""
    return _laid_out(array, False)


def array_repr(array: Plain) -> str:
    """An expression that gives the same values, unless NumPy's threshold leaves some out."""
    dtype = f"dtype=bc.{kind_of(array).name}"
    if not array.size:
        return f"bc.zeros({array.shape}, {dtype})"
    return f"bc.array({_laid_out(array, True, separator=', ', prefix='bc.array(')}, {dtype})"
