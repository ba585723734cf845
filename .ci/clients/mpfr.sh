# Part of clients.sh: blis-mpfr, and MPLAPACK's routines in it.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

mpfr_links() {
    $CC $warnings -std=c99 $(pkg-config --cflags blis-mpfr) -c "$clients/mpfr.c"
    $CC mpfr.o $(pkg-config --libs blis-mpfr) -o shared
    ./shared
    $CC -static mpfr.o $(pkg-config --static --libs blis-mpfr) -o static
    ./static
}

mpfr_stays_apart() {
    ldd "$prefix/lib/libblis.so" "$prefix/lib/libblis-noblas.so" "$prefix/lib/libblis-mplapack.so" >needed
    grep libm.so needed
    fails grep -E 'lib(mpfr|gmp)' needed
    ldd "$prefix/lib/libblis-mpfr.so" | fails grep libstdc++
    # Four calls in three forms, and four routines for two types.
    exported "$prefix/lib/libblis-mpfr.so" >names
    [ "$(grep -cE '^(bli_mpfr_|_Z5R)(gemm|syrk|trmm|trsm)' names)" = 20 ]
    [ "$(wc -l <names)" = 20 ]
}

mpfr_mplapack() {
    for type in GMP MPREAL; do
        $CXX $warnings -DTEST_$type "$clients/mplapack_mpfr.cpp" $(pkg-config --libs blis-mpfr) -o routines
        ./routines
    done
}

check mpfr_links mpfr_stays_apart mpfr_mplapack
