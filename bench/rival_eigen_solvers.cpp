#include "rival_eigen.hpp"

#include <Eigen/Dense>

#include <string>

namespace
{

// One number of each result is kept, so that none is optimised away.
dd_real solve(const std::string& name, const Matrix& a, const void* b)
{
    if (name == "potrf") return Eigen::LLT<Matrix>(a).matrixLLT()(0, 0);
    if (name == "geqrf") return Eigen::HouseholderQR<Matrix>(a).matrixQR()(0, 0);
    if (name == "syev") return Eigen::SelfAdjointEigenSolver<Matrix>(a).eigenvectors()(0, 0);
    if (name == "gesvd")
        return Eigen::BDCSVD<Matrix>(a, Eigen::ComputeThinU | Eigen::ComputeThinV).matrixU()(0, 0);
    if (name == "geev") return Eigen::EigenSolver<Matrix>(a).pseudoEigenvectors()(0, 0);
    if (name == "sygv")
        return Eigen::GeneralizedSelfAdjointEigenSolver<Matrix>(a, input(b, a.rows(), a.rows()))
            .eigenvectors()(0, 0);
    const Eigen::PartialPivLU<Matrix> lu(a);
    if (name == "getrf") return lu.matrixLU()(0, 0);
    return Matrix(lu.solve(input(b, a.rows(), 1)))(0, 0);
}

} // namespace

void rival_eigen_solver(const char* name, rival_args_t x)
{
    *static_cast<dd_real*>(x.c) = solve(name, input(x.a, x.m, x.n), x.b);
}
