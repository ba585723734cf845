# Part of clients.sh: blis-scalapack.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

launch=$source_dir/bindings/scalapack/launch.sh

scalapack_from_c() {
    $CC $warnings -std=c99 "$prefix/share/doc/blis-cascade/examples/mpi/solve_across_ranks.c" \
        $(pkg-config --cflags --libs blis-scalapack) -o example
    "$launch" 2 ./example
}

# With ScaLAPACK's own error handler.
scalapack_from_fortran() {
    $FC $warnings "$clients/scalapack.f90" $(pkg-config --cflags --libs blis-scalapack) -o client
    "$launch" 2 ./client >said
    [ "$(grep -c 'PDDPOTRF parameter number  *2 ' said)" = 2 ]
}

# It reaches MPI through ScaLAPACK alone, and leaves the program its BLAS.
scalapack_stays_apart() {
    exported "$prefix/lib/libblis-scalapack.so" | xargs >names
    echo bli_scalapack_last_info pddgemm_ pddgetrf_ pddgetrs_ pddpotrf_ pddpotrs_ pddsyrk_ pddtrsm_ | diff - names
    nm -D -u "$prefix/lib/libblis-scalapack.so" | fails grep MPI_
    fails loads "$prefix/lib/libblis-scalapack.so" libblis-cascade
    fails loads "$prefix/lib/libblis.so" libmpi
}

check scalapack_from_c scalapack_from_fortran scalapack_stays_apart
