// The BLAS's conventions, for Fortran's routines and for C++ clients alike. They are inline,
// because they are much of the cost of a short vector.
//
// Each function takes a routine's arguments, with integers by value, and makes views of them for an
// `entry`: a call on views, or a client's own function of that form. It returns 0, or the position
// of the first bad argument, or CASC_REFUSED if the entry has failed. The numbers are those
// positions.
#ifndef CASC_BLAS_RULES_H
#define CASC_BLAS_RULES_H

#include "casc_arguments.h"

enum { CASC_REFUSED = -1 };

// The routine that is called.
typedef struct {
    casc_dt_t type, real_type;
    ptrdiff_t size; // of an element
    casc_extras_t extras;
    // casc_blas_equals for scalars that are of no fixed type; or null.
    bool (*equals)(const void* x, int count, int value);
} casc_blas_t;

typedef __typeof__(bli_casc_gemm) casc_product_entry;
typedef __typeof__(bli_casc_ger) casc_update_entry;

static inline int casc_outcome(err_t error)
{
    return error == BLIS_SUCCESS ? 0 : CASC_REFUSED;
}

// The BLAS passes a vector's lowest address, which is that of its last element if inc is negative.
// A length below 1 is an empty vector.
static inline casc_mat_t casc_blas_vector(const casc_blas_t* as, dim_t n, const void* x, inc_t inc)
{
    return bli_casc_vector(as->type, n > 0 ? n : 0,
                           n > 0 && inc < 0 ? (const char*)x + (1 - n) * inc * as->size : x, inc);
}

// In level 2, an increment of zero is an error.
static inline casc_mat_t casc_read_vector(int* bad, int position, const casc_blas_t* as, dim_t n,
                                          const void* x, inc_t inc)
{
    casc_require(bad, position, inc != 0);
    return casc_blas_vector(as, n, x, inc);
}

// Three options in a row, from `position` on, for a triangle that is yet to be placed.
static inline casc_mat_t casc_read_triangle(int* bad, int position, const char* uplo,
                                            const char* trans, const char* diag)
{
    casc_mat_t form = bli_casc_vector(BLIS_CASC_D, 0, NULL, 0);
    form.uplo = casc_read_uplo(bad, position, uplo);
    form.trans = casc_read_trans(bad, position + 1, trans, "NTC");
    if (casc_read_letter(bad, position + 2, diag, "UN") == 'U') form.diag = BLIS_UNIT_DIAG;
    return form;
}

static inline casc_mat_t casc_in_form(casc_mat_t a, casc_mat_t form)
{
    a.trans = form.trans;
    a.diag = form.diag;
    return a;
}

// Whether `count` real numbers are a 1 or a 0, and then zeros.
static inline bool casc_blas_equals(const casc_blas_t* as, const void* x, int count, int value)
{
    if (as->equals) return as->equals(x, count, value);
    const bool is_quad = as->real_type == BLIS_CASC_Q;
    const uint64_t one = (uint64_t)value * (is_quad ? 0x3fff : 0x3ff0) << 48;
    for (ptrdiff_t w = 0; x && w < count * as->size / 16; w++) {
        uint64_t word;
        memcpy(&word, (const char*)x + 8 * w, sizeof word);
        if (w == is_quad && value ? word != one : word << (!is_quad || w % 2) != 0) return false;
    }
    return x != NULL;
}

// A Hermitian update that adds nothing leaves even the imaginary parts of the diagonal alone. Its
// alpha has so many real numbers, and a null beta is 1.
static inline bool casc_adds_nothing(const casc_blas_t* as, dim_t k, const void* alpha, int count,
                                     const void* beta)
{
    return (k == 0 || casc_blas_equals(as, alpha, count, 0)) &&
           (!beta || casc_blas_equals(as, beta, 1, 1));
}

// ---- Level 3 ----

static inline int casc_blas_gemm(const casc_blas_t* as, casc_product_entry* entry,
                                 const char* transa, const char* transb, dim_t m, dim_t n, dim_t k,
                                 const void* alpha, const void* a, dim_t lda, const void* b,
                                 dim_t ldb, const void* beta, void* c, dim_t ldc)
{
    int bad = 0;
    const trans_t opa = casc_read_trans(&bad, 1, transa, "NTC"),
                  opb = casc_read_trans(&bad, 2, transb, "NTC");
    casc_require_sizes(&bad, 3, m, n, k);
    const casc_mat_t va = casc_read_matrix(&bad, 8, as->type, opa, m, k, a, lda),
                     vb = casc_read_matrix(&bad, 10, as->type, opb, k, n, b, ldb),
                     vc = casc_read_all(&bad, 13, as->type, m, n, c, ldc);
    return bad ? bad : casc_outcome(entry(alpha, &va, &vb, beta, &vc, &as->extras));
}

