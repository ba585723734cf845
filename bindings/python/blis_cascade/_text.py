"""Elements and arrays as text."""

import ctypes
import functools
from typing import Any

import numpy as np

from . import _library
from ._types import ZZ, Plain, kind_of, raw

_libc = ctypes.CDLL(None)
_libc.open_memstream.restype = ctypes.c_void_p


def _joined(real: list[str], imag: list[str]) -> list[str]:
    return [f"{x}{'' if y[0] == '-' else '+'}{y}j" for x, y in zip(real, imag)]


def scientific(array: Plain, exact: bool) -> list[str]:
    """The library's text of each element. It prints them, as ctypes cannot pass a binary128."""
    kind = kind_of(array)
    if kind is ZZ:
        return _joined(scientific(array["real"], exact), scientific(array["imag"], exact))
    write = getattr(_library.blis, f"bli_{kind.prefix}fprintm{'_exact' if exact else ''}")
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
    """The same digits, as Python writes numbers."""
    if kind_of(array) is ZZ:
        return _joined(readable(array["real"], exact), readable(array["imag"], exact))
    return [_shortened(text) for text in scientific(array, exact)]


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
