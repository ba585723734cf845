// Part of blis_eigen.hpp: the kernels behind solves with a triangularView, and behind products of a
// triangularView or a selfadjointView with a matrix.
#ifndef BLIS_EIGEN_STRUCTURED_HPP
#define BLIS_EIGEN_STRUCTURED_HPP

#include "blis_eigen_products.hpp"

namespace blis_eigen
{

// A bit of a triangle's mode that Eigen ignores. It leads past our solves to Eigen's own.
constexpr int EIGENS_OWN = 1 << 16;

template <typename Scalar, int Mode>
using IndexOfSolve = IfServed<Scalar, Eigen::Index, (Mode & EIGENS_OWN) == 0>;

// bli_casc_trsm or bli_casc_trmm.
template <typename Scalar>
bool try_triangle(const char* name, decltype(bli_casc_trsm)* operation, side_t side,
                  const Scalar& alpha, const casc_mat_t& a, const casc_mat_t& b)
{
    return call<Scalar>(name, {{READ, scalar(alpha)}, {READ, a}, {UPDATED, b}}, [=](Call on) {
        return operation(side, on.x[0].at, &on.x[1], &on.x[2], on.extras);
    });
}

template <typename Scalar, int Side, int Mode, bool Conj, int Order, int StrideB>
struct SolveMatrix {
    using Index = Eigen::Index;

    static void run(Index n, Index others, const Scalar* a, Index lda, Scalar* b, Index rsb,
                    Index csb, Blocking<Scalar>& blocking)
    {
        const bool left = Side == Eigen::OnTheLeft;
        if (pays(TRSM, n, others, n) &&
            try_triangle("eigen_trsm", bli_casc_trsm, left ? BLIS_LEFT : BLIS_RIGHT, Scalar(1),
                         triangle(stored<Order, Conj>(a, n, n, lda), Mode),
                         view(b, left ? n : others, left ? others : n, rsb, csb)))
            return;
        Eigen::internal::triangular_solve_matrix<Scalar, Index, Side, Mode | EIGENS_OWN, Conj,
                                                 Order, Eigen::ColMajor, StrideB>::run(n, others, a,
                                                                                       lda, b, rsb,
                                                                                       csb,
                                                                                       blocking);
    }
};

template <typename Scalar, int Mode, bool Conj, int Order> struct SolveVector {
    using Index = Eigen::Index;

    // Eigen takes 0/0 for 0 here, so it keeps the singular triangles.
    static bool is_regular(Index n, const Scalar* a, Index lda)
    {
        const Scalar zero(0);
        for (Index i = 0; !(Mode & Eigen::UnitDiag) && i < n; i++)
            if (a[i * lda + i] == zero) return false;
        return true;
    }

    static void run(Index n, const Scalar* a, Index lda, Scalar* x)
    {
        if (n >= TRSV && is_regular(n, a, lda) &&
            try_triangle("eigen_trsm", bli_casc_trsm, BLIS_LEFT, Scalar(1),
                         triangle(stored<Order, Conj>(a, n, n, lda), Mode), view(x, n, 1, 1, n)))
            return;
        Eigen::internal::triangular_solve_vector<Scalar, Scalar, Index, Eigen::OnTheLeft,
                                                 Mode | EIGENS_OWN, Conj, Order>::run(n, a, lda, x);
    }
};

// C += alpha*T*B. T is a triangle, which may continue in a rectangle below it or to its right.
template <typename Scalar>
bool try_trapezoid(const Scalar& alpha, const casc_mat_t& t, int mode, const casc_mat_t& b,
                   const casc_mat_t& c)
{
    const dim_t order = std::min(t.m, t.n);
    if (!pays(TRMM, order, c.n, order)) return false;
    Dense<Scalar> product(order, c.n);
    for (dim_t j = 0; j < c.n; j++)
        for (dim_t i = 0; i < order; i++)
            product(i, j) = value<Scalar>(b, i, j);
    if (!try_triangle("eigen_trmm", bli_casc_trmm, BLIS_LEFT, alpha,
                      triangle(part<Scalar>(t, 0, 0, order, order), mode), view(product)))
        return false;
    for (dim_t j = 0; j < c.n; j++)
        for (dim_t i = 0; i < order; i++)
            element<Scalar>(c, i, j) += product(i, j);
    if (t.m > order && mode & Eigen::Lower)
        add_product(alpha, part<Scalar>(t, order, 0, t.m - order, order), b,
                    part<Scalar>(c, order, 0, t.m - order, c.n));
    if (t.n > order && mode & Eigen::Upper)
        add_product(alpha, part<Scalar>(t, 0, order, order, t.n - order),
                    part<Scalar>(b, order, 0, t.n - order, c.n), c);
    return true;
}

template <typename Scalar, int Mode, bool OnLeft, int OrderA, bool ConjA, int OrderB, bool ConjB,
          int StrideC>
struct TriangularProduct {
    using Index = Eigen::Index;

