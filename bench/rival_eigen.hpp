// Eigen's matrices of QD's dd_real.
#ifndef RIVAL_EIGEN_HPP
#define RIVAL_EIGEN_HPP

#include <qd/dd_real.h>

// dd_real has no constructor from a long.
#define EIGEN_DEFAULT_DENSE_INDEX_TYPE int
#include <Eigen/Core>

#include "rivals.h"

template <> struct Eigen::NumTraits<dd_real> : Eigen::GenericNumTraits<dd_real> {
    enum { IsSigned = 1, RequireInitialization = 0, ReadCost = 2, AddCost = 11, MulCost = 9 };
};

using Matrix = Eigen::Matrix<dd_real, Eigen::Dynamic, Eigen::Dynamic>;

inline Eigen::Map<const Matrix> input(const void* at, dim_t m, dim_t n)
{
    return {static_cast<const dd_real*>(at), static_cast<int>(m), static_cast<int>(n)};
}

#endif
