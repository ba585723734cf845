// The checks of arguments. BLIS's own abort; these return a code.
#include "casc_request.h"

const char *const casc_names_a[3] = {"a", "rsa", "csa"},
                  *const casc_names_b[3] = {"b", "rsb", "csb"},
                  *const casc_names_c[3] = {"c", "rsc", "csc"};

void casc_reject(casc_request_t* request, err_t error, const char* argument, const char* problem)
{
    if (request->error != BLIS_SUCCESS) return;
    request->error = error;
    fprintf(stderr, "libblis: %s: %s %s\n", request->extras->name, argument, problem);
}

void casc_check_trans(casc_request_t* request, const char* name, trans_t trans)
{
    if (trans != BLIS_NO_TRANSPOSE && trans != BLIS_TRANSPOSE && trans != BLIS_CONJ_NO_TRANSPOSE &&
        trans != BLIS_CONJ_TRANSPOSE)
        casc_reject(request, BLIS_INVALID_TRANS, name,
                    "is not a trans_t value, such as BLIS_NO_TRANSPOSE");
}

void casc_check_conj(casc_request_t* request, const char* name, conj_t conj)
{
    if (conj != BLIS_NO_CONJUGATE && conj != BLIS_CONJUGATE)
        casc_reject(request, BLIS_INVALID_CONJ, name,
                    "is neither BLIS_NO_CONJUGATE nor BLIS_CONJUGATE");
}

void casc_check_side(casc_request_t* request, side_t side)
{
    if (side != BLIS_LEFT && side != BLIS_RIGHT)
        casc_reject(request, BLIS_INVALID_SIDE, "side", "is neither BLIS_LEFT nor BLIS_RIGHT");
}

void casc_check_uplo(casc_request_t* request, const char* name, uplo_t uplo)
{
    if (uplo != BLIS_LOWER && uplo != BLIS_UPPER)
        casc_reject(request, BLIS_INVALID_UPLO, name, "is neither BLIS_LOWER nor BLIS_UPPER");
}

void casc_check_diag(casc_request_t* request, diag_t diag)
{
    if (diag != BLIS_NONUNIT_DIAG && diag != BLIS_UNIT_DIAG)
        casc_reject(request, BLIS_INVALID_DIAG, "diaga",
                    "is neither BLIS_NONUNIT_DIAG nor BLIS_UNIT_DIAG");
}

void casc_check_dim(casc_request_t* request, const char* name, dim_t dim)
{
    if (dim < 0) casc_reject(request, BLIS_NEGATIVE_DIMENSION, name, "is negative");
}

static uint64_t magnitude(inc_t stride)
{
    return stride < 0 ? -(uint64_t)stride : (uint64_t)stride;
}

// Two entries coincide if di*|rs| = dj*|cs| for some di < m and dj < n that are not both zero.
static bool overlaps(uint64_t m, uint64_t n, uint64_t rs, uint64_t cs)
{
    if ((m > 1 && rs == 0) || (n > 1 && cs == 0)) return true;
    if (m == 1 || n == 1 || (m - 1) * rs < cs || (n - 1) * cs < rs) return false;
    const uint64_t common = casc_gcd(rs, cs);
    return cs / common < m && rs / common < n;
}

