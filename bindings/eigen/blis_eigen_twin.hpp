// Part of blis_eigen.hpp: how our decompositions inherit from Eigen's.
//
// Most of Eigen's decompositions have no kernel that could be specialised, so we specialise the
// class. Ours for a Matrix derives from Eigen's for a Twin<Matrix>, which is the same matrix under
// another name. That leaves Eigen the members, the accessors, and the problems that we decline.
#ifndef BLIS_EIGEN_TWIN_HPP
#define BLIS_EIGEN_TWIN_HPP

#include <Eigen/Dense>

#include "blis_eigen_scalars.hpp"

namespace blis_eigen
{

template <typename Scalar, typename = void> struct DynamicIfServed {
};
template <typename Scalar> struct DynamicIfServed<Scalar, IfServed<Scalar, void>> {
    static constexpr int value = Eigen::Dynamic;
};

// The matrices whose decompositions we specialise.
template <typename Scalar, int Options>
using Served = Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic, Options, Eigen::Dynamic,
                             DynamicIfServed<Scalar>::value>;

template <typename Matrix> struct Twin : Matrix {
    using Matrix::Matrix;
    using Matrix::operator=;
};

} // namespace blis_eigen

namespace Eigen
{

namespace internal
{
template <typename Matrix> struct traits<blis_eigen::Twin<Matrix>> : traits<Matrix> {
};
} // namespace internal

// The decompositions that Eigen's solvers hold as members work on the matrix itself.

template <typename Matrix> class RealSchur<blis_eigen::Twin<Matrix>> : public RealSchur<Matrix>
{
    using RealSchur<Matrix>::RealSchur;
};

template <typename Matrix>
class ComplexSchur<blis_eigen::Twin<Matrix>> : public ComplexSchur<Matrix>
{
    using ComplexSchur<Matrix>::ComplexSchur;
};

template <typename Matrix>
class HouseholderQR<blis_eigen::Twin<Matrix>> : public HouseholderQR<Matrix>
{
    using HouseholderQR<Matrix>::HouseholderQR;
};

template <typename Matrix>
class ColPivHouseholderQR<blis_eigen::Twin<Matrix>> : public ColPivHouseholderQR<Matrix>
{
    using ColPivHouseholderQR<Matrix>::ColPivHouseholderQR;
};

template <typename Matrix>
class FullPivHouseholderQR<blis_eigen::Twin<Matrix>> : public FullPivHouseholderQR<Matrix>
{
    using FullPivHouseholderQR<Matrix>::FullPivHouseholderQR;
};

} // namespace Eigen

#endif
