"""NumPy's functions that move or choose elements. NumPy does the work, on the records.

Numbers that are to go into the records are converted first, and order is judged by rank.
"""

import functools
import operator
from typing import Any, Callable, Iterable, Optional

import numpy as np

from . import _order
from ._arrays import alike, asarray
from ._convert import common_kind, convert, is_extended
from ._ndarray import FUNCTIONS, Array, register, unwrap, wrap
from ._types import Kind, Plain, named_kind, own_kind
from ._ufuncs import refusal, store

# Their other arguments are shapes, indices and files.
_OF_RECORDS = """
    array_split atleast_1d atleast_2d atleast_3d broadcast_arrays broadcast_to can_cast compress
    copy delete diag diag_indices_from diagflat diagonal dsplit expand_dims extract flip
    fliplr flipud hsplit matrix_transpose may_share_memory meshgrid min_scalar_type moveaxis ndim
    ravel repeat reshape resize roll rollaxis rot90 save savez savez_compressed shape
    shares_memory size split squeeze swapaxes take take_along_axis tile transpose tril
    tril_indices_from triu triu_indices_from unstack vsplit zeros_like
    lib.stride_tricks.sliding_window_view""".split()
# NumPy writes these in terms of others that are here.
_DERIVED = """
    unique_all unique_counts unique_inverse unique_values linalg.cross linalg.diagonal
    linalg.matmul linalg.matrix_norm linalg.matrix_transpose linalg.multi_dot linalg.outer
    linalg.tensordot linalg.trace linalg.vector_norm""".split()
_JOINS = "column_stack concatenate dstack hstack row_stack stack vstack".split()
_OF_TRUTH = "argwhere count_nonzero flatnonzero nonzero".split()
# How many arrays each takes, and whether its first result is of elements.
_OF_RANKS = {"argpartition": (1, False), "in1d": (2, False), "intersect1d": (2, True),
             "isin": (2, False), "searchsorted": (2, False), "setdiff1d": (2, True),
             "setxor1d": (2, True), "union1d": (2, True), "unique": (1, True)}


def _derived(name: str, /, *args: Any, **kwargs: Any) -> Any:
    return operator.attrgetter(name)(np).__wrapped__(*args, **kwargs)


def _on_records(name: str, /, *args: Any, **kwargs: Any) -> Any:
    function = operator.attrgetter(name)(np)
    return wrap(function(*unwrap(args), **{key: unwrap(each) for key, each in kwargs.items()}))


def _on_truth(name: str, a: Any, *args: Any, **kwargs: Any) -> Any:
    return getattr(np, name)(_order.is_nonzero(convert(a)), *args, **kwargs)


def _join(name: str, arrays: Any, *args: Any, dtype: Any = None, **kwargs: Any) -> Any:
    arrays = list(arrays)
    kind = common_kind(arrays) if dtype is None else named_kind(dtype)
    return _on_records(name, [convert(each, kind) for each in arrays], *args, **kwargs)


def _on_ranks(name: str, *args: Any, **kwargs: Any) -> Any:
    count, gives_elements = _OF_RANKS[name]
    if len(args) < count:
        raise TypeError(f"numpy.{name}: pass its arrays by position")
    if kwargs.get("order") is not None:
        return _on_records(name, *args, **kwargs)
    arrays = unwrap(alike(*args[:count]))
    elements = np.concatenate([each.ravel() for each in arrays])
    order, ranks = _order.order_and_ranks(elements)
    ranked = (part.reshape(each.shape)
              for part, each in zip(np.split(ranks, [arrays[0].size]), arrays))
    result = getattr(np, name)(*ranked, *args[count:], **kwargs)
    if not gives_elements:
        return result
    first, *rest = result if isinstance(result, tuple) else (result,)
    first = wrap(elements[order[np.nan_to_num(first, nan=-1).astype(np.intp)]])
    return (first, *rest) if rest else first


def argsort(a: Any, axis: Optional[int] = -1, kind: Any = None, order: Any = None, *,
            stable: Any = None) -> Any:
    """Always stable, which serves for every `kind`."""
    if order is not None:
        return _on_records("argsort", a, axis, kind, order)
    elements = convert(a)
    if axis is None:
        elements, axis = elements.ravel(), 0
    return _order.order_and_ranks(elements, axis)[0]


def lexsort(keys: Any, axis: int = -1) -> Any:
    return np.lexsort([_order.order_and_ranks(convert(key), axis)[1] if is_extended(key) else key
                       for key in keys], axis)


def sort(a: Any, axis: Optional[int] = -1, *args: Any, **kwargs: Any) -> Any:
    return np.take_along_axis(a, argsort(a, axis, *args, **kwargs), axis)


def partition(a: Any, kth: Any, axis: Optional[int] = -1, *args: Any, **kwargs: Any) -> Any:
    return np.take_along_axis(a, np.argpartition(a, kth, axis, *args, **kwargs), axis)


def _position_of(extreme: Callable[..., Any], a: Any, axis: Any = None, **kwargs: Any) -> Any:
    return np.argmax((a == extreme(a, axis, keepdims=True)) | np.isnan(a), axis, **kwargs)


def where(condition: Any, *choices: Any) -> Any:
    truth = _order.is_nonzero(convert(condition)) if is_extended(condition) else condition
    return _on_records("where", truth, *(alike(*choices) if is_extended(choices) else choices))


