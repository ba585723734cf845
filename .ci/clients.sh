#!/bin/sh
# Usage: clients.sh SOURCE_DIR BUILD_DIR [TOPIC ...]
#
# Installs a finished build in each way that users can, and builds and runs every client against the
# installed copy, outside the checkout. It needs what 'configure --get-deps=all' installs.
#
# A topic is a file clients/TOPIC.sh that defines functions and passes their names to 'check'. It
# finds the build installed in $prefix, and a copy of testsuite/clients in $clients. Topics do not
# depend on each other. Without a TOPIC, all are run.
# shellcheck disable=SC2034 # the topics use the variables
set -u

if [ $# -lt 2 ] || [ ! -f "$2/config.mk" ]; then
    echo "Usage: $0 SOURCE_DIR BUILD_DIR [TOPIC ...], where BUILD_DIR is configured" >&2
    exit 2
fi
here=$(cd "$(dirname "$0")" && pwd) source_dir=$(cd "$1" && pwd) build_dir=$(cd "$2" && pwd)
shift 2

topics=$(basename -s .sh "$here"/clients/*.sh | xargs)
for topic; do
    [ -f "$here/clients/$topic.sh" ] || {
        echo "clients.sh: there is no topic '$topic'. The topics are: $topics" >&2
        exit 2
    }
done
[ $# -eq 0 ] || topics=$*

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

# Usage: check FUNCTION ... Each runs in an empty directory, and fails at its first failing command.
passed=0 failed=0
check() {
    for name; do
        mkdir "$work/$name.d"
        (
            set -ex
            cd "$work/$name.d"
            "$name"
        ) >"$work/log" 2>&1
        # shellcheck disable=SC2181 # as the condition of 'if', the subshell would ignore 'set -e'
        if [ $? -eq 0 ]; then
            passed=$((passed + 1))
            echo "ok    $name"
        else
            failed=$((failed + 1))
            echo "FAIL  $name"
            tail -n 30 "$work/log"
        fi
    done
}

# shellcheck source=.ci/client-helpers.sh
. "$here/client-helpers.sh"

installs() {
    make_in "$prefix" install
}

check installs
for topic in $topics; do
    # shellcheck source=/dev/null
    . "$here/clients/$topic.sh"
done

echo "$passed passed, $failed failed"
[ $failed -eq 0 ]
