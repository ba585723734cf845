// Part of blis_eigen.hpp: eigenvalues and singular values. Eigen's own code gets the small
// matrices, and those that hold Inf or NaN, so that it sets info() for them.
#ifndef BLIS_EIGEN_SPECTRA_HPP
#define BLIS_EIGEN_SPECTRA_HPP

#include "blis_eigen_call.hpp"
#include "blis_eigen_twin.hpp"

namespace blis_eigen
{

// ---- Where Eigen's own code does not compile, the library takes every size ----

// Its symmetric solver needs NumTraits::infinity, which Boost 1.74's eigen.hpp lacks.
template <typename Real, typename = void> struct EigenHasSyev : std::false_type {
};
template <typename Real>
struct EigenHasSyev<Real, decltype(void(Eigen::NumTraits<Real>::infinity()))> : std::true_type {
};

// QD's numeric_limits::min is a double.
template <typename Real>
using EigenHasComplexGeev = std::is_same<decltype(std::numeric_limits<Real>::min()), Real>;

// QD's numbers cannot be made from a long.
template <typename Real> using EigenHasSvd = std::is_constructible<Real, Eigen::Index>;

template <typename Solver, typename Input, typename Options>
bool try_eigens_own(std::true_type /*compiles*/, Solver& solver, const Input& a, Options options)
{
    solver.compute(a, options);
    return true;
}

template <typename... Unused> bool try_eigens_own(std::false_type /*compiles*/, Unused&&... /*all*/)
{
    return false;
}

// ---- The calls ----

// Sizes the outputs, and returns whether it has found them.
template <typename Matrix, typename Values, typename Vectors>
bool try_geev(const Matrix& a, Values& w, Vectors& v, bool with_vectors)
{
    w.resize(a.rows());
    v.resize(a.rows(), with_vectors ? a.rows() : 0);
    dim_t info = 0;
    return a.allFinite() &&
           call<typename Matrix::Scalar>(
               "eigen_geev", {{READ, view(a)}, {WRITTEN, view(w)}, {WRITTEN, view(v)}},
               [&info](Call on) {
                   return unless_reported(bli_casc_geev(&on.x[0], &on.x[1], nullptr,
                                                        if_wanted(on.x[2]), &info, on.extras),
                                          info);
               }) &&
           !info && w.allFinite();
}

// The size for which a general solver's constructor should prepare Eigen's own workspace.
inline Eigen::Index size_for_eigen(Eigen::Index n)
{
    return n < GEEV ? n : 1;
}

// What JacobiSVD and BDCSVD share. Both are Eigen's JacobiSVD on small matrices.
template <typename Derived, typename Matrix, int Preconditioner>
class Svd : public Eigen::JacobiSVD<Twin<Matrix>, Preconditioner>
{
    using Jacobi = Eigen::JacobiSVD<Twin<Matrix>, Preconditioner>;

  public:
    using MatrixType = Matrix;

    Svd() = default;
    Svd(Eigen::Index m, Eigen::Index n, unsigned options) : Jacobi(m, n, options)
    {
    }

    Derived& compute(const Matrix& a)
    {
        return compute(a, this->m_computationOptions);
    }

    Derived& compute(const Matrix& a, unsigned options)
    {
        const EigenHasSvd<typename Jacobi::RealScalar> has_own{};
        const bool is_ours = !has_own || std::min(a.rows(), a.cols()) >= GESVD;
        this->m_info = Eigen::Success;
        if (!(is_ours && try_gesvd(a, options)) &&
            !try_eigens_own(has_own, static_cast<Jacobi&>(*this), a, options))
            this->m_info = Eigen::InvalidInput;
        this->m_isInitialized = true;
        return static_cast<Derived&>(*this);
    }

    template <typename Threshold> Derived& setThreshold(const Threshold& threshold)
    {
        Jacobi::setThreshold(threshold);
        return static_cast<Derived&>(*this);
    }

  private:
    bool try_gesvd(const Matrix& a, unsigned options)
    {
        using Scalar = typename Matrix::Scalar;
        // This sizes the results alone, so Jacobi's method must allocate again if it runs.
        this->Eigen::SVDBase<Jacobi>::allocate(a.rows(), a.cols(), options);
        this->m_isAllocated = false;
        auto& s = this->m_singularValues;
        if (!a.allFinite() ||
            !call<Scalar>("eigen_gesvd",
                          {{READ, view(a)},
                           {WRITTEN, view(s)},
                           {WRITTEN, view(this->m_matrixU)},
                           {WRITTEN, view(this->m_matrixV)}},
                          [](Call on) {
                              return bli_casc_gesvd(&on.x[0], &on.x[1], if_wanted(on.x[2]),
                                                    if_wanted(on.x[3]), on.extras);
                          }))
            return false;
        this->m_nonzeroSingularValues = (s.array() != typename Jacobi::RealScalar(0)).count();
        return true;
    }
};

} // namespace blis_eigen

