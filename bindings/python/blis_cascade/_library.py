"""The C library, and the prototypes of the functions that the package calls."""

import ctypes
from pathlib import Path

SONAME = "libblis-cascade.so.0"

# From blis.h.
SUCCESS = -1
NO_TRANSPOSE = 0
STRING_SIZE = 48
EXACT_STRING_SIZE = 1400


class Pair(ctypes.Structure):
    """ddouble_t."""

    _fields_ = [("hi", ctypes.c_double), ("lo", ctypes.c_double)]


def _load() -> ctypes.CDLL:
    """The library that was installed with the package, or else the one that the loader finds.

    ctypes keeps its names local, so that NumPy's BLAS is not replaced.
    """
    installed = Path(__file__).with_name(SONAME)
    try:
        return ctypes.CDLL(str(installed) if installed.exists() else SONAME)
    except OSError as error:
        raise ImportError(f"cannot load BLIS Cascade ({error}): run 'make install', or put the "
                          f"directory of {SONAME} in LD_LIBRARY_PATH") from error


_blis = _load()
_blis.bli_casc_version.restype = ctypes.c_char_p

from_string = _blis.bli_dd_from_string
from_string.argtypes = [ctypes.c_char_p, ctypes.POINTER(Pair)]

to_string = _blis.bli_dd_to_string
to_exact_string = _blis.bli_dd_to_exact_string
to_string.argtypes = to_exact_string.argtypes = [Pair, ctypes.c_char_p, ctypes.c_size_t]

# By whether A and B are double-double.
gemm = {
    (True, True): _blis.bli_ddgemm,
    (True, False): _blis.bli_ddgemm_dd_d,
    (False, True): _blis.bli_ddgemm_d_dd,
    (False, False): _blis.bli_ddgemm_d_d,
}

_dim = ctypes.c_int64 if _blis.bli_info_get_int_type_size() == 64 else ctypes.c_int32
_scalar = ctypes.POINTER(Pair)
for _call in gemm.values():
    _call.argtypes = [ctypes.c_int, ctypes.c_int, _dim, _dim, _dim,
                      _scalar, ctypes.c_void_p, _dim, _dim, ctypes.c_void_p, _dim, _dim,
                      _scalar, ctypes.c_void_p, _dim, _dim]


def version() -> str:
    """The version of the library that was loaded."""
    return str(_blis.bli_casc_version(), "ascii")
