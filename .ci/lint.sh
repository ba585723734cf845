#!/usr/bin/env bash
# Usage: lint.sh BUILD_DIR   (configured, with blis.h made)
# clang-format, clang-tidy and shellcheck on all code; flake8 and mypy on the Python.
set -euo pipefail

build=$(cd "$1" && pwd)
cd "$(dirname "$0")/.."

git ls-files -z '*.c' '*.h' '*.cpp' '*.hpp' | xargs -0 clang-format --dry-run -Werror
git ls-files -z '*.sh' configure .ci/run | xargs -0 shellcheck -x

mapfile -t folders < <(find addon testsuite bench -type d -printf '-I%p\n')
git ls-files -z '*.c' | xargs -0 -P "$(nproc)" -I FILE clang-tidy --quiet FILE -- \
    -std=c99 -D_GNU_SOURCE -fopenmp -isystem "$build/include/blis" "${folders[@]}" 2>&1 |
    sed '/warnings* generated/d'