static inline int casc_blas_gemmt(const casc_blas_t* as, casc_product_entry* entry,
                                  const char* uplo, const char* transa, const char* transb, dim_t n,
                                  dim_t k, const void* alpha, const void* a, dim_t lda,
                                  const void* b, dim_t ldb, const void* beta, void* c, dim_t ldc)
{
    int bad = 0;
    const uplo_t half = casc_read_uplo(&bad, 1, uplo);
    const trans_t opa = casc_read_trans(&bad, 2, transa, "NTC"),
                  opb = casc_read_trans(&bad, 3, transb, "NTC");
    casc_require_sizes(&bad, 4, n, k, 0);
    const casc_mat_t va = casc_read_matrix(&bad, 8, as->type, opa, n, k, a, lda),
                     vb = casc_read_matrix(&bad, 10, as->type, opb, k, n, b, ldb),
                     vc = casc_read_half(&bad, 13, as->type, half, n, c, ldc);
    return bad ? bad : casc_outcome(entry(alpha, &va, &vb, beta, &vc, &as->extras));
}

// And hemm.
static inline int casc_blas_symm(const casc_blas_t* as, __typeof__(bli_casc_symm)* entry,
                                 const char* side, const char* uplo, dim_t m, dim_t n,
                                 const void* alpha, const void* a, dim_t lda, const void* b,
                                 dim_t ldb, const void* beta, void* c, dim_t ldc)
{
    int bad = 0;
    const side_t from = casc_read_side(&bad, 1, side);
    const uplo_t half = casc_read_uplo(&bad, 2, uplo);
    casc_require_sizes(&bad, 3, m, n, 0);
    const casc_mat_t va =
                         casc_read_half(&bad, 7, as->type, half, from == BLIS_LEFT ? m : n, a, lda),
                     vb = casc_read_all(&bad, 9, as->type, m, n, b, ldb),
                     vc = casc_read_all(&bad, 12, as->type, m, n, c, ldc);
    return bad ? bad : casc_outcome(entry(from, alpha, &va, &vb, beta, &vc, &as->extras));
}

// A complex update allows only the transpose of its own kind.
static inline const char* casc_transposes_of(const casc_blas_t* as, bool hermitian)
{
    return as->type == as->real_type ? "NTC" : hermitian ? "NC" : "NT";
}

// And herk.
static inline int casc_blas_syrk(const casc_blas_t* as, __typeof__(bli_casc_syrk)* entry,
                                 bool hermitian, const char* uplo, const char* trans, dim_t n,
                                 dim_t k, const void* alpha, const void* a, dim_t lda,
                                 const void* beta, void* c, dim_t ldc)
{
    int bad = 0;
    const uplo_t half = casc_read_uplo(&bad, 1, uplo);
    const trans_t op = casc_read_trans(&bad, 2, trans, casc_transposes_of(as, hermitian));
    casc_require_sizes(&bad, 3, n, k, 0);
    const casc_mat_t va = casc_read_matrix(&bad, 7, as->type, op, n, k, a, lda),
                     vc = casc_read_half(&bad, 10, as->type, half, n, c, ldc);
    if (bad || (hermitian && beta && casc_adds_nothing(as, k, alpha, 1, beta))) return bad;
    return casc_outcome(entry(alpha, &va, beta, &vc, &as->extras));
}

// And her2k.
static inline int casc_blas_syr2k(const casc_blas_t* as, casc_product_entry* entry, bool hermitian,
                                  const char* uplo, const char* trans, dim_t n, dim_t k,
                                  const void* alpha, const void* a, dim_t lda, const void* b,
                                  dim_t ldb, const void* beta, void* c, dim_t ldc)
{
    int bad = 0;
    const uplo_t half = casc_read_uplo(&bad, 1, uplo);
    const trans_t op = casc_read_trans(&bad, 2, trans, casc_transposes_of(as, hermitian));
    casc_require_sizes(&bad, 3, n, k, 0);
    const casc_mat_t va = casc_read_matrix(&bad, 7, as->type, op, n, k, a, lda),
                     vb = casc_read_matrix(&bad, 9, as->type, op, n, k, b, ldb),
                     vc = casc_read_half(&bad, 12, as->type, half, n, c, ldc);
    if (bad || (hermitian && beta && casc_adds_nothing(as, k, alpha, 2, beta))) return bad;
    return casc_outcome(entry(alpha, &va, &vb, beta, &vc, &as->extras));
}

