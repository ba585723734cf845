#!/bin/sh
# Usage, from the build directory: check.sh LAUNCHER
# Runs blis-scalapack's tests, its example and the check of its model, and ends with the line
# "N passed, N failed". UNITS may hold test_mpi.x's PREFIX and -PREFIX arguments.
set -u

launch=$1
unset BLIS_CASC_ENGINE BLIS_CASC_VERBOSE BLIS_CASC_WORKSPACE_MAX BLIS_CASC_PANEL_DEPTH
log=$(mktemp)
trap 'rm -f "$log"' EXIT
passed=0 failed=0

# Usage: on_ranks COUNT TITLE PROGRAM [ARGUMENT...]   A program without a count of its own is one test.
on_ranks() {
    ranks=$1 title=$2
    shift 2
    # A hang is a failure too.
    "$launch" "$ranks" --timeout 600 "$@" >"$log" 2>&1
    status=$?
    counts=$(sed -n 's/^\([0-9]*\) passed, \([0-9]*\) failed$/\1 \2/p' "$log")
    [ -n "$counts" ] || counts="$((status == 0)) 0"
    good=${counts% *} bad=${counts#* }
    if [ $status -ne 0 ]; then
        grep -vE 'PASS$| passed, ' "$log" | tail -n 40
        [ "$bad" -gt 0 ] || bad=1
    fi
    printf '%-58s %5d ok, %d not\n' "$title, mpirun -n $ranks" "$good" "$bad"
    passed=$((passed + good)) failed=$((failed + bad))
}

for count in 1 2 4 6; do
    # shellcheck disable=SC2086 # a list of words
    on_ranks $count test_mpi.x testsuite/test_mpi.x ${UNITS:-}
done
on_ranks 4 examples/mpi/solve_across_ranks.c bin/solve_across_ranks
export BENCH_ORDER=512 BENCH_BLOCK=8 BLIS_CASC_PANEL_DEPTH=64
on_ranks 6 "the model against the counted traffic" bin/bench-mpi traffic

echo "$passed passed, $failed failed"
[ $failed -eq 0 ]