// Why an m x n array of `size`-byte elements cannot be addressed with these strides, or, if it is
// to be written, why it overlaps itself. Null if it is sound.
static const char* stride_problem(dim_t m, dim_t n, inc_t rs, inc_t cs, size_t size, bool written)
{
    // The limit leaves room for the doubled dimensions of complex views and of syr2k, and for the
    // error bound's 4k.
    const uint64_t limit = (uint64_t)PTRDIFF_MAX >> __builtin_ctzll(size < 16 ? 16 : size);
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

static bool is_checking(const casc_request_t* request)
{
    return request->error == BLIS_SUCCESS && !request->empty;
}

// Returns the buffer with its strides in bytes. The stride of a dimension of 1 may be anything, and
// becomes one that makes the other dimension look contiguous.
static casc_source_t checked_source(casc_request_t* request, casc_matrix_t x, dim_t m, dim_t n,
                                    bool written)
{
    const ptrdiff_t size = casc_type_size(x.type) << x.is_complex;
    const char* problem = stride_problem(m, n, x.rs, x.cs, (size_t)size, written);
    if (!x.at) casc_reject(request, BLIS_NULL_POINTER, x.names[0], "is null");
    if (problem) {
        char strides[32];
        snprintf(strides, sizeof strides, "%s%s%s", x.names[1], x.names[2] ? ", " : "",
                 x.names[2] ? x.names[2] : "");
        casc_reject(request, BLIS_INVALID_DIM_STRIDE_COMBINATION, strides, problem);
        return (casc_source_t){0};
    }
    const ptrdiff_t rs = m > 1 ? x.rs * size : 0, cs = n > 1 ? x.cs * size : 0;
    return (casc_source_t){x.at, m > 1 ? rs : labs(cs) + 1, n > 1 ? cs : labs(rs) + 1};
}

// Without the caller's array, marks are numbered down the columns.
static void place_marks(casc_request_t* request, casc_output_t* c, dim_t m, dim_t n)
{
    const casc_opts_t* opts = &request->opts;
    const char* problem =
        opts->marks ? stride_problem(m, n, opts->rs_marks, opts->cs_marks, 1, true) : NULL;
    if (problem)
        casc_reject(request, BLIS_INVALID_DIM_STRIDE_COMBINATION, "opts->rs_marks, opts->cs_marks",
                    problem);
    c->mark_rs = opts->marks ? opts->rs_marks : 1;
    c->mark_cs = opts->marks ? opts->cs_marks : m;
    request->call.mark_count = (size_t)m * (size_t)n;
}

void casc_begin_product(casc_request_t* request, casc_product_t* product, dim_t m, dim_t n, dim_t k,
                        casc_matrix_t c)
{
    casc_check_dim(request, "m", m);
    casc_check_dim(request, "n", n);
    casc_check_dim(request, "k", k);
    request->empty = m == 0 || n == 0;
    const casc_source_t at =
        is_checking(request) ? checked_source(request, c, m, n, true) : (casc_source_t){0};
    product->m = m;
    product->n = n;
    product->k = k;
    product->b_mirrors_a = false;
    product->update.c = (casc_output_t){.base = (char*)at.base,
                                        .rs = at.line_stride,
                                        .cs = at.depth_stride,
                                        .type = c.type,
                                        .is_complex = c.is_complex,
                                        .uplo = BLIS_DENSE};
    product->update.subset = (casc_set_t){0};
    product->update.complement = false;
    if (is_checking(request)) place_marks(request, &product->update.c, m, n);
}

void casc_check_scalars(casc_request_t* request, casc_product_t* product, const void* alpha,
                        const void* beta, bool are_complex)
{
    casc_update_t* update = &product->update;
    if (is_checking(request) && (!alpha || !beta))
        casc_reject(request, BLIS_NULL_POINTER, alpha ? "beta" : "alpha", "is null");
    if (is_checking(request)) {
        update->alpha = casc_scalar(alpha, update->c.type, are_complex);
        update->beta = casc_scalar(beta, update->c.type, are_complex);
    } else {
        update->alpha = update->beta = (casc_scalar_t){.is_zero = true};
    }
}

casc_operand_t casc_checked_operand(casc_request_t* request, casc_matrix_t x, trans_t trans,
                                    dim_t lines, const casc_product_t* product)
{
    if (bli_does_trans(trans)) bli_swap_incs(&x.rs, &x.cs);
    const bool is_read = is_checking(request) && product->k > 0 && !product->update.alpha.is_zero;
    return (casc_operand_t){.source = is_read ? checked_source(request, x, lines, product->k, false)
                                              : (casc_source_t){0},
                            .type = x.type,
                            .view = x.is_complex ? CASC_STACKED : CASC_REAL,
                            .conj = x.is_complex && bli_does_conj(trans),
                            .structure = BLIS_GENERAL};
}
