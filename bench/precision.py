#!/usr/bin/env python3
"""Usage: python3 bench/precision.py TABLE..., with blis_cascade installed.

Times bigfloats on one thread, beside python-flint and mpmath where those are installed. The tables
are precision-bits, precision-sizes and precision-targets.
"""

import sys
from typing import Any, Callable, Iterable

from python_sides import print_title, race  # before NumPy: it sets the threads

import numpy as np

import blis_cascade as bc

BITS = 128, 256, 512, 1024, 2048, 4096
# The order of each operation against the bits, at which mpmath takes about a second.
ORDERS = {"matmul": 64, "solve": 64, "eig": 16, "expm": 16}
SIZES, BITS_OF_SIZES = (4, 8, 16, 32, 64, 128, 256), 256
# The large problems that are timed beside FLINT alone.
TARGETS = ("solve", 200), ("solve", 500), ("eig", 100), ("expm", 100)
BITS_OF_TARGETS = 256, 1024


def operands(operation: str, n: int, bits: int) -> list[Any]:
    """Random, with all their bits. A system's condition number is about 2^(bits/2), and no scaling
    lowers that, so it cannot be refined from FP64."""
    generator = np.random.default_rng(0)
    a, b = (np.sqrt(bc.array(generator.uniform(0, 1, (n, n)), bc.bigfloat(bits))) *
            generator.choice([-1, 1], (n, n)) for _ in range(2))
    if operation == "solve":
        shifts = np.linspace(0, bits // 2, n).astype(int)
        return [a * bc.array(0.5, a.dtype)**shifts @ b, b[:, :1].copy()]
    return [a, b] if operation == "matmul" else [a]


def print_heading(table: str, peers: list[str]) -> None:
    print_title(table, peers)
    print("# Milliseconds.")
    print(f"#{'call':8} {'n':>4} {'bits':>5}", *(f"{name:>10}" for name in ("ours", *peers)))


def print_row(operation: str, n: int, bits: int, times: Iterable[float]) -> None:
    print(f"{operation:9} {n:4} {bits:5}", *(f"{each:10.5g}" for each in times), flush=True)


def print_curves(table: str, points: Callable[[str], Iterable[tuple[int, int]]],
                 most_ms: float) -> None:
    """A peer that takes longer than that leaves out the rest of an operation's points."""
    peers = ["flint", "mpmath"]
    print_heading(table, peers)
    for operation in ORDERS:
        entered = peers
        for n, bits in points(operation):
            times = race(operation, operands(operation, n, bits), bits, entered, patience=0.3)
            print_row(operation, n, bits, (times[side] for side in ("ours", *peers)))
            entered = [peer for peer in entered if times[peer] < most_ms]


def print_targets(table: str) -> None:
    print_heading(table, ["flint"])
    for operation, n in TARGETS:
        for bits in BITS_OF_TARGETS:
            times = race(operation, operands(operation, n, bits), bits, ["flint"], patience=2)
            print_row(operation, n, bits, (times["ours"], times["flint"]))


TABLES: dict[str, Callable[[str], None]] = {
    "precision-bits": lambda table: print_curves(
        table, lambda operation: ((ORDERS[operation], bits) for bits in BITS), 2000),
    "precision-sizes": lambda table: print_curves(
        table, lambda operation: ((n, BITS_OF_SIZES) for n in SIZES), 500),
    "precision-targets": print_targets}

if __name__ == "__main__":
    if not sys.argv[1:] or set(sys.argv[1:]) - TABLES.keys():
        sys.exit(__doc__)
    for name in sys.argv[1:]:
        TABLES[name](name)
