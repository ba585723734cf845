# Part of clients.sh: MPLAPACK's routines.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

mplapack() {
    for test in values errors unhandled; do
        $CXX $warnings $(pkg-config --cflags blis-mplapack) -c "$clients/mplapack_$test.cpp"
        $CXX mplapack_$test.o $(pkg-config --libs blis-mplapack) -o $test
        $CXX -static mplapack_$test.o $(pkg-config --static --libs blis-mplapack) -o $test.static
    done
    for linking in '' .static; do
        ./values$linking
        ./errors$linking
        exits_on_bad_ldc ./unhandled$linking
    done
}

check mplapack
