// Data, tolerance and bookkeeping for the tests of the clients that use QD.
#ifndef DD_CHECKS_HPP
#define DD_CHECKS_HPP

#include <qd/dd_real.h>

#include <cmath>
#include <cstdio>
#include <random>
#include <string>

// At most 1 in magnitude, with a full low part.
inline dd_real random_dd()
{
    static std::mt19937_64 generator;
    std::uniform_real_distribution<double> uniform(-0.99, 0.99);
    const double high = uniform(generator);
    return dd_real(high) + std::ldexp(high * uniform(generator), -53);
}

// How far a product of depth k may be from a loop in QD's arithmetic, if no entry or scalar exceeds
// 1 in magnitude. Then |alpha||A||B| + |beta||C| <= k + 1, and each side has the library's bound.
inline double tolerance(long k)
{
    return std::ldexp(static_cast<double>(2 * (4 * k + 16) * (k + 1)), -106);
}

inline int& failures()
{
    static int count = 0;
    return count;
}

inline void expect(bool holds, const std::string& what)
{
    if (holds) return;
    std::fprintf(stderr, "wrong: %s\n", what.c_str());
    failures()++;
}

#endif
