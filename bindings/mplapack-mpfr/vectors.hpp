// The loops of level 1 that are faster in the numbers' own arithmetic than any copy could be. A
// complex element has two `parts`, which are real numbers.
#ifndef BLIS_MPLAPACK_VECTORS_HPP
#define BLIS_MPLAPACK_VECTORS_HPP

#include "numbers.hpp"

namespace blis_mplapack
{

// Visits each real number of a view's triangle, with its index in a copy by columns without gaps.
template <typename Number, typename Visit>
void for_each(const casc_mat_t& x, int parts, Visit visit)
{
    for (dim_t j = 0; x.at != nullptr && j < x.n; j++)
        for (dim_t i = x.uplo == BLIS_LOWER ? j : 0; i < (x.uplo == BLIS_UPPER ? j + 1 : x.m); i++)
            for (int part = 0; part < parts; part++)
                visit(static_cast<Number*>(x.at) + parts * (i * x.rs + j * x.cs) + part,
                      parts * (i + j * x.m) + part);
}

// The largest precision in a view, and at least 1.
template <typename Number> mpfr_prec_t precision(const casc_mat_t& x, int parts)
{
    mpfr_prec_t most = 1;
    for_each<Number>(x, parts,
                     [&](const Number* e, dim_t) { most = std::max(most, precision(e)); });
    return most;
}

// y := y + alpha*x, for real vectors.
template <typename Number>
void add_multiple(const Number* alpha, const casc_mat_t& x, const casc_mat_t& y)
{
    if (equals(alpha, 0)) return;
    const auto* from = static_cast<const Number*>(x.at);
    if (equals(alpha, 1))
        return for_each<Number>(y, 1, [&](Number* e, dim_t i) { add(e, from + i * x.rs); });
    Number term;
    create(&term, precision<Number>(y, 1));
    for_each<Number>(y, 1, [&](Number* e, dim_t i) {
        multiply(&term, alpha, from + i * x.rs);
        add(e, &term);
    });
    clear(&term);
}

// x := alpha*x, for a real vector. If alpha is zero, x is not read.
template <typename Number> void scale(const Number* alpha, const casc_mat_t& x)
{
    const bool is_zero = equals(alpha, 0);
    for_each<Number>(x, 1,
                     [&](Number* e, dim_t) { is_zero ? assign(e, alpha) : multiply(e, e, alpha); });
}

// y := x, and x := y as well if it `exchanges`.
template <typename Number>
void copy_vector(bool exchanges, const casc_mat_t& x, const casc_mat_t& y, int parts)
{
    Number kept;
    if (exchanges) create(&kept, precision<Number>(y, parts));
    for_each<Number>(y, parts, [&](Number* to, dim_t e) {
        Number* from = static_cast<Number*>(x.at) + e / parts * parts * x.rs + e % parts;
        if (exchanges) assign(&kept, to);
        assign(to, from);
        if (exchanges) assign(from, &kept);
    });
    if (exchanges) clear(&kept);
}

// Visits |re| + |im| of each element of a vector, with its index.
template <typename Number, typename Visit>
void for_each_magnitude(const casc_mat_t& x, int parts, Visit visit)
{
    Number magnitudes[2];
    const mpfr_prec_t bits = precision<Number>(x, parts);
    for (Number& number : magnitudes)
        create(&number, bits);
    for_each<Number>(x, parts, [&](const Number* from, dim_t e) {
        assign_magnitude(magnitudes + e % parts, from);
        if (e % parts == 1) add(magnitudes, magnitudes + 1);
        if (e % parts == parts - 1) visit(magnitudes, e / parts);
    });
    for (Number& number : magnitudes)
        clear(&number);
}

// As bli_casc_blas_amax.
template <typename Number> dim_t position_of_largest(const casc_mat_t& x, int parts)
{
    Number largest;
    create(&largest, precision<Number>(x, parts));
    dim_t position = 0;
    for_each_magnitude<Number>(x, parts, [&](const Number* next, dim_t i) {
        if (i > 0 && !exceeds(next, &largest)) return;
        assign(&largest, next);
        position = i + 1;
    });
    clear(&largest);
    return position;
}

} // namespace blis_mplapack

#endif
