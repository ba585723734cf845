"""Writes tables of numbers as text."""

import re
from typing import Any, Optional

import numpy as np

from . import _exact, _text
from ._convert import convert, warn
from ._dyadic import Dyadic
from ._ndarray import FUNCTIONS, Scalar
from ._types import DD, QD, TD, Plain, kind_of

_CONVERSION = re.compile(r"%%|%([-+ 0#]*)(\d*)(\.\d+)?[lL]?([a-zA-Z])")


def _in_style(value: Dyadic, sign: str, places: int, letter: str) -> str:
    """A Decimal's style g is not C's, which is chosen here."""
    if letter not in "gG":
        return _text.formatted(value, f"{sign}.{places}{letter}")
    places = max(places - 1, 0)
    text = _text.formatted(value, f"{sign}.{places}e")
    if -4 <= (exponent := int(text.partition("e")[2])) <= places:
        text = _text.formatted(value, f"{sign}.{places - exponent}f")
    text = re.sub(r"\.?0*(?=e|$)", "", text, count=1) if "." in text else text
    return text.upper() if letter == "G" else text


def _formatted(element: Plain, conversion: re.Match[str]) -> str:
    """As by printf, but with the element's own digits."""
    flags, width, places, letter = conversion.groups()
    sign = "+" if "+" in flags else " " if " " in flags else ""
    if letter in "sr":
        text = _text.readable(element, exact=True)[0]
    elif letter in "diu":
        text = format(int(Scalar(element)), f"{sign}d")
    elif letter not in "eEfFgG":
        raise ValueError(f"savetxt: {conversion[0]!r} is not a format for a real number")
    elif isinstance(value := _exact.binary_of(element), float):
        text = f"%{sign}{places or ''}{letter}" % value
    else:
        text = _in_style(value, sign, int((places or ".6")[1:]), letter)
        text = re.sub(r"(?<=[eE][-+])\d$", r"0\g<0>", text)
    size = int(width or 0)
    return (text.ljust(size) if "-" in flags else text.zfill(size) if "0" in flags else
            text.rjust(size))


def _formatted_rows(table: Plain, fmt: Any, delimiter: str) -> list[str]:
    """A complex number takes two conversions, or one for both parts."""
    is_complex, columns = kind_of(table).is_complex, table.shape[1]
    template = fmt if isinstance(fmt, str) else delimiter.join(fmt)
    count = sum(each[0] != "%%" for each in _CONVERSION.finditer(template))
    if count == 1 and isinstance(fmt, str):
        template = delimiter.join([f"({fmt}+{fmt}j)" if is_complex else fmt] * columns)
    elif count != columns * (1 + is_complex):
        raise ValueError(f"savetxt: fmt has {count} conversions, but a row has "
                         f"{columns * (1 + is_complex)} real numbers")

    def line(row: Plain) -> str:
        parts = iter(row.copy().view(kind_of(row).real.dtype))
        text = _CONVERSION.sub(lambda each: "%" if each[0] == "%%" else
                               _formatted(np.asarray(next(parts)), each), template)
        return text.replace("+-", "-") if is_complex else text

    return [line(row) for row in table]


def savetxt(fname: Any, X: Any, fmt: Any = None, delimiter: str = " ", newline: str = "\n",
            header: str = "", footer: str = "", comments: str = "# ",
            encoding: Optional[str] = None) -> None:
    """numpy.savetxt. Without a format, it writes the fewest digits that read back the same."""
    elements = convert(X)
    if elements.ndim not in (1, 2):
        raise ValueError(f"savetxt takes a vector or a matrix, not the shape {elements.shape}")
    table = elements[:, np.newaxis] if elements.ndim == 1 else elements
    if fmt is None:
        texts = np.array(_text.readable(table, exact=True), object).reshape(table.shape)
        lines = list(map(delimiter.join, texts))
    else:
        lines = _formatted_rows(table, fmt, delimiter)
    np.savetxt(fname, np.array(lines, object), "%s", newline=newline, header=header, footer=footer,
               comments=comments, encoding=encoding)


def _for_numpy(fname: Any, X: Any, *args: Any, **kwargs: Any) -> None:
    """Programs read back the columns of fields that NumPy writes for a vector, so those stay."""
    records = np.asarray(X)
    if records.ndim != 1 or kind_of(convert(X)) not in (DD, TD, QD):
        return savetxt(fname, X, *args, **kwargs)
    warn("np.savetxt writes a column for each field of this vector. For its numbers use "
         "bc.savetxt, and for its fields np.asarray")
    np.savetxt(fname, records, *args, **kwargs)


FUNCTIONS["numpy.savetxt"] = _for_numpy
