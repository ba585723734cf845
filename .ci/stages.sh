#!/usr/bin/env bash
# Usage, from a configured and built checkout: stages.sh STAGE WORK_DIR
# shellcheck disable=SC2046 # lists of instruction sets are split into words
set -uo pipefail

source_dir=$PWD
stage=$1
work=$2/$stage

# Usage: configured ARGUMENT...   enters a new build directory
configured() {
    cd "$work" && "$source_dir/configure" --disable-mplapack --disable-eigen --disable-fortran --disable-python \
        --disable-scalapack "$@"
}

# Usage: borrowed ISA...
# Takes the kernels of sets that the stage does not run from the checkout's build. They are the
# slowest files to compile.
borrowed() {
    local kernels=obj/addon/cascade/kernel isa object
    make -s obj/precompiled.h >/dev/null && mkdir -p $kernels/{functions,residue,small} || return
    for isa; do
        for object in "casc_isa_$isa" functions/casc_functions_"$isa" small/casc_small_{dd,zz,any}_"$isa" \
            residue/casc_res_"${isa/avxvnni/avx_vnni}"{,_halves}; do
            [ ! -e "$source_dir/$kernels/$object.o" ] || cp "$source_dir/$kernels/$object.o" "$kernels/$object.o" || return
        done
    done
}

isas_that_the_cpu_lacks() {
    local isa
    for isa in avx2 avxvnni avx512 vnni amx; do
        [ $isa = "$(BLIS_CASC_ISA=$isa "$source_dir/testsuite/test_unit.x" --isa 2>/dev/null)" ] || echo $isa
    done
}

isas_that_are_not_the_default() {
    isas_that_the_cpu_lacks
    case $("$source_dir/testsuite/test_unit.x" --isa) in
    portable) ;;
    avx512 | vnni | amx) echo portable avx2 avxvnni ;;
    *) echo portable ;;
    esac
}

# Usage: checked "PARTS" ["ARGUMENTS OF test_unit.x" [MAKE_ARGUMENT...]]
checked() {
    UNITS=${2:-} make -s check CHECK="$1" SAY=@: "${@:3}"
}

stage_check() {
    checked ""
}

stage_whole() {
    checked "isas_whole driver_rest"
}

stage_mpi() {
    make -s check-mpi SAY=@:
}

stage_lint() {
    .ci/lint.sh .
}

stage_clients() {
    .ci/clients.sh "$source_dir" "$source_dir"
}

# The tests named process_ limit the address space or count the heap, which sanitizers take over.
# The others that are left out repeat smaller ones at length.
stage_sanitizers() {
    configured CFLAGS="-Werror -O1 -fsanitize=address,undefined -fno-sanitize-recover=all" &&
        borrowed $(isas_that_are_not_the_default) &&
        checked "units kernels inputs" "-large -process -threads_give_every -threads_one -vectors_of_great"
}

# LLVM's OpenMP runtime tells the detector how its threads synchronise, which GNU's does not. Between
# them, these tests run every kind of task on several threads.
stage_races() {
    export TSAN_OPTIONS="ignore_noninstrumented_modules=1 halt_on_error=1"
    configured CC=clang CFLAGS="-O1 -g -fsanitize=thread" --disable-shared &&
        borrowed $(isas_that_are_not_the_default) &&
        checked units "threads memory_cap mpfr_callers share" RUNNER="setarch -R"
}

# It borrows nothing, to show that clang compiles every kernel. The slow tests of threads run on
# clang in stage_races. A GCC build may load LLVM's OpenMP runtime too.
stage_clang() {
    configured CC=clang CFLAGS="-Werror -ffp-contract=fast" &&
        checked units "-large -memory -process_calls -solver_bounds_hold_in_blocks -threads_and -threads_one
            -threads_give_every -vectors_of_great" &&
        LD_PRELOAD=libomp.so.5 "$source_dir/testsuite/test_unit.x" edge_operations threads_ignore
}

# These flags bear on the arithmetic, and not on blocks, memory or threads.
stage_native() {
    configured CFLAGS="-Werror -O3 -march=native -ffp-contract=fast" && borrowed $(isas_that_are_not_the_default) &&
        checked units "-large -memory -mpfr -precise -process -threads threads_ignore"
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
    # Emulation is some 15 times slower, so the slow groups keep only their tests of the arithmetic.
    checked units "-arguments_and_results -deep -edge edge_small_cases_alone edge_quad -large -market
        -memory -mixed -mpfr -oracle -precise precise_levels precise_floats -process -property_cascade -property_structured -report report_marks
        -solver solver_bounds_hold_on_the solver_spectra_of_ragged -solves -sparse -stacks stacks_give -threads threads_ignore
        -types types_triple types_quad -vectors vectors_of_every -verbose -widening" RUNNER="$qemu -cpu max" || return
    # The three differ only in their kernels for residues. Those of neon were tested alone with i8mm's.
    BLIS_CASC_ISA=neon checked units "residue_every property_general property_every" RUNNER="$qemu -cpu max" || return
    BLIS_CASC_ISA=sdot checked units "residue property_every" RUNNER="$qemu -cpu max" || return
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
TIMEFORMAT='%0R s, with %0U + %0S s of CPU'
{ time { ("stage_$stage") >"$work.log" 2>&1; }; } 2>"$work.time"
status=$?
printf '\n==== %s: %s in %s\n%s\n' "$stage" "$([ $status = 0 ] && echo ok || echo FAILURE)" \
    "$(cat "$work.time")" "$(cat "$work.log")"
[ $status = 0 ]
