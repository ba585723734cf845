# Part of clients.sh: the Fortran module, and the routines for promoted code.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

fortran() {
    $FC -std=f2008 $warnings -fsyntax-only "$prefix/include/blis/blis_cascade.f90"
    rm blis_cascade.mod
    for program in "$clients"/fortran*.f90; do
        $FC -std=f2008 $warnings "$program" $(pkg-config --cflags --libs blis) -o client
        ./client
        $FC "$program" $(pkg-config --cflags --libs blis-noblas) -o client
        ./client
    done
}

# It has every routine of q and w, under the name that double precision gives it.
fortran_by_promotion() {
    exported "$prefix/lib/libblis-noblas.so" | grep -E '^i?[qw].*_$' |
        sed -E 's/^qw/dz/; s/^wq/zd/; s/^(i?)q/\1d/; s/^(i?)w/\1z/' | LC_ALL=C sort >expected
    exported "$prefix/lib/libblis-promoted.so" | diff expected -
    $FC -std=f2008 $warnings -freal-8-real-16 -c "$clients/promoted.f90"
    $FC promoted.o $(pkg-config --libs blis-promoted) -o client
    BLIS_CASC_VERBOSE=1 ./client 2>totals
    grep '^libblis: bli_qgemm ' totals
    # The library stays in a link that has yet to need it.
    echo end >empty.f90
    $FC empty.f90 -Wl,--as-needed $(pkg-config --libs blis-promoted) -o empty
    loads empty libblis-promoted
    $FC -static promoted.o $(pkg-config --static --libs blis-promoted) -o client
    ./client
}

check fortran fortran_by_promotion
