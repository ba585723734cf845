// After this, casc_blas_list.h and casc_lapack_list.h define their routines, given CASC_ONE. It
// needs only the library's public calls, so a client can give those routines other names.
#ifndef CASC_F77_H
#define CASC_F77_H

#include "casc_blas_rules.h"
#include "casc_bodies.h"

// libblis-noblas has no xerbla, and leaves the name to the program or its BLAS.
extern int casc_xerbla(const char* name, const f77_int* position, size_t length) __asm__("xerbla_")
    __attribute__((weak));

// Reports an argument of a function such as qgemm_, which is QGEMM to xerbla.
static inline void report(const char* function, int position)
{
    // An xerbla in Fortran 77 reads six characters, whatever the length.
    char name[16] = "      ";
    int length = 0;
    for (; function[length] != '_'; length++)
        name[length] =
            (char)(function[length] >= 'a' ? function[length] - 'a' + 'A' : function[length]);
    f77_int bad = position;
    if (casc_xerbla)
        casc_xerbla(name, &bad, (size_t)casc_max(length, 6));
    else
        fprintf(stderr, "libblis: %.*s: argument %d has an illegal value\n", length, name,
                position);
}

static inline void reported(const char* function, int outcome)
{
    if (outcome > 0) report(function, outcome);
}

static inline f77_int info_of(const char* function, casc_info_t outcome)
{
    if (outcome.illegal) report(function, (int)-outcome.info);
    return (f77_int)outcome.info;
}

// These two return their results.
static inline void* dot(const casc_blas_t* as, conj_t conjx, dim_t n, const void* x, inc_t incx,
                        const void* y, inc_t incy, void* rho)
{
    casc_blas_dot(as, bli_casc_dotv, conjx, n, x, incx, y, incy, rho);
    return rho;
}

static inline void* nrm2(const casc_blas_t* as, dim_t n, const void* x, inc_t incx, void* norm)
{
    casc_blas_norm(as, bli_casc_normfv, n, x, incx, norm);
    return norm;
}

// A complex vector times a real number. Each part is a real vector of its own.
static inline err_t scale_parts(conj_t conj, const void* alpha, const casc_mat_t* x,
                                const casc_extras_t* extras)
{
    const casc_dt_t real = x->type == BLIS_CASC_W ? BLIS_CASC_Q : BLIS_CASC_DD;
    const bool adjacent = x->rs == 1;
    err_t error = BLIS_SUCCESS;
    ddouble_t copy; // either real type has this size
    for (int part = 0; part <= !adjacent && error == BLIS_SUCCESS; part++) {
        const casc_mat_t parts = bli_casc_vector(real, x->m << adjacent, (ddouble_t*)x->at + part,
                                                 adjacent ? 1 : 2 * x->rs);
        error = bli_casc_scalv(conj, part ? (void*)&copy : memcpy(&copy, alpha, sizeof copy),
                               &parts, extras);
    }
    return error;
}

// One of a Fortran caller's two kinds of function, and the size of a real number.
typedef struct {
    casc_real_select_t* of_real;
    casc_complex_select_t* of_complex;
    size_t size;
} select_t;

static inline bool is_selected(void* context, const void* w)
{
    const select_t* select = context;
    return select->of_real ? select->of_real(w, (const char*)w + select->size)
                           : select->of_complex(w);
}

// A routine of the BLAS counts under the name of the typed call.
#define CASC_AS(call)                                                                              \
    (&(casc_blas_t){                                                                               \
        CASC_DT, CASC_REAL_DT, sizeof(CASC_T), {.name = "bli_" CASC_PREFIX #call}, NULL})
#define CASC_BLAS(rule, call, ...)                                                                 \
    reported(__func__, casc_blas_##rule(CASC_AS(call), bli_casc_##call, __VA_ARGS__))
#define CASC_RESULT(type, function, ...)                                                           \
    (*(type*)function(__VA_ARGS__, (void*)&(union {                                                \
                          type x;                                                                  \
                          char bytes[sizeof(type)];                                                \
                      }){.bytes = {0}}))

#define CASC_LAPACK(rule, name, ...)                                                               \
    (*info = info_of(__func__, bli_casc_lapack_##rule(                                             \
                                   (casc_lapack_t){CASC_DT, sizeof(f77_int), CASC_CAPITALS name},  \
                                   __VA_ARGS__)))
#define CASC_COLUMNS(a) ((casc_array_t){a, *ld##a})
#define CASC_WORK(work) ((casc_work_t){work, *l##work})
#define CASC_SELECT(kind)                                                                          \
    ((casc_ordering_t){select ? is_selected : NULL,                                                \
                       &(select_t){.of_##kind = select, .size = sizeof(CASC_R)}})

// A program may define some of these routines itself, as PETSc's f2cblaslapack does, and take the
// rest from libblis.a, where all are in one object.
#undef BLIS_EXPORT_ADDON
#define BLIS_EXPORT_ADDON __attribute__((weak))

#endif
