#!/usr/bin/env bash
# Usage: run.sh LAUNCHER PROGRAM TABLE...
# Prints each table, and keeps it in results/. Traffic is counted, so its ranks may share cores.
set -euo pipefail

launch=$1 program=$2
shift 2
mkdir -p results
"$(dirname "$0")/../cpu.sh"

for table; do
    case $table in
    traffic) counts=(4 6 16 64) ;;
    model) counts=(1) ;;
    *) counts=(2) ;;
    esac
    for ranks in "${counts[@]}"; do
        "$launch" "$ranks" "$program" "$table"
    done | tee "results/mpi-$table.txt"
done
