#!/bin/sh
# Usage: get-deps.sh core|all [PACKAGE ...]
# Installs the Debian packages that are missing. Nothing else in the build touches the system.
set -eu

set=$1
shift
packages="make gcc libc6-dev libblis-openmp-dev libmpfr-dev libblas-test pkgconf $*"
if [ "$set" = all ]; then
    packages="$packages g++ gfortran libeigen3-dev libboost-dev libmpc-dev libqd-dev libopenblas0-serial gnuplot-nox
        python3-dev python3-numpy python3-mpmath python3-gmpy2 cmake dpkg-dev git libflint-arb2
        libscalapack-openmpi-dev libopenmpi-dev openmpi-bin"
fi

if ! command -v apt-get >/dev/null; then
    echo "configure: --get-deps needs apt-get. Install the equivalents of: $packages" >&2
    exit 1
fi

missing=
for package in $packages; do
    case $package in *:*) name=$package ;; *) name=$package:$(dpkg --print-architecture) ;; esac
    dpkg-query -W -f '${Status}\n' "$name" "$package:all" 2>/dev/null | grep -q 'ok installed' ||
        missing="$missing $package"
done
[ -n "$missing" ] || exit 0

echo "configure: installing$missing"
as_root=
[ "$(id -u)" = 0 ] || as_root=sudo

# Debian gives libblas.so.3 and its kin to the installed package of highest priority, so BLIS or
# OpenBLAS would take over in every program. Each line is a name, a mode and a path.
selections() {
    update-alternatives --get-selections | grep -E '^lib(blas|lapack|blis|openblas)' || true
}

restore_selections() {
    echo "$before" | while read -r name _ path; do
        now=$(selections | awk -v name="$name" '$1 == name { print $3 }')
        [ "$now" != "$path" ] || continue
        $as_root update-alternatives --quiet --set "$name" "$path"
        echo "configure: $name stays $path ('update-alternatives --auto $name' releases it)"
    done
}

# An installation that fails halfway may have switched them too.
before=$(selections)
trap restore_selections EXIT
trap 'exit 1' INT TERM
$as_root apt-get update -qq
# shellcheck disable=SC2086 # a list of words
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
