#!/usr/bin/env bash
# Usage: run.sh PROGRAM TABLE... [-- MATRIX_FILE...]
# Prints each table, keeps it in results/, and redraws its plot in docs/img/ if it has one.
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
echo "# $(sed -n 's/^model name\s*: //p' /proc/cpuinfo | head -n 1), $(nproc) cores"

for table in "${tables[@]}"; do
    if [ "$table" = entries ]; then
        # Its hundreds of rows are for the plot.
        "$program" "$table" | tee "results/$table.txt" | awk '/^#/ || $2 == "1.0" || $2 == "50.0" || $2 == "99.0"'
    elif [ "$table" = matrices ]; then
        "$program" "$table" "$@" | tee "results/$table.txt"
    else
        "$program" "$table" | tee "results/$table.txt"
    fi
    [ -f "$bench/plots/$table.gp" ] || continue
    if command -v gnuplot >/dev/null; then
        gnuplot -e "data='results/$table.txt'; out='$bench/../docs/img/$table.svg'" \
            "$bench/plots/style.gp" "$bench/plots/$table.gp"
        echo "# Drew docs/img/$table.svg"
    else
        echo "# No plot: gnuplot is missing ('./configure --get-deps=all' installs it)."
    fi
done
