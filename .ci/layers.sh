#!/usr/bin/env bash
# Checks the table of layers in docs/design.md: it names every folder of the addon, and a file
# includes only the headers of its own folder and of the rows below. No engine includes another's.
set -euo pipefail
cd "$(dirname "$0")/.."

declare -A row_of path_of
row=0
while IFS= read -r folder; do
    row=$((row + 1))
    row_of[$folder]=$row
done < <(awk -F '|' '/^## / { inside = $0 == "## Layers" } inside && $2 ~ /`/ { print $2 }' docs/design.md | tr -d '` /')

cd addon/cascade
while IFS= read -r header; do
    path_of[${header##*/}]=$header
done < <(find -- */ -name '*.h')

# Usage: may_include FILE HEADER
may_include() {
    local engine='^gemm/(cascade|direct|int8)/'
    if [[ $1 =~ $engine && $2 =~ $engine ]]; then
        [ "${1%/*}" = "${2%/*}" ]
    else
        [ "${row_of[${2%%/*}]:-0}" -ge "${row_of[${1%%/*}]}" ]
    fi
}

status=0
while IFS= read -r file; do
    if [ -z "${row_of[${file%%/*}]:-}" ]; then
        echo "docs/design.md has no row for ${file%%/*}/"
        status=1
        continue
    fi
    while IFS= read -r header; do
        may_include "$file" "${path_of[$header]}" || {
            echo "$file includes ${path_of[$header]}, which is not below it"
            status=1
        }
    done < <(sed -n 's/^#include "\(casc_.*\)"/\1/p' "$file")
done < <(find -- */ -name '*.[ch]')
exit $status
