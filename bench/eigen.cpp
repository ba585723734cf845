// A row of the table in docs/eigen.md: the time of each operation through Eigen, over that of the
// typed call on the same data. A macro chooses the scalar, as Eigen is slow to compile.
#include "blis_eigen.hpp"

#include <chrono>
#include <cstdio>
#include <functional>
#include <random>

#if defined(SCALAR_qd)
using Real = qd_real;
using Stored = fp64x4_t;
using StoredComplex = qdcomplex_t;
#define NAME "qd_real"
#define DIRECT(name) bli_qd##name
#elif defined(SCALAR_q)
#include <boost/multiprecision/float128.hpp>
using Real = boost::multiprecision::float128;
using Stored = qdouble_t;
using StoredComplex = qcomplex_t;
#define NAME "float128"
#define DIRECT(name) bli_q##name
#elif defined(SCALAR_mpfr)
#include <boost/multiprecision/mpfr.hpp>
#include <boost/multiprecision/eigen.hpp>
#include "blis_mpfr.h"
using Real = boost::multiprecision::number<boost::multiprecision::mpfr_float_backend<76>>;
using Stored = std::remove_pointer<mpfr_ptr>::type;
using StoredComplex = std::remove_pointer<blis_mpc_ptr>::type;
#define NAME "mpfr_float, 76 digits"
#define DIRECT(name) bli_mpfr_##name
#elif defined(SCALAR_zz)
using Real = dd_real;
using Stored = ddouble_t;
using StoredComplex = ddcomplex_t;
#define NAME "complex<dd_real>"
#define DIRECT(name) bli_zz##name
#else
using Real = dd_real;
using Stored = ddouble_t;
using StoredComplex = ddcomplex_t;
#define NAME "dd_real"
#define DIRECT(name) bli_dd##name
#endif

namespace
{

using Complex = std::complex<Real>;
#ifdef SCALAR_zz
using Scalar = Complex;
#define GENERAL_SOLVER Eigen::ComplexEigenSolver
#define DIRECT_SYEV DIRECT(heev)
#else
using Scalar = Real;
#define GENERAL_SOLVER Eigen::EigenSolver
#define DIRECT_SYEV DIRECT(syev)
#endif
using Matrix = Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic>;

constexpr dim_t N = 300;

Stored* stored(Real* x)
{
    return reinterpret_cast<Stored*>(x);
}

StoredComplex* stored(Complex* x)
{
    return reinterpret_cast<StoredComplex*>(x);
}

Matrix uniform(Eigen::Index n)
{
    static std::mt19937_64 generator;
    Matrix a(n, n);
    Real* const parts = reinterpret_cast<Real*>(a.data());
    for (Eigen::Index e = 0; e < a.size() * (Eigen::NumTraits<Scalar>::IsComplex ? 2 : 1); e++)
        parts[e] = Real(std::uniform_real_distribution<double>(-3, 3)(generator)) / 3;
    return a;
}

using Work = std::function<void()>;

double seconds(const Work& work)
{
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// The two take turns, at least twice and for a second, and each keeps its best time. The direct
// call's input is restored outside its time, but Eigen's copies and allocations count.
void race(const Work& by_eigen, const Work& restore, const Work& direct)
{
    double best[2] = {HUGE_VAL, HUGE_VAL}, total = 0;
    for (int turn = 0; turn < 2 || total < 1; turn++) {
        restore();
        const double times[2] = {seconds(by_eigen), seconds(direct)};
        best[0] = std::min(best[0], times[0]);
        best[1] = std::min(best[1], times[1]);
        total += times[0] + times[1];
    }
    std::printf(" %.2f |", best[0] / best[1]);
    std::fflush(stdout);
}

} // namespace

int main()
{
    Matrix a = uniform(N), b = uniform(N), definite = a * a.adjoint(), x = a, y = a, result = a;
    Eigen::Matrix<Scalar, Eigen::Dynamic, 1> tau(N);
    Eigen::Matrix<Real, Eigen::Dynamic, 1> reals(N);
    Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic> values(N, 1), vectors(N, N);
    Scalar one(1), zero(0);
    dim_t pivots[N];
    const auto pa = stored(a.data()), px = stored(x.data()), py = stored(y.data());
    const Work from_a = [&] { x = a; }, from_definite = [&] { x = definite; };
    const trans_t as_is = BLIS_NO_TRANSPOSE;

    std::printf("| `%s` |", NAME);
    race([&] { result.noalias() = a * b; }, from_a,
         [&] {
             DIRECT(gemm)
             (as_is, as_is, N, N, N, stored(&one), pa, 1, N, stored(b.data()), 1, N, stored(&zero),
              px, 1, N);
         });
    race([&] { definite.triangularView<Eigen::Lower>().solveInPlace(result); },
         [&] { result = x = a; },
         [&] {
             DIRECT(trsm)
             (BLIS_LEFT, BLIS_LOWER, as_is, BLIS_NONUNIT_DIAG, N, N, stored(&one),
              stored(definite.data()), 1, N, px, 1, N);
         });
    race([&] { (void)Eigen::LLT<Matrix>(definite); }, from_definite,
         [&] {
             DIRECT(potrf)
             (BLIS_LOWER, N, px, 1, N, nullptr);
         });
    race([&] { (void)Eigen::PartialPivLU<Matrix>(a); }, from_a,
         [&] {
             DIRECT(getrf)
             (N, N, px, 1, N, pivots, nullptr);
         });
    race([&] { result = a.inverse(); }, from_a,
         [&] {
             DIRECT(getrf)(N, N, px, 1, N, pivots, nullptr);
             DIRECT(getri)(N, px, 1, N, pivots);
         });
    race([&] { (void)Eigen::HouseholderQR<Matrix>(static_cast<const Matrix&>(a)); }, from_a,
         [&] {
             DIRECT(geqrf)
             (N, N, px, 1, N, stored(tau.data()));
         });
    race([&] { (void)Eigen::SelfAdjointEigenSolver<Matrix>(definite); }, from_definite,
         [&] { DIRECT_SYEV(BLIS_LOWER, N, px, 1, N, stored(reals.data()), py, 1, N); });
    race([&] { (void)GENERAL_SOLVER<Matrix>(a); }, from_a,
         [&] {
             DIRECT(geev)
             (N, pa, 1, N, stored(values.data()), nullptr, 1, N, stored(vectors.data()), 1, N,
              nullptr);
         });
    race([&] { (void)Eigen::BDCSVD<Matrix>(a, Eigen::ComputeThinU | Eigen::ComputeThinV); }, from_a,
         [&] {
             DIRECT(gesvd)
             (N, N, pa, 1, N, stored(reals.data()), px, 1, N, py, 1, N);
         });
    std::printf("\n");
}
