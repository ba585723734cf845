"""NumPy arrays and linear algebra to 32, 34, 47 or 62 digits, on BLIS Cascade.

The types are ddouble, ddcomplex, binary128, fp64x3 and fp64x4. `array` makes arrays of them, which
have NumPy's operators and most of its functions, and `linalg` has the solvers.

>>> a = array([["0.1", "0.2"]])
>>> print(a @ [3, 1] / 3)
[0.16666666666666666666666666666667]
"""

from . import _formulas, _moves, linalg  # noqa: F401 (they register NumPy's functions)
from ._arrays import (array, asarray, eye, from_float64, from_pairs, from_strings, full, ones,
                      to_float64, to_pairs, to_strings, zeros)
from ._library import version
from ._ndarray import Array, Scalar
from ._products import matmul, matmul_cr
from ._types import binary128, ddcomplex, ddouble, fp64x3, fp64x4

__version__ = version()
__all__ = ["Array", "Scalar", "array", "asarray", "binary128", "ddcomplex", "ddouble", "eye",
           "fp64x3", "fp64x4", "from_float64", "from_pairs", "from_strings", "full", "linalg",
           "matmul", "matmul_cr", "ones", "to_float64", "to_pairs", "to_strings", "zeros"]
