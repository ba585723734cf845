# Part of clients.sh: what make install and make uninstall do.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

listing() {
    (cd "$1" && find . | LC_ALL=C sort)
}

# Usage: is_clear PREFIX. Directories such as lib/ may stay.
is_clear() {
    find "$1" -mindepth 1 \( ! -type d -o -name '*blis*' \) >left
    diff /dev/null left
}

installed_files() {
    grep 'University of Texas' "$prefix/share/doc/blis-cascade/LICENSE.BLIS"
    cmp "$source_dir/docs/installing.md" "$prefix/share/doc/blis-cascade/docs/installing.md"
    cmp "$(dirname "$(setting BLIS_HEADER)")/cblas.h" "$prefix/include/blis/cblas.h"
    prints_version pkg-config --modversion blis
    runs_demo "$prefix/share/doc/blis-cascade" $(pkg-config --cflags --libs blis)
}

uninstalls() {
    make_in "$PWD/prefix" install
    make_in "$PWD/prefix" uninstall
    is_clear prefix
}

# A staged tree works once it has been moved to its prefix.
destdir() {
    make_in "$PWD/final" install DESTDIR="$PWD/a stage"
    [ ! -e final ]
    fails grep -rF "$PWD/a stage" 'a stage'
    cp -a "a stage$PWD/final" final
    make_in "$PWD/final" uninstall DESTDIR="$PWD/a stage"
    is_clear 'a stage'
    export PKG_CONFIG_PATH="$PWD/final/lib/pkgconfig"
    runs_demo final/share/doc/blis-cascade $(pkg-config --cflags --libs blis)
}

spares_a_stock_blis() {
    mkdir -p stock/include/blis
    cp "$(setting BLIS_HEADER)" stock/include/blis
    listing stock >before
    fails make_in "$PWD/stock" install
    fails make_in "$PWD/stock" uninstall
    listing stock | diff before -
    cmp "$(setting BLIS_HEADER)" stock/include/blis/blis.h
}

notice_from_common_mk() {
    printf '#\n#  Copyright\n#\n#  Redistribution and use\n\n# Rules\nall:\n' >common.mk
    "$source_dir/frame/blis-notice.sh" common.mk >notice
    printf 'Copyright\n\nRedistribution and use\n' | diff - notice
    fails "$source_dir/frame/blis-notice.sh" ''
}

check installed_files uninstalls destdir spares_a_stock_blis notice_from_common_mk
