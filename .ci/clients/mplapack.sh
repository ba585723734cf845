# Part of clients.sh: MPLAPACK's routines.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

# The demangler vouches for the names of _Float128, which the compiler may be too old to spell.
mplapack_names() {
    binary128=__float128
    ! $CXX -dM -E -x c++ /dev/null | grep -q '__LDBL_MANT_DIG__ 113' || binary128='long double'
    {
        for real in dd_real td_real qd_real; do
            mplapack_routines $real "qd3_complex<$real>"
        done
        mplapack_routines dd_real dd_complex
        mplapack_routines qd_real qd_complex
        for real in "$binary128" _Float128; do
            mplapack_routines "$real" "std::complex<$real>"
        done
        mplapack_routines qd_real qd_complex | sed -En '/^R(potrf|orgqr|syev)\(/ { s/&/*/; /^Rsyev/ s/, ([a-z]+\*\))/*, \1/; p; }'
    } | LC_ALL=C sort -u >expected
    exported "$prefix/lib/libblis-mplapack.so" | c++filt | LC_ALL=C sort | diff expected -
}

# Usage: mplapack_program TEST FLAG ...   builds ./TEST
mplapack_program() {
    test=$1
    shift
    $CXX $warnings "$@" $(pkg-config --cflags blis-mplapack) -c "$clients/mplapack_$test.cpp"
    $CXX mplapack_$test.o $(pkg-config --libs blis-mplapack) -o $test
}

# Usage: mplapack_static TEST   links it again
mplapack_static() {
    $CXX -static mplapack_$1.o $(pkg-config --static --libs blis-mplapack) -o $1
}

# Each way of passing a class, and each width of integer, comes at least once.
mplapack_types() {
    for type in DD "DD -DTEST_COMPLEX" TD "TD -DTEST_COMPLEX -DTEST_INT32" "QD -DTEST_INT32" \
        "BINARY128 -DTEST_COMPLEX" BINARY128; do
        for test in values solvers; do
            mplapack_program $test -DTEST_$type
            BLIS_CASC_VERBOSE=1 ./$test 2>report || { cat report && false; }
        done
        grep '[RC]geev' report
    done
    # Later releases have another name for binary128's handler.
    objcopy --redefine-sym _Z17Mxerbla__Float128PKci=_Z17Mxerbla_binary128PKci mplapack_solvers.o
    mplapack_static solvers
    ./solvers
}

mplapack_linking() {
    mplapack_program errors
    mplapack_program unhandled
    for linking in : mplapack_static; do
        $linking errors
        ./errors
        $linking unhandled
        exits_on_bad_ldc ./unhandled
    done
}

check mplapack_names mplapack_types mplapack_linking
