#!/bin/sh
# Usage: matmul.sh PROGRAM LIBRARY
# Runs matmul.f90 by turns on libgfortran and on libblis-matmul, and compares their best times.
set -eu

export BLIS_NUM_THREADS=1
for _ in 1 2 3; do
    "$1" | sed 's/^/stock /'
    LD_PRELOAD=$PWD/$2 "$1" | sed 's/^/ours /'
done | awk '
    { shape = sprintf("%-9s%6d%6d%6d", $2, $3, $4, $5) }
    !(shape in seen) { seen[shape]; shapes[++count] = shape }
    !(($1, shape) in best) || $6 < best[$1, shape] { best[$1, shape] = $6 }
    END {
        print "# Milliseconds.\n# kinds       m     n     k      libgfortran      blis-matmul    gain"
        for (s = 1; s <= count; s++) {
            stock = best["stock", shapes[s]]
            ours = best["ours", shapes[s]]
            printf "%s%17.3f%17.3f%8.1f\n", shapes[s], 1000 * stock, 1000 * ours, stock / ours
        }
    }'
