// Part of blis_eigen.hpp: the kernels behind Eigen's general products. By then Eigen has resolved
// blocks, transposes and scalar factors into pointers, strides and alpha.
#ifndef BLIS_EIGEN_PRODUCTS_HPP
#define BLIS_EIGEN_PRODUCTS_HPP

#include "blis_eigen_call.hpp"

namespace blis_eigen
{

// C += alpha*A*B, on all of C or on its triangle.
template <typename Scalar>
bool try_product(const Scalar& alpha, const casc_mat_t& a, const casc_mat_t& b, const casc_mat_t& c)
{
    const Scalar one(1);
    const bool whole = c.uplo == BLIS_DENSE;
    return call<Scalar>(
        whole ? "eigen_gemm" : "eigen_gemmt",
        {{READ, scalar(alpha)}, {READ, a}, {READ, b}, {READ, scalar(one)}, {UPDATED, c}},
        [whole](Call on) {
            return (whole ? bli_casc_gemm : bli_casc_gemmt)(on.x[0].at, &on.x[1], &on.x[2],
                                                            on.x[3].at, &on.x[4], on.extras);
        });
}

// The same on all of C, at any precision.
template <typename Scalar>
void add_product(const Scalar& alpha, const casc_mat_t& a, const casc_mat_t& b, const casc_mat_t& c)
{
    if (try_product(alpha, a, b, c)) return;
    for (dim_t j = 0; j < c.n; j++)
        for (dim_t p = 0; p < a.n; p++) {
            const Scalar factor = alpha * value<Scalar>(b, p, j);
            for (dim_t i = 0; i < c.m; i++)
                element<Scalar>(c, i, j) += value<Scalar>(a, i, p) * factor;
        }
}

template <typename Scalar, typename Index, int Order>
using Mapper = Eigen::internal::const_blas_data_mapper<Scalar, Index, Order>;

// y += alpha*A*x. Eigen presents x with the other storage order, and its increment as the stride.
template <typename Scalar, typename Index, int Order, bool ConjA, int OtherOrder, bool ConjX>
struct MatrixVector {
    using A = Mapper<Scalar, Index, Order>;
    using X = Mapper<Scalar, Index, OtherOrder>;

    static void run(Index m, Index k, const A& a, const X& x, Scalar* y, Index incy,
                    const Scalar& alpha)
    {
        if (static_cast<dim_t>(m) * k >= GEMV * GEMV &&
            try_product(alpha, stored<Order, ConjA>(a.data(), m, k, a.stride()),
                        stored<OtherOrder, ConjX>(x.data(), k, 1, x.stride()),
                        view(y, m, 1, incy, 1)))
            return;
        Eigen::internal::general_matrix_vector_product<Index, Scalar, A, Order, ConjA, Scalar, X,
                                                       ConjX, Eigen::BuiltIn>::run(m, k, a, x, y,
                                                                                   incy, alpha);
    }
};

template <typename Scalar> using Blocking = Eigen::internal::level3_blocking<Scalar, Scalar>;

// Eigen gives each of its threads at least nr columns, so this leaves a product to one. With MPFR
// each thread would copy all of A.
struct Undivided {
    enum { mr = 1, nr = 1 << 30 };
};

} // namespace blis_eigen

namespace Eigen
{
namespace internal
{

// Eigen transposes a product with a row-major result into this one, and keeps the smallest for
// itself. Under OpenMP, each of its threads calls it on columns of its own.
template <typename Index, typename Scalar, int OrderA, bool ConjA, int OrderB, bool ConjB,
          int StrideC>
struct general_matrix_matrix_product<Index, Scalar, OrderA, ConjA, blis_eigen::IfServed<Scalar>,
                                     OrderB, ConjB, ColMajor, StrideC> {
    using Traits =
        typename std::conditional<blis_eigen::FamilyOf<Scalar>::value == blis_eigen::MPFR,
                                  blis_eigen::Undivided, gebp_traits<Scalar, Scalar>>::type;

    static void run(Index m, Index n, Index k, const Scalar* a, Index lda, const Scalar* b,
                    Index ldb, Scalar* c, Index rsc, Index csc, const Scalar& alpha,
                    blis_eigen::Blocking<Scalar>& /*unused*/,
                    GemmParallelInfo<Index>* /*unused*/ = nullptr)
    {
        blis_eigen::add_product(alpha, blis_eigen::stored<OrderA, ConjA>(a, m, k, lda),
                                blis_eigen::stored<OrderB, ConjB>(b, k, n, ldb),
                                blis_eigen::view(c, m, n, rsc, csc));
    }
};

// A product into a triangularView, and rankUpdate.
template <typename Index, typename Scalar, int OrderA, bool ConjA, int OrderB, bool ConjB,
          int StrideC, int UpLo>
struct general_matrix_matrix_triangular_product<Index, Scalar, OrderA, ConjA,
                                                blis_eigen::IfServed<Scalar>, OrderB, ConjB,
                                                ColMajor, StrideC, UpLo, Specialized> {
    static void run(Index m, Index k, const Scalar* a, Index lda, const Scalar* b, Index ldb,
                    Scalar* c, Index rsc, Index csc, const Scalar& alpha,
                    blis_eigen::Blocking<Scalar>& blocking)
    {
        using namespace blis_eigen;
        if (pays(GEMMT, m, m, k) && try_product(alpha, stored<OrderA, ConjA>(a, m, k, lda),
                                                stored<OrderB, ConjB>(b, k, m, ldb),
                                                triangle(view(c, m, m, rsc, csc), UpLo)))
            return;
        general_matrix_matrix_triangular_product<Index, Scalar, OrderA, ConjA, Scalar, OrderB,
                                                 ConjB, ColMajor, StrideC, UpLo,
                                                 BuiltIn>::run(m, k, a, lda, b, ldb, c, rsc, csc,
                                                               alpha, blocking);
    }
};

template <typename Index, typename Scalar, bool ConjA, bool ConjX>
struct general_matrix_vector_product<
    Index, Scalar, blis_eigen::Mapper<Scalar, Index, ColMajor>, ColMajor, ConjA,
    blis_eigen::IfServed<Scalar>, blis_eigen::Mapper<Scalar, Index, RowMajor>, ConjX, Specialized>
    : blis_eigen::MatrixVector<Scalar, Index, ColMajor, ConjA, RowMajor, ConjX> {
};

template <typename Index, typename Scalar, bool ConjA, bool ConjX>
struct general_matrix_vector_product<
    Index, Scalar, blis_eigen::Mapper<Scalar, Index, RowMajor>, RowMajor, ConjA,
    blis_eigen::IfServed<Scalar>, blis_eigen::Mapper<Scalar, Index, ColMajor>, ConjX, Specialized>
    : blis_eigen::MatrixVector<Scalar, Index, RowMajor, ConjA, ColMajor, ConjX> {
};

} // namespace internal
} // namespace Eigen

#endif