// And trsm.
static inline int casc_blas_trmm(const casc_blas_t* as, __typeof__(bli_casc_trmm)* entry,
                                 const char* side, const char* uplo, const char* trans,
                                 const char* diag, dim_t m, dim_t n, const void* alpha,
                                 const void* a, dim_t lda, void* b, dim_t ldb)
{
    int bad = 0;
    const side_t from = casc_read_side(&bad, 1, side);
    const casc_mat_t form = casc_read_triangle(&bad, 2, uplo, trans, diag);
    casc_require_sizes(&bad, 5, m, n, 0);
    const casc_mat_t va = casc_in_form(casc_read_half(&bad, 9, as->type, form.uplo,
                                                      from == BLIS_LEFT ? m : n, a, lda),
                                       form),
                     vb = casc_read_all(&bad, 11, as->type, m, n, b, ldb);
    return bad ? bad : casc_outcome(entry(from, alpha, &va, &vb, &as->extras));
}

// ---- Level 2 ----

// Unlike gemm, it does not apply beta where the sums are empty.
static inline int casc_blas_gemv(const casc_blas_t* as, casc_product_entry* entry,
                                 const char* trans, dim_t m, dim_t n, const void* alpha,
                                 const void* a, dim_t lda, const void* x, inc_t incx,
                                 const void* beta, void* y, inc_t incy)
{
    int bad = 0;
    const trans_t op = casc_read_trans(&bad, 1, trans, "NTC");
    casc_require_sizes(&bad, 2, m, n, 0);
    const dim_t rows = op == BLIS_NO_TRANSPOSE ? m : n, k = op == BLIS_NO_TRANSPOSE ? n : m;
    const casc_mat_t va = casc_read_matrix(&bad, 6, as->type, op, rows, k, a, lda),
                     vx = casc_read_vector(&bad, 8, as, k, x, incx),
                     vy = casc_read_vector(&bad, 11, as, rows, y, incy);
    return bad || m == 0 || n == 0 ? bad
                                   : casc_outcome(entry(alpha, &va, &vx, beta, &vy, &as->extras));
}

// And geru and gerc.
static inline int casc_blas_ger(const casc_blas_t* as, casc_update_entry* entry, conj_t conjy,
                                dim_t m, dim_t n, const void* alpha, const void* x, inc_t incx,
                                const void* y, inc_t incy, void* a, dim_t lda)
{
    int bad = 0;
    casc_require_sizes(&bad, 1, m, n, 0);
    casc_mat_t vx = casc_read_vector(&bad, 5, as, m, x, incx),
               vy = casc_read_vector(&bad, 7, as, n, y, incy),
               va = casc_read_all(&bad, 9, as->type, m, n, a, lda);
    vy.trans = (trans_t)conjy;
    return bad ? bad : casc_outcome(entry(alpha, &vx, &vy, &va, &as->extras));
}

// And hemv.
static inline int casc_blas_symv(const casc_blas_t* as, casc_product_entry* entry, const char* uplo,
                                 dim_t n, const void* alpha, const void* a, dim_t lda,
                                 const void* x, inc_t incx, const void* beta, void* y, inc_t incy)
{
    int bad = 0;
    const uplo_t half = casc_read_uplo(&bad, 1, uplo);
    casc_require(&bad, 2, n >= 0);
    const casc_mat_t va = casc_read_half(&bad, 5, as->type, half, n, a, lda),
                     vx = casc_read_vector(&bad, 7, as, n, x, incx),
                     vy = casc_read_vector(&bad, 10, as, n, y, incy);
    return bad ? bad : casc_outcome(entry(alpha, &va, &vx, beta, &vy, &as->extras));
}

// And her.
static inline int casc_blas_syr(const casc_blas_t* as, __typeof__(bli_casc_syr)* entry,
                                bool hermitian, const char* uplo, dim_t n, const void* alpha,
                                const void* x, inc_t incx, void* a, dim_t lda)
{
    int bad = 0;
    const uplo_t half = casc_read_uplo(&bad, 1, uplo);
    casc_require(&bad, 2, n >= 0);
    const casc_mat_t vx = casc_read_vector(&bad, 5, as, n, x, incx),
                     va = casc_read_half(&bad, 7, as->type, half, n, a, lda);
    if (bad || (hermitian && casc_adds_nothing(as, 1, alpha, 1, NULL))) return bad;
    return casc_outcome(entry(alpha, &vx, &va, &as->extras));
}

// And her2.
static inline int casc_blas_syr2(const casc_blas_t* as, casc_update_entry* entry, bool hermitian,
                                 const char* uplo, dim_t n, const void* alpha, const void* x,
                                 inc_t incx, const void* y, inc_t incy, void* a, dim_t lda)
{
    int bad = 0;
    const uplo_t half = casc_read_uplo(&bad, 1, uplo);
    casc_require(&bad, 2, n >= 0);
    const casc_mat_t vx = casc_read_vector(&bad, 5, as, n, x, incx),
                     vy = casc_read_vector(&bad, 7, as, n, y, incy),
                     va = casc_read_half(&bad, 9, as->type, half, n, a, lda);
    if (bad || (hermitian && casc_adds_nothing(as, 1, alpha, 2, NULL))) return bad;
    return casc_outcome(entry(alpha, &vx, &vy, &va, &as->extras));
}

