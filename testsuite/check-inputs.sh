# Part of check.sh: what reaches the programs from outside, in files and in the environment.
# shellcheck shell=sh disable=SC2154 # variables are shared with check.sh

write_inputs() {
    printf '%s\n' '1 # repeats' cr 0 5 9 4 'uniform graded' 'auto int8' 10 1 i >"$general"
    printf '%s\n' '# one block' '1 ddsyrk' '-1 3 # m k' '?t' >"$operations"
}

# The lines of a run, without their speeds.
results() {
    driver "$1" "$2" | awk '/^blis_/ { $(NF - 2) = ""; print }'
}

# Usage: reads_the_same FILTER...
reads_the_same() {
    "$@" <"$general" >"$general.saved" && "$@" <"$operations" >"$operations.saved" &&
        results "$general" "$operations" >"$scratch/expected" && [ "$(wc -l <"$scratch/expected")" -eq 32 ] &&
        results "$general.saved" "$operations.saved" | cmp - "$scratch/expected"
}

# Usage: refuses general|operations SED_SCRIPT MESSAGE
refuses() {
    write_inputs
    sed -i "$2" "$scratch/$1"
    ! driver "$general" "$operations" >"$scratch/said" 2>&1 && grep -F "$3" "$scratch/said"
}

# Usage: refuses_stock general|operations KIND RECORD...   for a file in the layout of BLIS's own
refuses_stock() {
    file=$1 kind=$2
    shift 2
    write_inputs
    printf '%s # a comment\n' "$@" >"$scratch/$file"
    driver "$general" "$operations" >"$scratch/said" 2>&1
    [ $? -eq 2 ] && grep "$file: this is an input.$kind of BLIS's own testsuite" "$scratch/said" &&
        grep 'testsuite/input.general and testsuite/input.operations' "$scratch/said"
}

# Usage: runs_whole GENERAL OPERATIONS EXPERIMENTS
runs_whole() {
    driver "$1" "$2" >"$scratch/said" && tail -n 1 "$scratch/said" | grep -x "$3 passed, 0 failed"
}

# Each released file runs with a small partner, as the two together take minutes.
released_operations_run() {
    printf '%s\n' 1 c 0 6 6 1 uniform auto 10 1 i >"$general"
    # The choices of parameters in its 18 blocks, in their order.
    runs_whole "$general" "$tests/released/input.operations" \
        $((5 * 4 + 16 + 4 + 8 + 4 + 8 + 8 + 8 + 32 + 16 + 16 + 32 + 2 + 1))
}

released_general_runs() {
    printf '%s\n' '1 ddgemm' '2 3 -1' nn >"$operations"
    # Its storage schemes, sizes, families and engines.
    runs_whole "$tests/released/input.general" "$operations" $((4 * 2 * 3 * 4))
}

# The library's own list of its typed calls is the names that it exports with _opt. bli_dgemm_cr has no
# bound for the driver to judge by: the unit tests hold it to every bit.
lists_every_call() {
    nm -g --defined-only "$build/lib/libblis.a" 2>/dev/null |
        sed -n '/dgemm_cr/d; s/.* T bli_\(.*\)_opt$/\1/p' | sort >"$scratch/exported"
    [ -s "$scratch/exported" ] &&
        sed -n 's/^1 //p' "$tests/input.operations" | sort | diff "$scratch/exported" -
}

part_inputs() {
    general=$scratch/general operations=$scratch/operations
    single "the released input.operations runs whole" released_operations_run
    single "the released input.general runs whole" released_general_runs
    single "input.operations has every typed call" lists_every_call
    write_inputs
    single "input files with CRLF" reads_the_same sed 's/$/\r/'
    single "input files with CR alone" reads_the_same tr '\n' '\r'
    single "input files with a byte-order mark" reads_the_same sed '1s/^/\xef\xbb\xbf/'
    single "input files in UTF-16" reads_the_same iconv -t UTF-16
    single "input files with indentation and capitals" reads_the_same sed 's/^/ \t/; s/[a-z]/\U&/g'
    single "a bad size is named with its line" refuses general '4s/5/5x/' "general:4: the first problem size: '5x'"
    single "a bad family is named with its line" refuses general '7s/graded/grated/' "general:7: the families of data: 'grated'"
    single "a missing setting is named" refuses general "\$d" "ends before the reaction to a failure"
    single "a bad operation is named with its line" refuses operations 's/ddsyrk/dsyrk/' "operations:2: 'dsyrk'"
    single "a bad parameter is named with its line" refuses operations 's/?t/?x/' "operations:4: the parameters of ddsyrk: 'x'"
    single "a missing dimension is named with its line" refuses operations 's/-1 3/-1/' "operations:3: the dimensions of ddsyrk"
    single "a second block is named with its line" refuses operations "\$a1 ddsyrk" "operations:5: ddsyrk has a block already"
    single "colour codes are named" refuses operations '2s/^/\x1b[1m/' "operations:2: the line has the control character 0x1b"
    single "an empty file is named" refuses operations d "operations: the file is empty"
    single "an empty run fails" refuses operations 's/^1/0/' "no experiment is enabled"
    for option in general operations; do
        single "BLIS's input.general is recognised, as $option" refuses_stock $option general \
            3 g ri 0 0 1 16 dz 0 0 20 60 20 0 1 1 0 a 0 0
        single "BLIS's input.operations is recognised, as $option" refuses_stock $option operations \
            0 0 0 0 1 0 1 2 '-1 -2'
    done
    single "a slip in our file is not taken for BLIS's" refuses general '3s/0/c/' "general:3: whether to mix"
}

# Usage: warns_once NAME=VALUE CHOICES
warns_once() {
    with "$1" unit report_three >"$scratch/said" 2>&1 &&
        [ "$(grep -c "^libblis: $1 .*choices are: $2" "$scratch/said")" -eq 1 ]
}

# Usage: engines_are NAME=VALUE "CASC'S DDGEMM'S"
engines_are() {
    [ "$(with "$1" unit --engines)" = "$2" ]
}

part_variables() {
    single "a small product goes to the direct engine" engines_are BLIS_CASC_ENGINE= "cascade direct"
    for engine in cascade direct int8; do
        single "BLIS_CASC_ENGINE=$engine" engines_are BLIS_CASC_ENGINE=$engine "cascade $engine"
    done
    single "an unknown BLIS_CASC_ENGINE gets one warning" warns_once BLIS_CASC_ENGINE=fast "auto, cascade, direct, int8"
    single "an unavailable BLIS_CASC_ISA gets one warning" warns_once BLIS_CASC_ISA=altivec portable
    suite "BLIS_NUM_THREADS=2" with BLIS_NUM_THREADS=2 unit property_cascade report
    suite "more threads than OMP_THREAD_LIMIT" with OMP_THREAD_LIMIT=2 unit threads_in_every threads_nest
}
