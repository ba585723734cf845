// Part of blis_eigen.hpp: LLT, PartialPivLU and HouseholderQR. Their solves follow from the
// triangular ones.
#ifndef BLIS_EIGEN_FACTORS_HPP
#define BLIS_EIGEN_FACTORS_HPP

#include "blis_eigen_call.hpp"
#include "blis_eigen_twin.hpp"

namespace blis_eigen
{

template <typename Matrix, int UpLo> struct Cholesky : Eigen::internal::LLT_Traits<Matrix, UpLo> {
    // Returns whether the matrix is positive definite.
    static bool inplace_decomposition(Matrix& a)
    {
        using Scalar = typename Matrix::Scalar;
        const dim_t n = a.rows();
        dim_t info = 0;
        if (n < POTRF ||
            !call<Scalar>("eigen_potrf", {{UPDATED, triangle(view(a), UpLo)}}, [&info](Call on) {
                return unless_reported(bli_casc_potrf(on.x, &info, on.extras), info);
            }))
            return Eigen::internal::LLT_Traits<Matrix, UpLo>::inplace_decomposition(a);
        if (!info) return true;
        // To Eigen a pivot of NaN is no failure, and it spreads to the rest of the factor.
        if (!a.block(info - 1, info - 1, 1, 1).hasNaN()) return false;
        const Scalar pivot = a(info - 1, info - 1);
        const dim_t rest = n - info + 1;
        a.bottomRightCorner(rest, rest).template triangularView<UpLo>().fill(pivot);
        return true;
    }
};

// Eigen finds a matrix's norm before it factors it, only for rcond(). That can take longer than our
// factorisation does, so our classes find it from the factors when they are asked.
template <typename Solver> typename Solver::RealScalar rcond_from_factors(const Solver& solver)
{
    using Real = typename Solver::RealScalar;
    if (solver.rows() == 0) return std::numeric_limits<Real>::infinity();
    const Real norm = solver.reconstructedMatrix().cwiseAbs().colwise().sum().maxCoeff();
    if (norm == Real(0)) return norm;
    if (solver.rows() == 1) return Real(1);
    const Real of_inverse = Eigen::internal::rcond_invmatrix_L1_norm_estimate(solver);
    return of_inverse == Real(0) ? of_inverse : Real(Real(1) / of_inverse / norm);
}

} // namespace blis_eigen

