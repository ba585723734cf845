# Part of check.sh: Netlib's BLAS testers, with our libblis standing in as libblas.so.3.
# shellcheck shell=sh disable=SC2154 # variables are shared with check.sh

# Usage: netlib_passes FOLDER LEVEL LETTER
netlib_passes() (
    mkdir -p "$scratch/netlib/$2$3" && cd "$scratch/netlib/$2$3" || exit
    export LD_LIBRARY_PATH="$scratch/netlib"
    ldd "$1/xblat$2$3" | grep -F "$scratch/netlib/libblas.so.3" || exit
    input=$1/$3blat$2.in
    [ "$2" != 1 ] || input=/dev/null
    "$1/xblat$2$3" <"$input" >stdout.out 2>&1 || exit
    # A tester reports in prose, and exits with 0 either way.
    cat ./*.out
    grep -q 'PASS' ./*.out && ! grep -qE 'FAIL|SUSPECT|FATAL|ABANDONED' ./*.out
)

part_netlib() {
    if [ ! -e "$build/lib/libblis.so" ]; then
        remark "Netlib's testers are skipped: they need the shared library."
        return
    fi
    testers=/usr/lib/$(uname -m)-linux-gnu/blas
    single "Netlib's testers are installed (package libblas-test)" test -x "$testers/xblat3d"
    [ -x "$testers/xblat3d" ] || return
    mkdir -p "$scratch/netlib"
    ln -s "$build/lib/libblis.so" "$scratch/netlib/libblas.so.3"
    for level in 1 2 3; do
        for letter in s d c z; do
            single "Netlib's xblat$level$letter" netlib_passes "$testers" $level $letter
        done
    done
}
