# Part of configure: finds what the tests, the benchmark and the clients need.
# shellcheck shell=sh disable=SC2034,SC2154 # variables are shared with configure

have_mpfr=yes
builds "$CC" c "$CFLAGS $LDFLAGS -lmpfr -lgmp" <<END || have_mpfr=no
#include <mpfr.h>
int main(void) { return !mpfr_get_version(); }
END
[ $have_mpfr = yes ] ||
    echo "configure: the package libmpfr-dev is missing, and the tests need it: $hint" >&2

eigen_flags=$(pkg-config --cflags eigen3 2>/dev/null || echo -I/usr/include/eigen3)
eigen_flags=$(echo "$eigen_flags" | sed 's/-I/-isystem /g')

# A cross build must not pick up the host's compilers.
same_target() {
    [ "$($1 -dumpmachine 2>/dev/null | cut -d- -f1)" = "${triplet%%-*}" ]
}

have_eigen=no have_mplapack=no have_eigen_qd=no
! { same_target "$CXX" && echo '#include <Eigen/Core>' | builds "$CXX" cpp "-E $eigen_flags"; } || have_eigen=yes
if same_target "$CXX" && builds "$CXX" cpp "$LDFLAGS -lqd" <<END; then
#include <qd/dd_real.h>
int main() { return dd_real::_pi > 4; }
END
    have_mplapack=yes have_eigen_qd=$have_eigen
fi

have_fortran=no
! { same_target "$FC" && defines BLIS_ENABLE_BLAS; } || have_fortran=yes

# The matmul client knows the array descriptors of GCC 8 and later, and needs real(16) to be binary128.
have_matmul=no
if same_target "$FC" && builds "$FC" F90 "" <<END; then
#if __GNUC__ >= 8
real(kind=merge(16, -1, digits(1.0_16) == 113)) :: x
end
#else
#error
#endif
END
    have_matmul=yes
fi

# The module needs only Python's headers, but a Python that is not named must have NumPy too.
have_python=no python_include='' python_suffix=''
for python in ${PYTHON:-python3 /usr/bin/python3}; do
    [ -n "$PYTHON" ] || "$python" -c 'import numpy' 2>/dev/null || continue
    python_include=$("$python" -c 'import sysconfig; print(sysconfig.get_path("include"))') || continue
    if [ ! -f "$python_include/Python.h" ]; then
        echo "configure: $python has no headers, and the Python package needs them: install python3-dev" >&2
    elif [ "$shared" = yes ] && same_target cc; then
        have_python=yes PYTHON=$python
        python_suffix=$("$python" -c 'from sysconfig import get_config_var as get
print(get("EXT_SUFFIX") if get("Py_GIL_DISABLED") else ".abi3.so")')
        break
    fi
done

have_scalapack=yes
builds "$CC" c "$CFLAGS $LDFLAGS $SCALAPACK_LIBS" <<END || have_scalapack=no
void Cblacs_gridexit(int), pzgemr2d_(void);
int main(int argc, char** argv) { argv ? Cblacs_gridexit(argc) : pzgemr2d_(); }
END

# Usage: client NAME FOUND PACKAGES
clients=
client() {
    case "$disabled " in *" $1 "*) return ;; esac
    if [ "$2" = yes ]; then
        clients="$clients $1"
    else
        case "$enabled " in *" $1 "*) fail "the $1 client needs $3 (--get-deps=all installs it)" ;; esac
    fi
}
client mplapack $have_mplapack "g++ and libqd-dev"
client mpfr $have_mpfr "libmpfr-dev"
have_cxx=no
case "$clients " in *" mpfr "*) ! same_target "$CXX" || have_cxx=yes ;; esac
client mplapack-mpfr $have_cxx "the mpfr client and g++"
client eigen $have_eigen "g++ and libeigen3-dev"
client fortran $have_fortran "a BLIS with its BLAS layer, and gfortran"
client promoted $have_fortran "a BLIS with its BLAS layer, and gfortran"
client matmul $have_matmul "gfortran 8 or later, with binary128 as its real(16)"
client python $have_python "python3-dev, python3-numpy and the shared library"
client scalapack $have_scalapack "libscalapack-openmpi-dev, or another in SCALAPACK_LIBS"

# For an example and the tests only. AArch64 has no libquadmath, and clang may not see its header.
quadmath_libs=-lquadmath
builds "$CC" c "$CFLAGS $LDFLAGS $quadmath_libs" <<END || quadmath_libs=
#include <quadmath.h>
int main(void) { return strtoflt128("0", 0) != 0; }
END
