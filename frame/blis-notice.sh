#!/bin/sh
# Usage: blis-notice.sh FILE > LICENSE.BLIS
#
# Prints BLIS's licence notice, which must go with every copy of the library. FILE is a licence
# file, or BLIS's common.mk, which has the notice as its leading comment.
set -eu

if ! grep -qs 'Redistribution and use' "$1"; then
    echo "BLIS's licence notice was not found: name its LICENSE file with 'make BLIS_NOTICE=FILE ...'" >&2
    exit 1
fi

case $1 in
*.mk) sed -n '/^#/!q; s/^# \{0,2\}//p' "$1" | sed '/./,$!d' ;;
*) cat "$1" ;;
esac
