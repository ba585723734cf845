#!/bin/sh
# Usage: respell.sh FROM.o TO.o, with NM and OBJCOPY set
#
# Copies the routines for binary128 under the names that they have for _Float128. From GCC 13 on,
# that is a type of its own in C++, which is passed like __float128 but mangled as DF128_, not as g
# (or as e, for long double). Older compilers cannot spell it.
set -eu

names=$(mktemp)
trap 'rm -f "$names"' EXIT

# A mangled name is _Z, the length of the function's name, that name, and the arguments' types.
$NM -g --defined-only "$1" | awk '$3 ~ /^_Z[0-9]i?[RC]/ {
    head = 3 + substr($3, 3, 1)
    types = substr($3, head + 1)
    gsub(/complex/, "@", types)
    gsub(/[ge]/, "DF128_", types)
    gsub(/@/, "complex", types)
    print $3, substr($3, 1, head) types
}' >"$names"
[ -s "$names" ]
$OBJCOPY --redefine-syms="$names" "$1" "$2"
