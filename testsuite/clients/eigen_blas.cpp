// With EIGEN_USE_BLAS, products of doubles go to the program's BLAS, and those of dd_real to ours.
#include "blis_eigen.hpp"

int main()
{
    constexpr int N = 40;
    const Eigen::MatrixXd x = Eigen::MatrixXd::Constant(N, N, 2);
    const Eigen::MatrixXd y = x * x;

    // QD's own arithmetic gives NaN here.
    using Matrix = Eigen::Matrix<dd_real, Eigen::Dynamic, Eigen::Dynamic>;
    const Matrix huge = Matrix::Constant(N, N, 1e300);
    const Matrix c = huge * huge;
    return !(y.array() == 4 * N).all() || c(0, 0).x[0] != HUGE_VAL;
}
