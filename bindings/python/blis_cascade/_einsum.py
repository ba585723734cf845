"""numpy.einsum, as matrix products of two operands at a time."""

import math
import string
import sys
from typing import Any, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ._arrays import alike, asarray
from ._formulas import computed_as, returned_as
from ._ndarray import register, wrap

_LETTERS = string.ascii_uppercase + string.ascii_lowercase


class _Term(NamedTuple):
    array: Any
    labels: str  # one for each axis, and none twice


def _as_subscripts(arguments: tuple[Any, ...]) -> tuple[Any, ...]:
    """From the form in which a list of axes follows each operand."""
    def text(axes: Any) -> str:
        return "".join("..." if each is Ellipsis else _LETTERS[each] for each in axes)

    pairs = len(arguments) // 2 * 2
    output = "".join("->" + text(each) for each in arguments[pairs:])
    return ",".join(map(text, arguments[1::2])) + output, *arguments[:pairs:2]


def _labels(subscripts: str, arrays: list[Any]) -> tuple[list[str], str]:
    """Of the inputs and the output, with letters of their own for the axes of an ellipsis."""
    inputs, arrow, output = subscripts.replace(" ", "").partition("->")
    terms = inputs.split(",")
    counts = [array.ndim - len(term.replace("...", "")) for term, array in zip(terms, arrays)]
    spare = "".join(each for each in _LETTERS if each not in inputs)[:max(counts)]
    if not arrow:
        output = "..." + "".join(each for each in _LETTERS if inputs.count(each) == 1)
    return ([term.replace("...", spare[len(spare) - count:]) for term, count in zip(terms, counts)],
            output.replace("...", spare))


def _term(array: Any, labels: str, sizes: dict[str, int]) -> _Term:
    """A view that is broadcast to the sizes, along the diagonal of axes that share a label."""
    strides = dict.fromkeys(labels, 0)
    for label, length, stride in zip(labels, array.shape, array.strides):
        if length not in (1, sizes[label]) or length != array.shape[labels.index(label)]:
            raise ValueError(f"einsum: the axes {label!r} have lengths that do not agree")
        strides[label] += stride * (length > 1)
    view = as_strided(array, [sizes[each] for each in strides], list(strides.values()))
    return _Term(wrap(view), "".join(strides))


def _arranged(term: _Term, labels: str) -> Any:
    """With these axes, and summed over its others."""
    gone = [i for i, each in enumerate(term.labels) if each not in labels]
    array = term.array.transpose([*gone, *map(term.labels.index, labels)])
    return asarray(array.sum(tuple(range(len(gone))))) if gone else array


def _contracted(a: _Term, b: _Term, kept: str, sizes: dict[str, int]) -> _Term:
    stack = "".join(each for each in a.labels if each in b.labels and each in kept)
    inner = "".join(each for each in a.labels if each in b.labels and each not in kept)
    rows, columns = ("".join(each for each in term.labels if each in kept and each not in stack)
                     for term in (a, b))
    left, right = (_arranged(term, "".join(groups)).reshape(
        [math.prod(sizes[each] for each in group) for group in groups])
        for term, groups in ((a, (stack, rows, inner)), (b, (stack, inner, columns))))
    labels = stack + rows + columns
    product = left @ right if inner else left * right
    return _Term(product.reshape([sizes[each] for each in labels]), labels)


def einsum(*arguments: Any, dtype: Any = None, order: Any = "K", casting: Any = "safe",
           optimize: Any = False) -> Any:
    """The order of the products is always optimised."""
    subscripts, *given = arguments if isinstance(arguments[0], str) else _as_subscripts(arguments)
    arrays = alike(*(given if dtype is None else (computed_as(each, dtype) for each in given)))
    np.einsum(subscripts, *(np.zeros((1,) * each.ndim) for each in arrays))  # refuses bad ones
    inputs, output = _labels(subscripts, arrays)
    sizes: dict[str, int] = {}
    for labels, array in zip(inputs, arrays):
        sizes |= {each: n for each, n in zip(labels, array.shape) if sizes.get(each, 1) == 1}
    terms = [_term(array, labels, sizes) for array, labels in zip(arrays, inputs)]
    path = np.einsum_path(",".join(each.labels for each in terms) + "->" + output,
                          *(np.broadcast_to(0.0, np.maximum(each.array.shape, 1).astype(int))
                            for each in terms), optimize=["greedy", sys.maxsize])[0]
    for step in path[1:]:
        total, *others = [terms.pop(i) for i in sorted(step, reverse=True)]
        while others:
            other = others.pop()
            kept = output + "".join(each.labels for each in terms + others)
            total = _contracted(other, total, kept, sizes)
        terms.append(total)
    return returned_as(_arranged(terms[0], output)[()], dtype)


register(einsum)
