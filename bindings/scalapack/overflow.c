// Sums that are made in several local calls pass through C, where one that overflows would stay Inf
// even if later terms bring it back. This finds the products in which that could matter.
#include "product.h"
#include "pairs.h"

// Sums below 2^this change an entry that is near overflow by far less than its bound.
enum { HARMLESS = 900 };

// Inf and NaN reach the same entries whichever way the sum is cut.
static int finite_exponent(double x)
{
    const int exponent = exponent_of(x);
    return exponent == EXPONENT_OF_SPECIAL ? 0 : exponent;
}

static int largest_exponent(window_t x)
{
    const casc_mat_t held = pdd_local(x.transposed ? window_transposed(x) : x);
    int largest = 0;
    for (dim_t j = 0; held.at && j < held.n; j++) {
        const ddouble_t* column = (const ddouble_t*)held.at + j * held.cs;
        for (dim_t i = 0; i < held.m; i++)
            largest = (int)most(largest,
                                most(finite_exponent(column[i].hi), finite_exponent(column[i].lo)));
    }
    return largest;
}

bool pdd_may_overflow(const call_t* call, product_t p)
{
    if (window_is_whole(p.a) && window_is_whole(p.b) && window_is_whole(p.c)) return false;
    const int of_a = largest_exponent(p.a);
    double largest[3] = {of_a, p.c.uplo == BLIS_DENSE ? largest_exponent(p.b) : of_a,
                         (double)most(exponent_of(p.alpha->hi), exponent_of(p.alpha->lo))};
    pdd_agree_on_largest(call, largest, 3);
    // Each factor is below four times the power of its larger limb, and k is below 2^31. An
    // infinite alpha must not meet partial sums of both signs either.
    const double exponent = largest[0] + largest[1] + largest[2] + 3 * (2 - EXPONENT_BIAS) + 31;
    return exponent > HARMLESS || largest[2] == EXPONENT_OF_SPECIAL;
}
