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
using Matrix = std::vector<T>;
using Reals = std::vector<Real>;

// ---- Numbers ----

inline T complex(const Real& re, const Real& im)
{
    return BY_KIND((static_cast<void>(im), re), T(re, im));
}

inline T number(const Real& x)
{
    return complex(x, 0.0);
}

inline Real real_part(const T& x)
{
    return BY_KIND(x, x.real());
}

inline Real imaginary_part(const T& x)
{
    return BY_KIND((static_cast<void>(x), Real(0.0)), x.imag());
}

inline T conjugate(const T& x)
{
    return complex(real_part(x), Real(0.0) - imaginary_part(x));
}

// |re| + |im|.
inline Real magnitude(const T& x)
{
    Real sum = 0.0;
    for (const Real& part : {real_part(x), imaginary_part(x)})
        sum = part < Real(0.0) ? Real(sum - part) : Real(sum + part);
    return sum;
}

// With all its digits, and at most 1 in magnitude; or 1/2, as a part of a complex number.
inline Real random_real()
{
    Real x = 0.0;
    for (int part = 0; 53 * part < BITS; part++)
        x = x + Real(std::ldexp(to_double(random_dd()), -53 * part - BY_KIND(0, 1)));
    return x;
}

inline T random_number()
{
    const Real re = random_real();
    return complex(re, BY_KIND(0.0, random_real()));
}

// The tolerance of dd_checks.hpp, for this type. The library's complex bound is 4 times the real
// one, and a magnitude is at most sqrt(2) times a modulus.
inline double bound(Int k)
{
    return std::ldexp(tolerance(k), 106 - BITS) * BY_KIND(1, 6);
}

// ---- Matrices ----

// The result of f(i, j) for each entry.
template <typename F> Matrix tabulate(F f)
{
    Matrix x(LD * LD);
    for (Int j = 0; j < LD; j++)
        for (Int i = 0; i < LD; i++)
            x[i + j * LD] = f(i, j);
    return x;
}

inline const T& at(const Matrix& x, Int i, Int j)
{
    return x[i + j * LD];
}

inline Matrix random_matrix()
{
    return tabulate([](Int, Int) { return random_number(); });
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
    if (is(trans, 'N')) return x;
    return tabulate(
        [&](Int i, Int j) { return is(trans, 'C') ? conjugate(at(x, j, i)) : at(x, j, i); });
}

// c, with alpha*a*b + beta*c in its first m rows and n columns.
inline Matrix update(Int m, Int n, Int k, const T& alpha, const Matrix& a, const Matrix& b,
                     const T& beta, const Matrix& c)
{
    return tabulate([&](Int i, Int j) -> T {
        if (i >= m || j >= n) return at(c, i, j);
        T sum = number(0.0);
        for (Int p = 0; p < k; p++)
            sum = sum + at(a, i, p) * at(b, p, j);
        return alpha * sum + beta * at(c, i, j);
    });
}

// The same with a on the given side of the M x N matrix b.
inline Matrix update(Word side, const T& alpha, const Matrix& a, const Matrix& b, const T& beta,
                     const Matrix& c)
{
    return is(side, 'L') ? update(M, N, M, alpha, a, b, beta, c)
                         : update(M, N, N, alpha, b, a, beta, c);
}

inline Matrix merge(Word uplo, const Matrix& triangle, const Matrix& rest)
{
    return tabulate([&](Int i, Int j) { return at(in(uplo, i, j) ? triangle : rest, i, j); });
}

// The Hermitian matrix that a triangle stands for.
inline Matrix hermitian(Word uplo, const Matrix& a)
{
    const Matrix full = merge(uplo, a, op("C", a));
    return tabulate(
        [&](Int i, Int j) { return i == j ? number(real_part(at(a, i, i))) : at(full, i, j); });
}

// A real diagonal of at least 3/4 and off-diagonal sums below 1/4 keep a solution of order M
// within 2.
inline Matrix dominant_matrix()
{
    return tabulate([](Int i, Int j) -> T {
        if (i == j) return number(Real(0.875) + random_real() * Real(0.125));
        return random_number() * number(0.25 / M);
    });
}

inline Matrix zeros()
{
    return Matrix(LD * LD, number(0.0));
}

inline Matrix triangle(Word uplo, Word diag, const Matrix& a)
{
    return tabulate([&](Int i, Int j) {
        if (i == j && is(diag, 'U')) return number(1.0);
        return in(uplo, i, j) ? at(a, i, j) : number(0.0);
    });
}

inline bool are_within(const Matrix& x, const Matrix& y, double limit)
{
    for (std::size_t i = 0; i < x.size(); i++)
        if (!(magnitude(x[i] - y[i]) <= Real(limit))) return false;
    return true;
}

inline bool are_same(const Matrix& x, const Matrix& y)
{
    return are_within(x, y, 0);
}

inline void expect_close(const Matrix& x, const Matrix& y, double limit,
                         std::initializer_list<Word> call)
{
    std::string name;
    for (Word word : call)
        name.append(word).append(" ");
    expect(are_within(x, y, limit), name);
}

#endif