namespace Eigen
{

template <typename Element, int Layout>
class SelfAdjointEigenSolver<blis_eigen::Served<Element, Layout>>
    : public SelfAdjointEigenSolver<blis_eigen::Twin<blis_eigen::Served<Element, Layout>>>
{
  public:
    using MatrixType = blis_eigen::Served<Element, Layout>;
    using Base = SelfAdjointEigenSolver<blis_eigen::Twin<MatrixType>>;

    SelfAdjointEigenSolver() = default;
    explicit SelfAdjointEigenSolver(Index size) : Base(size)
    {
    }
    template <typename Input>
    explicit SelfAdjointEigenSolver(const EigenBase<Input>& a, int options = ComputeEigenvectors)
    {
        compute(a, options);
    }

    template <typename Input>
    SelfAdjointEigenSolver& compute(const EigenBase<Input>& a, int options = ComputeEigenvectors)
    {
        eigen_assert(a.rows() == a.cols());
        eigen_assert(!(options & ~(EigVecMask | GenEigMask)) &&
                     (options & EigVecMask) != EigVecMask && "invalid options");
        using namespace blis_eigen;
        const EigenHasSyev<typename Base::RealScalar> has_own{};
        const bool with_vectors = options & ComputeEigenvectors,
                   is_ours = !has_own || a.rows() >= SYEV;
        if (is_ours && try_syev(a.derived(), with_vectors))
            this->m_info = Success;
        else if (!try_eigens_own(has_own, static_cast<Base&>(*this), a, options))
            this->m_info = NoConvergence;
        this->m_isInitialized = true;
        this->m_eigenvectorsOk = with_vectors;
        return *this;
    }

    SelfAdjointEigenSolver& computeDirect(const MatrixType& a, int options = ComputeEigenvectors)
    {
        return compute(a, options);
    }

    SelfAdjointEigenSolver& computeFromTridiagonal(const typename Base::RealVectorType& diagonal,
                                                   const typename Base::SubDiagonalType& below,
                                                   int options = ComputeEigenvectors)
    {
        Base::computeFromTridiagonal(diagonal, below, options);
        return *this;
    }

    MatrixType operatorSqrt() const
    {
        return Base::operatorSqrt();
    }
    MatrixType operatorInverseSqrt() const
    {
        return Base::operatorInverseSqrt();
    }

  private:
    // The vectors replace a copy of the lower triangle.
    template <typename Input> bool try_syev(const Input& a, bool with_vectors)
    {
        using namespace blis_eigen;
        auto& v = this->m_eivec;
        v = a.template triangularView<Lower>();
        this->m_eivalues.resize(v.rows());
        return v.allFinite() &&
               call<Element>("eigen_syev",
                             {{READ, triangle(view(v), Lower)},
                              {WRITTEN, view(this->m_eivalues)},
                              {WRITTEN, view(v.leftCols(with_vectors ? v.cols() : 0))}},
                             [](Call on) {
                                 return bli_casc_syev(&on.x[0], &on.x[1], if_wanted(on.x[2]),
                                                      on.extras);
                             });
    }
};

template <typename Element, int Layout>
class EigenSolver<blis_eigen::Served<Element, Layout>>
    : public EigenSolver<blis_eigen::Twin<blis_eigen::Served<Element, Layout>>>
{
  public:
    using MatrixType = blis_eigen::Served<Element, Layout>;
    using Base = EigenSolver<blis_eigen::Twin<MatrixType>>;

    EigenSolver() = default;
    explicit EigenSolver(Index size) : Base(blis_eigen::size_for_eigen(size))
    {
    }
    template <typename Input>
    explicit EigenSolver(const EigenBase<Input>& a, bool with_vectors = true)
        : EigenSolver(a.rows())
    {
        compute(a, with_vectors);
    }

    template <typename Input>
    EigenSolver& compute(const EigenBase<Input>& input, bool with_vectors = true)
    {
        eigen_assert(input.rows() == input.cols());
        const MatrixType& a = input.derived();
        typename Base::EigenvectorsType v;
        if (a.rows() < blis_eigen::GEEV ||
            !blis_eigen::try_geev(a, this->m_eivalues, v, with_vectors)) {
            Base::compute(a, with_vectors);
            return *this;
        }
        // Eigen keeps the real and the imaginary part of the first vector of a conjugate pair,
        // which is that of the eigenvalue above the axis.
        this->m_eivec.resize(v.rows(), v.cols());
        for (Index j = 0; j < v.cols(); j++) {
            if (this->m_eivalues(j).imag() < Element(0))
                this->m_eivec.col(j) = v.col(j - 1).imag();
            else
                this->m_eivec.col(j) = v.col(j).real();
        }
        this->m_info = Success;
        this->m_isInitialized = true;
        this->m_eigenvectorsOk = with_vectors;
        return *this;
    }

    EigenSolver& setMaxIterations(Index limit)
    {
        Base::setMaxIterations(limit);
        return *this;
    }

    const MatrixType& pseudoEigenvectors() const
    {
        return Base::pseudoEigenvectors();
    }
    MatrixType pseudoEigenvalueMatrix() const
    {
        return Base::pseudoEigenvalueMatrix();
    }
};

template <typename Element, int Layout>
class ComplexEigenSolver<blis_eigen::Served<Element, Layout>>
    : public ComplexEigenSolver<blis_eigen::Twin<blis_eigen::Served<Element, Layout>>>
{
  public:
    using MatrixType = blis_eigen::Served<Element, Layout>;
    using Base = ComplexEigenSolver<blis_eigen::Twin<MatrixType>>;

    ComplexEigenSolver() = default;
    explicit ComplexEigenSolver(Index size) : Base(blis_eigen::size_for_eigen(size))
    {
    }
    template <typename Input>
    explicit ComplexEigenSolver(const EigenBase<Input>& a, bool with_vectors = true)
        : ComplexEigenSolver(a.rows())
    {
        compute(a, with_vectors);
    }

    template <typename Input>
    ComplexEigenSolver& compute(const EigenBase<Input>& input, bool with_vectors = true)
    {
        eigen_assert(input.rows() == input.cols());
        const MatrixType& a = input.derived();
        using namespace blis_eigen;
        const EigenHasComplexGeev<typename Base::RealScalar> has_own{};
        const bool is_ours = !has_own || a.rows() >= GEEV;
        // The input may be our own eigenvectors.
        typename Base::EigenvectorType v;
        if (is_ours && try_geev(a, this->m_eivalues, v, with_vectors)) {
            this->m_eivec.swap(v);
            sort_by_modulus(with_vectors);
            m_info = Success;
        } else {
            m_info = try_eigens_own(has_own, static_cast<Base&>(*this), a, with_vectors)
                         ? Base::info()
                         : NoConvergence;
        }
        this->m_isInitialized = true;
        this->m_eigenvectorsOk = with_vectors;
        return *this;
    }

    ComplexEigenSolver& setMaxIterations(Index limit)
    {
        Base::setMaxIterations(limit);
        return *this;
    }

    // Eigen's is that of its Schur form.
    ComputationInfo info() const
    {
        return m_info;
    }

  private:
    void sort_by_modulus(bool with_vectors)
    {
        auto& w = this->m_eivalues;
        Matrix<typename Base::RealScalar, Dynamic, 1> moduli = w.cwiseAbs();
        for (Index j = 0; j < w.size(); j++) {
            const Index least = static_cast<Index>(
                std::min_element(moduli.data() + j, moduli.data() + w.size()) - moduli.data());
            if (least == j) continue;
            std::swap(moduli(j), moduli(least));
            std::swap(w(j), w(least));
            if (with_vectors) this->m_eivec.col(j).swap(this->m_eivec.col(least));
        }
    }

    ComputationInfo m_info = InvalidInput;
};

template <typename Element, int Layout, int Preconditioner>
class JacobiSVD<blis_eigen::Served<Element, Layout>, Preconditioner>
    : public blis_eigen::Svd<JacobiSVD<blis_eigen::Served<Element, Layout>, Preconditioner>,
                             blis_eigen::Served<Element, Layout>, Preconditioner>
{
  public:
    JacobiSVD() = default;
    JacobiSVD(Index m, Index n, unsigned options = 0) : JacobiSVD::Svd(m, n, options)
    {
    }
    explicit JacobiSVD(const blis_eigen::Served<Element, Layout>& a, unsigned options = 0)
    {
        this->compute(a, options);
    }
};

template <typename Element, int Layout>
class BDCSVD<blis_eigen::Served<Element, Layout>>
    : public blis_eigen::Svd<BDCSVD<blis_eigen::Served<Element, Layout>>,
                             blis_eigen::Served<Element, Layout>, ColPivHouseholderQRPreconditioner>
{
  public:
    BDCSVD() = default;
    BDCSVD(Index m, Index n, unsigned options = 0) : BDCSVD::Svd(m, n, options)
    {
    }
    BDCSVD(const blis_eigen::Served<Element, Layout>& a, unsigned options = 0)
    {
        this->compute(a, options);
    }

    // These belong to Eigen's divide and conquer, which never runs.
    void setSwitchSize(int /*unused*/)
    {
    }
    int m_numIters = 0; // NOLINT(misc-non-private-member-variables-in-classes): as in Eigen
};

} // namespace Eigen

#endif
