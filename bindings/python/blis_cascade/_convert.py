"""From whatever a caller passes to a plain array of one type."""

import numbers
import sys
import warnings
from collections.abc import Sequence
from typing import Any, Iterator, Optional

import numpy as np

from . import _core, _exact, _peers
from ._elementwise import cast, complex_from, normalise
from ._library import operand
from ._types import COMPLEX128, DD, FLOAT64, Kind, Plain, find_kind, widest

_NOT_SEQUENCES = (np.ndarray, np.generic, float, int, str, bytes, memoryview)


def warn(message: str, category: type[Warning] = RuntimeWarning) -> None:
    """Blames the first caller outside this package and NumPy."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").split(".")[0] in (__package__,
                                                                                 "numpy"):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, level)


def unmasked(values: Any) -> Plain:
    """numpy.asarray, which would drop a mask, and take a Pair for two numbers."""
    if isinstance(values, tuple) and _is_ours(values):
        return np.array(tuple(values), DD.dtype)
    if hasattr(values, "filled") and isinstance(values, np.ma.MaskedArray):
        raise TypeError("a masked array is not supported, since its mask would be ignored: "
                        "pass its filled(value) or compressed()")
    return _peers.entries(values) if _peers.is_matrix(values) else np.asarray(values)


def _check(elements: Plain, kind: Kind) -> None:
    """Looks for a record that no arithmetic leaves. MPFR could crash on one."""
    fault, index = _core.first_fault(operand(elements))
    if fault is None:
        return
    place = [int(each) for each in np.unravel_index(index, elements.shape)]
    if kind.is_big:
        raise ValueError(f"element {place} is not a {kind.name}: {fault}. Its file may be damaged, "
                         "or NumPy may have made it, as by np.empty or np.ones: use bc.array, "
                         "bc.zeros or bc.ones")
    warn(f"NumPy seems to have filled this array of {kind.name}: in element {place}, {fault}. "
         "np.eye, np.ones, a[i] = 5.0 and casts copy a number into every field, so that 5 becomes "
         "10, and np.loadtxt and np.array of tuples put one number in each. Use bc.array, "
         "bc.loadtxt, bc.zeros, bc.ones or bc.eye; or if the fields are meant, .view(bc.Array)")


def native(array: Plain, kind: Kind) -> Plain:
    """An array that stores this type, with its own dtype. Only the other byte order is copied."""
    if array.dtype is kind.dtype:
        return array
    if array.dtype.names is None or array.dtype == kind.dtype:
        return array.view(kind.dtype)
    return array.astype(kind.dtype)


def _is_ours(values: Any) -> bool:
    """Whether it is an Array, a Scalar or a Pair."""
    return hasattr(values, "_stores_numbers")


def _is_sequence(values: Any) -> bool:
    return (not isinstance(values, _NOT_SEQUENCES) and isinstance(values, Sequence) and
            not _is_ours(values))


def _is_array(values: Any) -> bool:
    """NumPy's scalars are read as numbers, but for those whose bits are an element already."""
    if isinstance(values, np.generic):
        return isinstance(values, np.void) or find_kind(values.dtype) is not None
    return (isinstance(values, (np.ndarray, memoryview)) or hasattr(values, "__array__") or
            _peers.is_matrix(values) or _is_ours(values))


def is_numeric(value: Any) -> bool:
    """Whether it is worth converting, as an operand."""
    return (isinstance(value, (numbers.Number, np.generic, Sequence)) or _is_array(value) or
            _peers.is_flint_number(value) or
            any(hasattr(value, each) for each in ("_mpf_", "_mpc_", "as_integer_ratio")))


def leaves(values: Any) -> Iterator[Any]:
    """The arrays and numbers in nested sequences. Floats, which tell nothing, may be left out."""
    if _is_sequence(values):
        if set(map(type, values)) != {float}:
            for each in values:
                yield from leaves(each)
    elif not _is_array(values):
        yield values
    elif (array := unmasked(values)).dtype.kind in "OSU":
        yield from leaves(array.ravel().tolist())
    else:
        yield array


def _kind_of_leaf(leaf: Any) -> Kind:
    if isinstance(leaf, np.ndarray):
        return find_kind(leaf.dtype) or (COMPLEX128 if leaf.dtype.kind == "c" else FLOAT64)
    return COMPLEX128 if _exact.is_complex(leaf) else FLOAT64


