# Part of clients.sh: gfortran's intrinsic matmul.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

# Usage: runs_on_the_library COMMAND ...
runs_on_the_library() {
    BLIS_CASC_VERBOSE=1 "$@" 2>totals
    grep '^libblis: matmul ' totals
}

matmul_values() {
    exported "$prefix/lib/libblis-matmul.so" >names
    printf '_gfortran_matmul_%s16\n' c r | diff - names
    $FC -std=f2008 $warnings -fcheck=bounds -c "$clients/matmul.f90"
    $FC matmul.o $(pkg-config --libs blis-matmul) -o client
    runs_on_the_library ./client
    $FC -static matmul.o $(pkg-config --static --libs blis-matmul) -o client
    runs_on_the_library ./client
    $FC -std=f2008 -O1 "$clients/matmul.f90" -o client
    runs_on_the_library env LD_PRELOAD="$prefix/lib/libblis-matmul.so.0" ./client
}

# Usage: outcome PROGRAM ARGUMENT ...   prints what the program does, and its status
outcome() {
    GFORTRAN_ERROR_BACKTRACE=0 "$@" 2>&1 || echo "status $?"
}

# Shapes that do not agree must have the effect that they have in libgfortran.
matmul_shapes() {
    for bounds in no-bounds bounds; do
        $FC -std=f2008 $warnings -fcheck=$bounds -c "$clients/matmul_shapes.f90"
        $FC matmul_shapes.o -o stock
        $FC matmul_shapes.o $(pkg-config --libs blis-matmul) -o $bounds
        loads $bounds libblis-matmul
        for shapes in '2 3 3 4 2 4' '2 3 4 4 2 4' '2 0 1 4 2 4' 'v 3 2 4 1 4' '2 3 2 v 2 1' \
            '2 3 3 4 3 4' '2 3 3 4 2 5' 'v 3 3 4 1 5' '2 3 3 v 3 1'; do
            outcome ./stock $shapes >expected
            outcome ./$bounds $shapes | diff expected -
        done
    done
    outcome ./bounds 2 3 3 4 2 3 | grep 'error: Array bound mismatch for dimension 2 of array (3/4)'
    # Here libgfortran would write past the array.
    outcome ./no-bounds 2 3 3 4 2 3 | grep 'error: The 2 x 4 result of MATMUL is assigned to a smaller'
}

check matmul_values matmul_shapes