    static void run(Index m, Index n, Index k, const Scalar* a, Index lda, const Scalar* b,
                    Index ldb, Scalar* c, Index rsc, Index csc, const Scalar& alpha,
                    Blocking<Scalar>& blocking)
    {
        const casc_mat_t left = stored<OrderA, ConjA>(a, m, k, lda),
                         right = stored<OrderB, ConjB>(b, k, n, ldb), sum = view(c, m, n, rsc, csc);
        if (OnLeft ? try_trapezoid(alpha, left, Mode, right, sum)
                   : try_trapezoid(alpha, transposed(right), Mode ^ (Eigen::Lower | Eigen::Upper),
                                   transposed(left), transposed(sum)))
            return;
        Eigen::internal::product_triangular_matrix_matrix<
            Scalar, Index, Mode, OnLeft, OrderA, ConjA, OrderB, ConjB, Eigen::ColMajor, StrideC,
            Eigen::BuiltIn>::run(m, n, k, a, lda, b, ldb, c, rsc, csc, alpha, blocking);
    }
};

// The library has no strict triangles.
template <typename Scalar, int Mode>
using IndexOfProduct = IfServed<Scalar, Eigen::Index, (Mode & Eigen::ZeroDiag) == 0>;

// The whole of a Hermitian matrix, from its lower triangle. Floats have no hemm.
template <typename Scalar> Dense<Scalar> mirrored(const casc_mat_t& lower)
{
    Dense<Scalar> whole(lower.m, lower.m);
    for (dim_t j = 0; j < lower.m; j++) {
        whole(j, j) = Eigen::numext::real(element<Scalar>(lower, j, j));
        for (dim_t i = j + 1; i < lower.m; i++) {
            whole(i, j) = value<Scalar>(lower, i, j);
            whole(j, i) = Eigen::numext::conj(whole(i, j));
        }
    }
    return whole;
}

// For a C whose inner stride is 1 at compile time. The dynamic stride leads to Eigen's own kernel.
template <typename Scalar, bool OnLeft, int OrderA, bool ConjA, int OrderB, bool ConjB>
struct HermitianProduct {
    using Index = Eigen::Index;

    static void run(Index m, Index n, const Scalar* a, Index lda, const Scalar* b, Index ldb,
                    Scalar* c, Index rsc, Index csc, const Scalar& alpha,
                    Blocking<Scalar>& blocking)
    {
        const Index k = OnLeft ? m : n;
        if (!pays(HEMM, m, n, k))
            return Eigen::internal::product_selfadjoint_matrix<
                Scalar, Index, OrderA, OnLeft, ConjA, OrderB, !OnLeft, ConjB, Eigen::ColMajor,
                Eigen::Dynamic>::run(m, n, a, lda, b, ldb, c, rsc, csc, alpha, blocking);
        const casc_mat_t left = stored<OrderA, ConjA>(a, m, k, lda),
                         right = stored<OrderB, ConjB>(b, k, n, ldb);
        const Dense<Scalar> whole = mirrored<Scalar>(OnLeft ? left : right);
        add_product(alpha, OnLeft ? view(whole) : left, OnLeft ? right : view(whole),
                    view(c, m, n, rsc, csc));
    }
};

} // namespace blis_eigen

