#!/bin/sh
# Usage: drop-blas.sh ARCHIVE, with AR and NM set
#
# Deletes from a copy of libblis.a the members that define a name of the BLAS or the CBLAS. Those of
# the BLAS are Fortran's, and end in an underscore.
set -eu

# Each line is ARCHIVE[MEMBER]: NAME TYPE ...
symbols=$($NM -A -P -g --defined-only "$1" 2>/dev/null)
members=$(echo "$symbols" | awk '$2 ~ /^cblas_|^CBLAS_|^RowMajorStrg$|_$/ && $2 !~ /^bli_/ {
    gsub(/^.*\[|\]:$/, "", $1)
    print $1
}' | sort -u)
# shellcheck disable=SC2086 # a list of words
$AR ds "$1" $members
