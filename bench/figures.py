#!/usr/bin/env python3
"""Usage: figures.py [--no-measuring] [NAME ...] [-- MATRIX_FILE ...], in the build's folder.

Measures the headline figures, or those that are named, into results/figures/. Then it draws their
plots in docs/img/, and fills the marked tables of docs/performance.md and README.md. `make figures`
runs it.
"""

import importlib.util
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple, Sequence

import page

BENCH = Path(__file__).resolve().parent
DOCS = BENCH.parent / "docs"
PAGES = DOCS / "performance.md", BENCH.parent / "README.md"
RESULTS = Path("results/figures")
PACKAGE = "lib/python"
MISSING = "# Missing: "
# With any of these, a table would not be what the page says that it is.
CLEARED = "BENCH_", "BLIS_CASC_", "BLIS_ARCH_TYPE", "BLIS_NUM_THREADS", "OPENBLAS_CORETYPE"


class Measurement(NamedTuple):
    command: list[str]
    settings: dict[str, str]
    missing: str = ""  # a peer without which the command cannot start


def unless_built(path: str, peer: str) -> str:
    return "" if Path(path).exists() else f"{peer}, without which {path} is not built."


def in_c(table: str, seconds: float, *files: str, **settings: str) -> Measurement:
    return Measurement(["bin/bench", table, *files], {"BENCH_SECONDS": str(seconds), **settings})


def in_python(script: str, table: str) -> Measurement:
    path = os.pathsep.join(filter(None, [PACKAGE, os.environ.get("PYTHONPATH")]))
    missing = (unless_built(PACKAGE, "Python's headers") if importlib.util.find_spec("numpy")
               else "NumPy, which pip installs.")
    return Measurement([sys.executable, str(BENCH / script), table], {"PYTHONPATH": path}, missing)


def measurements(matrices: Sequence[str]) -> dict[str, Measurement]:
    """The seconds of a race and the sizes are chosen so that all take about 15 minutes."""
    launch = str(BENCH.parent / "bindings/scalapack/launch.sh")
    return {
        "rivals": in_c("rivals", 3),
        "gemm-types": in_c("gemm-types", 2),
        "bits": in_c("bits", 0.5),
        "vectors": in_c("vectors", 0.1),
        "graded": in_c("graded", 0.5),
        "sparse": in_c("sparse", 0.1),
        "matrices": in_c("matrices", 0.1, *matrices),
        "small-solvers": in_c("small-solvers", 0.1),
        "small-types": in_c("small-types", 0.1, BENCH_MIN="4", BENCH_MAX="4"),
        "stacks": in_c("stacks", 0.1),
        "stacks-avx2": in_c("stacks", 0.1, BENCH_MIN="4", BENCH_MAX="8", BLIS_CASC_ISA="avx2"),
        "solvers": in_c("solvers", 0.5, BENCH_MAX="1000"),
        "spectra": in_c("spectra", 0.4),
        "solver-types": in_c("solver-types", 0.1, BENCH_MAX="500"),
        "mpfr": in_c("mpfr", 2, BENCH_MIN="256"),
        "mpfr-calls": in_c("mpfr-calls", 0.03),
        "mpfr-solvers": in_c("mpfr-solvers", 0.2, BENCH_MIN="200"),
        "precision-bits": in_python("precision.py", "precision-bits"),
        "precision-sizes": in_python("precision.py", "precision-sizes"),
        "precision-targets": in_python("precision.py", "precision-targets"),
        "functions": in_c("functions", 0.3),
        "functions-avx2": in_c("functions", 0.1, BLIS_CASC_ISA="avx2"),
        "rounded": in_c("rounded", 0.2),
        "python-matmul": in_python("python.py", "matmul"),
        "python-solve": in_python("python.py", "solve"),
        "python-elementwise": in_python("python.py", "elementwise"),
        "python-stacks": in_python("python.py", "stacks"),
        "python-overhead": in_python("python.py", "overhead"),
        "matmul": Measurement(
            [str(BENCH / "matmul.sh"), "bin/bench-matmul", "lib/libblis-matmul.so.0"], {},
            unless_built("bin/bench-matmul", "gfortran")),
        "ranks": Measurement([launch, "2", "bin/bench-mpi", "ranks"],
                             {"BENCH_ORDER": "2048", "BENCH_ROUNDS": "3"},
                             unless_built("bin/bench-mpi", "ScaLAPACK")),
        "threads": in_c("threads", 1, BENCH_MIN="1024", BENCH_MAX="1024"),
        "solver-threads": in_c("solver-threads", 2, BENCH_MAX="1000")}


class PeerMissing(Exception):
    pass


def measure(what: Measurement) -> str:
    """Shows the table as it comes, and returns it. It stops at the first word of a missing peer."""
    if what.missing:
        raise PeerMissing(what.missing)
    kept = {key: value for key, value in os.environ.items() if not key.startswith(CLEARED)}
    text = subprocess.check_output(BENCH / "cpu.sh", text=True)
    with subprocess.Popen(what.command, env={**kept, **what.settings}, stdout=subprocess.PIPE,
                          text=True) as child:
        for line in child.stdout or ():
            if line.startswith(MISSING):
                child.terminate()
                raise PeerMissing(line[len(MISSING):].strip())
            print(line, end="", flush=True)
            text += line
    if child.returncode != 0:
        raise subprocess.CalledProcessError(child.returncode, " ".join(what.command))
    return text


def main(arguments: list[str]) -> int:
    split = arguments.index("--") if "--" in arguments else len(arguments)
    known = measurements(arguments[split + 1:])
    is_measuring = "--no-measuring" not in arguments[:split]
    names = [each for each in arguments[:split] if each != "--no-measuring"] or list(known)
    if unknown := [name for name in names if name not in known]:
        sys.exit(f"There is no figure {', '.join(unknown)}. They are: {' '.join(known)}")
    RESULTS.mkdir(parents=True, exist_ok=True)
    left, has_failed, first = {}, False, time.monotonic()
    for name in names:
        result, start = RESULTS / f"{name}.txt", time.monotonic()
        try:
            if is_measuring:
                result.write_text(measure(known[name]))
                print(f"# {name} took {time.monotonic() - start:.0f} s.", flush=True)
            elif not result.exists():
                left[name] = f"there is no {result}."
                continue
            for each in PAGES:
                page.quote(result, each)
            subprocess.run([BENCH / "plot.sh", result, DOCS / "img"], check=True)
        except PeerMissing as missing:
            left[name] = f"it needs {missing}"
        except (subprocess.CalledProcessError, page.Unquotable, OSError) as error:
            left[name], has_failed = str(error), True
    for name, reason in left.items():
        print(f"{name} is left as it was: {reason}", file=sys.stderr)
    print(f"{len(names) - len(left)} of {len(names)} figures were written to the docs, "
          f"after {(time.monotonic() - first) / 60:.1f} minutes.")
    return int(has_failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
