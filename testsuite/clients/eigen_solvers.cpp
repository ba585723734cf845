// Eigen's solves, structured products and decompositions reach the library, and their results mean
// what Eigen says they do. The references are plain loops in the scalar's own arithmetic.
//
// Eigen is slow to compile, so there are two builds, which between them take every path: complex
// dd_real by rows, and with -DWITH_MPFR, real mpfr_float by columns.
#ifdef WITH_MPFR
// BLIS's macros must not break Boost's header.
#include "blis.h"

#include <boost/multiprecision/mpfr.hpp>
#include <boost/multiprecision/eigen.hpp>
#else
// dd_real has no constructor from a long.
#define EIGEN_DEFAULT_DENSE_INDEX_TYPE int
#endif

#include "blis_eigen.hpp"

#include <random>

#include "eigen_checks.hpp"

namespace
{

using Eigen::Dynamic;
using Eigen::Index;

#ifdef WITH_MPFR
using Real = boost::multiprecision::mpfr_float;
using Scalar = Real;
using Matrix = Eigen::Matrix<Scalar, Dynamic, Dynamic>;
using GeneralSolver = Eigen::EigenSolver<Matrix>;
constexpr int BITS = 200; // a little below those of 60 digits
#else
using Real = dd_real;
using Scalar = std::complex<Real>;
using Matrix = Eigen::Matrix<Scalar, Dynamic, Dynamic, Eigen::RowMajor>;
using GeneralSolver = Eigen::ComplexEigenSolver<Matrix>;
constexpr int BITS = 106;
#endif
using Vector = Eigen::Matrix<Scalar, Dynamic, 1>;

// N is enough for Eigen to apply reflectors in blocks, and TINY is left to Eigen.
constexpr Index N = 50, FEW = 31, TINY = 2;

Checks checks;

void randomise(Real& x)
{
    static std::mt19937_64 generator;
    x = Real(std::uniform_real_distribution<double>(-3, 3)(generator)) / 3;
}

template <typename Part> void randomise(std::complex<Part>& x)
{
    Part real, imag;
    randomise(real);
    randomise(imag);
    x = {real, imag};
}

Matrix random_matrix(Index m, Index n)
{
    Matrix a(m, n);
    for (Index e = 0; e < m * n; e++)
        randomise(a.data()[e]);
    return a;
}

template <typename Any> Any loops(const Any& a, const Any& b)
{
    Any c = Any::Zero(a.rows(), b.cols());
    for (Index i = 0; i < c.rows(); i++)
        for (Index j = 0; j < c.cols(); j++)
            for (Index p = 0; p < a.cols(); p++)
                c(i, j) += a(i, p) * b(p, j);
    return c;
}

template <typename Any> Real norm(const Any& a)
{
    return a.cwiseAbs().colwise().sum().maxCoeff();
}

// The library keeps its residuals below 30 N u in 1-norms (docs/solvers.md). The loops add less
// than that again: 16u for a complex product in QD's arithmetic, and 6u for each sum.
Real tolerance()
{
    return std::ldexp(2.0 * 30 * N, -BITS);
}

template <typename Any>
void expect_product(const Any& a, const Any& b, const Any& product, const std::string& what)
{
    checks.expect(norm(Any(loops(a, b) - product)) <= tolerance() * norm(a) * norm(b), what);
}

void expect_unitary(const Matrix& q, const std::string& what)
{
    expect_product<Matrix>(q.adjoint(), q, Matrix::Identity(q.cols(), q.cols()), what);
}

Matrix positive_definite(Index n)
{
    const Matrix x = random_matrix(n, 2 * n);
    return loops<Matrix>(x, x.adjoint());
}

Scalar not_a_number()
{
    return Scalar(Real(std::nan("")));
}

void test_products()
{
    const Matrix a = random_matrix(N, FEW), b = random_matrix(N, N), x = random_matrix(N, 1);
    expect_product<Matrix>(a.adjoint(), b, a.adjoint() * b, "a' * b");
    checks.expect_call("gemm");
    expect_product<Matrix>(a.adjoint(), x, Vector(a.adjoint() * x.col(0)), "a' * x");
    checks.expect_call("gemm");

    Matrix c = Matrix::Zero(N, N);
    c.selfadjointView<Eigen::Lower>().rankUpdate(a);
    expect_product<Matrix>(a, a.adjoint(), c.selfadjointView<Eigen::Lower>(), "rankUpdate");
    checks.expect_call("gemmt");
    const Matrix whole = c.selfadjointView<Eigen::Lower>();
    expect_product<Matrix>(whole, a, c.selfadjointView<Eigen::Lower>() * a, "selfadjointView");
    checks.expect_call("gemm");
    c = whole.triangularView<Eigen::Upper>();
    expect_product<Matrix>(b, whole, b * c.selfadjointView<Eigen::Upper>(), "b * selfadjointView");
    checks.expect_call("gemm");

    const Matrix tall = a.triangularView<Eigen::UnitLower>(), y = random_matrix(FEW, N);
    expect_product<Matrix>(tall, y, a.triangularView<Eigen::UnitLower>() * y, "trapezoid * y");
    checks.expect_call("trmm");
    expect_product<Matrix>(b.adjoint(), tall, b.adjoint() * a.triangularView<Eigen::UnitLower>(),
                           "b' * trapezoid");
    checks.expect_call("trmm");
}

void test_triangular_solves(Index n)
{
    Matrix a = random_matrix(n, n);
    const Matrix upper = a.triangularView<Eigen::Upper>(), b = random_matrix(n + 1, n);
    expect_product<Matrix>(a.triangularView<Eigen::Upper>().solve<Eigen::OnTheRight>(b), upper, b,
                           "x * u = b");
    if (n == N) checks.expect_call("trsm");
    Vector x = b.row(0).transpose();
    a.triangularView<Eigen::Upper>().solveInPlace(x);
    expect_product<Matrix>(upper, x, b.row(0).transpose(), "u * x = a vector");
    if (n == N) checks.expect_call("trsm");
}

void test_cholesky(Index n)
{
    Matrix a = positive_definite(n);
    const Matrix b = random_matrix(n, FEW);
    Eigen::LLT<Matrix> llt(a);
    if (n == N) checks.expect_call("potrf");
    checks.expect(llt.info() == Eigen::Success, "LLT::info");
    expect_product<Matrix>(llt.matrixL(), llt.matrixU(), a, "LLT");
    expect_product<Matrix>(a, llt.solve(b), b, "LLT::solve");

    Matrix factor = a;
    const Eigen::LLT<Eigen::Ref<Matrix>, Eigen::Upper> in_place(factor);
    if (n == N) checks.expect_call("potrf");
    factor.triangularView<Eigen::StrictlyLower>().setZero();
    expect_product<Matrix>(factor.adjoint(), factor, a, "LLT in place");

    a(n / 2, n / 2) = Scalar(-1);
    checks.expect(llt.compute(a).info() == Eigen::NumericalIssue, "LLT of an indefinite matrix");
    a(n / 2, n / 2) = not_a_number();
    checks.expect(llt.compute(a).info() == Eigen::Success &&
                      llt.matrixLLT().bottomRightCorner(1, 1).hasNaN(),
                  "LLT of NaN");
}

void test_lu(Index n)
{
    Matrix a = random_matrix(n, n);
    Eigen::PartialPivLU<Matrix> lu(a);
    if (n == N) checks.expect_call("getrf");
    expect_product<Matrix>(lu.matrixLU().triangularView<Eigen::UnitLower>(),
                           lu.matrixLU().triangularView<Eigen::Upper>(), lu.permutationP() * a,
                           "PartialPivLU");
    expect_product<Matrix>(a, a.inverse(), Matrix::Identity(n, n), "inverse");

    // A cycle of n rows, one of them times 4, whose factors and condition number are exact.
    a.setZero();
    for (Index i = 0; i < n; i++)
        a(i, (i + 1) % n) = Scalar(i ? 1 : 4);
    checks.expect(lu.compute(a).determinant() == Scalar(n % 2 ? 4 : -4), "determinant");
    checks.expect(lu.rcond() == Real(0.25), "rcond");
    a.row(0).setZero();
    checks.expect(lu.compute(a).determinant() == Scalar(0), "a singular determinant");
}

void test_qr(Index m, Index n)
{
    const Matrix a = random_matrix(m, n);
    const Eigen::HouseholderQR<Matrix> qr(a);
    if (m >= N) checks.expect_call("geqrf");
    const Matrix q = qr.householderQ(), r = qr.matrixQR().triangularView<Eigen::Upper>();
    if (m >= N) checks.expect_call("ormqr");
    expect_unitary(q, "Q");
    expect_product(q, r, a, "Q * R");
    expect_product<Matrix>(q.adjoint(), a, qr.householderQ().adjoint() * a, "Q' * A");
    // Eigen applies the stored reflectors to one column by itself.
    const Matrix x = random_matrix(m, 1);
    expect_product<Matrix>(q, x, qr.householderQ() * x, "Q * x");
}

void test_symmetric_eigenvalues(Index n)
{
    const Matrix whole = positive_definite(n);
    Matrix a = whole;
    a(0, n - 1) = not_a_number();
    Eigen::SelfAdjointEigenSolver<Matrix> solver(a);
    if (n == N) checks.expect_call("syev");
    const Matrix v = solver.eigenvectors(), w = solver.eigenvalues().cast<Scalar>();
    checks.expect(solver.info() == Eigen::Success, "SelfAdjointEigenSolver::info");
    checks.expect(std::is_sorted(solver.eigenvalues().begin(), solver.eigenvalues().end()),
                  "ascending eigenvalues");
    expect_unitary(v, "the eigenvectors");
    expect_product<Matrix>(whole, v, v * w.col(0).asDiagonal(), "A * V = V * W");

    const Matrix alone = solver.compute(a, Eigen::EigenvaluesOnly).eigenvalues().cast<Scalar>();
    checks.expect(norm(Matrix((alone - w).transpose())) <= tolerance() * norm(whole),
                  "EigenvaluesOnly");
}

void test_general_eigenvalues(Index n)
{
    const Matrix a = random_matrix(n, n);
    GeneralSolver solver(a);
    if (n == N) checks.expect_call("geev");
    checks.expect(solver.info() == Eigen::Success, "the general solver's info");
#ifdef WITH_MPFR
    const Matrix &v = solver.pseudoEigenvectors(), w = solver.pseudoEigenvalueMatrix();
    for (Index j = 0; j < n; j++) {
        const std::complex<Real> value = solver.eigenvalues()(j);
        checks.expect(value.imag() <= 0 || solver.eigenvalues()(j + 1) == std::conj(value),
                      "conjugate pairs");
    }
#else
    const Matrix &v = solver.eigenvectors(), w = solver.eigenvalues().asDiagonal();
    for (Index j = 0; j < n; j++) {
        checks.expect(abs(v.col(j).squaredNorm() - 1) <= tolerance(), "vectors of norm 1");
        checks.expect(j == 0 || std::abs(w(j - 1, j - 1)) <= std::abs(w(j, j)), "ascending moduli");
    }
#endif
    expect_product(a, v, loops(v, w), "A * V = V * W for any A");
    // Each eigenvalue has its own vector.
    checks.expect(v.partialPivLu().rcond() > 1e-10, "independent eigenvectors");

    // The sum of the eigenvalues is the trace of a matrix that close to A.
    solver.compute(a, false);
    checks.expect(abs(solver.eigenvalues().real().sum() - Eigen::numext::real(a.trace())) <=
                      tolerance() * N * norm(a),
                  "eigenvalues alone");
}

template <typename Svd> void test_svd(Index m, Index n, bool full)
{
    const Index k = std::min(m, n);
    Matrix a = random_matrix(m, n);
    Svd svd(a, full ? Eigen::ComputeFullU | Eigen::ComputeFullV
                    : Eigen::ComputeThinU | Eigen::ComputeThinV);
    if (k >= FEW) checks.expect_call("gesvd");
    const Matrix u = svd.matrixU(), v = svd.matrixV(),
                 s = svd.singularValues().template cast<Scalar>();
    checks.expect(svd.info() == Eigen::Success && svd.rank() == k, "the SVD's info and rank");
    checks.expect(u.cols() == (full ? m : k) && v.cols() == (full ? n : k), "thin or full");
    checks.expect(std::is_sorted(svd.singularValues().begin(), svd.singularValues().end(),
                                 std::greater<Real>()),
                  "descending singular values");
    expect_unitary(u, "U");
    expect_unitary(v, "V");
    expect_product<Matrix>(a, v.leftCols(k), u.leftCols(k) * s.col(0).asDiagonal(), "A V = U S");

    const Matrix alone = svd.compute(a, 0).singularValues().template cast<Scalar>();
    checks.expect(norm(Matrix((alone - s).transpose())) <= tolerance() * norm(a),
                  "singular values alone");
    checks.expect(svd.compute(Matrix::Zero(m, n)).nonzeroSingularValues() == 0, "the SVD of zero");
}

// As from Eigen alone, and without a message.
void test_edges()
{
    const Matrix none(0, 0), nans = Matrix::Constant(FEW, FEW, not_a_number());
    const Matrix random = random_matrix(FEW, FEW);
    checks.news();
    checks.expect(none.llt().info() == Eigen::Success && Matrix(none.inverse()).size() == 0 &&
                      none.householderQr().hCoeffs().size() == 0,
                  "empty matrices");
    Eigen::BDCSVD<Matrix> svd(nans);
    checks.expect(svd.info() == Eigen::InvalidInput, "the SVD of NaN");
    checks.expect_no_call("an empty matrix or NaN");
    checks.expect(svd.compute(random).info() == Eigen::Success, "an SVD after one of NaN");
    checks.expect(Eigen::SelfAdjointEigenSolver<Matrix>(nans, Eigen::EigenvaluesOnly).info() ==
                      Eigen::NoConvergence,
                  "the symmetric eigenvalues of NaN");
    checks.expect(GeneralSolver().setMaxIterations(2).compute(nans, false).info() != Eigen::Success,
                  "the eigenvalues of NaN");

    const Matrix singular = Matrix::Zero(N, N);
    Vector x = Vector::Zero(N);
    singular.triangularView<Eigen::Upper>().solveInPlace(x);
    checks.expect(!x.hasNaN(), "0/0 in a triangular solve");
}

#ifdef WITH_MPFR
// Results have the precision of the longest operand, also beyond the library's 65536 bits.
void test_precisions()
{
    for (const unsigned digits : {100, 20000}) {
        const Real third = Real(1, digits) / Real(3, digits);
        Matrix a = Matrix::Identity(8, 8);
        a(1, 2) = third;
        checks.news();
        const Matrix square = a * a;
        checks.expect(square(1, 2) == ldexp(third, 1), "a product of several precisions");
        if (digits == 100) checks.expect_call("gemm");
    }
    checks.expect_no_call("a product of 20000 digits");
}
#endif

} // namespace

int main()
{
#ifdef WITH_MPFR
    Real::default_precision(60);
    test_precisions();
#endif
    test_products();
    for (const Index n : {N, TINY}) {
        test_triangular_solves(n);
        test_cholesky(n);
        test_lu(n);
        test_qr(n, n);
        test_symmetric_eigenvalues(n);
        test_general_eigenvalues(n);
    }
    test_qr(N + 3, N - 1);
    test_svd<Eigen::JacobiSVD<Matrix>>(N, FEW, false);
    test_svd<Eigen::JacobiSVD<Matrix>>(TINY, TINY + 1, true);
    test_svd<Eigen::BDCSVD<Matrix>>(FEW, N, true);
    test_svd<Eigen::BDCSVD<Matrix>>(TINY + 1, TINY, false);
    test_edges();
    return checks.status();
}
