# Part of clients.sh: the CMake package and the Debian package.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

cmake_package() {
    cmake -S "$clients/cmake" -B . -DCMAKE_PREFIX_PATH="$prefix" -DVERSION="${version%.*}"
    cmake --build .
    prints_version ./shared
    prints_version ./static
    loads shared "libblis-cascade.so.0 => $prefix/lib/"
    fails loads static libblis
    prints_version ./noblas
    ./any_precision
    exits_on_bad_ldc ./mplapack
    loads matmul libblis-matmul
    loads ranks libblis-scalapack
    fails loads noblas libblis-cascade
    fails loads mplapack libblis-cascade
    cmake -DVERSION=0.1 . # as a project written for the first release asks
    fails cmake -DVERSION=99 . 2>message
    grep "version: $version" message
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

check cmake_package deb
