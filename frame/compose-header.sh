#!/bin/sh
# Usage: compose-header.sh BLIS_H ADDON_DIR > blis.h
#
# Prints the installed blis.h with the addon's public headers in the place where BLIS's own build
# would have put them: at the end of its (so far empty) section for addons.
#
# It also hides the macros bit_test, bit_clear and bit_set from C++, where Boost has functions of
# those names. They are left over from f2c: BLIS uses none of them, and the last two need a type that
# it does not declare.
set -eu

awk -v addon="$2" '
    function paste(file,    line, name) {
        while ((getline line < file) > 0) {
            if (split(line, name, "\"") == 3 && line ~ /^#include "casc_/)
                paste(addon "/include/" name[2])
            else
                print line
        }
        close(file)
    }
    /^#define BLIS_ADDON_H/ { in_section = 1 }
    in_section && /^#if 0/ { $0 = "#if 1" }
    /^#ifndef bit_(test|clear|set)$/ { $0 = "#if !defined(" $2 ") && !defined(__cplusplus)" }
    { print }
    in_section && /Enabled addons/ { paste(addon "/cascade.h"); in_section = 0; pasted++ }
    END { exit !pasted }
' "$1" || {
    echo "$1 has no section for addons: it is not from BLIS 0.9, 1.x or 2.x" >&2
    exit 1
}
