#!/bin/sh
# Usage: make-deb.sh VERSION BLIS_VERSION BLIS_ARCHIVE, in a build directory, with MAKE and CC set
#
# Writes dist/blis-cascade_VERSION_ARCH.deb. Like each of Debian's own flavours of BLIS, it keeps
# blis.h and libblis in directories of its own. It registers no alternative, so a plain -lblis goes
# on meaning the distribution's library.
set -eu
umask 022

version=$1 blis_version=$2 blis_archive=$3
package=blis-cascade

if ! command -v dpkg-shlibdeps >/dev/null; then
    echo "The package dpkg-dev is missing: run './configure --get-deps=all'." >&2
    exit 1
fi

# The compiler decides, so that a cross build gives a package for its target.
triplet=$($CC -dumpmachine | sed 's/-pc-/-/; s/-unknown-/-/')
architecture=$(dpkg-architecture -t "$triplet" -q DEB_HOST_ARCH)
multiarch=$(dpkg-architecture -t "$triplet" -q DEB_HOST_MULTIARCH)
output=dist/${package}_${version}_$architecture.deb

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/debian/$package
lib=/usr/lib/$multiarch
pythondir=/usr/lib/python3/dist-packages

stage_files() {
    $MAKE -s install SAY=@: DESTDIR="$root" prefix=/usr sharedir=/usr/share \
        libdir="$lib/$package" includedir="/usr/include/$multiarch/$package" \
        pkgconfigdir="$lib/pkgconfig" cmakedir="$lib/cmake/blis" pythondir=$pythondir
    find "$root" -type f \( -name '*.so.*' -o -name '_core.*.so' \) -exec chmod 644 {} + \
        -exec "$($CC -print-prog-name=strip)" --strip-unneeded {} +

    # Where the distribution has a pkg-config module called blis, the name stays with it.
    if dpkg-query -S '*/pkgconfig/blis.pc' 2>/dev/null | grep -qv "^$package:"; then
        rm "$root$lib/pkgconfig/blis.pc"
    fi

    doc=$root/usr/share/doc/$package
    {
        cat "$doc/LICENSE"
        printf '\nThe libraries and blis.h contain BLIS %s, whose notice follows.\n\n' "$blis_version"
        cat "$doc/LICENSE.BLIS"
    } >"$doc/copyright"
}

# What the shared libraries load, and the C library's headers, which blis.h includes.
depends() (
    cd "$work"
    touch debian/control
    find "$root" -type f -name '*.so.*' -exec env DEB_HOST_ARCH="$architecture" \
        dpkg-shlibdeps -O -l"$root$lib/$package" {} + >shlibs 2>log || {
        cat log >&2
        exit 1
    }
    echo "$(sed 's/^shlibs:Depends=\(.*\)/\1, /' shlibs)libc6-dev | libc-dev"
)

# The source package of the BLIS that is linked in, if it came from one.
built_using() {
    owner=$(dpkg-query -S "$blis_archive" 2>/dev/null) || return 0
    dpkg-query -W -f 'Built-Using: ${source:Package} (= ${source:Version})\n' "${owner%%: *}"
}

write_control() {
    needed=$(depends)
    cat <<END
Package: $package
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-The BLIS Cascade authors}${DEBEMAIL:+ <$DEBEMAIL>}
Installed-Size: $(du -sk --apparent-size "$root/usr" | cut -f1)
Depends: $needed
Recommends: pkgconf | pkg-config
Suggests: gfortran, libeigen3-dev, libmpfr-dev, libqd-dev, python3-numpy
Section: libdevel
Priority: optional
END
    built_using
    cat <<END
Description: BLIS with double-double and binary128 BLAS
 All of BLIS $blis_version and the cascade addon, with headers, pkg-config and
 CMake files, the manual and examples. It is installed beside the
 distribution's BLIS, which it neither needs nor replaces.
END
}

stage_files
mkdir -p "$root/DEBIAN" dist
write_control >"$root/DEBIAN/control"
(cd "$root" && find usr -type f -exec md5sum {} + | LC_ALL=C sort -k 2 >DEBIAN/md5sums)
if [ -d "$root$pythondir" ]; then
    printf '#!/bin/sh\nset -e\nrm -rf %s\n' "$pythondir/blis_cascade/__pycache__" >"$root/DEBIAN/prerm"
    chmod 755 "$root/DEBIAN/prerm"
fi
dpkg-deb --root-owner-group -z 3 --build "$root" "$output" >/dev/null
echo "$output"
