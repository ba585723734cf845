"""The package and its peers in Python, each with its way of doing the operations that are timed."""

import functools
import importlib
import math
import operator
from typing import Any, Callable, Iterable, NamedTuple

from python_race import best_times  # before NumPy: it sets the threads

import numpy as np

import blis_cascade as bc

Calls = dict[str, Callable[..., object]]

# Each peer's module, and its name for pip.
PEERS = {"xprec": ("xprec", "xprec"), "quaddtype": ("numpy_quaddtype", "numpy-quaddtype"),
         "flint": ("flint", "python-flint"), "mpmath": ("mpmath", "mpmath")}
ELEMENTWISE: Calls = {"+": operator.add, "*": operator.mul, "/": operator.truediv,
                      "sqrt": lambda a, b: np.sqrt(a), "<": operator.lt,
                      "sum": lambda a, b: a.sum()}


class Side(NamedTuple):
    convert: Callable[[Any], Any]  # one of our arrays to its own
    calls: Calls


def installed(peer: str) -> Any:
    try:
        return importlib.import_module(PEERS[peer][0])
    except ImportError:
        return None


def print_title(table: str, peers: Iterable[str]) -> None:
    modules = {PEERS[peer][1]: installed(peer) for peer in peers}
    print(f"# {table}: NumPy {np.__version__}",
          *(f"{name} {each.__version__}" for name, each in modules.items() if each), sep=", ")
    if missing := [name for name, each in modules.items() if not each]:
        print(f"# Missing: {', '.join(missing)}, which pip installs.", flush=True)


def sides(dtype: Any, bits: int) -> dict[str, Side]:
    """FLINT's solve and eig are its approximate ones. Its others always bound their errors too."""
    found = {"ours": Side(bc.asarray, {"matmul": bc.matmul, "solve": bc.linalg.solve,
                                       "eig": bc.linalg.eig, "expm": bc.linalg.expm,
                                       **ELEMENTWISE})}
    of_a_dtype: Calls = {"matmul": np.matmul, **ELEMENTWISE}
    if dtype == bc.ddouble and (xprec := installed("xprec")):
        found["xprec"] = Side(lambda a: a.astype(xprec.ddouble), of_a_dtype)
    if dtype == bc.binary128 and (quad := installed("quaddtype")):
        quad.set_num_threads(1)
        found["quaddtype"] = Side(lambda a: a.astype(quad.QuadPrecDType()), of_a_dtype)
    if flint := installed("flint"):
        flint.ctx.prec, flint.ctx.threads = bits, 1
        found["flint"] = Side(lambda a: flint.arb_mat(bc.to_strings(a).tolist()).mid(), {
            "matmul": operator.mul, "solve": lambda a, b: a.solve(b, algorithm="approx"),
            "eig": lambda a: flint.acb_mat(a).eig(right=True, algorithm="approx"),
            "expm": lambda a: a.exp()})
    if mpmath := installed("mpmath"):
        mpmath.mp.prec = bits
        found["mpmath"] = Side(lambda a: mpmath.matrix(bc.to_strings(a).tolist()), {
            "matmul": operator.mul, "solve": mpmath.lu_solve, "eig": mpmath.eig,
            "expm": mpmath.expm})
    return found


def race(operation: str, arrays: list[Any], bits: int, peers: Iterable[str],
         patience: float) -> dict[str, float]:
    """Milliseconds, or NaN for a side that did not run. Conversions are not timed."""
    names = "ours", *peers
    runs = {name: functools.partial(side.calls[operation], *map(side.convert, arrays))
            for name, side in sides(arrays[0].dtype, bits).items()
            if name in names and operation in side.calls}
    times = best_times(runs, patience)
    return {name: 1e3 * times.get(name, math.nan) for name in ("ours", *PEERS)}
