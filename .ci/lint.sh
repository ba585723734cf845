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
/usr/bin/python3 -m mypy --strict --cache-dir /dev/null bindings/python/blis_cascade .ci/prune_header.py \
    bindings/python/build_hook.py examples/*.py bench/*.py

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
c_flags=(-std=c99 -D_GNU_SOURCE -fopenmp -isystem "$(mpicc --showme:incdirs | cut -d' ' -f1)"
    -isystem "$(sed -n 's/^PYTHON_INCLUDE := //p' "$build/config.mk")")
mapfile -t sources < <(git ls-files '*.c' '*.h')
clang "${c_flags[@]}" -E -dD -dI "$build/include/blis/blis.h" |
    /usr/bin/python3 .ci/prune_header.py "${sources[@]}" >"$work/blis.h"

# Usage: tidy FILE FLAG...
tidy() {
    local includes said
    mapfile -t includes < <(find addon testsuite bench bindings -type d -printf '-I%p\n')
    said=$(clang-tidy --quiet "$1" -- "${@:2}" "${includes[@]}" -isystem "$build/include/blis" \
        -isystem /usr/include/eigen3 2>&1) || {
        sed '/ generated\.$/d' <<<"$said"
        return 1
    }
}

# Usage: quickly HEADER_DIR FILE FLAG...
# A pruned blis.h may lack a name that a macro pastes together. So a file that fails is judged again
# with the whole one.
quickly() {
    tidy "${@:2}" -isystem "$1" -Werror=implicit-function-declaration >/dev/null || tidy "${@:2}"
}

export build
export -f tidy quickly
{
    git ls-files '*.cpp' | sed "s|.*|$build/include/blis & -std=c++17 -DBLIS_CASC_WITH_MPFR|"
    git ls-files '*_neon.c' '*_sdot.c' '*_i8mm.c' '*/casc_cpu.c' '*/casc_dispatch.c' |
        sed "s|.*|$build/include/blis & -std=c99 -fopenmp --target=aarch64-linux-gnu|"
    git ls-files '*.c' | sed "s|.*|$work & ${c_flags[*]}|"
} | xargs -P "$(nproc)" -L 1 bash -c 'quickly "$@"' -
