"""Usage: python3 bench/python.py [TABLE ...], with blis_cascade installed.

Times the package on one thread beside those of numpy-quaddtype, xprec, mpmath and python-flint that
are installed. The tables are matmul, solve, elementwise, stacks and overhead. Each figure is the
best of several runs, in which the sides take turns on the same numbers.
"""

import functools
import math
import sys
import timeit
from typing import Any, Callable, Iterable

from python_race import ROUNDS, best_times  # before NumPy: it sets the threads
from python_sides import ELEMENTWISE, PEERS, installed, print_title, race

import numpy as np

import blis_cascade as bc

BITS = {"ddouble": 106, "binary128": 113, "fp64x4": 208}
PATIENCE = 1.0  # seconds
MPMATH_LARGEST = 64  # beyond which it takes minutes
LENGTH = 100000  # of a long array, and of a stack

Shape = tuple[int, ...]


def print_races(table: str, peers: list[str], cases: Iterable[tuple[str, Shape, Shape]]) -> None:
    """A case is an operation, and the shapes of its operands."""
    print_title(table, peers)
    print("# Milliseconds.")
    print(f"#{'call':6} {'type':10} {'n':>7}", *(f"{name:>10}" for name in ("ours", *peers)))
    for operation, *shapes in cases:
        n, low = shapes[0][0], 0 if operation in ELEMENTWISE else -3
        entered = [peer for peer in peers if peer != "mpmath" or n <= MPMATH_LARGEST]
        for name, bits in BITS.items():
            generator = np.random.default_rng(0)
            arrays = [bc.array(generator.uniform(low, 3, shape), getattr(bc, name)) / 3
                      for shape in shapes]
            times = race(operation, arrays, bits, entered, PATIENCE)
            print(f"{operation:7} {name:10} {n:7}",
                  *(f"{times[side]:10.4g}" for side in ("ours", *peers)), flush=True)


def print_stacks() -> None:
    print_title("stacks", [])
    print(f"# Milliseconds for {LENGTH} matrices of order 4, in ddouble and in NumPy's float64.")
    print(f"#{'call':6} {'ours':>10} {'float64':>10}")
    doubles = np.random.default_rng(1).uniform(-1, 1, (LENGTH, 4, 4))
    calls: dict[str, Callable[[Any], object]] = {
        "matmul": lambda a: a @ a, "solve": lambda a: np.linalg.solve(a, a[..., :1]),
        "inv": np.linalg.inv, "det": np.linalg.det, "eigh": np.linalg.eigh}
    stacks = {"ours": bc.array(doubles) / 3, "float64": doubles}
    for name, call in calls.items():
        times = best_times({side: functools.partial(call, a) for side, a in stacks.items()},
                           PATIENCE)
        print(f"{name:7}", *(f"{1e3 * each:10.4g}" for each in times.values()), flush=True)


def nanoseconds(sides: dict[str, tuple[str, Any, Any]], count: int) -> dict[str, float]:
    """Of each statement on its a and b, in a loop of its own, since a call would show."""
    timers = {name: timeit.Timer(statement, globals={"a": a, "b": b, "np": np})
              for name, (statement, a, b) in sides.items()}
    rounds = [{name: each.timeit(count) for name, each in timers.items()}
              for _ in range(4 * ROUNDS)]
    return {name: min(each[name] for each in rounds) / count * 1e9 for name in sides}


def overhead_of(dtype: Any) -> dict[str, float]:
    doubles = np.random.default_rng(2).uniform(1, 2, (2, LENGTH))
    a, b = bc.array(doubles, dtype) / 3
    sides = {"x*y": ("a * b", a[0], b[0]), "a+b": ("a + b", a[:3], b[:3]),
             "a<b": ("a < b", a[:3], b[:3]), "float64": ("a + b", doubles[0, :3], doubles[1, :3])}
    if mpmath := installed("mpmath"):
        mpmath.mp.prec = bc.finfo(dtype).nmant + 1
        sides["mpmath"] = "a * b", mpmath.mpf(a[0]), mpmath.mpf(b[0])
    long = nanoseconds({"add": ("a + b", a, b), "less": ("a < b", a, b),
                        "equal": ("a == b", a, a.copy()), "sum": ("a.sum()", a, b),
                        "sort": ("np.sort(a)", a, b)}, 1)
    return {"mpmath": math.nan, **nanoseconds(sides, 2000),
            **{name: each / LENGTH for name, each in long.items()}}


def print_overhead() -> None:
    print_title("overhead", ["mpmath"])
    print("# Nanoseconds: for a product of scalars, in mpmath with as many bits and in ours; for\n"
          "# arrays of 3, and their sum in float64; and for each element of a long array.")
    dtypes = {**{name: getattr(bc, name) for name in BITS}, "bigfloat(256)": bc.bigfloat(256)}
    rows = {name: overhead_of(dtype) for name, dtype in dtypes.items()}
    print(f"#{'type':12}", *(f"{column:>7}" for column in rows["ddouble"]))
    for name, row in rows.items():
        print(f"{name:13}", *(f"{each:7.4g}" for each in row.values()))


TABLES: dict[str, Callable[[], None]] = {
    "matmul": lambda: print_races("matmul", list(PEERS),
                                  (("matmul", (n, n), (n, n)) for n in (8, 64, 256))),
    "solve": lambda: print_races("solve", ["flint", "mpmath"],
                                 (("solve", (n, n), (n, 1)) for n in (8, 64, 256))),
    "elementwise": lambda: print_races("elementwise", ["xprec", "quaddtype"],
                                       ((each, (LENGTH,), (LENGTH,)) for each in ELEMENTWISE)),
    "stacks": print_stacks,
    "overhead": print_overhead}

if __name__ == "__main__":
    if set(sys.argv[1:]) - TABLES.keys():
        sys.exit(__doc__)
    for table in sys.argv[1:] or TABLES:
        TABLES[table]()
