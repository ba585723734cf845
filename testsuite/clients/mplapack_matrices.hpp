// Matrices of the type under test, and their arithmetic in that type's own operators.
#ifndef MPLAPACK_MATRICES_HPP
#define MPLAPACK_MATRICES_HPP

#include <cctype>
#include <vector>

#include "dd_checks.hpp"
#include "mplapack_calls.hpp"

// Every array is LD x LD, so a call that writes outside its matrix, or mistakes a dimension for the
// leading one, is caught.
constexpr Int M = 13, N = 7, K = 19, LD = 23;
using Matrix = std::vector<Real>;

// At most 1 in magnitude, with all its digits.
inline Real random_real()
{
    Real x = 0;
    for (int part = 0; 53 * part < BITS; part++)
        x += std::ldexp(to_double(random_dd()), -53 * part);
    return x;
}

inline Real magnitude(const Real& x)
{
    return x < 0 ? -x : x;
}

// The tolerance of dd_checks.hpp, for this type.
inline double bound(Int k)
{
    return std::ldexp(tolerance(k), 106 - BITS);
}

// The result of f(i, j) for each entry.
template <typename F> Matrix tabulate(F f)
{
    Matrix x(LD * LD);
    for (Int j = 0; j < LD; j++)
        for (Int i = 0; i < LD; i++)
            x[i + j * LD] = f(i, j);
    return x;
}

inline Real at(const Matrix& x, Int i, Int j)
{
    return x[i + j * LD];
}

inline Matrix random_matrix()
{
    return tabulate([](Int, Int) { return random_real(); });
}

inline bool is(Word word, char letter)
{
    return std::toupper(*word) == letter;
}

inline bool in(Word uplo, Int i, Int j)
{
    return is(uplo, 'L') ? i >= j : i <= j;
}

inline Matrix op(Word trans, const Matrix& x)
{
    return is(trans, 'N') ? x : tabulate([&](Int i, Int j) { return at(x, j, i); });
}

// c, with alpha*a*b + beta*c in its first m rows and n columns.
inline Matrix update(Int m, Int n, Int k, Real alpha, const Matrix& a, const Matrix& b, Real beta,
                     const Matrix& c)
{
    return tabulate([&](Int i, Int j) {
        if (i >= m || j >= n) return at(c, i, j);
        Real sum = 0;
        for (Int p = 0; p < k; p++)
            sum += at(a, i, p) * at(b, p, j);
        return alpha * sum + beta * at(c, i, j);
    });
}

// The same with a on the given side of the M x N matrix b.
inline Matrix update(Word side, Real alpha, const Matrix& a, const Matrix& b, Real beta,
                     const Matrix& c)
{
    return is(side, 'L') ? update(M, N, M, alpha, a, b, beta, c)
                         : update(M, N, N, alpha, b, a, beta, c);
}

inline Matrix merge(Word uplo, const Matrix& triangle, const Matrix& rest)
{
    return tabulate([&](Int i, Int j) { return at(in(uplo, i, j) ? triangle : rest, i, j); });
}

// A diagonal of at least 3/4 and off-diagonal sums below 1/4 keep a solution of order M within 2.
inline Matrix dominant_matrix()
{
    return tabulate([](Int i, Int j) {
        return i == j ? 0.875 + random_real() * 0.125 : random_real() * (0.25 / M);
    });
}

inline Matrix triangle(Word uplo, Word diag, const Matrix& a)
{
    return tabulate([&](Int i, Int j) {
        if (i == j && is(diag, 'U')) return Real(1);
        return in(uplo, i, j) ? at(a, i, j) : Real(0);
    });
}

inline void expect_close(const Matrix& x, const Matrix& y, double limit,
                         std::initializer_list<Word> call)
{
    std::string name;
    for (Word word : call)
        name.append(word).append(" ");
    bool close = true;
    for (std::size_t i = 0; i < x.size(); i++)
        close = close && magnitude(x[i] - y[i]) <= limit;
    expect(close, name);
}

#endif