// Each has to be at least as special as Eigen's for the same side or storage order.
namespace Eigen
{
namespace internal
{

template <typename Scalar, int Mode, bool Conj, int Order, int StrideB>
struct triangular_solve_matrix<Scalar, blis_eigen::IndexOfSolve<Scalar, Mode>, OnTheLeft, Mode,
                               Conj, Order, ColMajor, StrideB>
    : blis_eigen::SolveMatrix<Scalar, OnTheLeft, Mode, Conj, Order, StrideB> {
};

template <typename Scalar, int Mode, bool Conj, int Order, int StrideB>
struct triangular_solve_matrix<Scalar, blis_eigen::IndexOfSolve<Scalar, Mode>, OnTheRight, Mode,
                               Conj, Order, ColMajor, StrideB>
    : blis_eigen::SolveMatrix<Scalar, OnTheRight, Mode, Conj, Order, StrideB> {
};

template <typename Scalar, int Mode, bool Conj>
struct triangular_solve_vector<Scalar, Scalar, blis_eigen::IndexOfSolve<Scalar, Mode>, OnTheLeft,
                               Mode, Conj, ColMajor>
    : blis_eigen::SolveVector<Scalar, Mode, Conj, ColMajor> {
};

template <typename Scalar, int Mode, bool Conj>
struct triangular_solve_vector<Scalar, Scalar, blis_eigen::IndexOfSolve<Scalar, Mode>, OnTheLeft,
                               Mode, Conj, RowMajor>
    : blis_eigen::SolveVector<Scalar, Mode, Conj, RowMajor> {
};

template <typename Scalar, int Mode, int OrderA, bool ConjA, int OrderB, bool ConjB, int StrideC>
struct product_triangular_matrix_matrix<Scalar, blis_eigen::IndexOfProduct<Scalar, Mode>, Mode,
                                        true, OrderA, ConjA, OrderB, ConjB, ColMajor, StrideC,
                                        Specialized>
    : blis_eigen::TriangularProduct<Scalar, Mode, true, OrderA, ConjA, OrderB, ConjB, StrideC> {
};

template <typename Scalar, int Mode, int OrderA, bool ConjA, int OrderB, bool ConjB, int StrideC>
struct product_triangular_matrix_matrix<Scalar, blis_eigen::IndexOfProduct<Scalar, Mode>, Mode,
                                        false, OrderA, ConjA, OrderB, ConjB, ColMajor, StrideC,
                                        Specialized>
    : blis_eigen::TriangularProduct<Scalar, Mode, false, OrderA, ConjA, OrderB, ConjB, StrideC> {
};

template <typename Scalar, int OrderA, bool ConjA, int OrderB, bool ConjB>
struct product_selfadjoint_matrix<Scalar, blis_eigen::IfServed<Scalar, Index>, OrderA, true, ConjA,
                                  OrderB, false, ConjB, ColMajor, 1>
    : blis_eigen::HermitianProduct<Scalar, true, OrderA, ConjA, OrderB, ConjB> {
};

template <typename Scalar, int OrderA, bool ConjA, int OrderB, bool ConjB>
struct product_selfadjoint_matrix<Scalar, blis_eigen::IfServed<Scalar, Index>, OrderA, false, ConjA,
                                  OrderB, true, ConjB, ColMajor, 1>
    : blis_eigen::HermitianProduct<Scalar, false, OrderA, ConjA, OrderB, ConjB> {
};

} // namespace internal
} // namespace Eigen

#endif
