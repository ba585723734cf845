#!/bin/sh
# Usage: install.sh install|uninstall [KIND FROM TO] ...
#
# Puts each TO in place under DESTDIR, or removes it. KIND is one of:
#   data, code   a copy of FROM, without or with permission to execute
#   template     a copy in which each @NAME@ has become that environment variable's value
#   link         a relative symbolic link to the installed file FROM
set -eu
umask 022
: "${DESTDIR?}" "${prefix?}" "${includedir:?}"

fill_in() {
    awk '{
        done = ""
        while (match($0, /@[A-Za-z_]+@/)) {
            done = done substr($0, 1, RSTART - 1) ENVIRON[substr($0, RSTART + 1, RLENGTH - 2)]
            $0 = substr($0, RSTART + RLENGTH)
        }
        print done $0
    }' "$1"
}

put() {
    mkdir -p "${3%/*}"
    # A running program keeps the old library only if the new one is another file.
    rm -f "$3"
    case $1 in
    data) install -m 644 "$2" "$3" ;;
    code) install -m 755 "$2" "$3" ;;
    template) fill_in "$2" >"$3" ;;
    link) ln -sr "$DESTDIR$2" "$3" ;;
    esac
}

# Directories go too, if they are ours by name and empty: lib/ and the like belong to the system.
remove() {
    rm -f "$1"
    directory=${1%/*}
    case $1 in *.py) rm -rf "$directory/__pycache__" ;; esac
    while case ${directory#"$DESTDIR$prefix"} in *blis*) rmdir "$directory" 2>/dev/null ;; *) false ;; esac; do
        directory=${directory%/*}
    done
}

action=$1
shift

# A stock BLIS has files of the same names, and may be the very one that this build is made from.
header=$DESTDIR$includedir/blis/blis.h
if [ -f "$header" ] && ! grep -q 'define BLIS_CASC_VERSION' "$header"; then
    echo "$action: $header belongs to a BLIS without the addon; choose another --prefix" >&2
    exit 1
fi

while [ $# -gt 0 ]; do
    if [ "$action" = install ]; then
        put "$1" "$2" "$DESTDIR$3"
    else
        remove "$DESTDIR$3"
    fi
    shift 3
done
