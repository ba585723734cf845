// The loops that a program would have without this library, in every type.
#include <qd/dd_real.h>
#include <qd/qd_real.h>

#include "rivals.h"

#include <array>
#include <utility>

namespace
{

// Triple-double, which QD lacks, in the manner of its quicker quad-double operations.
struct td_real {
    std::array<double, 3> x;
};

td_real renormalised(double a, double b, double c)
{
    b = qd::two_sum(b, c, c);
    a = qd::quick_two_sum(a, b, b);
    b = qd::quick_two_sum(b, c, c);
    return {{a, b, c}};
}

td_real operator+(const td_real& a, const td_real& b)
{
    double e0, e1, e2;
    const double s0 = qd::two_sum(a.x[0], b.x[0], e0),
                 s1 = qd::two_sum(qd::two_sum(a.x[1], b.x[1], e1), e0, e2);
    return renormalised(s0, s1, a.x[2] + b.x[2] + e1 + e2);
}

td_real operator-(const td_real& a, td_real b)
{
    for (double& part : b.x)
        part = -part;
    return a + b;
}

td_real operator*(const td_real& a, const td_real& b)
{
    double e0, e1, e2, e3, e4;
    const double p0 = qd::two_prod(a.x[0], b.x[0], e0), p1 = qd::two_prod(a.x[0], b.x[1], e1),
                 p2 = qd::two_prod(a.x[1], b.x[0], e2),
                 s1 = qd::two_sum(qd::two_sum(p1, p2, e3), e0, e4);
    return renormalised(p0, s1,
                        a.x[0] * b.x[2] + a.x[1] * b.x[1] + a.x[2] * b.x[0] + e1 + e2 + e3 + e4);
}

td_real operator/(td_real a, const td_real& b)
{
    std::array<double, 3> digits{};
    for (double& digit : digits) {
        digit = a.x[0] / b.x[0];
        a = a - b * td_real{{digit}};
    }
    return renormalised(digits[0], digits[1], digits[2]);
}

template <class T> struct complex_of {
    T re, im;
    friend complex_of operator+(const complex_of& a, const complex_of& b)
    {
        return {a.re + b.re, a.im + b.im};
    }
    friend complex_of operator-(const complex_of& a, const complex_of& b)
    {
        return {a.re - b.re, a.im - b.im};
    }
    friend complex_of operator*(const complex_of& a, const complex_of& b)
    {
        return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
    }
    friend complex_of operator/(const complex_of& a, const complex_of& b)
    {
        const T square = b.re * b.re + b.im * b.im;
        return {(a.re * b.re + a.im * b.im) / square, (a.im * b.re - a.re * b.im) / square};
    }
};

double size_of(qdouble_t x)
{
    return std::abs(static_cast<double>(x));
}

template <class T> double size_of(const T& x)
{
    return std::abs(x.x[0]);
}

template <class T> double size_of(const complex_of<T>& x)
{
    return size_of(x.re) + size_of(x.im);
}

// Two of Newton's steps from FP64's root reach four times its bits.
template <class T> T root_of(const T& x)
{
    T root{std::sqrt(size_of(x))};
    for (int step = 0; step < 2; step++)
        root = (root + x / root) * T{0.5};
    return root;
}

dd_real root_of(const dd_real& x)
{
    return sqrt(x);
}

qd_real root_of(const qd_real& x)
{
    return sqrt(x);
}

template <class T> complex_of<T> root_of(const complex_of<T>& x)
{
    return {root_of(x.re), T{0.0}};
}

template <class T> T conjugate(const T& x)
{
    return x;
}

template <class T> complex_of<T> conjugate(const complex_of<T>& x)
{
    return {x.re, T{0.0} - x.im};
}

template <class T> void gemv(dim_t n, const T* a, const T* x, T* y)
{
    for (dim_t j = 0; j < n; j++) {
        const T weight = x[j];
        for (dim_t i = 0; i < n; i++)
            y[i] = y[i] + a[i + j * n] * weight;
    }
}

template <class T> void symv(dim_t n, const T* a, const T* x, T* y)
{
    for (dim_t j = 0; j < n; j++) {
        T sum = a[j + j * n] * x[j];
        for (dim_t i = j + 1; i < n; i++) {
            y[i] = y[i] + a[i + j * n] * x[j];
            sum = sum + a[i + j * n] * x[i];
        }
        y[j] = y[j] + sum;
    }
}

// Rows [first, end) of y lose x times a weight.
template <class T> void subtract(dim_t first, dim_t end, T* y, const T* x, const T weight)
{
    for (dim_t i = first; i < end; i++)
        y[i] = y[i] - x[i] * weight;
}

template <class T> void trsv(dim_t n, const T* a, T* x)
{
    for (dim_t j = 0; j < n; j++) {
        x[j] = x[j] / a[j + j * n];
        subtract(j + 1, n, x, a + j * n, x[j]);
    }
}

template <class T> void potrf(dim_t n, T* a)
{
    for (dim_t k = 0; k < n; k++) {
        T* column = a + k * n;
        const T root = column[k] = root_of(column[k]);
        for (dim_t i = k + 1; i < n; i++)
            column[i] = column[i] / root;
        for (dim_t j = k + 1; j < n; j++)
            subtract(j, n, a + j * n, column, conjugate(column[j]));
    }
}

template <class T> void getrf(dim_t n, T* a, T* x)
{
    for (dim_t k = 0; k < n; k++) {
        T* column = a + k * n;
        dim_t pivot = k;
        for (dim_t i = k + 1; i < n; i++)
            if (size_of(column[i]) > size_of(column[pivot])) pivot = i;
        for (dim_t j = 0; j < n; j++)
            std::swap(a[k + j * n], a[pivot + j * n]);
        std::swap(x[k], x[pivot]);
        for (dim_t i = k + 1; i < n; i++)
            column[i] = column[i] / column[k];
        for (dim_t j = k + 1; j < n; j++)
            subtract(k + 1, n, a + j * n, column, a[k + j * n]);
        subtract(k + 1, n, x, column, x[k]);
    }
    for (dim_t j = n - 1; j >= 0; j--) {
        x[j] = x[j] / a[j + j * n];
        subtract(0, j, x, a + j * n, x[j]);
    }
}

template <class T> void run(rival_loop_t loop, dim_t count, dim_t n, void* as, void* bs, void* cs)
{
    const dim_t columns = loop == RIVAL_GEMM ? n : 1;
    for (dim_t e = 0; e < count; e++) {
        T *a = static_cast<T*>(as) + e * n * n, *b = static_cast<T*>(bs) + e * n * columns,
          *c = static_cast<T*>(cs) + e * n * columns;
        for (dim_t j = 0; loop <= RIVAL_GEMV && j < columns; j++)
            gemv(n, a, b + j * n, c + j * n);
        if (loop == RIVAL_SYMV) symv(n, a, b, c);
        if (loop == RIVAL_TRSV) trsv(n, a, b);
        if (loop == RIVAL_POTRF) potrf(n, a);
        if (loop == RIVAL_GETRF) getrf(n, a, b);
    }
}

} // namespace

void rival_textbook_loop(rival_loop_t loop, casc_dt_t type, dim_t count, dim_t n, void* a, void* b,
                         void* c)
{
    // In the order of casc_dt_t.
    static const std::array<decltype(&run<dd_real>), 8> runs{run<dd_real>,
                                                             run<complex_of<dd_real>>,
                                                             run<qdouble_t>,
                                                             run<td_real>,
                                                             run<qd_real>,
                                                             run<complex_of<qdouble_t>>,
                                                             run<complex_of<td_real>>,
                                                             run<complex_of<qd_real>>};
    runs.at(type - BLIS_CASC_DD)(loop, count, n, a, b, c);
}
