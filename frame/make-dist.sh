#!/bin/sh
# Usage: make-dist.sh SOURCE_DIR NAME
#
# Writes dist/NAME.tar.gz: the files that git tracks, as they are now. A tree without git, such as
# an unpacked tarball, gives the files that .gitignore does not name.
set -eu

name=$2
tarball=$PWD/dist/$name.tar.gz
mkdir -p dist
cd "$1"

list_without_git() {
    set -- -name .git
    while read -r pattern; do
        case $pattern in
        /*) set -- "$@" -o -path ".${pattern%/}" ;;
        ?*) set -- "$@" -o -name "${pattern%/}" ;;
        esac
    done <.gitignore
    find . \( "$@" \) -prune -o ! -type d -printf '%P\n'
}

if [ -e .git ] && last_change=$(git log -1 --format=%ct 2>/dev/null); then
    files=$(git -c core.quotePath=false ls-files)
else
    last_change=$(date -r configure +%s)
    files=$(list_without_git)
fi

# With a fixed order, owner and time, the same sources give the same bytes.
echo "$files" | LC_ALL=C sort |
    tar -c -I 'gzip -9n' -f "$tarball" --transform "s,^,$name/,S" --mode u+w,go=u-w \
        --owner 0 --group 0 --numeric-owner --mtime "@${SOURCE_DATE_EPOCH:-$last_change}" -T - || {
    rm -f "$tarball"
    exit 1
}
echo "dist/$name.tar.gz"