def is_extended(values: Any) -> bool:
    """Whether any of the values has an extended type."""
    return _is_ours(values) or any(
        isinstance(leaf, np.ndarray) and find_kind(leaf.dtype) for leaf in leaves(values))


def common_kind(*values: Any) -> Kind:
    """The type in which to compute with all of them. For ordinary real ones it is ddouble."""
    if all(map(_is_ours, values)):
        return widest([_kind_of_leaf(unmasked(each)) for each in values])
    return widest(map(_kind_of_leaf, leaves(values)))


def foreign_dtype(kind: Kind, *values: Any) -> Optional[np.dtype[Any]]:
    """The dtype that another package has for this type, if one of the arrays is of that."""
    dtypes = (each.dtype for each in values if isinstance(each, np.ndarray))
    return next((each for each in dtypes if not each.names and find_kind(each) is kind), None)


def _from_integers(array: Plain, kind: Kind) -> Plain:
    if not array.size or max(int(array.max()), -int(array.min())) <= 2**53:
        return cast(array.astype(np.float64), kind)
    flat = array.ravel()
    pairs = np.empty(flat.shape, DD.dtype)
    pairs["hi"], pairs["lo"] = flat >> 32 << 32, flat & 0xFFFFFFFF
    return cast(normalise(pairs), kind).reshape(array.shape)


def _from_array(values: Any, kind: Kind) -> Plain:
    array = unmasked(values)
    source = find_kind(array.dtype)
    if source:
        elements = native(array, source)
        # Anyone can set the fields of ours too, but only a bigfloat's can do harm.
        if source.is_big or (array.dtype.names and not _is_ours(values)):
            _check(elements, source)
        return cast(elements, kind)
    if array.dtype.kind in "bf" and array.itemsize <= 8:
        return cast(array.astype(np.float64, copy=False), kind)
    if array.dtype.kind in "iu":
        return _from_integers(array, kind)
    if array.dtype.kind == "c":
        parts = (_from_array(part, kind.real) for part in (array.real, array.imag))
        return cast(complex_from(*parts), kind)
    if array.dtype.kind not in "fOSUT":
        raise TypeError(f"an array of {array.dtype} does not hold numbers")
    elements = _from_sequence(array.ravel().tolist(), kind)
    if elements.ndim > 1:
        raise ValueError("an array of objects must hold numbers, not sequences")
    return elements.reshape(array.shape)


def _from_sequence(values: Sequence[Any], kind: Kind) -> Plain:
    # NumPy must not see a mixture: it would round integers to floats, or print floats as strings.
    samples = {type(each): each for each in values}
    if samples.keys() <= {float, np.float64}:
        return cast(np.array(values, np.float64), kind)
    if samples.keys() <= {int, float} and all(abs(each) <= 2**53 for each in values):
        return cast(np.array(values, np.float64), kind)
    if not any(_is_sequence(each) or _is_array(each) for each in samples.values()):
        return _exact.nearest(values, kind)
    rows = [convert(each, kind) for each in values]
    result = np.empty((len(rows), *rows[0].shape), kind.dtype)
    for i, row in enumerate(rows):
        if row.shape != rows[0].shape:
            raise ValueError(f"the sequence is ragged: it has shapes {rows[0].shape} and "
                             f"{row.shape}")
        result[i] = row
    return result


def convert(values: Any, kind: Optional[Kind] = None) -> Plain:
    """The nearest elements, by default of the values' own type. An array of it is not copied."""
    kind = kind or common_kind(values)
    if _is_array(values):
        return _from_array(values, kind)
    if _is_sequence(values):
        return _from_sequence(values, kind)
    return _from_sequence([values], kind).reshape(())


def exact_float64(values: Any) -> Plain:
    """The values as float64, without a copy if they are that already. Nothing is ever rounded."""
    for leaf in leaves(values):
        large = [leaf] if isinstance(leaf, int) else []
        if not large:
            array = np.asarray(leaf)
            if array.dtype.kind not in "biuf" or array.itemsize > 8:
                raise TypeError(f"an array of {array.dtype} cannot be converted exactly to "
                                "float64: use bc.array")
            if array.dtype.kind in "iu":
                large = array[np.abs(array.astype(np.float64)) >= 2**53].tolist()
        for each in large:
            if each.bit_length() > 1023 or float(each) != each:
                raise ValueError("an integer beyond 2**53 does not fit in float64: use bc.array")
    return np.asarray(values, np.float64)
