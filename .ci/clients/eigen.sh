# Part of clients.sh: Eigen over QD.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

eigen() {
    # The installed copy is a system header, which would give no warnings.
    $CXX -std=c++11 $warnings -fsyntax-only $(pkg-config --cflags blis eigen3) -x c++ "$source_dir/bindings/eigen/blis_eigen.hpp"
    $CXX -fopenmp $warnings "$clients/eigen.cpp" $(pkg-config --cflags --libs blis-noblas eigen3) -lqd \
        -Wl,--wrap=bli_ddgemm,--wrap=bli_ddgemmt -o client
    OMP_NUM_THREADS=1 ./client
    OMP_NUM_THREADS=2 ./client
}

eigen_with_blas() {
    $CXX -DEIGEN_USE_BLAS $warnings "$clients/eigen_blas.cpp" $(pkg-config --cflags --libs blis-noblas eigen3) \
        -lqd -lblas -o client
    ./client
    loads client libblas.so
}

check eigen eigen_with_blas
