# Part of clients.sh: the Fortran module.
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

check fortran
