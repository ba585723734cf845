#!/usr/bin/env bash
# Usage: run.sh PROGRAM TABLE... [-- MATRIX_FILE...]
# Prints each table and keeps it in results/. If it has a plot, that goes to the folder PLOTS, or
# else to docs/img/.
set -euo pipefail

bench=$(cd "$(dirname "$0")" && pwd)
program=$1
shift
tables=()
while [ $# -gt 0 ] && [ "$1" != -- ]; do
    tables+=("$1")
    shift
done
[ $# -eq 0 ] || shift
mkdir -p results

for table in "${tables[@]}"; do
    files=()
    [ "$table" != matrices ] || files=("$@")
    # The hundreds of rows of `entries` are for its plot.
    shown=.
    [ "$table" != entries ] || shown='^#| (1|50|99)\.0 '
    { "$bench/cpu.sh" && "$program" "$table" "${files[@]}"; } | tee "results/$table.txt" |
        grep --line-buffered -E "$shown"
    "$bench/plot.sh" "results/$table.txt" "${PLOTS:-$(dirname "$bench")/docs/img}"
    echo
done
