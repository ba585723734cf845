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

have_mplapack=no have_eigen_qd=no
if same_target "$CXX" && builds "$CXX" cpp "$LDFLAGS -lqd" <<END; then
#include <qd/dd_real.h>
int main() { return dd_real::_pi > 4; }
END
    ! grep -q '^#define BLIS_INT_TYPE_SIZE 64' "$scratch/macros" || have_mplapack=yes
    ! echo '#include <Eigen/Core>' | builds "$CXX" cpp "-E $eigen_flags" || have_eigen_qd=yes
fi

have_fortran=no
! { same_target "$FC" && defines BLIS_ENABLE_BLAS; } || have_fortran=yes

# It knows the descriptors of GCC 8 and later, and only a real(16) that is binary128.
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

have_python=no
for python in ${PYTHON:-python3 /usr/bin/python3}; do
    if [ "$shared" = yes ] && same_target cc && "$python" -c 'import numpy' 2>/dev/null; then
        have_python=yes PYTHON=$python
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
client mplapack $have_mplapack "a BLIS with 64-bit dim_t, g++ and libqd-dev"
client mpfr $have_mpfr "libmpfr-dev"
have_cxx=no
case "$clients " in *" mpfr "*) ! same_target "$CXX" || have_cxx=yes ;; esac
client mplapack-mpfr $have_cxx "the mpfr client and g++"
client eigen $have_eigen_qd "g++, libqd-dev and libeigen3-dev"
client fortran $have_fortran "a BLIS with its BLAS layer, and gfortran"
client matmul $have_matmul "gfortran 8 or later, with binary128 as its real(16)"
client python $have_python "python3-numpy and the shared library"
client scalapack $have_scalapack "libscalapack-openmpi-dev, or another in SCALAPACK_LIBS"

# For an example and the tests only. AArch64 has no libquadmath, and clang may not see its header.
quadmath_libs=-lquadmath
builds "$CC" c "$CFLAGS $LDFLAGS $quadmath_libs" <<END || quadmath_libs=
#include <quadmath.h>
int main(void) { return strtoflt128("0", 0) != 0; }
END
