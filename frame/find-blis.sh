# Part of configure: finds the C compiler and the installed BLIS, and checks that they work together.
# shellcheck shell=sh disable=SC2034,SC2154 # variables are shared with configure

hint="run './configure --get-deps' to install it"

# Usage: builds COMPILER SUFFIX FLAGS <program
builds() {
    cat >"$scratch/probe.$2"
    # shellcheck disable=SC2086 # commands and flags are lists of words
    $1 "$scratch/probe.$2" $3 -o "$scratch/probe" >"$scratch/log" 2>&1
}

# Prints the first of its arguments that is a file.
first_file() {
    for file; do
        if [ -f "$file" ]; then
            echo "$(cd "$(dirname "$file")" && pwd)/${file##*/}"
            return
        fi
    done
}

triplet=$($CC -dumpmachine 2>/dev/null) || fail "no C compiler '$CC' (package gcc): $hint"
command -v make >/dev/null || fail "the package make is missing: $hint"
multiarch=$(echo "$triplet" | sed 's/-pc-/-/; s/-unknown-/-/')

if [ -n "$with_blis" ]; then
    blis_header=$(first_file "$with_blis/include/blis/blis.h" "$with_blis/include/blis.h" \
        "$with_blis/include/$multiarch"/blis-openmp/blis.h "$with_blis/include/$multiarch"/blis-*/blis.h)
    blis_archive=$(first_file "$with_blis/lib/libblis.a" "$with_blis/lib64/libblis.a" \
        "$with_blis/lib/$multiarch"/blis-openmp/libblis.a "$with_blis/lib/$multiarch"/blis-*/libblis.a)
    [ -n "$blis_header" ] || fail "there is no blis.h under $with_blis/include"
    [ -n "$blis_archive" ] || fail "there is no libblis.a under $with_blis/lib: the shared library hides functions that the addon needs"
else
    case $threading in
    pthreads) flavour=pthread ;;
    no | none | single) flavour=serial ;;
    *) flavour=openmp ;;
    esac
    blis_header=$(first_file "/usr/include/$multiarch/blis-$flavour/blis.h")
    blis_archive=$(first_file "/usr/lib/$multiarch/blis-$flavour/libblis.a")
    [ $flavour = openmp ] || hint="install it"
    if [ -z "$blis_header" ] || [ -z "$blis_archive" ]; then
        fail "the package libblis-$flavour-dev is missing: $hint, or use --with-blis=PREFIX"
    fi
fi
! grep -q 'define BLIS_CASC_VERSION' "$blis_header" || fail "$blis_header has the cascade addon already"

# The macros that blis.h ends up defining.
$CC -E -dM -fopenmp -x c "$blis_header" >"$scratch/macros" 2>/dev/null ||
    fail "$CC cannot read $blis_header (clang needs the package libomp-dev)"
defines() {
    grep -q "^#define $1 " "$scratch/macros"
}

# Before 1.0 the header has no version, and addons came with 0.9.
blis_version=$(sed -n 's/^#define BLIS_VERSION_STRING "\(.*\)"/\1/p' "$scratch/macros")
major=$(sed -n 's/^#define BLIS_VERSION_MAJOR //p' "$scratch/macros")
if defines AOCL_DTL_TRACE_ENTRY; then
    fail "$blis_header is from AMD's AOCL-BLIS, whose internals differ; the addon supports BLIS itself, 0.9, 1.x and 2.x"
elif ! defines BLIS_EXPORT_ADDON; then
    fail "$blis_header is from BLIS 0.8 or older; the addon supports 0.9, 1.x and 2.x"
elif [ "${major:-0}" -gt 2 ]; then
    fail "$blis_header is from BLIS $blis_version; the addon supports 0.9, 1.x and 2.x"
fi
: "${blis_version:=0.9}"
blas_int_bits=$(sed -n 's/^#define BLIS_BLAS_INT_TYPE_SIZE //p' "$scratch/macros")

blis_threading=no thread_flags=-pthread
! defines BLIS_ENABLE_PTHREADS || blis_threading=pthreads
! defines BLIS_ENABLE_OPENMP || blis_threading=openmp thread_flags="-pthread -fopenmp"
case $threading:$blis_threading in
:* | auto:* | openmp:openmp | pthreads:pthreads | no:no | none:no | single:no) ;;
*) fail "this BLIS was built with '-t $blis_threading', not '-t $threading'" ;;
esac

# Usage: probes FLAGS   builds a program that starts BLIS
probes() {
    builds "$CC" c "$CFLAGS -I${blis_header%/*} -I$source_dir/addon/cascade/base $LDFLAGS $1 $blis_archive $thread_flags -lm" <<END
#include "casc_base.h"
int main(void) { bli_init(); return bli_finalize(), 0; }
END
}

# In a shell of its own, which keeps the news of a crash to itself.
probe_runs() {
    sh -c '"$0"; exit' "$scratch/probe" >"$scratch/log" 2>&1
}

probes "" || fail "$CC cannot build a program with this BLIS and these flags:
$(grep -m 5 -i error "$scratch/log")"

# Some linkers, such as GNU ld 2.40, spoil the code of a newer assembler when they shorten its loads
# from the table of addresses.
link_flags=
if [ "${triplet%%-*}" = "$(uname -m)" ] && ! probe_runs; then
    link_flags=-Wl,--no-relax
    { probes $link_flags && probe_runs; } ||
        fail "a program that only calls bli_init() fails when it is linked with $blis_archive:
$(head -n 5 "$scratch/log")"
fi

if [ "$shared" = yes ] && ! builds "$CC" c "-shared -fPIC -Wl,--whole-archive $blis_archive -Wl,--no-whole-archive" </dev/null; then
    fail "$blis_archive is not position-independent: build BLIS with --enable-shared, or use --disable-shared here"
fi

# BLIS's licence goes with every copy of the library. Its own install has it only in source files.
blis_root=${with_blis:-/usr}
flavour=$(basename "${blis_archive%/*}")
blis_notice=$(first_file "$blis_root/share/doc/lib$flavour-dev/copyright" "$blis_root/share/doc/blis/LICENSE" \
    "$blis_root/share/blis/common.mk" "$blis_root/share/$flavour-$multiarch/common.mk")
