#!/usr/bin/env bash
# Usage: lint.sh BUILD_DIR   (configured, with blis.h made)
# clang-format, clang-tidy and shellcheck on all code; flake8 and mypy on the Python.
set -euo pipefail

build=$(cd "$1" && pwd)
cd "$(dirname "$0")/.."

git ls-files -z '*.c' '*.h' '*.cpp' '*.hpp' | xargs -0 clang-format --dry-run -Werror
git ls-files -z '*.sh' configure .ci/run | xargs -0 shellcheck -x
.ci/layers.sh
git ls-files -z '*.py' | xargs -0 /usr/bin/python3 -m flake8 --max-line-length 100
/usr/bin/python3 -m mypy --strict --cache-dir /dev/null bindings/python/blis_cascade

mapfile -t includes < <(find addon testsuite bench bindings -type d -printf '-I%p\n')
includes+=(-isystem "$build/include/blis" -isystem /usr/include/eigen3)

# Usage: tidy PATTERN FLAG...
tidy() {
    git ls-files -z "$1" | xargs -0 -I FILE clang-tidy --quiet FILE -- "${@:2}" "${includes[@]}" 2>&1 |
        sed '/ generated\.$/d'
}

tidy '*.c' -std=c99 -D_GNU_SOURCE -fopenmp
tidy '*.cpp' -std=c++14
for arm_only in '*_neon.c' '*_sdot.c' '*_i8mm.c' '*/casc_cpu.c' '*/casc_dispatch.c'; do
    tidy "$arm_only" -std=c99 -fopenmp --target=aarch64-linux-gnu
done
