// Matrices are filled and changed here field by field, because a CPU that copies a whole struct has
// to wait for the recent stores to its fields.
#include "casc_shortcuts.h"
#include "casc_check.h"

// What all the matrices of a call have.
typedef struct {
    casc_call_t* call;
    const casc_type_t* type;
    casc_dt_t id;
} common_t;

// Returns whether the shortcut is open.
static inline bool begin(common_t* like, const casc_mat_t* x, const casc_extras_t* extras)
{
    const casc_settings_t* settings = casc_settings();
    if (!x || (extras && (extras->opts || extras->report)) || settings->verbosity) return false;
    like->call = (casc_call_t*)&settings->plain_call;
    like->id = x->type;
    like->type = casc_type_of(x->type);
    return like->type && like->type->words > 1;
}

// Sets *to to op(X), or to its transpose if it is `flipped`. Returns false unless the view is
// evidently sound, and its trans has only the `allowed` bits. A view that is allowed none is an
// output.
static inline __attribute__((always_inline)) bool describe_if_sound(casc_matrix_t* to,
                                                                    const common_t* like,
                                                                    const casc_mat_t* x,
                                                                    unsigned allowed, bool flipped)
{
    const casc_type_t* type = like->type;
    if (!x || !x->at || x->type != like->id || x->trans & ~allowed || x->m <= 0 || x->n <= 0 ||
        !casc_is_evidently_sound(x, !allowed))
        return false;
    const bool swap = bli_does_trans(x->trans) != flipped;
    to->call = like->call;
    to->type = type;
    to->at = x->at;
    to->m = swap ? x->n : x->m;
    to->n = swap ? x->m : x->n;
    to->rs = (swap ? x->cs : x->rs) * type->size;
    to->cs = (swap ? x->rs : x->cs) * type->size;
    to->diagonal = 0;
    to->uplo = BLIS_DENSE;
    to->conj = type->is_complex && bli_does_conj(x->trans);
    to->unit_diagonal = to->symmetric = to->hermitian = false;
    return true;
}

enum { OUTPUT = 0, ANY_OP = BLIS_CONJ_TRANSPOSE, ONLY_CONJ = BLIS_CONJUGATE };

static inline bool has_triangle(const casc_mat_t* x)
{
    return x->m == x->n && (x->uplo == BLIS_LOWER || x->uplo == BLIS_UPPER);
}

static inline bool run(const casc_small_t* job)
{
    const casc_fpenv_t env = casc_fpenv_enter();
    const bool done = casc_try_small(job);
    casc_fpenv_leave(env);
    return done;
}

bool casc_short_product(casc_short_t kind, const void* alpha, const casc_mat_t* a,
                        const casc_mat_t* b, const void* beta, const casc_mat_t* c,
                        const casc_extras_t* extras)
{
    const bool symmetric = kind >= CASC_SHORT_SYMV;
    common_t like;
    casc_matrix_t x[3];
    if (!alpha || !beta || !begin(&like, c, extras) ||
        !describe_if_sound(&x[0], &like, a, symmetric ? ONLY_CONJ : ANY_OP, false) ||
        !describe_if_sound(&x[1], &like, b, kind == CASC_SHORT_GEMM ? ANY_OP : ONLY_CONJ, false) ||
        !describe_if_sound(&x[2], &like, c, OUTPUT, false) || x[0].m != c->m || x[0].n != x[1].m ||
        x[1].n != c->n || (kind != CASC_SHORT_GEMM && c->n != 1) || (symmetric && !has_triangle(a)))
        return false;
    if (symmetric) x->uplo = a->uplo;
    x->symmetric = symmetric;
    x->hermitian = kind == CASC_SHORT_HEMV && x->type->is_complex;
    // Telling 0 and 1 takes arithmetic, which the caller's modes must not bear on.
    const casc_fpenv_t env = casc_fpenv_enter();
    double copies[2][2 * CASC_MAX_LIMBS];
    const casc_scalar_t times = casc_read_scalar(copies[0], alpha, x->type),
                        keep = casc_read_scalar(copies[1], beta, x->type);
    const bool done = casc_try_small(&(casc_small_t){CASC_SMALL_PRODUCT, .a = &x[0], .b = &x[1],
                                                     .c = &x[2], .alpha = &times, .beta = &keep});
    casc_fpenv_leave(env);
    return done;
}

bool casc_short_trsv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x,
                     const casc_extras_t* extras)
{
    common_t like;
    casc_matrix_t triangle, column;
    if (!alpha || !begin(&like, x, extras) ||
        !describe_if_sound(&triangle, &like, a, ANY_OP, false) ||
        !describe_if_sound(&column, &like, x, OUTPUT, false) || !has_triangle(a) || x->m != a->m ||
        x->n != 1 || (a->diag != BLIS_UNIT_DIAG && a->diag != BLIS_NONUNIT_DIAG) ||
        memcmp(alpha, column.type->one, (size_t)column.type->size) != 0)
        return false;
    triangle.uplo = bli_does_trans(a->trans) ? casc_other_triangle(a->uplo) : a->uplo;
    triangle.unit_diagonal = a->diag == BLIS_UNIT_DIAG;
    return run(&(casc_small_t){CASC_SMALL_TRIANGLE, .a = &triangle, .b = &column});
}

bool casc_short_solver(casc_small_op_t op, const casc_mat_t* a, const casc_mat_t* b, dim_t* pivots,
                       dim_t* info, const casc_extras_t* extras)
{
    const bool cholesky = op == CASC_SMALL_POTRF || op == CASC_SMALL_POTRS,
               solves = op != CASC_SMALL_POTRF && op != CASC_SMALL_GETRF;
    common_t like;
    casc_matrix_t x[2];
    if (!begin(&like, a, extras)) return false;
    // The kernels take the lower triangle.
    const bool upper = cholesky && (a->uplo == BLIS_UPPER) != bli_does_trans(a->trans);
    if (!describe_if_sound(&x[0], &like, a, solves ? ANY_OP : OUTPUT, upper) ||
        (cholesky && !has_triangle(a)) ||
        (solves &&
         (!describe_if_sound(&x[1], &like, b, OUTPUT, false) || a->m != a->n || b->m != a->m)) ||
        (!pivots && (op == CASC_SMALL_GETRF || op == CASC_SMALL_GETRS)))
        return false;
    for (dim_t i = 0; op == CASC_SMALL_GETRS && i < a->m; i++)
        if (pivots[i] < 0 || pivots[i] >= a->m) return false;
    if (cholesky) x->uplo = BLIS_LOWER;
    x->conj ^= upper && solves && x->type->is_complex;
    x->hermitian = op == CASC_SMALL_POTRF && x->type->is_complex;
    if (!run(&(casc_small_t){op, op == CASC_SMALL_GETRS && bli_does_trans(a->trans), .a = &x[0],
                             .b = solves ? &x[1] : NULL, .pivots = pivots}))
        return false;
    if (info) *info = 0;
    return true;
}
