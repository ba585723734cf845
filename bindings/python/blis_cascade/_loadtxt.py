"""Reads tables of numbers from text, as programs, spreadsheets and people write them."""

import bz2
import codecs
import csv
import gzip
import io
import itertools
import lzma
import operator
import os
import re
from typing import Any, Iterable, Iterator, NamedTuple, Optional

from numpy.typing import DTypeLike

from ._arrays import array
from ._convert import warn
from ._ndarray import Array
from ._types import named_kind

_OPENERS: dict[str, Any] = {".gz": gzip.open, ".bz2": bz2.open, ".xz": lzma.open,
                            ".lzma": lzma.open}
_PLAIN_SIGNS = str.maketrans({"\u2212": "-", "\xa0": " ", "\ufeff": None, "\x1a": None})
_FAILED_CELL = r"#(DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!)"  # a spreadsheet's, and no comment
# Such a field is data, even if it is mistyped or stands for a missing number.
_DATUM = re.compile(r"\(?[-+]?([.,]?\d|(inf|infinity|nan)$)|(n/?a|null|none|[?*]+)$|" +
                    _FAILED_CELL, re.I)
_WITH_COMMA = re.compile(r"[-+]?\d*,?\d+([edq][-+]?\d+)?", re.I)
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
# Fortran leaves out the letter of an exponent that has over two digits.
_BARE_EXPONENT = re.compile(r"^([-+]?\d*\.\d+)([-+]\d{3,4})$")


class _Row(NamedTuple):
    line: int
    fields: list[tuple[int, str]]  # each with its column, from 0
    width: int  # with the columns that are not used


def _decoded(data: bytes, encoding: Optional[str]) -> str:
    if encoding not in (None, "bytes"):
        return data.decode(str(encoding))
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-32" if data.startswith(codecs.BOM_UTF32_LE) else "utf-16")
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("latin-1")


def _lines(source: Any, encoding: Optional[str], is_all_read: bool) -> Iterator[str]:
    """An open file is read no further than is needed."""
    if isinstance(source, (str, os.PathLike)):
        with _OPENERS.get(os.path.splitext(source)[1], open)(source, "rb") as file:
            source = [file.read()]
    elif is_all_read and hasattr(source, "read"):
        source = [source.read()]
    for piece in source:
        text = piece if isinstance(piece, str) else _decoded(piece, encoding)
        yield from io.StringIO(text.translate(_PLAIN_SIGNS) or "\n", newline=None)


def _guessed_delimiter(line: str, decimal: Optional[str], has_text: bool) -> Optional[str]:
    bare = re.sub(r'"[^"]*"', "0", line).strip()
    if ";" in bare:
        return ";"
    if has_text and "\t" in bare:
        return "\t"
    words = bare.split()
    if decimal == "," or (len(words) > 1 and all(map(_WITH_COMMA.fullmatch, words))):
        return None
    return "," if "," in bare else None


def _fields(line: str, delimiter: Optional[str], quote: str) -> list[str]:
    if quote in line and len(delimiter or " ") == 1:
        line = line if delimiter else " ".join(line.split())
        parts = next(csv.reader([line], delimiter=delimiter or " ", quotechar=quote,
                                skipinitialspace=True))
    else:
        parts = line.split(delimiter)
    fields = [each.strip() for each in parts]
    while fields and not fields[-1]:
        fields.pop()
    return fields


def _rows(lines: Iterable[tuple[int, str]], delimiter: Optional[str], quote: str,
          decimal: Optional[str], columns: Optional[list[int]],
          is_converted: bool) -> Iterator[_Row]:
    """The lines of data. Those before them are a header, unless one could be a damaged row."""
    width, used = 0, delimiter
    doubtful: list[_Row] = []
    for number, line in lines:
        if not width and delimiter is None:
            used = _guessed_delimiter(line, decimal, columns is not None)
        if not (fields := _fields(line, used, quote)):
            continue
        count = len(fields)
        row = _Row(number, [(i % count, fields[i]) for i in columns or range(count)
                            if -count <= i < count], count)
        if not width:
            are_data = [bool(_DATUM.match(each)) for _, each in row.fields if each]
            if not (is_converted or any(are_data[:1])):
                doubtful += [row] * (any(are_data) or not row.fields)
                continue
            width = count
            yield from (each for each in doubtful if each.width == width)
        if columns is None and count != width:
            raise ValueError(f"line {number} has {count} columns, but the lines before it have "
                             f"{width}. For a header give skiprows, and for a footer max_rows")
        if columns and not -count <= min(columns) <= max(columns) < count:
            raise ValueError(f"line {number} has {count} columns, too few for usecols={columns}")
        yield row
    if doubtful and not width:
        raise ValueError(f"line {doubtful[-1].line} and those before it do not begin with a "
                         "number: give usecols for the columns that have numbers")


