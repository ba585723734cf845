#!/usr/bin/env python3
"""Interpolates with a Gaussian kernel that becomes flat, and prints the error in each type.

A flatter kernel interpolates this smooth function better, but its matrix is nearly singular: each
type follows the true error until it runs out of digits. It fails if more digits do not help.

    bench/run.sh examples/flat_kernel.py flat-kernel    also draws docs/img/flat-kernel.svg
"""

import sys
import warnings
from typing import Any

import numpy as np

import blis_cascade as bc

NODES = 24
TYPES: dict[str, Any] = {"float64": np.float64, "ddouble": bc.ddouble, "binary128": bc.binary128,
                         "fp64x3": bc.fp64x3, "fp64x4": bc.fp64x4}
try:
    TYPES["bigfloat(512)"] = bc.bigfloat(512)
except ImportError as without_mpfr:
    print(f"# {without_mpfr}")


def function(x: Any) -> Any:
    return np.exp(x / 2) * np.sin(2 * x)


def kernel(x: Any, y: Any, shape: float) -> Any:
    return np.exp(-(shape * (x[:, np.newaxis] - y))**2)


def error(shape: float, dtype: Any) -> float:
    """The largest on [-1, 1], from Chebyshev's nodes. The same code serves every type."""
    nodes = np.cos(bc.pi() * (bc.arange(NODES) + 0.5) / NODES).astype(dtype)
    points = bc.arange(-50, 51).astype(dtype) / 50
    try:
        weights = np.linalg.solve(kernel(nodes, nodes, shape), function(nodes))
    except np.linalg.LinAlgError:
        return np.nan
    return float(abs(kernel(points, nodes, shape) @ weights - function(points)).max())


def main() -> None:
    warnings.simplefilter("ignore", bc.linalg.LinAlgWarning)  # the plot is to show what it warns of
    shapes = np.geomspace(4, 2**-7, 28)
    errors = np.array([[error(shape, dtype) for dtype in TYPES.values()] for shape in shapes])
    print(*(f"{name:>13}" for name in ("shape", *TYPES)))
    for row in np.column_stack([shapes, errors]):
        print(*(f"{each:13.2e}" for each in row))
    doubles, pairs, _, triples = np.nanmin(errors, 0)[:4]
    if not triples < pairs < doubles:
        sys.exit("more digits did not give a smaller error")


if __name__ == "__main__":
    main()
