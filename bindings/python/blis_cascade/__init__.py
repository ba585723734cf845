"""NumPy arrays and linear algebra to 32, 34, 47, 62 or any number of digits, on BLIS Cascade.

The types are ddouble, binary128, fp64x3 and fp64x4, and over them ddcomplex, qcomplex, tdcomplex
and qdcomplex; bigfloat(bits) and bigcomplex(bits) have any precision. `array` makes arrays of them,
which have NumPy's operators and most of its functions, and `linalg` has the solvers.

>>> a = array([["0.1", "0.2"]])
>>> print(a @ [3, 1] / 3)
[0.16666666666666666666666666666667]
"""

from . import _einsum, _moves, _polynomials, linalg  # noqa: F401 (they register NumPy's functions)
from ._arrays import (arange, array, asarray, eye, from_float64, from_pairs, from_strings, full,
                      ones, to_float64, to_mpmath, to_pairs, to_strings, zeros)
from ._constants import finfo, pi
from ._library import version
from ._loadtxt import loadtxt
from ._ndarray import Array, Scalar
from ._products import matmul, matmul_cr
from ._savetxt import savetxt
from ._types import (bigcomplex, bigfloat, binary128, ddcomplex, ddouble, fp64x3, fp64x4, qcomplex,
                     qdcomplex, tdcomplex)

__version__ = version()
__all__ = ["Array", "Scalar", "arange", "array", "asarray", "bigcomplex", "bigfloat", "binary128",
           "ddcomplex", "ddouble", "eye", "finfo", "fp64x3", "fp64x4", "from_float64", "from_pairs",
           "from_strings", "full", "linalg", "loadtxt", "matmul", "matmul_cr", "ones", "pi",
           "qcomplex", "qdcomplex", "savetxt", "tdcomplex", "to_float64", "to_mpmath", "to_pairs",
           "to_strings", "zeros"]
