#include <qd/dd_real.h>

#include <Eigen/Core>

#include "rivals.h"

template <> struct Eigen::NumTraits<dd_real> : Eigen::GenericNumTraits<dd_real> {
    enum { IsSigned = 1, RequireInitialization = 0, ReadCost = 2, AddCost = 11, MulCost = 9 };
};

void rival_eigen(rival_args_t x)
{
    using Matrix = Eigen::Matrix<dd_real, Eigen::Dynamic, Eigen::Dynamic>;
    const Eigen::Map<const Matrix> a(static_cast<const dd_real*>(x.a), x.m, x.k);
    const Eigen::Map<const Matrix> b(static_cast<const dd_real*>(x.b), x.k, x.n);
    Eigen::Map<Matrix>(static_cast<dd_real*>(x.c), x.m, x.n).noalias() += a * b;
}