namespace Eigen
{

// ---- Cholesky ----

namespace internal
{

template <typename Matrix>
struct LLT_Traits<blis_eigen::Twin<Matrix>, Lower> : blis_eigen::Cholesky<Matrix, Lower> {
};

template <typename Matrix>
struct LLT_Traits<blis_eigen::Twin<Matrix>, Upper> : blis_eigen::Cholesky<Matrix, Upper> {
};

} // namespace internal

template <typename Element, int Options, int Half>
class LLT<blis_eigen::Served<Element, Options>, Half>
    : public LLT<blis_eigen::Twin<blis_eigen::Served<Element, Options>>, Half>
{
  public:
    using MatrixType = blis_eigen::Served<Element, Options>;
    using Base = LLT<blis_eigen::Twin<MatrixType>, Half>;

    LLT() = default;
    explicit LLT(Index size) : Base(size)
    {
    }
    template <typename Input> explicit LLT(const EigenBase<Input>& a)
    {
        compute(a);
    }

    template <typename Input> LLT& compute(const EigenBase<Input>& a)
    {
        eigen_assert(a.rows() == a.cols());
        this->m_matrix = a.derived();
        this->m_info =
            Base::Traits::inplace_decomposition(this->m_matrix) ? Success : NumericalIssue;
        this->m_isInitialized = true;
        return *this;
    }

    typename Base::RealScalar rcond() const
    {
        eigen_assert(this->info() == Success && "the matrix is not positive definite");
        return blis_eigen::rcond_from_factors(*this);
    }

    template <typename Vector>
    LLT& rankUpdate(const Vector& v, const typename Base::RealScalar& sigma = 1)
    {
        Base::rankUpdate(v, sigma);
        return *this;
    }

    const LLT& adjoint() const noexcept
    {
        return *this;
    }
    const MatrixType& matrixLLT() const
    {
        return Base::matrixLLT();
    }
    MatrixType reconstructedMatrix() const
    {
        return Base::reconstructedMatrix();
    }
};

// In place. The matrix is gone once it is factored, so this one is left to find its norm first.
template <typename Element, int Options, int Half>
class LLT<Ref<blis_eigen::Served<Element, Options>, 0, OuterStride<>>, Half>
    : public LLT<blis_eigen::Twin<Ref<blis_eigen::Served<Element, Options>, 0, OuterStride<>>>,
                 Half>
{
  public:
    using MatrixType = Ref<blis_eigen::Served<Element, Options>, 0, OuterStride<>>;
    using Base = LLT<blis_eigen::Twin<MatrixType>, Half>;

    template <typename Input> explicit LLT(EigenBase<Input>& a) : Base(a)
    {
    }

    template <typename Input> LLT& compute(const EigenBase<Input>& a)
    {
        Base::compute(a);
        return *this;
    }

    const MatrixType& matrixLLT() const
    {
        return Base::matrixLLT();
    }
};

// ---- LU ----

namespace internal
{

template <typename Scalar, int Order>
struct partial_lu_impl<Scalar, Order, blis_eigen::IfServed<Scalar, int>, Dynamic> {
    // Eigen treats any large size as it does Dynamic.
    using EigensOwn = partial_lu_impl<Scalar, Order, int, 1 << 16>;

