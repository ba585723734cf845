# Part of clients.sh: the names that the libraries export and need.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh

exports_only_public_names() {
    exported "$(dirname "$(setting BLIS_ARCHIVE)")/libblis.so" >stock
    # Macros make most of the names. Without blis.h, the preprocessor leaves their mark in place.
    $CC -E -P -I"$source_dir/addon/cascade/include" "$source_dir/addon/cascade/cascade.h" | tr '\n;' ' \n' |
        sed -n 's/.*BLIS_EXPORT_ADDON [^(]*[ *]\([a-z0-9_]*\) *(.*/\1/p' >ours
    LC_ALL=C sort stock ours >expected
    exported "$prefix/lib/libblis.so" | diff expected -
    { grep -iE '^bli' stock && cat ours; } | LC_ALL=C sort >expected
    exported "$prefix/lib/libblis-noblas.so" | diff expected -
}

# libgcc's routines for binary128, such as __addtf3, have a floating-point state that we do not save.
no_soft_binary128() {
    nm -u "$prefix/lib/libblis.a" >needed
    grep -w bli_abort needed
    fails grep -E ' __[a-z]+t[fc]([a-z]{2})?[0-9]?$' needed
}

check exports_only_public_names no_soft_binary128
