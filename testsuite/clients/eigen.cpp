// Eigen's product expressions give the values of its own coefficient-wise product, and get them
// from the library. Link with --wrap=bli_casc_gemm and --wrap=bli_casc_gemmt, which count the
// calls.
#include "blis_eigen.hpp"

#include <atomic>

#include "dd_checks.hpp"

namespace
{
std::atomic<int> calls{0};
} // namespace

extern "C" {
decltype(bli_casc_gemm) __real_bli_casc_gemm, __real_bli_casc_gemmt;

err_t __wrap_bli_casc_gemm(const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                           const void* beta, const casc_mat_t* c, const casc_extras_t* extras)
{
    calls++;
    return __real_bli_casc_gemm(alpha, a, b, beta, c, extras);
}

err_t __wrap_bli_casc_gemmt(const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                            const void* beta, const casc_mat_t* c, const casc_extras_t* extras)
{
    calls++;
    return __real_bli_casc_gemmt(alpha, a, b, beta, c, extras);
}
}

// A program's own traits for dd_real can follow the header.
template <> struct Eigen::NumTraits<dd_real> : Eigen::GenericNumTraits<dd_real> {
    enum { RequireInitialization = 0 };
};

namespace
{

using ByColumns = Eigen::Matrix<dd_real, Eigen::Dynamic, Eigen::Dynamic>;
using ByRows = Eigen::Matrix<dd_real, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using Vector = Eigen::Matrix<dd_real, Eigen::Dynamic, 1>;

// Large enough for Eigen to use two threads, if it is built with OpenMP.
constexpr Eigen::Index M = 61, N = 43, K = 53;

ByColumns random_matrix(Eigen::Index m, Eigen::Index n)
{
    return ByColumns::NullaryExpr(m, n, [] { return random_dd(); });
}

// In QD's arithmetic.
ByColumns loops(const ByColumns& a, const ByColumns& b)
{
    return a.lazyProduct(b);
}

void expect_product(const char* what, const ByColumns& result, const ByColumns& right,
                    double bound = tolerance(K))
{
    expect(calls.exchange(0) > 0, std::string(what) + " did not call the library");
    expect(((result - right).array().abs() <= dd_real(bound)).all(), what);
}

template <typename A, typename B, typename C> void test_matrices()
{
    const A a = random_matrix(M, K);
    const B b = random_matrix(K, N);
    const ByColumns ab = loops(a, b);
    C c = a * b;
    expect_product("a * b", c, ab);
    expect_product("transposes", C(b.transpose() * a.adjoint()), ab.transpose());

    const dd_real s = random_dd(), t = random_dd();
    const ByColumns start = random_matrix(M, N);
    c = start;
    c.noalias() -= (s * a) * (b * t);
    expect_product("scalar factors", c, start - s * t * ab);

    ByColumns right = start;
    right.block(3, 2, 20, 30) += loops(a.block(5, 1, 20, 40), b.block(7, 4, 40, 30));
    c = start;
    c.block(3, 2, 20, 30).noalias() += a.block(5, 1, 20, 40) * b.block(7, 4, 40, 30);
    expect_product("blocks", c, right);
}

template <typename A> void test_vectors()
{
    const A a = random_matrix(M, K);
    const Vector x = random_matrix(K, 1), y = random_matrix(M, 1);
    expect_product("a * x", Vector(a * x), loops(a, x));
    expect_product("y' * a", y.transpose() * a, loops(y.transpose(), a), tolerance(M));

    ByColumns c = random_matrix(3, M), right = c;
    const ByColumns rows = random_matrix(4, K);
    const dd_real s = random_dd();
    right.row(1) += s * loops(rows.row(2), a.transpose());
    c.row(1).transpose().noalias() += s * a * rows.row(2).transpose();
    expect_product("strided vectors", c, right);
}

template <typename C> void test_triangles()
{
    const ByColumns a = random_matrix(M, K), b = random_matrix(K, M), start = random_matrix(M, M);
    ByColumns right = start;
    right.triangularView<Eigen::Upper>() = start + loops(a, b);
    C c = start;
    c.template triangularView<Eigen::Upper>() += a * b;
    expect_product("triangularView", c, right);

    right = start;
    right.triangularView<Eigen::Lower>() = start - loops(a, a.transpose());
    c = start;
    c.template selfadjointView<Eigen::Lower>().rankUpdate(a, dd_real(-1));
    expect_product("rankUpdate", c, right);
}

void test_strided_result()
{
    const ByColumns a = random_matrix(M, K), b = random_matrix(K, N);
    ByColumns c = ByColumns::Zero(2 * M, N), right = c;
    using EveryOtherRow = Eigen::Map<ByColumns, 0, Eigen::Stride<Eigen::Dynamic, 2>>;
    EveryOtherRow(c.data(), M, N, {2 * M, 2}).noalias() = a * b;
    EveryOtherRow(right.data(), M, N, {2 * M, 2}) = loops(a, b);
    expect_product("a Map with an inner stride", c, right);
}

// QD's own arithmetic gives NaN here.
void test_overflow()
{
    const ByColumns huge = ByColumns::Constant(N, N, 1e300);
    const ByColumns c = huge * huge;
    expect(c(0, 0).x[0] == HUGE_VAL && c(0, 0).x[1] == 0, "overflow");
}

} // namespace

int main()
{
    test_matrices<ByColumns, ByColumns, ByColumns>();
    test_matrices<ByRows, ByColumns, ByColumns>();
    test_matrices<ByColumns, ByRows, ByRows>();
    test_matrices<ByRows, ByRows, ByRows>();
    test_vectors<ByColumns>();
    test_vectors<ByRows>();
    test_triangles<ByColumns>();
    test_triangles<ByRows>();
    test_strided_result();
    test_overflow();
    return failures() != 0;
}