    // Returns the first pivot that is zero, or -1.
    static Index blocked_lu(Index m, Index n, Scalar* a, Index lda, int* transpositions,
                            int& exchanges)
    {
        using namespace blis_eigen;
        const Index order = std::min(m, n);
        if (order < GETRF) return EigensOwn::blocked_lu(m, n, a, lda, transpositions, exchanges);
        std::vector<dim_t> pivots(static_cast<size_t>(order));
        dim_t info = 0;
        if (!call<Scalar>("eigen_getrf", {{UPDATED, stored<Order>(a, m, n, lda)}}, [&](Call on) {
                return unless_reported(bli_casc_getrf(on.x, pivots.data(), &info, on.extras), info);
            }))
            return EigensOwn::blocked_lu(m, n, a, lda, transpositions, exchanges);
        exchanges = 0;
        for (int i = 0; i < order; i++) {
            transpositions[i] = static_cast<int>(pivots[static_cast<size_t>(i)]);
            exchanges += transpositions[i] != i;
        }
        return static_cast<Index>(info - 1);
    }
};

// The inverse is U^-1 L^-1 P. As in Eigen, and not in getri, it is I - A X that is small. Leaving P
// to the end lets the solve with L skip most of the identity's zeros, in strips of columns.
template <typename Result, typename Matrix>
struct Assignment<
    Result, Inverse<PartialPivLU<blis_eigen::Twin<Matrix>>>,
    assign_op<typename Result::Scalar, typename PartialPivLU<blis_eigen::Twin<Matrix>>::Scalar>,
    Dense2Dense> {
    template <typename Source, typename Operation>
    static void run(Result& x, const Source& inverse, const Operation& /*unused*/)
    {
        constexpr Index least_for_strips = 32, strips = 4;
        const auto& lu = inverse.nestedExpression();
        const Index n = lu.rows(), width = (n + strips - 1) / strips;
        if (n < least_for_strips) {
            x = lu.solve(Matrix::Identity(n, n));
            return;
        }
        const Matrix& factors = lu.matrixLU();
        x = Matrix::Identity(n, n);
        for (Index j = 0; j < n; j += width)
            factors.bottomRightCorner(n - j, n - j)
                .template triangularView<UnitLower>()
                .solveInPlace(x.block(j, j, n - j, std::min(width, n - j)));
        factors.template triangularView<Upper>().solveInPlace(x);
        x = x * lu.permutationP();
    }
};

} // namespace internal

template <typename Element, int Options>
class PartialPivLU<blis_eigen::Served<Element, Options>>
    : public PartialPivLU<blis_eigen::Twin<blis_eigen::Served<Element, Options>>>
{
  public:
    using MatrixType = blis_eigen::Served<Element, Options>;
    using Base = PartialPivLU<blis_eigen::Twin<MatrixType>>;

    PartialPivLU() = default;
    explicit PartialPivLU(Index size) : Base(size)
    {
    }
    template <typename Input> explicit PartialPivLU(const EigenBase<Input>& a)
    {
        compute(a);
    }

    template <typename Input> PartialPivLU& compute(const EigenBase<Input>& a)
    {
        eigen_assert(a.rows() == a.cols() && "PartialPivLU is only for square matrices");
        this->m_lu = a.derived();
        this->m_rowsTranspositions.resize(this->rows());
        int exchanges = 0;
        internal::partial_lu_inplace(this->m_lu, this->m_rowsTranspositions, exchanges);
        this->m_p = this->m_rowsTranspositions;
        this->m_det_p = exchanges % 2 ? -1 : 1;
        this->m_isInitialized = true;
        return *this;
    }

    typename Base::RealScalar rcond() const
    {
        return blis_eigen::rcond_from_factors(*this);
    }
    const MatrixType& matrixLU() const
    {
        return Base::matrixLU();
    }
    MatrixType reconstructedMatrix() const
    {
        return Base::reconstructedMatrix();
    }
};

// ---- QR ----

namespace internal
{

// Eigen's reflectors are LAPACK's, but it keeps the conjugates of their coefficients.
template <typename Matrix, typename Coefficients>
struct householder_qr_inplace_blocked<Matrix, Coefficients,
                                      blis_eigen::IfServed<typename Matrix::Scalar>, true> {
    using Scalar = typename Matrix::Scalar;

    static void run(Matrix& a, Coefficients& h, Index block_size = 32, Scalar* workspace = nullptr)
    {
        using namespace blis_eigen;
        if (h.size() >= GEQRF &&
            call<Scalar>("eigen_geqrf",
                         {{UPDATED, view(a)}, {WRITTEN, view(h.data(), h.size(), 1, 1, h.size())}},
                         [](Call on) { return bli_casc_geqrf(&on.x[0], &on.x[1], on.extras); }))
            h = h.conjugate();
        else
            householder_qr_inplace_blocked<Matrix, Coefficients, Scalar, false>::run(
                a, h, block_size, workspace);
    }
};

// Any HouseholderSequence of 48 or more reflectors is applied from the left by blocks, each in one
// call of this name. Backward, Eigen means the adjoint of the block with conjugated coefficients.
template <typename Whole, typename Vectors, typename Coefficients>
blis_eigen::IfServed<typename Whole::Scalar, void, has_direct_access<Whole>::ret>
apply_block_householder_on_the_left(Block<Whole>& c, const Vectors& vectors,
                                    const VectorBlock<Coefficients>& h, bool forward)
{
    using namespace blis_eigen;
    using Scalar = typename Whole::Scalar;
    // Either may be an expression.
    const blis_eigen::Dense<Scalar> v = vectors;
    Matrix<Scalar, Dynamic, 1> tau = h;
    if (!forward) tau = tau.conjugate();
    casc_mat_t q = view(v);
    if (!forward) q.trans = BLIS_CONJ_TRANSPOSE;
    if (!call<Scalar>("eigen_ormqr", {{READ, q}, {READ, view(tau)}, {UPDATED, view(c)}},
                      [](Call on) {
                          return bli_casc_ormqr(BLIS_LEFT, &on.x[0], &on.x[1], &on.x[2], on.extras);
                      }))
        apply_block_householder_on_the_left<Block<Whole>>(c, vectors, h, forward);
}

} // namespace internal
} // namespace Eigen

#endif
