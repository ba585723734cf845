#include "rival_eigen.hpp"

void rival_eigen(rival_args_t x)
{
    Eigen::Map<Matrix>(static_cast<dd_real*>(x.c), static_cast<int>(x.m), static_cast<int>(x.n))
        .noalias() += input(x.a, x.m, x.k) * input(x.b, x.k, x.n);
}
