# Part of clients.sh: the Python module.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh

numpy() {
    export PYTHONPATH="$prefix/share/blis-cascade/python"
    "$PYTHON" -W error "$clients/test_python.py"
    prints_version "$PYTHON" -c 'import blis_cascade; print(blis_cascade.__version__)'
}

check numpy
