// Without blis-mpfr's flags, a product of MPFR's numbers links and stays with Eigen.
#include "blis_eigen.hpp"

#include <boost/multiprecision/mpfr.hpp>

int main() // NOLINT(bugprone-exception-escape): the test fails either way
{
    using Real = boost::multiprecision::number<boost::multiprecision::mpfr_float_backend<50>,
                                               boost::multiprecision::et_off>;
    using Matrix = Eigen::Matrix<Real, Eigen::Dynamic, Eigen::Dynamic>;
    const Matrix a = Matrix::Constant(9, 9, Real(2)), square = a * a;
    return square(8, 0) != 36;
}
