# Part of clients.sh: blis-mpfr, and MPLAPACK's routines in it.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

mpfr_links() {
    $CC $warnings -std=c99 $(pkg-config --cflags blis-mpfr) -c "$clients/mpfr.c"
    $CC mpfr.o $(pkg-config --libs blis-mpfr) -o shared
    ./shared
    $CC -static mpfr.o $(pkg-config --static --libs blis-mpfr) -o static
    ./static
    $CC $warnings -std=c99 "$prefix/share/doc/blis-cascade/examples/hilbert.c" $(pkg-config --cflags --libs blis-mpfr) -lm -o hilbert
    ./hilbert
}

mpfr_stays_apart() {
    ldd "$prefix/lib/libblis.so" "$prefix/lib/libblis-noblas.so" "$prefix/lib/libblis-mplapack.so" >needed
    grep libm.so needed
    fails grep -E 'lib(mpfr|gmp)' needed
    ldd "$prefix/lib/libblis-mpfr.so" | fails grep libstdc++
    # 29 real and 32 complex calls in three forms, and three for floats.
    exported "$prefix/lib/libblis-mpfr.so" | c++filt >names
    [ "$(grep -cE '^bli_(mpfr|mpc)_' names)" = 186 ]
    {
        mplapack_routines mpfr::mpreal mpfr::mpcomplex
        mplapack_routines mpfrxx::mpfr_class mpfrxx::mpc_class
        mplapack_routines '__gmp_expr<__mpf_struct [1], __mpf_struct [1]>' mpc_class
        mplapack_routines gmpxx::mpf_class gmpxx::mpfc_class
    } | LC_ALL=C sort >expected
    grep -vE '^bli_(mpfr|mpc)_' names | LC_ALL=C sort | diff expected -
}

# Usage: mpfr_program TEST FLAG ...
mpfr_program() {
    test=$1
    shift
    $CXX $warnings "$@" "$clients/mplapack_$test.cpp" $(pkg-config --libs blis-mpfr) -lqd -o "$test"
    "./$test"
}

mpfr_mplapack() {
    for type in GMP MPREAL; do
        mpfr_program mpfr -DTEST_$type
    done
    for type in GMP "GMP -DTEST_COMPLEX -DTEST_INT32" "MPFR -DTEST_INT32" "MPFR -DTEST_COMPLEX"; do
        mpfr_program values -DTEST_$type
        mpfr_program solvers -DTEST_$type
    done
}

check mpfr_links mpfr_stays_apart mpfr_mplapack