// And trsv. They have no alpha, and the entry gets `one` for it.
static inline int casc_blas_trmv(const casc_blas_t* as, __typeof__(bli_casc_trmv)* entry,
                                 const void* one, const char* uplo, const char* trans,
                                 const char* diag, dim_t n, const void* a, dim_t lda, void* x,
                                 inc_t incx)
{
    int bad = 0;
    const casc_mat_t form = casc_read_triangle(&bad, 1, uplo, trans, diag);
    casc_require(&bad, 4, n >= 0);
    const casc_mat_t va = casc_in_form(casc_read_half(&bad, 6, as->type, form.uplo, n, a, lda),
                                       form),
                     vx = casc_read_vector(&bad, 8, as, n, x, incx);
    return bad ? bad : casc_outcome(entry(one, &va, &vx, &as->extras));
}

// ---- Level 1, where no argument is an error ----

// In scal, asum and amax, an increment below 1 makes an empty vector too.
static inline casc_mat_t casc_blas_forwards(const casc_blas_t* as, dim_t n, const void* x,
                                            inc_t inc)
{
    return casc_blas_vector(as, inc > 0 ? n : 0, x, inc);
}

static inline char* casc_blas_element(const casc_blas_t* as, const casc_mat_t* x, dim_t i)
{
    return (char*)x->at + i * x->rs * as->size;
}

// And dotu and dotc. An empty sum leaves *rho as it is, which is to be zero.
static inline int casc_blas_dot(const casc_blas_t* as, __typeof__(bli_casc_dotv)* entry,
                                conj_t conjx, dim_t n, const void* x, inc_t incx, const void* y,
                                inc_t incy, void* rho)
{
    casc_mat_t vx = casc_blas_vector(as, n, x, incx), vy = casc_blas_vector(as, n, y, incy);
    vx.trans = (trans_t)conjx;
    return n > 0 ? casc_outcome(entry(&vx, &vy, rho, &as->extras)) : 0;
}

// With no increment, y is one number that takes each term in turn. The entry would refuse that as
// an output that overlaps itself.
static inline int casc_blas_axpy(const casc_blas_t* as, __typeof__(bli_casc_axpyv)* entry, dim_t n,
                                 const void* alpha, const void* x, inc_t incx, void* y, inc_t incy)
{
    casc_mat_t vx = casc_blas_vector(as, n, x, incx), vy = casc_blas_vector(as, n, y, incy);
    if (incy == 0) vx.m = vy.m = 1;
    for (dim_t i = 0; i < n; i += vx.m, vx.at = i < n ? casc_blas_element(as, &vx, 1) : NULL)
        if (entry(alpha, &vx, &vy, &as->extras) != BLIS_SUCCESS) return CASC_REFUSED;
    return 0;
}

static inline int casc_blas_scal(const casc_blas_t* as, __typeof__(bli_casc_scalv)* entry, dim_t n,
                                 const void* alpha, void* x, inc_t incx)
{
    const casc_mat_t vx = casc_blas_forwards(as, n, x, incx);
    return vx.m > 0 ? casc_outcome(entry(BLIS_NO_CONJUGATE, alpha, &vx, &as->extras)) : 0;
}

// nrm2, and the like. An empty vector leaves *norm as it is, which is to be zero.
static inline int casc_blas_norm(const casc_blas_t* as, __typeof__(bli_casc_normfv)* entry, dim_t n,
                                 const void* x, inc_t incx, void* norm)
{
    const casc_mat_t vx = casc_blas_vector(as, n, x, incx);
    return n > 0 ? casc_outcome(entry(&vx, norm, &as->extras)) : 0;
}

// And swap, if it `exchanges`.
static inline void casc_blas_copy(const casc_blas_t* as, bool exchanges, dim_t n, const void* x,
                                  inc_t incx, void* y, inc_t incy)
{
    const casc_mat_t vx = casc_blas_vector(as, n, x, incx), vy = casc_blas_vector(as, n, y, incy);
    for (dim_t i = 0; i < n; i++) {
        char *from = casc_blas_element(as, &vx, i), *to = casc_blas_element(as, &vy, i);
        for (ptrdiff_t byte = 0; byte < as->size; byte += 8) {
            uint64_t words[2];
            memcpy(&words[0], from + byte, 8);
            if (exchanges) memcpy(&words[1], to + byte, 8);
            if (exchanges) memcpy(from + byte, &words[1], 8);
            memcpy(to + byte, &words[0], 8);
        }
    }
}

#endif
