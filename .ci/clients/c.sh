# Part of clients.sh: programs in C and C++, built with pkg-config.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

c_shared() {
    $CC -std=c99 -pedantic $warnings "$clients/product.c" $(pkg-config --cflags --libs blis) -o client
    prints_version ./client
    loads client "$prefix/lib/libblis-cascade.so.0"
}

c_static() {
    $CC -static "$clients/product.c" $(pkg-config --static --cflags --libs blis) -o client
    prints_version ./client
    fails loads client libblis
}

cxx() {
    $CXX -std=c++11 -pedantic $warnings -x c++ "$clients/product.c" $(pkg-config --cflags --libs blis) -o client
    prints_version ./client
}

# The example must print the same with libquadmath, where there is one, as without.
binary128_example() {
    example=$prefix/share/doc/blis-cascade/examples/binary128.c
    $CC $warnings "$example" $(pkg-config --cflags --libs blis) -o client
    ./client >plain
    fails loads client libquadmath
    $CC $warnings "$example" $(pkg-config --cflags --libs blis) $(setting QUADMATH_FLAGS) $(setting QUADMATH_LIBS) -o client
    ./client | diff plain -
}

check c_shared c_static cxx binary128_example