def select(condlist: Any, choicelist: Any, default: Any = 0) -> Any:
    *choices, result = alike(*choicelist, default)
    if len(condlist) != len(choices):
        raise ValueError("there must be as many conditions as choices")
    for condition, choice in zip(condlist[::-1], choices[::-1]):
        result = np.where(condition, choice, result)
    return result


def choose(a: Any, choices: Any, **kwargs: Any) -> Any:
    return _on_records("choose", a, alike(*choices), **kwargs)


def block(arrays: Any) -> Any:
    def converted(blocks: Any, kind: Kind) -> Any:
        if isinstance(blocks, list):
            return [converted(each, kind) for each in blocks]
        return convert(blocks, kind)
    return _on_records("block", converted(arrays, common_kind(arrays)))


def append(arr: Any, values: Any, axis: Optional[int] = None) -> Any:
    return _on_records("append", *alike(arr, values), axis)


def _elements_for(target: Any, values: Any) -> Plain:
    """The values as an assignment to the target would store them."""
    records = wrap(target)
    if not isinstance(records, Array):
        raise TypeError("the array that is to take extended values must have an extended type")
    result: Plain = records._elements(values, None)
    return result


def insert(arr: Any, obj: Any, values: Any, axis: Optional[int] = None) -> Any:
    return _on_records("insert", arr, obj, _elements_for(arr, values), axis)


def put(a: Any, ind: Any, v: Any, mode: str = "raise") -> None:
    _on_records("put", a, ind, _elements_for(a, v), mode)


def putmask(a: Any, mask: Any, values: Any) -> None:
    _on_records("putmask", a, mask, _elements_for(a, values))


def place(arr: Any, mask: Any, vals: Any) -> None:
    _on_records("place", arr, mask, _elements_for(arr, vals))


def put_along_axis(arr: Any, indices: Any, values: Any, axis: Optional[int]) -> None:
    _on_records("put_along_axis", arr, indices, _elements_for(arr, values), axis)


def fill_diagonal(a: Any, val: Any, wrap: bool = False) -> None:
    _on_records("fill_diagonal", a, _elements_for(a, val), wrap)


def copyto(dst: Any, src: Any, casting: Any = None, where: Any = True) -> None:
    store(convert(src, own_kind(dst.dtype)), dst, where)


def empty_like(*args: Any, **kwargs: Any) -> Any:
    """Stray bytes would be refused as bigfloats, so those are zero."""
    result = _on_records("empty_like", *args, **kwargs)
    if (kind := own_kind(result.dtype)) and kind.is_big:
        result[...] = 0
    return result


def full_like(a: Any, fill_value: Any, *args: Any, **kwargs: Any) -> Any:
    result = np.empty_like(a, *args, **kwargs)
    result[...] = fill_value
    return result


def ones_like(a: Any, *args: Any, **kwargs: Any) -> Any:
    return full_like(a, 1, *args, **kwargs)


def pad(array: Any, pad_width: Any, mode: Any = "constant", **kwargs: Any) -> Any:
    if mode not in ("constant", "edge", "empty", "reflect", "symmetric", "wrap") or \
            kwargs.get("reflect_type", "even") != "even":
        raise refusal("numpy.pad in a mode that computes")
    if mode in ("constant", "empty"):
        mode = "constant"
        kwargs["constant_values"] = asarray(kwargs.get("constant_values", 0), array.dtype)
    return _on_records("pad", array, pad_width, mode, **kwargs)


def apply_along_axis(func1d: Any, axis: int, arr: Any, *args: Any, **kwargs: Any) -> Any:
    lines = np.moveaxis(arr, axis, -1)
    results = [func1d(lines[index], *args, **kwargs) for index in np.ndindex(lines.shape[:-1])]
    stacked = asarray(results) if is_extended(results) else np.array(results)
    added = np.arange(stacked.ndim - 1)
    return np.moveaxis(stacked.reshape(lines.shape[:-1] + stacked.shape[1:]),
                       tuple(added + arr.ndim - 1), tuple(added + axis % arr.ndim))


def trim_zeros(filt: Any, trim: str = "fb", axis: Any = None) -> Any:
    nonzero = np.nonzero(filt)
    box = [slice(None)] * filt.ndim
    for each in range(filt.ndim) if axis is None else np.atleast_1d(axis):
        places = nonzero[each]
        box[each] = slice(0) if not places.size else slice(
            places.min() if "f" in trim.lower() else None,
            places.max() + 1 if "b" in trim.lower() else None)
    return filt[tuple(box)]


def result_type(*arrays_and_dtypes: Any) -> Any:
    return common_kind([np.empty(0, each) if isinstance(each, (np.dtype, type, str)) else each
                        for each in arrays_and_dtypes]).dtype


def _adapt(adapter: Callable[..., Any], names: Iterable[str]) -> None:
    FUNCTIONS.update({f"numpy.{name}": functools.partial(adapter, name) for name in names})


_adapt(_on_records, _OF_RECORDS)
_adapt(_derived, _DERIVED)
_adapt(_join, _JOINS)
_adapt(_on_truth, _OF_TRUTH)
_adapt(_on_ranks, _OF_RANKS)
register(append, apply_along_axis, argsort, block, choose, copyto, empty_like, fill_diagonal,
         full_like, insert, lexsort, ones_like, pad, partition, place, put, put_along_axis, putmask,
         result_type, select, sort, trim_zeros, where)
FUNCTIONS.update({
    "numpy.argmax": functools.partial(_position_of, np.max),
    "numpy.msort": lambda a: sort(a, 0),
    "numpy.argmin": functools.partial(_position_of, np.min),
})
