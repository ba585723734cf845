# Part of clients.sh: Eigen.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

eigen() {
    $CXX -fopenmp $warnings "$clients/eigen.cpp" $(pkg-config --cflags --libs blis-noblas eigen3) -lqd \
        -Wl,--wrap=bli_casc_gemm,--wrap=bli_casc_gemmt -MD -o client
    OMP_NUM_THREADS=1 ./client
    OMP_NUM_THREADS=2 ./client
    fails grep -E '/boost/|/mpfr\.h|/gmp\.h' client.d
}

# The installed headers are system headers, which would give no warnings. A copy of them does.
eigen_solvers_on_qd() {
    mkdir ours
    cp "$prefix"/include/blis/blis_eigen*.hpp ours
    $CXX -std=c++11 $warnings -Iours "$clients/eigen_solvers.cpp" $(pkg-config --cflags --libs blis-noblas eigen3) \
        -lqd -o client
    BLIS_CASC_VERBOSE=2 ./client
}

eigen_solvers_on_mpfr() {
    $CXX -DWITH_MPFR $warnings "$clients/eigen_solvers.cpp" $(pkg-config --cflags --libs blis-mpfr eigen3) -o client
    BLIS_CASC_VERBOSE=2 ./client
}

eigen_types() {
    $CXX $warnings "$clients/eigen_types.cpp" $(pkg-config --cflags --libs blis-mpfr eigen3) -lqd \
        $(setting QUADMATH_LIBS) -o client
    BLIS_CASC_VERBOSE=2 ./client
}

# A program may include the header for dd_real's sake, and multiply MPFR's numbers as well.
eigen_without_blis_mpfr() {
    $CXX $warnings "$clients/eigen_without_mpfr.cpp" $(pkg-config --cflags --libs blis-noblas eigen3) -lmpfr -lgmp -o client
    ./client
}

eigen_with_blas() {
    $CXX -DEIGEN_USE_BLAS $warnings "$clients/eigen_blas.cpp" $(pkg-config --cflags --libs blis-noblas eigen3) \
        -lqd -lblas -o client
    ./client
    loads client libblas.so
}

check eigen eigen_solvers_on_qd eigen_solvers_on_mpfr eigen_types eigen_without_blis_mpfr eigen_with_blas
