"""How the Python benchmarks time their sides. Importing it before NumPy leaves one thread."""

import math
import os
import time
from typing import Callable, Mapping

os.environ.update(BLIS_NUM_THREADS="1", OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

ROUNDS, ROUND_SECONDS = 5, 0.02


def best_times(runs: Mapping[str, Callable[[], object]], patience: float) -> dict[str, float]:
    """The sides take turns. One that has had `patience` seconds in all gets no more."""
    best, total = dict.fromkeys(runs, math.inf), dict.fromkeys(runs, 0.0)
    for _ in range(ROUNDS):
        for name, run in runs.items():
            if total[name] > patience:
                continue
            count, start = 0, time.perf_counter()
            while (spent := time.perf_counter() - start) < ROUND_SECONDS or not count:
                run()
                count += 1
            best[name], total[name] = min(best[name], spent / count), total[name] + spent
    return best