def _decimal_mark(rows: list[_Row]) -> str:
    """A comma in a field of a table is one, unless it may set off thousands."""
    texts = [(row.line, text) for row in rows for _, text in row.fields]
    commas = [(line, text) for line, text in texts if "," in text]
    if commas and (rows[0].width == 1 or any("." in text for _, text in texts) or
                   all(_THOUSANDS.fullmatch(text) for _, text in commas)):
        raise ValueError(f"line {commas[0][0]}: the comma in {commas[0][1]!r} is ambiguous. Give "
                         "decimal=',' or the delimiter, or remove the separators of thousands")
    return "," if commas else "."


def _number(text: str, decimal: str) -> str:
    if decimal == ",":  # a point would then set off thousands, and is left to be refused
        text = text.translate({ord(","): ".", ord("."): ","})
    return _BARE_EXPONENT.sub(r"\1e\2", text)


def _converted(rows: list[_Row], converters: Any, decimal: Optional[str],
               dtype: Optional[DTypeLike]) -> Array:
    mark = decimal or ("." if converters else _decimal_mark(rows))
    by_column = {} if callable(converters) else {
        column % rows[0].width: each for column, each in (converters or {}).items()}

    def value(column: int, text: str) -> Any:
        convert = converters if callable(converters) else by_column.get(column)
        return convert(text) if convert else _number(text, mark)

    try:
        return array([[value(*each) for each in row.fields] for row in rows], dtype)
    except (ValueError, TypeError):
        for row in rows:
            for column, text in row.fields:
                try:
                    array(value(column, text), dtype)
                except (ValueError, TypeError) as error:
                    fault = "is empty" if not text else f"has {text!r}, which is not a number" + (
                        " of that dtype" if isinstance(error, TypeError) else "")
                    raise ValueError(f"line {row.line}, column {column + 1} {fault}. Mend it, or "
                                     "give skiprows, usecols, max_rows or converters") from error
        raise


def loadtxt(fname: Any, dtype: Optional[DTypeLike] = None, comments: Any = "#",
            delimiter: Optional[str] = None, converters: Any = None, skiprows: int = 0,
            usecols: Any = None, unpack: bool = False, ndmin: int = 0,
            encoding: Optional[str] = None, max_rows: Optional[int] = None, *,
            quotechar: Optional[str] = None, decimal: Optional[str] = None) -> Any:
    """numpy.loadtxt, with every digit. The default dtype is ddouble or ddcomplex.

    It passes over a header, and finds the delimiter and the `decimal` mark if they are not given.
    """
    if ndmin not in (0, 1, 2):
        raise ValueError(f"ndmin must be 0, 1 or 2, not {ndmin!r}")
    if decimal not in (None, ".", ","):
        raise ValueError(f"decimal must be '.' or ',', not {decimal!r}")
    dtype = None if dtype is None else named_kind(dtype).dtype
    columns = None if usecols is None else [
        operator.index(each) for each in (usecols if isinstance(usecols, Iterable) else [usecols])]
    marks = [comments] if isinstance(comments, str) else comments or []
    comment = re.compile("|".join(f"(?!{_FAILED_CELL}){re.escape(each)}"
                                  for each in (*marks, "\n")))
    numbered = itertools.islice(enumerate(_lines(fname, encoding, max_rows is None), 1), skiprows,
                                None)
    lines = ((number, comment.split(line, 1)[0]) for number, line in numbered)
    rows = list(itertools.islice(
        _rows(lines, delimiter, quotechar or '"', decimal, columns, bool(converters)), max_rows))
    if not rows:
        warn("loadtxt: the input has no numbers", UserWarning)
    table: Any = _converted(rows, converters, decimal, dtype) if rows else array([[]], dtype).T
    if ndmin < 2:
        table = table.reshape([n for n in table.shape if n != 1] or [1] * ndmin)
    return table.T if unpack else table
