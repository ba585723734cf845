"""Loads the C libraries. ctypes keeps their names local to the package."""

import ctypes
import functools
import os
from pathlib import Path

from . import _core

# blis-mpfr is linked to this form of the library, so the two share one copy of it.
_BLIS, _MPFR = "libblis-noblas.so.0", "libblis-mpfr.so.0"
# make links them into the package, and a wheel carries them.
_PACKAGE = Path(__file__).parent


def _load_blis() -> ctypes.CDLL:
    try:
        return ctypes.CDLL(str(_PACKAGE / _BLIS))
    except OSError as error:
        raise ImportError(f"cannot load BLIS Cascade ({error}): install what it needs, such as "
                          "the package libgomp1") from error


blis = _load_blis()
_core.bind_library(blis._handle)


@functools.cache
def blis_mpfr() -> ctypes.CDLL:
    """It is loaded at the first use of a bigfloat, so that the fixed types need no MPFR."""
    try:
        # It must supply its arithmetic to our libblis, even if the program has a global one.
        return ctypes.CDLL(str(_PACKAGE / _MPFR), getattr(os, "RTLD_DEEPBIND", 0))
    except OSError as error:
        advice = ("Install the package libmpfr6" if (_PACKAGE / _MPFR).exists() else
                  "BLIS Cascade was built without it: install the package libmpfr-dev, and then "
                  "build and install BLIS Cascade again")
        raise ImportError(f"bigfloat and bigcomplex need MPFR. {advice} ({error})") from error
