"""The compiled module, whose source is in bindings/python/core."""

from typing import Any, Optional

import numpy as np
from numpy.typing import NDArray

# A casc_dt_t, and a plain array of that type which the library can address.
_Operand = tuple[int, NDArray[Any]]

class ArrayBase(np.ndarray[Any, np.dtype[Any]]):
    """+, -, *, /, @, abs, comparisons and indexing. It calls _operate, _wrap and _check_cast."""

class ScalarBase(np.void):
    """The same operators, but for @. It calls _operate."""

def bind_library(handle: int, /) -> None: ...
def bind_classes(array: type[ArrayBase], scalar: type[ScalarBase], /) -> None: ...
def add_kind(code: int, real_code: int, size: int, bits: int, dtype: np.dtype[Any], /) -> None: ...
def is_addressable(array: NDArray[Any], itemsize: int, /) -> bool:
    """Whether the library, whose strides count elements, can use the array where it is."""
def compute(operation: int, x: _Operand, y: _Operand, /) -> NDArray[Any]: ...
def compute_quickly(operation: int, a: object, b: object = ..., /) -> Any:
    """An Array or a Scalar; or NotImplemented, if the operands need converting or refusing."""
def matmul_quickly(a: object, b: object, /) -> Any:
    """The same for a @ b, which is NotImplemented for stacks too."""
def solve_quickly(a: object, b: object = ..., /) -> Any:
    """The same for (x, rcond), where a @ x is b or the identity. It is also NotImplemented for a
    bigfloat, and if the library fails."""
def compare(relation: int, x: _Operand, y: _Operand, /) -> NDArray[Any]:
    """The relations are <, <=, ==, !=, > and >=, from 0."""
def cast(x: _Operand, code: int, /) -> NDArray[Any]: ...
def reduce(operation: int, lines: _Operand, /) -> NDArray[Any]:
    """The pairwise sum or product of each row of a matrix that has at least one column."""
def sort(lines: _Operand, /) -> tuple[NDArray[Any], NDArray[Any]]:
    """For each row of a matrix, its stable order with NaN last, and how many elements are below
    each, as doubles that are NaN for NaN."""
def are_moderate(stack: _Operand, /) -> NDArray[Any]:
    """For each matrix of an array of three axes, whether no product or quotient of its elements
    comes near the ends of the range."""
def first_fault(x: _Operand, /) -> tuple[Optional[str], int]:
    """What is wrong with the first record that arithmetic could not have left, and its place."""
def scalar(element: _Operand, origin: np.void = ..., /) -> Any: ...
