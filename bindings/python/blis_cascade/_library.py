"""The way that arrays are passed to the C library."""

import ctypes
import itertools
import math
from types import GeneratorType
from typing import Any, Iterable, Iterator

import numpy as np

from . import _core
from ._loader import blis
from ._types import Plain, kind_of

# From blis.h: values of err_t, of a stack's `info` for one matrix, and of BLIS's parameters.
SUCCESS, FAILURE, NO_MEMORY = -1, -2, -120
NOT_FINITE, NO_MEMORY_FOR_ONE = (-1, -2), -3
NO_TRANSPOSE = LEFT = 0
TRANSPOSE, CONJ_TRANSPOSE = 0x08, 0x18
UPPER, LOWER, DENSE = 0x60, 0xC0, 0xE0

blis.bli_casc_version.restype = ctypes.c_char_p
Dim: Any = ctypes.c_int64  # dim_t and inc_t


class View(ctypes.Structure):
    """casc_mat_t."""

    _fields_ = [("at", ctypes.c_void_p), ("m", Dim), ("n", Dim), ("rs", Dim), ("cs", Dim),
                ("type", ctypes.c_int), ("trans", ctypes.c_int), ("uplo", ctypes.c_int),
                ("diag", ctypes.c_int)]


class Stack(ctypes.Structure):
    """casc_stack_t."""

    _fields_ = [("first", View), ("stride", Dim)]


class Options(ctypes.Structure):
    """casc_opts_t."""

    _fields_ = [("size", ctypes.c_size_t), ("engine", ctypes.c_int), ("bits", ctypes.c_int),
                ("no_repair", ctypes.c_bool), ("timed", ctypes.c_bool),
                ("workspace_max", ctypes.c_size_t), ("marks", ctypes.c_void_p), ("rs_marks", Dim),
                ("cs_marks", Dim), ("equilibrated_rcond", ctypes.c_bool),
                ("rcond_exponent", ctypes.POINTER(ctypes.c_int64))]


class Extras(ctypes.Structure):
    """casc_extras_t."""

    _fields_ = [("cntx", ctypes.c_void_p), ("rntm", ctypes.c_void_p),
                ("opts", ctypes.POINTER(Options)), ("report", ctypes.c_void_p),
                ("name", ctypes.c_char_p)]


Chooser = ctypes.CFUNCTYPE(ctypes.c_bool, ctypes.c_void_p, ctypes.c_void_p)


class Ordering(ctypes.Structure):
    """casc_ordering_t."""

    _fields_ = [("is_chosen", Chooser), ("context", ctypes.c_void_p)]


class Rank(ctypes.Structure):
    """casc_rank_t."""

    _fields_ = [("cutoff", ctypes.c_void_p), ("drops_equal", ctypes.c_bool),
                ("rank", ctypes.POINTER(Dim)), ("s", ctypes.POINTER(View)), ("v", ctypes.c_void_p)]


def with_options(**options: Any) -> Any:
    """The `extras` of a call."""
    return ctypes.pointer(Extras(opts=ctypes.pointer(Options(ctypes.sizeof(Options), **options))))


def version() -> str:
    """The version of the library that was loaded."""
    return str(blis.bli_casc_version(), "ascii")


def addressable(array: Plain) -> Plain:
    """The array, if the library can use it where it is, or else a copy."""
    return array if _core.is_addressable(array, array.itemsize) else array.copy()


def operand(array: Plain) -> tuple[int, Plain]:
    """An array as the compiled module takes it: its casc_dt_t, and its elements."""
    return kind_of(array).code, addressable(array)


def view_of(array: Plain, uplo: int = DENSE, trans: int = NO_TRANSPOSE) -> View:
    """Of the first matrix of a stack."""
    (m, n), (rs, cs), size = array.shape[-2:], array.strides[-2:], array.itemsize
    return View(array.ctypes.data, m, n, rs // size, cs // size, kind_of(array).code, trans, uplo)


def _each_view(array: Plain, uplo: int) -> Iterator[Any]:
    """A pointer to the view of each matrix, which holds until the next is taken."""
    view = view_of(array, uplo)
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
    """The arguments of each call: of one, unless they include a stack or a generator."""
    row = []
    for each in arguments:
        is_array = isinstance(each, np.ndarray)
        if each.ndim > 2 if is_array else isinstance(each, GeneratorType):
            return zip(*(_each_view(each, uplo) if isinstance(each, np.ndarray) else
                         each if isinstance(each, GeneratorType) else itertools.repeat(each)
                         for each in arguments))
        row.append(ctypes.byref(view_of(each, uplo)) if is_array else each)
    return [row]


def _has_succeeded(name: str, status: int) -> bool:
    if status == NO_MEMORY:
        raise MemoryError(f"{name}: there is no memory for its workspace")
    if status not in (SUCCESS, FAILURE):
        raise ValueError(f"{name}: the strides make entries of out overlap, or offsets "
                         f"overflow (BLIS error {status})")
    return status == SUCCESS


def call(name: str, *arguments: Any, uplo: int = DENSE, extras: Any = None) -> bool:
    """Calls bli_casc_NAME for each matrix of a stack, without the GIL. Returns whether none failed.

    Each array becomes a view. They must be addressable, and have one shape but for their last two
    axes. A generator gives an argument for each call. `uplo` goes with every view.
    """
    function = getattr(blis, "bli_casc_" + name)
    return all([_has_succeeded(name, function(*row, extras)) for row in _rows_of(arguments, uplo)])


def flattened(array: Plain) -> Plain:
    """With one axis before its last two. It is a view if a stride can describe that."""
    return array.reshape(math.prod(array.shape[:-2]), *array.shape[-2:])


def call_stack(name: str, *arguments: Any, uplo: int = DENSE, extras: Any = None) -> bool:
    """As `call`, but by one call of bli_casc_NAME_stack, for arrays of three axes."""
    row = []
    for each in arguments:
        if isinstance(each, np.ndarray):
            count = len(each)
            each = ctypes.byref(Stack(view_of(each, uplo), each.strides[0] // each.itemsize))
        row.append(each)
    return _has_succeeded(name, getattr(blis, f"bli_casc_{name}_stack")(Dim(count), *row, extras))
