"""Double-double matrix products for NumPy, on BLIS Cascade.

A double-double array is a NumPy array of dtype `ddouble`, whose fields are `hi` and `lo`.

>>> a = from_strings([["0.1", "0.2"]])
>>> to_strings(matmul(a, [3.0, 1.0])).tolist()
['5.0000000000000000000000000000000e-01']
"""

from ._arrays import (Array, ddouble, from_float64, from_pairs, from_strings, to_float64, to_pairs,
                      to_strings)
from ._library import version
from ._matmul import matmul

__version__ = version()
__all__ = ["Array", "ddouble", "from_float64", "from_pairs", "from_strings", "matmul", "to_float64",
           "to_pairs", "to_strings"]
