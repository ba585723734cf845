#!/bin/sh
# Usage: clients.sh SOURCE_DIR BUILD_DIR
#
# Installs a finished build in each way that users can, and builds and runs every client against the
# installed copy, outside the checkout. It needs what 'configure --get-deps=all' installs.
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words
# shellcheck disable=SC2317 # the checks are called by name
set -u

if [ $# -ne 2 ] || [ ! -f "$2/config.mk" ]; then
    echo "Usage: $0 SOURCE_DIR BUILD_DIR, where BUILD_DIR is configured" >&2
    exit 2
fi
source_dir=$(cd "$1" && pwd) build_dir=$(cd "$2" && pwd)

setting() {
    sed -n "s/^$1 := *//p" "$build_dir/config.mk"
}
CC=$(setting CC) CXX=$(setting CXX) FC=$(setting FC) PYTHON=$(setting PYTHON)
version=$(sed -n 's/^#define BLIS_CASC_VERSION "\(.*\)"/\1/p' "$source_dir/addon/cascade/cascade.h")
warnings="-Wall -Wextra -Werror"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' INT TERM
prefix=$work/prefix
clients=$work/clients
cp -R "$source_dir/testsuite/clients" "$clients"
unset LD_LIBRARY_PATH MAKEFLAGS PYTHONDONTWRITEBYTECODE
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"

# Usage: check FUNCTION. It runs in an empty directory, and fails at its first failing command.
passed=0 failed=0
check() {
    mkdir "$work/$1"
    (
        set -ex
        cd "$work/$1"
        "$1"
    ) >"$work/log" 2>&1
    # shellcheck disable=SC2181 # as the condition of 'if', the subshell would ignore 'set -e'
    if [ $? -eq 0 ]; then
        passed=$((passed + 1))
        echo "ok    $1"
    else
        failed=$((failed + 1))
        echo "FAIL  $1"
        tail -n 30 "$work/log"
    fi
}

# '! COMMAND' would not trip 'set -e'.
fails() {
    ! "$@"
}

# Usage: make_in PREFIX TARGET ...
make_in() {
    to=$1
    shift
    make -s -C "$build_dir" prefix="$to" libdir="$to/lib" includedir="$to/include" sharedir="$to/share" "$@"
}

loads() {
    ldd "$1" | grep -F "$2"
}

prints_version() {
    output=$("$@")
    [ "$output" = "$version" ]
}

exported() {
    nm -D --defined-only "$1" | awk '{ print $3 }' | LC_ALL=C sort
}

# Usage: runs_demo DOC_DIR FLAG ... The demo's status says whether its results are right.
runs_demo() {
    examples=$1/examples
    shift
    $CC "$examples/demo.c" "$@" -o demo
    ./demo
}

installs() {
    make_in "$prefix" install
    grep 'University of Texas' "$prefix/share/doc/blis-cascade/LICENSE.BLIS"
    cmp "$source_dir/docs/installing.md" "$prefix/share/doc/blis-cascade/docs/installing.md"
    cmp "$(dirname "$(setting BLIS_HEADER)")/cblas.h" "$prefix/include/blis/cblas.h"
    prints_version pkg-config --modversion blis
    runs_demo "$prefix/share/doc/blis-cascade" $(pkg-config --cflags --libs blis)
}

exports_only_public_names() {
    exported "$(dirname "$(setting BLIS_ARCHIVE)")/libblis.so" >stock
    # Macros make most of the names. Without blis.h, the preprocessor leaves their mark in place.
    $CC -E -P -I"$source_dir/addon/cascade/include" "$source_dir/addon/cascade/cascade.h" | tr '\n;' ' \n' |
        sed -n 's/.*BLIS_EXPORT_ADDON [^(]*[ *]\([a-z0-9_]*\) *(.*/\1/p' >ours
    LC_ALL=C sort stock ours >expected
    exported "$prefix/lib/libblis.so" | diff expected -
    { grep -iE '^bli' stock && cat ours; } | LC_ALL=C sort >expected
    exported "$prefix/lib/libblis-noblas.so" | diff expected -
    exported "$prefix/lib/libblis-mplapack.so" | diff "$clients/mplapack.exports" -
}

# libgcc's routines for binary128, such as __addtf3, have a floating-point state that we do not save.
no_soft_binary128() {
    nm -u "$prefix/lib/libblis.a" >needed
    grep -w bli_abort needed
    fails grep -E ' __[a-z]+t[fc]([a-z]{2})?[0-9]?$' needed
}

unloads() {
    # Optimised, so that the inline functions of blis.h do not ask for the library at link time.
    $CC -O2 $warnings "$clients/unload.c" $(pkg-config --cflags blis) -ldl -o client
    for library in "$prefix"/lib/*.so.0; do
        readelf -d "$library" | grep NODELETE
        BLIS_NUM_THREADS=2 ./client "$library"
    done
}

# Usage: keeps_blas FLAG ...   for a program that has those flags before its own BLAS
keeps_blas() {
    $CXX program.o "$@" -L. -Wl,-rpath,"$PWD" -lownblas -o client
    ./client
}

own_blas() {
    $CC $warnings -fPIC -c "$clients/own_blas.c"
    $CC -shared own_blas.o -o libownblas.so
    ar rcs libownblas.a own_blas.o
    $CC $warnings -c "$clients/own_blas_caller.c" $(pkg-config --cflags blis-noblas) -o program.o
    for package in blis-noblas blis-mplapack; do
        keeps_blas -Wl,--no-as-needed $(pkg-config --libs $package)
        LD_PRELOAD=$prefix/lib/libblis-mplapack.so.0 ./client
        keeps_blas -static $(pkg-config --static --libs $package)
    done
    # With no xerbla at all, the library reports a bad argument itself.
    $CC $warnings "$clients/bad_ldc.c" $(pkg-config --cflags --libs blis-noblas) -o client
    ./client 2>message
    grep 'QGEMM: argument 13' message
    # With the whole library, the order decides.
    keeps_blas -L. -lownblas $(pkg-config --libs blis)
    fails keeps_blas $(pkg-config --libs blis)
}

own_binary128_routine() {
    $CC $warnings -static "$clients/own_qscal.c" $(pkg-config --static --cflags --libs blis-noblas) -o client
    ./client
}

# The example must print the same with libquadmath, where there is one, as without.
binary128_example() {
    example=$prefix/share/doc/blis-cascade/examples/binary128.c
    $CC $warnings "$example" $(pkg-config --cflags --libs blis) -o client
    ./client >plain
    fails loads client libquadmath
    $CC $warnings "$example" $(pkg-config --cflags --libs blis) $(setting QUADMATH_FLAGS) $(setting QUADMATH_LIBS) -o client
    ./client | diff plain -
}

# Each of the two copies of BLIS must keep to its own state, whichever comes first.
both_libraries() {
    for packages in 'blis blis-mplapack' 'blis-mplapack blis'; do
        $CC $warnings "$clients/blas_and_addon.c" -Wl,--no-as-needed $(pkg-config --cflags --libs $packages) -o client
        BLIS_NUM_THREADS=2 ./client
    done
}

c_shared() {
    $CC -std=c99 -pedantic $warnings "$clients/product.c" $(pkg-config --cflags --libs blis) -o client
    prints_version ./client
    loads client "$prefix/lib/libblis-cascade.so.0"
}

c_static() {
    $CC -static "$clients/product.c" $(pkg-config --static --cflags --libs blis) -o client
    prints_version ./client
    fails loads client libblis
}

cxx() {
    $CXX -std=c++11 -pedantic $warnings -x c++ "$clients/product.c" $(pkg-config --cflags --libs blis) -o client
    prints_version ./client
}

# Usage: exits_on_bad_ldc PROGRAM, built from mplapack_unhandled.cpp
exits_on_bad_ldc() {
    status=0
    "$1" 2>message || status=$?
    [ $status = 13 ]
    grep 'Rgemm.*argument 13' message
}

cmake_package() {
    cmake -S "$clients/cmake" -B . -DCMAKE_PREFIX_PATH="$prefix" -DVERSION="${version%.*}"
    cmake --build .
    prints_version ./shared
    prints_version ./static
    loads shared "libblis-cascade.so.0 => $prefix/lib/"
    fails loads static libblis
    prints_version ./noblas
    exits_on_bad_ldc ./mplapack
    fails loads noblas libblis-cascade
    fails loads mplapack libblis-cascade
    fails cmake -DVERSION=99 . 2>message
    grep "version: $version" message
}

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

eigen() {
    # The installed copy is a system header, which would give no warnings.
    $CXX -std=c++11 $warnings -fsyntax-only $(pkg-config --cflags blis eigen3) -x c++ "$source_dir/bindings/eigen/blis_eigen.hpp"
    $CXX -fopenmp $warnings "$clients/eigen.cpp" $(pkg-config --cflags --libs blis-noblas eigen3) -lqd \
        -Wl,--wrap=bli_ddgemm,--wrap=bli_ddgemmt -o client
    OMP_NUM_THREADS=1 ./client
    OMP_NUM_THREADS=2 ./client
}

eigen_with_blas() {
    $CXX -DEIGEN_USE_BLAS $warnings "$clients/eigen_blas.cpp" $(pkg-config --cflags --libs blis-noblas eigen3) \
        -lqd -lblas -o client
    ./client
    loads client libblas.so
}

fortran() {
    $FC -std=f2008 $warnings -fsyntax-only "$prefix/include/blis/blis_cascade.f90"
    rm blis_cascade.mod
    for program in "$clients"/fortran*.f90; do
        $FC -std=f2008 $warnings "$program" $(pkg-config --cflags --libs blis) -o client
        ./client
        $FC "$program" $(pkg-config --cflags --libs blis-noblas) -o client
        ./client
    done
}

numpy() {
    export PYTHONPATH="$prefix/share/blis-cascade/python"
    "$PYTHON" -W error "$clients/test_python.py"
    prints_version "$PYTHON" -c 'import blis_cascade; print(blis_cascade.__version__)'
}

listing() {
    (cd "$1" && find . | LC_ALL=C sort)
}

# Usage: is_clear PREFIX. Directories such as lib/ may stay.
is_clear() {
    find "$1" -mindepth 1 \( ! -type d -o -name '*blis*' \) >left
    diff /dev/null left
}

uninstalls() {
    make_in "$prefix" uninstall
    is_clear "$prefix"
}

# A staged tree works once it has been moved to its prefix.
destdir() {
    make_in "$PWD/final" install DESTDIR="$PWD/a stage"
    [ ! -e final ]
    fails grep -r 'a stage' 'a stage'
    cp -a "a stage$PWD/final" final
    make_in "$PWD/final" uninstall DESTDIR="$PWD/a stage"
    is_clear 'a stage'
    PKG_CONFIG_PATH=$PWD/final/lib/pkgconfig
    runs_demo final/share/doc/blis-cascade $(pkg-config --cflags --libs blis)
}

spares_a_stock_blis() {
    mkdir -p stock/include/blis
    cp "$(setting BLIS_HEADER)" stock/include/blis
    listing stock >before
    fails make_in "$PWD/stock" install
    fails make_in "$PWD/stock" uninstall
    listing stock | diff before -
    cmp "$(setting BLIS_HEADER)" stock/include/blis/blis.h
}

notice_from_common_mk() {
    printf '#\n#  Copyright\n#\n#  Redistribution and use\n\n# Rules\nall:\n' >common.mk
    "$source_dir/frame/blis-notice.sh" common.mk >notice
    printf 'Copyright\n\nRedistribution and use\n' | diff - notice
    fails "$source_dir/frame/blis-notice.sh" ''
}

# Against a package manager of its own, and alternatives under this directory.
get_deps_keeps_the_blas() {
    mkdir bin links state
    touch reference blis
    cat >bin/update-alternatives <<END
#!/bin/sh
exec $(command -v update-alternatives) --altdir $PWD/links --admindir $PWD/state --log $PWD/log "\$@"
END
    cat >bin/apt-get <<END
#!/bin/sh
[ "\$1" = install ] || exit 0
for name in libblas.so.3 liblapack.so.3 libblas.so; do
    update-alternatives --install $PWD/\$name \$name $PWD/blis 80
done
exit \$APT_STATUS
END
    printf '#!/bin/sh\nexit 1\n' >bin/dpkg-query
    printf '#!/bin/sh\nexec "$@"\n' >bin/sudo
    chmod +x bin/*
    PATH=$PWD/bin:$PATH
    for expected in 0 100; do
        rm -f links/* state/* lib*
        for name in libblas.so.3 liblapack.so.3; do
            update-alternatives --install "$PWD/$name" $name "$PWD/reference" 10
        done
        status=0
        APT_STATUS=$expected "$source_dir/frame/get-deps.sh" core || status=$?
        [ $status = $expected ]
        readlink links/libblas.so.3 links/liblapack.so.3 links/libblas.so >chosen
        printf '%s\n' "$PWD/reference" "$PWD/reference" "$PWD/blis" | diff - chosen
    done
}

# What a plain '#include <blis.h>' and -lblis get.
default_blis() {
    echo '#include <blis.h>
int main(void) { return puts(bli_info_get_version_str()) < 0; }' >plain.c
    $CC plain.c -lblis -lm -o plain
    ./plain
    $CC -E plain.c | cksum
    ldd plain | awk '/blis/ { print $3 }' | xargs cksum
}

# Usage: installed_deb FILE
installed_deb() {
    unset PKG_CONFIG_PATH
    prefix=/usr
    default_blis >before
    trap 'dpkg --purge blis-cascade' EXIT
    dpkg -i "$1"
    default_blis | diff before -
    runs_demo unpacked/usr/share/doc/blis-cascade $(pkg-config --cflags --libs blis-cascade)
    cmake_package
    prints_version /usr/bin/python3 -c 'import blis_cascade; print(blis_cascade.__version__)'
    dpkg --purge blis-cascade
    find /usr/lib /usr/include /usr/share/doc -maxdepth 3 -name '*blis?cascade*' | diff /dev/null -
}

deb() {
    file=$build_dir/$(make -s -C "$build_dir" deb | tail -n 1)
    prints_version dpkg-deb -f "$file" Version
    dpkg-deb -f "$file" Depends | grep 'libc6 (>='
    dpkg-deb -x "$file" unpacked
    grep 'University of Texas' unpacked/usr/share/doc/blis-cascade/copyright
    # A copy that someone has installed for use is left alone.
    if [ "$(id -u)" = 0 ] && ! dpkg-query -s blis-cascade; then
        installed_deb "$file"
    else
        lib=$(echo "$PWD"/unpacked/usr/lib/*/blis-cascade)
        runs_demo unpacked/usr/share/doc/blis-cascade -I unpacked/usr/include/*/blis-cascade/blis \
            -L"$lib" -Wl,-rpath,"$lib" -lblis -lm
    fi
}

# Usage: builds_from CONFIGURE OPTION ...
builds_from() {
    "$@" --prefix="$PWD/installed"
    make -j"$(nproc)" install demo
    PKG_CONFIG_PATH=$PWD/installed/lib/pkgconfig
    runs_demo installed/share/doc/blis-cascade $(pkg-config --cflags --libs blis)
    mv installed demo ..
}

# Built in its own tree, from which 'make dist' then gives the same files again.
tarball() {
    name=blis-cascade-$version
    make -s -C "$build_dir" dist
    tar -xf "$build_dir/dist/$name.tar.gz"
    cd "$name"
    builds_from ./configure
    make dist
    cmp "$build_dir/dist/$name.tar.gz" "dist/$name.tar.gz"
}

# Built out of tree, and with only the static library.
git_clone() {
    git clone -q "file://$source_dir" clone
    mkdir build
    cd build
    builds_from ../clone/configure --disable-shared
    fails loads ../demo libblis
    git -C ../clone status --porcelain | diff /dev/null -
}

for name in installs exports_only_public_names no_soft_binary128 unloads own_blas own_binary128_routine \
    binary128_example both_libraries c_shared c_static cxx cmake_package mplapack eigen eigen_with_blas \
    fortran numpy uninstalls destdir spares_a_stock_blis notice_from_common_mk \
    get_deps_keeps_the_blas deb tarball; do
    check $name
done
if [ -e "$source_dir/.git" ]; then
    check git_clone
else
    echo "skip  git_clone: $source_dir is not a git repository"
fi

echo "$passed passed, $failed failed"
[ $failed -eq 0 ]
