#include "rival_eigen.hpp"

void rival_eigen(rival_args_t x)
{
    const Eigen::Map<const Matrix> a(static_cast<const dd_real*>(x.a), x.m, x.k);
    const Eigen::Map<const Matrix> b(static_cast<const dd_real*>(x.b), x.k, x.n);
    Eigen::Map<Matrix>(static_cast<dd_real*>(x.c), x.m, x.n).noalias() += a * b;
}
