#include "boundary.h"
#include "mpfr_arithmetic.h"
#include "mpfr_flat.h"

static bool overlaps_itself(const casc_mat_t* x)
{
    inc_t divisor = labs(x->rs);
    for (inc_t rest = labs(x->cs); rest;) {
        const inc_t next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    return divisor == 0 ? x->m > 1 || x->n > 1
                        : labs(x->cs) / divisor < x->m && labs(x->rs) / divisor < x->n;
}

// Whether it has elements, which libblis will take.
static bool is_copied(const blis_mpfr_argument_t* argument)
{
    const casc_mat_t* x = &argument->given;
    return x->at && x->m > 0 && x->n > 0 &&
           (x->uplo == BLIS_DENSE || x->uplo == BLIS_LOWER || x->uplo == BLIS_UPPER) &&
           fabs((double)x->rs) * (double)(x->m - 1) + fabs((double)x->cs) * (double)(x->n - 1) <
               0x1p56 &&
           !(argument->use & BLIS_MPFR_WRITTEN && overlaps_itself(x));
}

// Visits each real number of the arguments that have all of `use`, with its place in the copy.
typedef void visit_fn(blis_mpfr_boundary_t* boundary, mpfr_ptr number, void* copy);

static void visit_all(blis_mpfr_boundary_t* boundary, int use, visit_fn* visit)
{
    const size_t size = bli_casc_float_size(boundary->bits);
    for (const blis_mpfr_argument_t* a = boundary->arguments;
         a < boundary->arguments + boundary->count; a++) {
        const casc_mat_t* x = &a->given;
        const dim_t parts = 1 + a->is_complex, unit = x->diag == BLIS_UNIT_DIAG;
        for (dim_t j = 0; (a->use & use) == use && is_copied(a) && j < x->n; j++) {
            const dim_t end = x->uplo == BLIS_UPPER ? j + 1 - unit : x->m;
            for (dim_t e = parts * (x->uplo == BLIS_LOWER ? j + unit : 0); e < parts * end; e++)
                visit(boundary,
                      (mpfr_ptr)x->at + parts * (e / parts * x->rs + j * x->cs) + e % parts,
                      boundary->copies ? (char*)a->flat.at + (size_t)(e + parts * j * x->m) * size
                                       : NULL);
        }
    }
}

static void note_precision(blis_mpfr_boundary_t* boundary, mpfr_ptr number, void* copy)
{
    (void)copy;
    boundary->bits = bli_max(boundary->bits, mpfr_get_prec(number));
}

static void copy_in(blis_mpfr_boundary_t* boundary, mpfr_ptr number, void* copy)
{
    mpfr_t view;
    mpfr_set(blis_mpfr_blank(view, copy, boundary->bits), number, MPFR_RNDN);
    blis_mpfr_settle(view);
}

static void copy_out(blis_mpfr_boundary_t* boundary, mpfr_ptr number, void* copy)
{
    mpfr_t view;
    mpfr_set(number, blis_mpfr_view(view, copy, boundary->bits), MPFR_RNDN);
}

static void keep_in_range(blis_mpfr_boundary_t* boundary, mpfr_ptr number, void* copy)
{
    (void)boundary;
    (void)copy;
    if (mpfr_regular_p(number)) mpfr_check_range(number, 0, MPFR_RNDN);
}

// Returns the bytes of all the copies. With `copies` null it only measures them.
static double lay_out(const blis_mpfr_boundary_t* boundary)
{
    double bytes = 0;
    for (blis_mpfr_argument_t* a = boundary->arguments; a < boundary->arguments + boundary->count;
         a++) {
        a->flat = a->given;
        a->flat.type = bli_mpfr_float_type(boundary->bits, a->is_complex);
        if (!is_copied(a)) continue;
        a->flat.at = boundary->copies ? boundary->copies + (size_t)bytes : NULL;
        a->flat.rs = 1;
        a->flat.cs = a->flat.m;
        bytes += (double)a->flat.m * (double)a->flat.n *
                 (double)(bli_casc_float_size(boundary->bits) << a->is_complex);
    }
    return bytes;
}

static bool refuse(blis_mpfr_boundary_t* boundary, err_t error, const char* cause)
{
    fprintf(stderr, "libblis: %s: %s\n", boundary->extras.name, cause);
    boundary->error = error;
    return false;
}

bool blis_mpfr_enter(blis_mpfr_boundary_t* boundary, blis_mpfr_argument_t* arguments, int count,
                     casc_extras_t extras)
{
    *boundary = (blis_mpfr_boundary_t){arguments, count,       extras, BLIS_CASC_FLOAT_MIN_BITS,
                                       NULL,      BLIS_SUCCESS};
    visit_all(boundary, BLIS_MPFR_WRITTEN, note_precision);
    if (boundary->bits > BLIS_CASC_FLOAT_MAX_BITS)
        return refuse(boundary, BLIS_FAILURE, "an output has more than 65536 bits");
    const double bytes = lay_out(boundary);
    boundary->copies = bytes < 0x1p52 ? calloc((size_t)bytes + 1, 1) : NULL;
    if (!boundary->copies)
        return refuse(boundary, BLIS_MALLOC_RETURNED_NULL, "the workspace cannot be allocated");
    lay_out(boundary);
    casc_saved_t saved;
    blis_mpfr_widen(&saved);
    visit_all(boundary, BLIS_MPFR_READ, copy_in);
    blis_mpfr_restore(&saved);
    return true;
}

// The copy of an output is exact, so writing back one that has not changed does no harm.
err_t blis_mpfr_leave(blis_mpfr_boundary_t* boundary, err_t error)
{
    if (!boundary->copies) return boundary->error;
    const int use = BLIS_MPFR_WRITTEN | (error == BLIS_SUCCESS ? 0 : BLIS_MPFR_READ);
    casc_saved_t saved;
    blis_mpfr_widen(&saved);
    visit_all(boundary, use, copy_out);
    blis_mpfr_restore(&saved);
    visit_all(boundary, use, keep_in_range);
    if (error == BLIS_SUCCESS) mpfr_set_inexflag();
    free(boundary->copies);
    return error;
}

err_t blis_mpfr_gesv(blis_mpfr_boundary_t* boundary, mpfr_ptr rcond, dim_t* info)
{
    casc_extras_t extras = boundary->extras;
    casc_opts_t opts = bli_casc_opts();
    double fraction = NAN;
    int64_t exp = 0;
    // Options that are not this release's are libblis's to judge.
    if (rcond && (!extras.opts || extras.opts->size == sizeof opts)) {
        if (extras.opts) opts = *extras.opts;
        opts.rcond_exponent = &exp;
        extras.opts = &opts;
    }
    const err_t error = bli_casc_gesv(&boundary->arguments[0].flat, &boundary->arguments[1].flat,
                                      rcond ? &fraction : NULL, info, &extras);
    if (!isnan(fraction)) {
        mpfr_set_d(rcond, fraction, MPFR_RNDN);
        mpfr_mul_2si(rcond, rcond, exp, MPFR_RNDN);
    }
    return error;
}
