// Part of blis_eigen.hpp: Eigen's matrices as the arguments of a call on views (casc_views.h).
#ifndef BLIS_EIGEN_VIEWS_HPP
#define BLIS_EIGEN_VIEWS_HPP

#include <Eigen/Core>

#include "blis_eigen_scalars.hpp"

namespace blis_eigen
{

template <typename Scalar>
casc_mat_t view(const Scalar* at, dim_t m, dim_t n, inc_t rs, inc_t cs, bool conjugated = false)
{
    casc_mat_t x = bli_casc_matrix(type_of<Scalar>(), m, n, at, rs, cs);
    if (conjugated) x.trans = BLIS_CONJ_NO_TRANSPOSE;
    return x;
}

// As Eigen's kernels get a matrix: in a storage order, with an inner stride of 1.
template <int Order, bool Conjugated = false, typename Scalar>
casc_mat_t stored(const Scalar* at, dim_t m, dim_t n, inc_t outer_stride)
{
    return Order == Eigen::RowMajor ? view(at, m, n, outer_stride, 1, Conjugated)
                                    : view(at, m, n, 1, outer_stride, Conjugated);
}

template <typename Matrix> casc_mat_t view(const Matrix& x)
{
    return view(x.data(), x.rows(), x.cols(), x.rowStride(), x.colStride());
}

template <typename Scalar> casc_mat_t scalar(const Scalar& x)
{
    return view(&x, 1, 1, 1, 1);
}

// The triangle that one of Eigen's modes names.
inline casc_mat_t triangle(casc_mat_t x, int mode)
{
    x.uplo = mode & Eigen::Lower ? BLIS_LOWER : BLIS_UPPER;
    x.diag = mode & Eigen::UnitDiag ? BLIS_UNIT_DIAG : BLIS_NONUNIT_DIAG;
    return x;
}

// Of a dense view.
inline casc_mat_t transposed(casc_mat_t x)
{
    std::swap(x.m, x.n);
    std::swap(x.rs, x.cs);
    return x;
}

template <typename Scalar> Scalar& element(const casc_mat_t& x, dim_t i, dim_t j)
{
    return static_cast<Scalar*>(x.at)[i * x.rs + j * x.cs];
}

// The same, conjugated if the view is.
template <typename Scalar> Scalar value(const casc_mat_t& x, dim_t i, dim_t j)
{
    const Scalar& as_stored = element<Scalar>(x, i, j);
    return bli_does_conj(x.trans) ? Scalar(Eigen::numext::conj(as_stored)) : as_stored;
}

// The m x n elements from (i, j) on.
template <typename Scalar> casc_mat_t part(casc_mat_t x, dim_t i, dim_t j, dim_t m, dim_t n)
{
    x.at = &element<Scalar>(x, i, j);
    x.m = m;
    x.n = n;
    return x;
}

enum Use { READ = 1, WRITTEN = 2, UPDATED = READ | WRITTEN };

struct Argument {
    Use use;
    casc_mat_t view;
};

// An output that is not wanted has no columns.
inline const casc_mat_t* if_wanted(const casc_mat_t& x)
{
    return x.n ? &x : nullptr;
}

template <typename Scalar> using Dense = Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic>;

} // namespace blis_eigen

#endif
