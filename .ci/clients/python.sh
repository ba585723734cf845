# Part of clients.sh: the Python package, as 'make install' and pip install it.
# shellcheck shell=sh disable=SC2154 # variables are shared with clients.sh

# Usage: imports PYTHON DIRECTORY, where the package must be
imports() {
    prints_version "$1" -c 'import blis_cascade; print(blis_cascade.__version__)'
    "$1" -c 'import blis_cascade; print(blis_cascade.__file__)' | grep -F "$2/"
}

passes_python_tests() {
    imports "$@"
    "$1" -W error -m unittest discover -s "$clients/python"
}

# Usage: pip_in VENV ARGUMENT ... One pip serves every environment, and builds from CI's objects.
pip_in() {
    venv=$1
    shift
    [ -d "$venv" ] || "$PYTHON" -m venv --without-pip "$venv"
    "$PYTHON" -m pip --python "$venv/bin/python" -q --disable-pip-version-check "$@"
}

# On Debian's NumPy, which is 1.24.
python_by_make_install() {
    export PYTHONPATH="$prefix/share/blis-cascade/python"
    passes_python_tests "$PYTHON" "$prefix"
    "$PYTHON" -W error "$source_dir/examples/flat_kernel.py"
}

# The wheel is built from the sdist, and given the libraries that it needs by auditwheel.
python_from_a_wheel() {
    unset PYTHONPATH
    pip_in venv install --no-compile 'numpy>=2' numpy-quaddtype mpmath gmpy2 python-flint \
        build pdm-backend auditwheel patchelf
    venv/bin/python -m build --no-isolation --sdist --outdir . "$source_dir"
    tar -tf blis_cascade-*.tar.gz | sed 's|^[^/]*/||; /^PKG-INFO$/d' | LC_ALL=C sort >packed
    "$source_dir/frame/make-dist.sh" "$source_dir" all
    tar -tf dist/all.tar.gz | sed 's|^all/||' | diff - packed
    pip_in venv wheel --no-deps --no-build-isolation --config-settings build-dir="$build_dir" \
        blis_cascade-*.tar.gz
    PATH=$PWD/venv/bin:$PATH auditwheel repair --zip-compression-level 0 blis_cascade-*-cp39-abi3-*.whl
    pip_in venv install --no-compile wheelhouse/blis_cascade-*-manylinux_*.whl
    passes_python_tests venv/bin/python "$PWD/venv"
    grep 'University of Texas' venv/lib/*/site-packages/blis_cascade-*/licenses/LICENSE.BLIS
    exported venv/lib/*/site-packages/blis_cascade/libblis-noblas.so.0 >names
    grep bli_casc_gemm names
    fails grep -E '^(dgemm_|cblas_)' names

    pip_in venv install --no-deps --no-build-isolation --config-settings build-dir="$build_dir" \
        --editable "$source_dir"
    imports venv/bin/python "$build_dir/lib/python"
    [ "$(readlink "$build_dir/lib/python/blis_cascade/linalg.py")" = \
        "$source_dir/bindings/python/blis_cascade/linalg.py" ]
}

python_from_git() {
    unset PYTHONPATH
    origin=$source_dir
    [ ! -e "$source_dir/.git" ] || origin=git+file://$source_dir
    pip_in venv install --no-compile --config-settings build-dir="$build_dir" "$origin" 'numpy==1.24.*'
    imports venv/bin/python "$PWD/venv"
    venv/bin/python -W error -m unittest discover -s "$clients/python" -p test_records.py
}

pip_names_what_is_missing() {
    fails pip_in venv wheel --no-deps --config-settings configure=CC=none "$source_dir" 2>message
    grep 'no C compiler.*package gcc' message
    grep 'apt-get install.*libblis-openmp-dev' message
}

check python_by_make_install python_from_a_wheel python_from_git pip_names_what_is_missing
