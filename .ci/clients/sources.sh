# Part of clients.sh: builds from the tarball and from a clone.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh
# shellcheck disable=SC2046,SC2086 # compilers and their flags are lists of words

# Usage: builds_from SOURCE_DIR OPTION ...
# If the libraries' sources are those of the finished build, only api/ is compiled again.
builds_from() {
    from=$1
    shift
    "$from/configure" "$@" --prefix="$PWD/installed"
    if diff -rq "$source_dir/addon" "$from/addon" && diff -rq -x __pycache__ "$source_dir/bindings" "$from/bindings"; then
        make obj/precompiled.h
        (cd "$build_dir" && find obj/addon obj/bindings -name '*.o' ! -path '*/api/*' | tar -c -T -) | tar -x --touch
    fi
    make -j"$(nproc)" install demo
    export PKG_CONFIG_PATH="$PWD/installed/lib/pkgconfig"
    runs_demo installed/share/doc/blis-cascade $(pkg-config --cflags --libs blis)
    mv installed demo ..
}

# Built in its own tree, from which 'make dist' then gives the same files again.
tarball() {
    name=blis-cascade-$version
    make -s -C "$build_dir" dist
    tar -xf "$build_dir/dist/$name.tar.gz"
    cd "$name" || exit
    builds_from .
    make dist
    cmp "$build_dir/dist/$name.tar.gz" "dist/$name.tar.gz"
}

# Built out of tree, and with only the static library.
git_clone() {
    git clone -q "file://$source_dir" clone
    mkdir build
    cd build || exit
    builds_from ../clone --disable-shared
    fails loads ../demo libblis
    git -C ../clone status --porcelain | diff /dev/null -
}

check tarball
if [ -e "$source_dir/.git" ]; then
    check git_clone
else
    echo "skip  git_clone: $source_dir is not a git repository"
fi
