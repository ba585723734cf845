"""The C library, and the way that arrays are passed to it."""

import ctypes
import itertools
import math
from pathlib import Path
from types import GeneratorType
from typing import Any, Iterable, Iterator

import numpy as np

from ._types import Plain, kind_of

# 'make install' links the first into the package, and a wheel carries the second.
SONAMES = ("libblis-cascade.so.0", "libblis-noblas.so.0")

# From blis.h.
SUCCESS, FAILURE, NO_MEMORY = -1, -2, -120
NO_TRANSPOSE = LEFT = 0
UPPER, LOWER, DENSE = 0x60, 0xC0, 0xE0


def _load() -> ctypes.CDLL:
    """The library that was installed with the package, or else the one that the loader finds.

    ctypes keeps its names local, so that NumPy's BLAS is not replaced.
    """
    installed = [str(path) for path in map(Path(__file__).with_name, SONAMES) if path.exists()]
    try:
        return ctypes.CDLL(installed[0] if installed else SONAMES[0])
    except OSError as error:
        advice = ("install what it needs, such as the package libgomp1" if installed else
                  f"run 'pip install .' or 'make install', or put the directory of {SONAMES[0]} in "
                  "LD_LIBRARY_PATH")
        raise ImportError(f"cannot load BLIS Cascade ({error}): {advice}") from error


blis = _load()
blis.bli_casc_version.restype = ctypes.c_char_p
Dim: Any = ctypes.c_int64 if blis.bli_info_get_int_type_size() == 64 else ctypes.c_int32


class View(ctypes.Structure):
    """casc_mat_t."""

    _fields_ = [("at", ctypes.c_void_p), ("m", Dim), ("n", Dim), ("rs", Dim), ("cs", Dim),
                ("type", ctypes.c_int), ("trans", ctypes.c_int), ("uplo", ctypes.c_int),
                ("diag", ctypes.c_int)]


class Options(ctypes.Structure):
    """casc_opts_t."""

    _fields_ = [("size", ctypes.c_size_t), ("engine", ctypes.c_int), ("bits", ctypes.c_int),
                ("no_repair", ctypes.c_bool), ("timed", ctypes.c_bool),
                ("workspace_max", ctypes.c_size_t), ("marks", ctypes.c_void_p), ("rs_marks", Dim),
                ("cs_marks", Dim), ("equilibrated_rcond", ctypes.c_bool)]


class Extras(ctypes.Structure):
    """casc_extras_t."""

    _fields_ = [("cntx", ctypes.c_void_p), ("rntm", ctypes.c_void_p),
                ("opts", ctypes.POINTER(Options)), ("report", ctypes.c_void_p),
                ("name", ctypes.c_char_p)]


def with_options(**options: Any) -> Any:
    """The `extras` of a call."""
    return ctypes.pointer(Extras(opts=ctypes.pointer(Options(ctypes.sizeof(Options), **options))))


def version() -> str:
    """The version of the library that was loaded."""
    return str(blis.bli_casc_version(), "ascii")


def is_addressable(array: Plain) -> bool:
    """Whether the library, whose strides count elements, can use the array where it is."""
    flags, size = array.flags, array.itemsize
    aligned = flags.aligned if array.dtype.alignment == 8 else array.ctypes.data % 8 == 0
    return aligned and (flags.forc or not any(stride % size for stride in array.strides))


def addressable(array: Plain) -> Plain:
    return array if is_addressable(array) else array.copy()


def _view(array: Plain, uplo: int) -> View:
    """Of the first matrix of a stack."""
    (m, n), (rs, cs), size = array.shape[-2:], array.strides[-2:], array.itemsize
    return View(array.ctypes.data, m, n, rs // size, cs // size, kind_of(array).code, NO_TRANSPOSE,
                uplo)


def _each_view(array: Plain, uplo: int) -> Iterator[Any]:
    """A pointer to the view of each matrix, which holds until the next is taken."""
    view = _view(array, uplo)
    start, pointer = view.at, ctypes.byref(view)
    offsets = ([i * step for i in range(n)] for n, step in zip(array.shape[:-2], array.strides))
    for offset in itertools.product(*offsets):
        view.at = start + sum(offset)
        yield pointer


def each_row(array: Plain) -> Iterator[ctypes.c_void_p]:
    """A pointer to each row of a contiguous array."""
    start, step = array.ctypes.data, array.shape[-1] * array.itemsize
    return (ctypes.c_void_p(start + i * step) for i in range(math.prod(array.shape[:-1])))


def _rows_of(arguments: tuple[Any, ...], uplo: int) -> Iterable[Iterable[Any]]:
    """The arguments of each call."""
    row = []
    for each in arguments:
        is_array = isinstance(each, np.ndarray)
        if each.ndim > 2 if is_array else isinstance(each, GeneratorType):
            return zip(*(_each_view(each, uplo) if isinstance(each, np.ndarray) else
                         each if isinstance(each, GeneratorType) else itertools.repeat(each)
                         for each in arguments))
        row.append(ctypes.byref(_view(each, uplo)) if is_array else each)
    return [row]


def call(name: str, *arguments: Any, uplo: int = DENSE, extras: Any = None) -> bool:
    """Calls bli_casc_NAME for each matrix of a stack, without the GIL. Returns whether none failed.

    Each array becomes a view. They must be addressable, and have one shape but for their last two
    axes. A generator gives an argument for each call. `uplo` goes with every view.
    """
    function = getattr(blis, "bli_casc_" + name)
    succeeded = True
    for row in _rows_of(arguments, uplo):
        status = function(*row, extras)
        if status == NO_MEMORY:
            raise MemoryError(f"{name}: there is no memory for its workspace")
        if status not in (SUCCESS, FAILURE):
            raise ValueError(f"{name}: the strides make entries of out overlap, or offsets "
                             f"overflow (BLIS error {status})")
        succeeded &= status == SUCCESS
    return succeeded
