#!/bin/sh
# Usage, from the build directory: check.sh [PART ...]
# Runs every part, or those named, and ends with the line "N passed, N failed". The tests run on
# every core, or on as many as WORKERS says.
#
#   units      the unit and property tests (UNITS may hold test_unit.x's PREFIX and -PREFIX arguments)
#   kernels    the cascade's tests on every other stock microkernel that this CPU can execute
#   isas       the tests of kernels on every other set of them that this CPU can execute
#   isas_whole the same with the slowest of those tests, in CI or when named
#   driver     a third of test_libblis.x's experiments on small sizes
#   driver_rest the other two thirds, in CI or when named
#   inputs     its handling of input files
#   variables  the environment variables
#   netlib     Netlib's BLAS testers against libblis.so
#   examples   the examples
#   docs       the manual's programs against the output that it shows, and its links
#   tables     the functions' tables against their generator
set -u

tests=$(cd "$(dirname "$0")" && pwd)
build=$PWD
unset BLIS_CASC_ENGINE BLIS_CASC_VERBOSE BLIS_CASC_WORKSPACE_MAX
# A thread that spins while it waits takes a core from another worker.
export OMP_WAIT_POLICY="${OMP_WAIT_POLICY:-passive}"

# shellcheck source=testsuite/check-jobs.sh
. "$tests/check-jobs.sh"

# RUNNER is an emulator, or empty.
run() {
    # shellcheck disable=SC2086
    ${RUNNER:-} "$@"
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

unit_shard() {
    unit --shard="$shard/$shards" "$@"
}

driver() {
    run "$build/testsuite/test_libblis.x" -g "$1" -o "$2"
}

part_units() {
    # shellcheck disable=SC2086 # a list of words
    sharded 8 "unit and property tests ($(unit --isa))" unit_shard ${UNITS:-}
}

part_kernels() {
    unit --archs >"$scratch/archs"
    while read -r number name; do
        suite "the cascade on BLIS's $name microkernel" with BLIS_ARCH_TYPE="$number" \
            unit split property_cascade property_general property_every edge_small_cases_alone report \
            -report_counts threads_in_every types_triple solver_systems_with_several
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

# Usage: other_isas [-PREFIX...]
# Left out are the tests of what lies above the kernels. A set whose floating-point kernels were
# tested already gets the tests of its integer ones alone.
other_isas() {
    above="-arguments -context -helpers -large -market -memory -oracle -precise -process -threads -verbose -views"
    own=$(unit --isa)
    tested=$(floating_kernels "$own")
    for isa in portable avx2 avxvnni avx512 vnni amx neon sdot i8mm; do
        [ $isa != "$own" ] || continue
        [ $isa = "$(with BLIS_CASC_ISA=$isa unit --isa 2>/dev/null)" ] || continue
        case " $tested " in
        *" $(floating_kernels $isa) "*)
            chosen="residue deep widening types mixed rounded mpfr property_general property_every
                property_ordinary property_fewer edge_small edge_int8 edge_quad"
            ;;
        *) chosen=$above ;;
        esac
        tested="$tested $(floating_kernels $isa)"
        # shellcheck disable=SC2086 # a list of words
        sharded 4 "the $isa kernels" with BLIS_CASC_ISA=$isa unit_shard $chosen "$@"
    done
}

part_isas() {
    other_isas -edge_equal_terms -edge_small_cases_inside -property_structured -report_counts -sparse_zeros \
        -solver solver_bounds_hold_in_every solver_bounds_hold_near solver_spectra_of
}

part_isas_whole() {
    other_isas -solver_bounds_hold_in_blocks -solver_systems
}

# 'make checkblis-fast' in 27 shards: a family of input.general.fast, on every third operation, with
# one engine. In each run of nine, every operation meets every family and every engine.
driver_shard() {
    family=$(((shard - 1) / 3 % 3)) third=$((shard % 3)) turn=$(($1 + (shard - 1) / 9))
    awk -v family=$family -v engine=$(((family + third + turn) % 3)) '
        /# Families/ { $0 = $(1 + family) }
        /# Engines/ { $0 = $(1 + engine) }
        { print }' "$tests/input.general.fast" >"$scratch/general.shard"
    awk -v third=$third '/^1 [a-z]/ { $1 = (++block % 3 == third) } { print }' \
        "$tests/input.operations" >"$scratch/operations.shard"
    driver "$scratch/general.shard" "$scratch/operations.shard"
}

part_driver() {
    sharded 9 "test_libblis.x" driver_shard 0
}

part_driver_rest() {
    sharded 18 "test_libblis.x, with the other engines" driver_shard 1
}

part_examples() {
    for example in "$tests"/../examples/*.c; do
        single "examples/${example##*/}" run "$build/bin/$(basename "$example" .c)"
    done
}

tables_are_current() {
    run "$build/bin/make_function_tables" | cmp - "$tests/../addon/cascade/kernel/functions/casc_function_tables.c"
}

part_tables() {
    single "the functions' tables" tables_are_current
}

# shellcheck source=testsuite/check-inputs.sh
. "$tests/check-inputs.sh"
# shellcheck source=testsuite/check-netlib.sh
. "$tests/check-netlib.sh"
# shellcheck source=testsuite/check-docs.sh
. "$tests/check-docs.sh"

[ $# -gt 0 ] || set -- units kernels isas driver inputs variables netlib examples docs tables
for part; do
    command -v "part_$part" >/dev/null || {
        echo "check.sh: there is no part '$part'" >&2
        exit 2
    }
done
if [ -n "${CHECK_JOBS:-}" ]; then
    work "$@"
else
    run_workers "$@"
fi
