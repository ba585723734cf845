// After this header, Eigen's products of matrices of QD's dd_real run on BLIS Cascade.
//
// It specialises the kernels behind Eigen's expressions, which by then has resolved blocks,
// transposes and scalar factors into pointers, strides and alpha. Every file of a program that
// multiplies such matrices must include it before its first product.
#ifndef BLIS_EIGEN_HPP
#define BLIS_EIGEN_HPP

#include <qd/dd_real.h>

#include <Eigen/Core>

#include <cstdlib>

// Eigen then declares the BLAS's functions itself, with other types than BLIS gives them.
#if defined(EIGEN_USE_BLAS) && !defined(BLIS_DISABLE_BLAS_DEFS)
#define BLIS_DISABLE_BLAS_DEFS
#endif

#include "blis.h"

#if !EIGEN_VERSION_AT_LEAST(3, 4, 0)
#error "blis_eigen.hpp needs Eigen 3.4"
#endif

namespace blis_eigen
{

static_assert(sizeof(dd_real) == sizeof(ddouble_t), "dd_real is not a pair of doubles");

struct Operand {
    const ddouble_t* at;
    inc_t rs, cs;
};

inline Operand operand(const dd_real* at, int order, inc_t outer_stride)
{
    const bool by_rows = order == Eigen::RowMajor;
    return {reinterpret_cast<const ddouble_t*>(at), by_rows ? outer_stride : 1,
            by_rows ? 1 : outer_stride};
}

// C += alpha*A*B, on all of C or on one triangle.
inline void add_product(uplo_t part, dim_t m, dim_t n, dim_t k, const dd_real& alpha, Operand a,
                        Operand b, dd_real* c, inc_t rsc, inc_t csc)
{
    const ddouble_t factor = {alpha.x[0], alpha.x[1]}, one = {1, 0};
    ddouble_t* const out = reinterpret_cast<ddouble_t*>(c);
    const trans_t as_is = BLIS_NO_TRANSPOSE;
    const err_t error = part == BLIS_DENSE
                            ? bli_ddgemm(as_is, as_is, m, n, k, &factor, a.at, a.rs, a.cs, b.at,
                                         b.rs, b.cs, &one, out, rsc, csc)
                            : bli_ddgemmt(part, as_is, as_is, m, k, &factor, a.at, a.rs, a.cs, b.at,
                                          b.rs, b.cs, &one, out, rsc, csc);
    // An error is a malformed Map, which the library has described on stderr.
    if (error != BLIS_SUCCESS) std::abort();
}

template <typename Index, int Order>
using Mapper = Eigen::internal::const_blas_data_mapper<dd_real, Index, Order>;

// y += alpha*A*x. Eigen presents x with the other storage order, and its increment as the stride.
template <typename Index, int Order, int OtherOrder> struct MatrixVector {
    static void run(Index m, Index k, const Mapper<Index, Order>& a,
                    const Mapper<Index, OtherOrder>& x, dd_real* y, Index incy, dd_real alpha)
    {
        add_product(BLIS_DENSE, m, 1, k, alpha, operand(a.data(), Order, a.stride()),
                    operand(x.data(), OtherOrder, x.stride()), y, incy, 1);
    }
};

using Blocking = Eigen::internal::level3_blocking<dd_real, dd_real>;

} // namespace blis_eigen

namespace Eigen
{
namespace internal
{

// Eigen transposes a product with a row-major result into this one. Under OpenMP, each of its
// threads calls it on columns of its own.
template <typename Index, int OrderA, bool ConjA, int OrderB, bool ConjB, int StrideC>
struct general_matrix_matrix_product<Index, dd_real, OrderA, ConjA, dd_real, OrderB, ConjB,
                                     ColMajor, StrideC> {
    using Traits = gebp_traits<dd_real, dd_real>;

    static void run(Index m, Index n, Index k, const dd_real* a, Index lda, const dd_real* b,
                    Index ldb, dd_real* c, Index rsc, Index csc, dd_real alpha,
                    blis_eigen::Blocking& /*unused*/, GemmParallelInfo<Index>* /*unused*/ = nullptr)
    {
        blis_eigen::add_product(BLIS_DENSE, m, n, k, alpha, blis_eigen::operand(a, OrderA, lda),
                                blis_eigen::operand(b, OrderB, ldb), c, rsc, csc);
    }
};

// A product into a triangularView, and rankUpdate, on which LLT spends most of its time.
template <typename Index, int OrderA, bool ConjA, int OrderB, bool ConjB, int StrideC, int UpLo>
struct general_matrix_matrix_triangular_product<Index, dd_real, OrderA, ConjA, dd_real, OrderB,
                                                ConjB, ColMajor, StrideC, UpLo, Specialized> {
    static void run(Index m, Index k, const dd_real* a, Index lda, const dd_real* b, Index ldb,
                    dd_real* c, Index rsc, Index csc, const dd_real& alpha,
                    blis_eigen::Blocking& /*unused*/)
    {
        blis_eigen::add_product(UpLo == Lower ? BLIS_LOWER : BLIS_UPPER, m, m, k, alpha,
                                blis_eigen::operand(a, OrderA, lda),
                                blis_eigen::operand(b, OrderB, ldb), c, rsc, csc);
    }
};

template <typename Index, bool ConjA, bool ConjX>
struct general_matrix_vector_product<Index, dd_real, blis_eigen::Mapper<Index, ColMajor>, ColMajor,
                                     ConjA, dd_real, blis_eigen::Mapper<Index, RowMajor>, ConjX,
                                     Specialized>
    : blis_eigen::MatrixVector<Index, ColMajor, RowMajor> {
};

template <typename Index, bool ConjA, bool ConjX>
struct general_matrix_vector_product<Index, dd_real, blis_eigen::Mapper<Index, RowMajor>, RowMajor,
                                     ConjA, dd_real, blis_eigen::Mapper<Index, ColMajor>, ConjX,
                                     Specialized>
    : blis_eigen::MatrixVector<Index, RowMajor, ColMajor> {
};

} // namespace internal
} // namespace Eigen

#endif
