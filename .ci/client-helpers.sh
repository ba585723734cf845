# Part of clients.sh: what the checks of several topics use.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2086 # compilers are lists of words

# '! COMMAND' would not trip 'set -e'.
fails() {
    ! "$@"
}

# Usage: make_in PREFIX TARGET ...
make_in() {
    to=$1
    shift
    make -s -C "$build_dir" prefix="$to" libdir="$to/lib" includedir="$to/include" sharedir="$to/share" "$@"
}

loads() {
    ldd "$1" | grep -F "$2"
}

prints_version() {
    output=$("$@")
    [ "$output" = "$version" ]
}

exported() {
    nm -D --defined-only "$1" | awk '{ print $3 }' | LC_ALL=C sort
}

# Usage: runs_demo DOC_DIR FLAG ... The demo's status says whether its results are right.
runs_demo() {
    examples=$1/examples
    shift
    $CC "$examples/demo.c" "$@" -o demo
    ./demo
}

# Usage: exits_on_bad_ldc PROGRAM, built from mplapack_unhandled.cpp
exits_on_bad_ldc() {
    status=0
    "$1" 2>message || status=$?
    [ $status = 13 ]
    grep 'Rgemm.*argument 13' message
}

# Usage: mplapack_routines REAL COMPLEX   prints their demangled names, with both widths of integer
mplapack_routines() {
    for integer in int long; do
        sed "s/REAL/$1/g; s/COMPLEX/$2/g; s/INT/$integer/g" "$clients/mplapack.exports"
    done
}
