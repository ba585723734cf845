#!/bin/sh
# Usage, from the build directory: check.sh [PART ...]
# Runs every part, or those named, and ends with the line "N passed, N failed".
#
#   units      the unit and property tests (UNITS may hold prefixes of their names)
#   kernels    the cascade's tests on every other stock microkernel that this CPU can execute
#   isas       the tests of kernels on every other set of them that this CPU can execute
#   driver     test_libblis.x on small sizes
#   inputs     its handling of input files
#   variables  the environment variables
#   netlib     Netlib's BLAS testers against libblis.so
#   examples   the examples
set -u

tests=$(cd "$(dirname "$0")" && pwd)
build=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
log=$scratch/log
passed=0 failed=0
unset BLIS_CASC_ENGINE BLIS_CASC_VERBOSE BLIS_CASC_WORKSPACE_MAX

# RUNNER is an emulator, or empty.
run() {
    # shellcheck disable=SC2086
    ${RUNNER:-} "$@"
}

# Usage: suite TITLE COMMAND...   for a command that ends with its own count
suite() {
    title=$1
    shift
    "$@" >"$log" 2>&1
    status=$?
    counts=$(tail -n 1 "$log" | sed -n 's/^\([0-9]*\) passed, \([0-9]*\) failed$/\1 \2/p')
    good=${counts% *} bad=${counts#* }
    if [ $status -ne 0 ] || [ -z "$counts" ]; then
        grep -vE 'PASS$|^%|^$| passed, ' "$log" | tail -n 40
        [ "${bad:-0}" -gt 0 ] || bad=1
    fi
    printf '%-58s %5d ok, %d not\n' "$title" "${good:-0}" "$bad"
    passed=$((passed + ${good:-0})) failed=$((failed + bad))
}

# Usage: single TITLE COMMAND...   for a command that is one test
single() {
    title=$1
    shift
    if "$@" >"$log" 2>&1; then
        passed=$((passed + 1))
        printf '%-64s ok\n' "$title"
    else
        failed=$((failed + 1))
        tail -n 20 "$log"
        printf '%-64s FAILURE\n' "$title"
    fi
}

# Usage: with NAME=VALUE COMMAND...
with() (
    export "${1?}"
    shift
    "$@"
)

unit() {
    run "$build/testsuite/test_unit.x" "$@"
}

driver() {
    run "$build/testsuite/test_libblis.x" -g "$1" -o "$2"
}

part_units() {
    # shellcheck disable=SC2086 # a list of words
    suite "unit and property tests ($(unit --isa))" unit ${UNITS:-}
}

part_kernels() {
    unit --archs >"$scratch/archs"
    while read -r number name; do
        suite "the cascade on BLIS's $name microkernel" with BLIS_ARCH_TYPE="$number" \
            unit split property_cascade property_general property_every edge_small_cases_alone report \
            threads_in_every types_triple
    done <"$scratch/archs"
}

# The set whose floating-point kernels this one has.
floating_kernels() {
    case $1 in
    avxvnni) echo avx2 ;;
    vnni | amx) echo avx512 ;;
    sdot | i8mm) echo neon ;;
    *) echo "$1" ;;
    esac
}

# A set whose floating-point kernels were tested already gets the tests of its integer ones alone.
part_isas() {
    own=$(unit --isa)
    tested=$(floating_kernels "$own")
    for isa in portable avx2 avxvnni avx512 vnni amx neon sdot i8mm; do
        [ $isa != "$own" ] || continue
        [ $isa = "$(with BLIS_CASC_ISA=$isa unit --isa 2>/dev/null)" ] || continue
        case " $tested " in
        *" $(floating_kernels $isa) "*)
            more="property_general property_every property_ordinary property_fewer edge_small edge_int8 edge_quad"
            ;;
        *) more="split property edge report sparse vectors solves" ;;
        esac
        tested="$tested $(floating_kernels $isa)"
        # shellcheck disable=SC2086 # a list of words
        suite "the $isa kernels" with BLIS_CASC_ISA=$isa unit residue deep widening types mixed rounded $more
    done
}

part_driver() {
    suite "test_libblis.x" driver "$tests/input.general.fast" "$tests/input.operations"
}

part_examples() {
    for example in "$tests"/../examples/*.c; do
        single "examples/${example##*/}" run "$build/bin/$(basename "$example" .c)"
    done
}

# shellcheck source=testsuite/check-inputs.sh
. "$tests/check-inputs.sh"
# shellcheck source=testsuite/check-netlib.sh
. "$tests/check-netlib.sh"

[ $# -gt 0 ] || set -- units kernels isas driver inputs variables netlib examples
for part; do
    command -v "part_$part" >/dev/null || {
        echo "check.sh: there is no part '$part'" >&2
        exit 2
    }
    "part_$part"
done
echo "$passed passed, $failed failed"
[ $failed -eq 0 ] && [ $passed -gt 0 ]
