// Each scalar that eigen_solvers.cpp leaves out reaches the library as the right type, when its
// header comes after ours.
#include "blis_eigen.hpp"

#include <boost/multiprecision/mpfr.hpp>
#if __has_include(<quadmath.h>)
#include <boost/multiprecision/float128.hpp>
#endif

#include "eigen_checks.hpp"

namespace
{

namespace mp = boost::multiprecision;

constexpr int N = 9;

// Every entry of the product is (1 + 2 + ... + N)/3 times the square of `unit`, which is 1 or 1 +
// i. Thirds fill every bit. Each errs by 4u at most, and the product by (4N + 16)u on terms whose
// moduli add up to at most twice that value.
template <typename Real, typename Scalar>
void test(Checks& checks, const char* name, int bits, const Scalar& unit)
{
    Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic> a(N, N), b(N, N), c(N, N);
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++) {
            a(i, j) = unit * Real(Real(j + 1) / 3);
            b(i, j) = unit;
        }
    c.noalias() = a * b;
    checks.expect_call("gemm");
    const int sum = N * (N + 1) / 6;
    const Scalar error = c(1, 2) - unit * unit * Real(sum);
    const Real bound = std::ldexp((4.0 * N + 20) * 2 * sum, -bits);
    for (const Real& part : {Real(Eigen::numext::real(error)), Real(Eigen::numext::imag(error))})
        checks.expect(-bound <= part && part <= bound, name);
}

} // namespace

int main()
{
    Checks checks;
    test<qd_real>(checks, "qd_real", 208, qd_real(1));
    test<qd_real>(checks, "complex qd_real", 208, std::complex<qd_real>(1, 1));
    test<qdouble_t>(checks, "complex binary128", 113, std::complex<qdouble_t>(1, 1));
#if __has_include(<quadmath.h>)
    test<mp::float128>(checks, "float128", 113, mp::float128(1));
#endif
    // Its words lie inside it, and it has fewer bits than the library's shortest floats.
    using Short = mp::number<mp::mpfr_float_backend<12, mp::allocate_stack>>;
    test<Short>(checks, "mpfr_float of 12 digits", 40, Short(1));
    return checks.status();
}
