// The part of the checks that ordinary arguments do not reach.
#include "casc_check.h"

const casc_names_t casc_names_a = {"a", "rsa", "csa", "transa", "uploa"},
                   casc_names_b = {"b", "rsb", "csb", "transb", "uplob"},
                   casc_names_c = {"c", "rsc", "csc", "transc", "uploc"},
                   casc_names_x = {"x", "incx", NULL, "conjx", NULL},
                   casc_names_y = {"y", "incy", NULL, "conjy", NULL};

void casc_reject(casc_request_t* request, err_t error, const char* argument, const char* problem)
{
    if (request->error != BLIS_SUCCESS) return;
    request->error = error;
    fprintf(stderr, "libblis: %s: %s %s\n", request->name, argument, problem);
}

casc_arg_t casc_rejected_view(casc_request_t* request, const casc_mat_t* x,
                              const casc_names_t* names)
{
    static const casc_mat_t empty = {.type = BLIS_CASC_DD};
    casc_reject(request, x ? BLIS_INVALID_DATATYPE : BLIS_NULL_POINTER, names->view,
                x ? "has a type that is not a casc_dt_t value, such as BLIS_CASC_DD" : "is null");
    return (casc_arg_t){&empty, names, request->type ? request->type : casc_type_of(empty.type)};
}

static uint64_t magnitude(inc_t stride)
{
    return stride < 0 ? -(uint64_t)stride : (uint64_t)stride;
}

// Two entries coincide if di*|rs| = dj*|cs| for some di < m and dj < n that are not both zero.
static bool overlaps(uint64_t m, uint64_t n, uint64_t rs, uint64_t cs)
{
    if (rs == 0 || cs == 0) return (m > 1 && rs == 0) || (n > 1 && cs == 0);
    if (m == 1 || n == 1 || (m - 1) * rs < cs || (n - 1) * cs < rs) return false;
    const uint64_t common = casc_gcd(rs, cs);
    return cs <= (m - 1) * common && rs <= (n - 1) * common;
}

// Why an m x n array of `size`-byte elements cannot be addressed with these strides, or, if it is
// to be written, why it overlaps itself. Null if it is sound.
static const char* stride_problem(dim_t m, dim_t n, inc_t rs, inc_t cs, size_t size, bool written)
{
    // The limit leaves room for the doubled dimensions of complex views and of syr2k, and for the
    // error bound's 4k.
    const uint64_t limit = (uint64_t)PTRDIFF_MAX / (size < 16 ? 16 : size);
    uint64_t down, across;
    if ((uint64_t)casc_max(m, n) > limit ||
        __builtin_mul_overflow((uint64_t)m - 1, magnitude(rs), &down) ||
        __builtin_mul_overflow((uint64_t)n - 1, magnitude(cs), &across) || down > limit ||
        across > limit - down)
        return "and the dimensions give offsets that overflow";
    return written && overlaps((uint64_t)m, (uint64_t)n, magnitude(rs), magnitude(cs))
               ? "make entries of the output overlap"
               : NULL;
}

bool casc_check_strides(casc_request_t* request, const casc_mat_t* x, const casc_names_t* names,
                        size_t size, bool written)
{
    const char* problem = stride_problem(x->m, x->n, x->rs, x->cs, size, written);
    if (!problem) return true;
    char strides[48];
    snprintf(strides, sizeof strides, "%s%s%s", names->rs, names->cs ? ", " : "",
             names->cs ? names->cs : "");
    casc_reject(request, BLIS_INVALID_DIM_STRIDE_COMBINATION, strides, problem);
    return false;
}
