"""Usage: python3 bench/python.py [TABLE ...], with blis_cascade installed.

Times the package on one thread beside those of numpy-quaddtype, xprec, mpmath and python-flint that
are installed. The tables are matmul, solve and elementwise. Each figure is the best of several
runs, in which the sides take turns on the same numbers.
"""

import importlib
import operator
import os
import sys
import time
from typing import Any, Callable, Iterator

os.environ.update(BLIS_NUM_THREADS="1", OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

import numpy as np  # noqa: E402

import blis_cascade as bc  # noqa: E402

Run = Callable[[], object]
# A rival's name, and for each table that it enters, how it prepares a run from two of our arrays.
Rival = tuple[str, dict[str, Callable[[Any, Any], Run]]]

BITS = {"ddouble": 106, "binary128": 113, "fp64x4": 208}
ROUNDS, ROUND_SECONDS, ENOUGH_SECONDS = 5, 0.02, 1.0
MPMATH_LARGEST = 64  # beyond which it takes minutes
OPERATIONS = {"+": operator.add, "*": operator.mul, "/": operator.truediv,
              "sqrt": lambda a, b: np.sqrt(a), "<": operator.lt, "sum": lambda a, b: a.sum()}


def installed(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError:
        return None


def bound(function: Callable[[Any, Any], Any],
          convert: Callable[[Any], Any]) -> Callable[[Any, Any], Run]:
    """Conversion is not timed."""
    def prepare(a: Any, b: Any) -> Run:
        x, y = convert(a), convert(b)
        return lambda: function(x, y)
    return prepare


def of_dtype(name: str, dtype: Any) -> Rival:
    functions: dict[str, Any] = {"matmul": np.matmul, **OPERATIONS}
    return name, {key: bound(each, lambda a: a.astype(dtype)) for key, each in functions.items()}


def rivals(name: str, n: int) -> Iterator[Rival]:
    if name == "ddouble" and (xprec := installed("xprec")):
        yield of_dtype("xprec", xprec.ddouble)
    if name == "binary128" and (quad := installed("numpy_quaddtype")):
        quad.set_num_threads(1)
        yield of_dtype("quaddtype", quad.QuadPrecDType())
    if flint := installed("flint"):
        flint.ctx.prec, flint.ctx.threads = BITS[name], 1

        def midpoints(a: Any) -> Any:
            return flint.arb_mat(bc.to_strings(a).tolist()).mid()
        yield "flint", {"matmul": bound(operator.mul, midpoints),
                        "solve": bound(lambda a, b: a.solve(b, algorithm="approx"), midpoints)}
    if n <= MPMATH_LARGEST and (mpmath := installed("mpmath")):
        mpmath.mp.prec = BITS[name]

        def matrix(a: Any) -> Any:
            return mpmath.matrix(bc.to_strings(a).tolist())
        yield "mpmath", {"matmul": bound(operator.mul, matrix),
                         "solve": bound(mpmath.lu_solve, matrix)}


def best_times(runs: dict[str, Run]) -> dict[str, float]:
    best: dict[str, float] = {}
    for _ in range(ROUNDS):
        for name, run in runs.items():
            if best.get(name, 0) > ENOUGH_SECONDS:
                continue
            count, start = 0, time.perf_counter()
            while (spent := time.perf_counter() - start) < ROUND_SECONDS:
                run()
                count += 1
            best[name] = min(best.get(name, np.inf), spent / count)
    return best


def race(table: str, ours: Callable[[Any, Any], Any], name: str, *shapes: tuple[int, ...]) -> None:
    generator, n = np.random.default_rng(0), shapes[0][0]
    low = 0 if table in OPERATIONS else -3
    a, b = (bc.array(generator.uniform(low, 3, each), getattr(bc, name)) / 3 for each in shapes)
    runs = {rival: tables[table](a, b) for rival, tables in rivals(name, n) if table in tables}
    times = best_times({"ours": lambda: ours(a, b), **runs})
    ratios = ", ".join(f"{rival} {times[rival] / times['ours']:.3g}" for rival in runs)
    print(f"{table:7} {name:10} {n:7} {times['ours'] * 1e3:10.3f}   {ratios}", flush=True)


def main(tables: list[str]) -> None:
    if set(tables) - {"matmul", "solve", "elementwise"}:
        sys.exit(__doc__)
    print(f"{'':7} {'type':10} {'n':>7} {'ms':>10}   each rival's time over that")
    for name in BITS:
        for n in (8, 64, 256, 512) * ("matmul" in tables):
            race("matmul", bc.matmul, name, (n, n), (n, n))
        for n in (64, 256) * ("solve" in tables):
            race("solve", bc.linalg.solve, name, (n, n), (n, 1))
        for symbol, operation in OPERATIONS.items() if "elementwise" in tables else ():
            race(symbol, operation, name, (100000,), (100000,))


if __name__ == "__main__":
    main(sys.argv[1:] or ["matmul", "solve", "elementwise"])
