# Part of clients.sh: the libraries beside another BLAS, beside each other, and under dlclose.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

# Usage: keeps_blas FLAG ...   for a program that has those flags before its own BLAS
keeps_blas() {
    $CXX program.o "$@" -L. -Wl,-rpath,"$PWD" -lownblas -o client
    ./client
}

unloads() {
    # Optimised, so that the inline functions of blis.h do not ask for the library at link time.
    $CC -O2 $warnings "$clients/unload.c" $(pkg-config --cflags blis) -ldl -o client
    for library in "$prefix"/lib/*.so.0; do
        readelf -d "$library" | grep NODELETE
        BLIS_NUM_THREADS=2 ./client "$library"
    done
}

own_blas() {
    $CC $warnings -fPIC -c "$clients/own_blas.c"
    $CC -shared own_blas.o -o libownblas.so
    ar rcs libownblas.a own_blas.o
    $CC $warnings -c "$clients/own_blas_caller.c" $(pkg-config --cflags blis-noblas) -o program.o
    for package in blis-noblas blis-mplapack; do
        keeps_blas -Wl,--no-as-needed $(pkg-config --libs $package)
        LD_PRELOAD=$prefix/lib/libblis-mplapack.so.0 ./client
        keeps_blas -static $(pkg-config --static --libs $package)
    done
    # With no xerbla at all, the library reports a bad argument itself.
    $CC $warnings "$clients/bad_ldc.c" $(pkg-config --cflags --libs blis-noblas) -o client
    ./client 2>message
    grep 'QGEMM: argument 13' message
    # With the whole library, the order decides.
    keeps_blas -L. -lownblas $(pkg-config --libs blis)
    fails keeps_blas $(pkg-config --libs blis)
}

own_binary128_routine() {
    $CC $warnings -static "$clients/own_qscal.c" $(pkg-config --static --cflags --libs blis-noblas) -o client
    ./client
}

# Each of the two copies of BLIS must keep to its own state, whichever comes first.
both_libraries() {
    for packages in 'blis blis-mplapack' 'blis-mplapack blis'; do
        $CC $warnings "$clients/blas_and_addon.c" -Wl,--no-as-needed $(pkg-config --cflags --libs $packages) -o client
        BLIS_NUM_THREADS=2 ./client
    done
}

check unloads own_blas own_binary128_routine both_libraries
