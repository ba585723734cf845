#!/usr/bin/env bash
# Checks the table of layers in docs/design.md: it names every folder of the addon, and a file
# includes only the headers of its own folder and of the rows below.
set -euo pipefail
cd "$(dirname "$0")/.."

declare -A row_of folder_of
row=0
while IFS= read -r cell; do
    row=$((row + 1))
    for folder in $cell; do row_of[$folder]=$row; done
done < <(awk -F '|' '/^## / { inside = $0 == "## Layers" } inside && $2 ~ /`/ { print $2 }' docs/design.md | tr -d '`,')

cd addon/cascade
while IFS= read -r header; do
    folder_of[${header##*/}]=${header%/*}/
done < <(find -- */ -name '*.h')

status=0
while IFS= read -r file; do
    own=${file%/*}/
    if [ -z "${row_of[$own]:-}" ]; then
        echo "docs/design.md has no row for $own"
        status=1
        continue
    fi
    while IFS= read -r header; do
        used=${folder_of[$header]}
        [ "$used" = "$own" ] || [ "${row_of[$used]:-0}" -gt "${row_of[$own]}" ] || {
            echo "$file includes $used$header, which is not below it"
            status=1
        }
    done < <(sed -n 's/^#include "\(casc_.*\)"/\1/p' "$file")
done < <(find -- */ -name '*.[ch]')
exit $status
