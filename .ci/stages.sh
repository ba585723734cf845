#!/usr/bin/env bash
# Usage, from a configured and built checkout: stages.sh STAGE WORK_DIR
set -uo pipefail

source_dir=$PWD
stage=$1
work=$2/$stage

# Usage: configured ARGUMENT...   enters a new build directory
configured() {
    cd "$work" && "$source_dir/configure" --disable-mplapack --disable-eigen --disable-fortran --disable-python "$@"
}

# Usage: checked "PARTS" ["UNIT PREFIXES" [MAKE_ARGUMENT...]]
checked() {
    make -s test-programs >/dev/null && UNITS=${2:-} make -s check CHECK="$1" "${@:3}" | grep -vE '^(CC|LINK) '
}

stage_check() {
    make -s check | grep -vE '^(CC|LINK) '
}

stage_lint() {
    .ci/lint.sh .
}

stage_clients() {
    .ci/clients.sh "$source_dir" "$source_dir"
}

# The tests named process_ limit the address space or count the heap, which sanitizers take over.
stage_sanitizers() {
    configured CFLAGS="-O1 -Werror -fsanitize=address,undefined -fno-sanitize-recover=all" &&
        checked "units kernels inputs" "arguments context deep edge helpers large market memory mixed oracle \
            property report residue solves sparse split text threads types vectors verbose views widening"
}

# LLVM's OpenMP runtime tells the detector how its threads synchronise, which GNU's does not.
stage_races() {
    export TSAN_OPTIONS="ignore_noninstrumented_modules=1 halt_on_error=1"
    configured CC=clang CFLAGS="-O1 -g -fsanitize=thread" --disable-shared &&
        checked units threads RUNNER="setarch -R"
}

stage_clang() {
    configured CC=clang CFLAGS="-Werror -ffp-contract=fast" && checked "units driver"
}

stage_native() {
    configured CFLAGS="-Werror -O3 -march=native -ffp-contract=fast" && checked "units isas"
}

# Debian's arm64 packages are unpacked beside the build, with package lists of their own.
stage_arm64() {
    local apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o APT::Sandbox::User=root
        -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" -o "Dir::State::Status=/dev/null")
    local root=$work/root package
    mkdir -p "$work/lists/partial" "$work/cache" && cd "$work" && "${apt[@]}" update &&
        "${apt[@]}" download libblis-openmp-dev libmpfr-dev libmpfr6 libgmp-dev libgmp10 || return
    for package in *.deb; do
        dpkg -x "$package" "$root" || return
    done
    local libs=$root/usr/lib/aarch64-linux-gnu
    configured --with-blis="$root/usr" CC=aarch64-linux-gnu-gcc AR=aarch64-linux-gnu-ar \
        CFLAGS="-Werror -isystem $root/usr/include -isystem $root/usr/include/aarch64-linux-gnu" \
        LDFLAGS="-L$libs" || return
    local qemu="qemu-aarch64 -L /usr/aarch64-linux-gnu -E LD_LIBRARY_PATH=$libs" pair isa
    checked units "arguments context edge_small_cases_alone edge_inf edge_quad helpers property report_marks \
        residue split threads_ignore types_triple types_quad vectors_of_every views" RUNNER="$qemu -cpu max" || return
    # The three differ only in their kernels for residues.
    for isa in neon sdot; do
        BLIS_CASC_ISA=$isa checked units "residue property_general property_structured property_every" \
            RUNNER="$qemu -cpu max" || return
    done
    # Each CPU must get the best kernels that it has, and none that it lacks.
    for pair in cortex-a57:neon neoverse-n1:sdot max:i8mm; do
        isa=$($qemu -cpu "${pair%:*}" testsuite/test_unit.x --isa)
        echo "${pair%:*} gets $isa"
        [ "$isa" = "${pair#*:}" ] || return
    done
}

# Each compiler must refuse the flags that would break error-free transformations.
stage_fast_math() {
    local compiler flags
    for compiler in gcc clang; do
        for flags in -ffast-math -Ofast -ffinite-math-only; do
            ! "$compiler" $flags -fopenmp -fsyntax-only -isystem include/blis -x c \
                addon/cascade/base/casc_base.h 2>"$work/said" || return
            grep -q 'cannot be built with -ffast-math' "$work/said" || return
            echo "$compiler refuses $flags"
        done
    done
}

mkdir -p "$work"
("stage_$stage") >"$work.log" 2>&1
status=$?
printf '\n==== %s: %s in %d s\n%s\n' "$stage" "$([ $status = 0 ] && echo ok || echo FAILURE)" $SECONDS "$(cat "$work.log")"
[ $status = 0 ]
