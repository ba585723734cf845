// The int8 engine's second phase: one block's product, for each modulus.
#include "casc_int8.h"
#include "casc_parallel.h"

// Moduli are independent. When there are too few to keep the workers busy, each is also cut into
// strips of rows.
static dim_t strip_count(const casc_int8_t* job)
{
    const dim_t wanted = casc_ceil_div(4 * (dim_t)job->blocking.workers, job->blocking.moduli);
    return casc_min(wanted, job->size.rows >> job->blocking.levels);
}

typedef struct {
    const casc_int8_t* job;
    casc_ring_t ring;
    casc_residue_product_t product; // its matrices are set for each use
    size_t own;                     // the offset of this worker's temporaries
    casc_runs_t a[2], b[2];
} strip_t;

static casc_runs_t own(const strip_t* s, casc_runs_t first)
{
    return (casc_runs_t){first.at + s->own, first.stride};
}

static void multiply(const strip_t* s, casc_runs_t c, casc_runs_t a, casc_runs_t b)
{
    casc_residue_product_t product = s->product;
    product.c = c;
    product.a = a;
    product.b = b;
    casc_ring_multiply(&s->ring, product);
}

// (a + ib)(c + id) = (ac - bd) + i((a + b)(c + d) - ac - bd).
static void multiply_complex(const strip_t* s, const casc_runs_t c[2])
{
    const casc_blocking_t* b = &s->job->blocking;
    const casc_tiles_t size = s->product.size;
    const casc_runs_t a_sum = own(s, b->a_sum), b_sum = own(s, b->b_sum), cross = own(s, b->cross);
    const int sign = s->job->b_imag_sign;
    casc_ring_add(&s->ring, CASC_MATRIX_A, size, a_sum, s->a[0], +1, s->a[1]);
    casc_ring_add(&s->ring, CASC_MATRIX_B, size, b_sum, s->b[0], sign, s->b[1]);
    multiply(s, c[1], a_sum, b_sum);
    multiply(s, c[0], s->a[0], s->b[0]);
    multiply(s, cross, s->a[1], s->b[1]);
    casc_ring_add(&s->ring, CASC_MATRIX_C, size, c[1], c[1], -1, c[0]);
    casc_ring_add(&s->ring, CASC_MATRIX_C, size, c[1], c[1], -sign, cross);
    casc_ring_add(&s->ring, CASC_MATRIX_C, size, c[0], c[0], -sign, cross);
}

static void multiply_task(void* context, dim_t task, int worker)
{
    const casc_int8_t* job = context;
    const casc_blocking_t* b = &job->blocking;
    double since = casc_clock(job->call);
    const dim_t strips = strip_count(job), modulus = task / strips,
                units = job->size.rows >> b->levels;
    const dim_t first = units * (task % strips) / strips << b->levels,
                end = units * (task % strips + 1) / strips << b->levels;
    strip_t s = {.job = job,
                 .ring = {b->kernels, &job->of_c[modulus], &job->product->update.c},
                 .own = (size_t)worker * b->worker_bytes};
    s.product = (casc_residue_product_t){.size = {end - first, job->size.columns, job->size.groups},
                                         .i = job->i + first * b->format->mr,
                                         .j = job->j,
                                         .levels = b->levels,
                                         .scratch = b->strassen + s.own};

    const bool adds_later = job->p > 0 && casc_int8_needs_partials(b);
    s.product.accumulate = job->p > 0 && !adds_later;
    // Workers tend to take the moduli in turn.
    if (strips == 1 && b->parts == 1 && modulus + b->workers < job->blocking.moduli) {
        s.product.next_a = b->workers * b->a.plane;
        s.product.next_b = b->workers * b->b.plane;
    }

    casc_runs_t c[2], to[2];
    for (int part = 0; part < 2; part++) {
        const int stored = part < b->parts ? part : 0;
        s.a[part] = casc_residues_of(&b->a, modulus, stored);
        s.a[part].at += first * s.a[part].stride;
        s.b[part] = casc_residues_of(&b->b, modulus, stored);
        c[part] = casc_residues_of(&b->c, modulus, stored);
        c[part].at += casc_run_bytes(b->format, CASC_MATRIX_C, (casc_tiles_t){.rows = first});
        to[part] = adds_later ? own(&s, b->partial[part]) : c[part];
    }
    if (b->kernels->begin) b->kernels->begin();
    if (b->parts == 2)
        multiply_complex(&s, to);
    else
        multiply(&s, to[0], s.a[0], s.b[0]);
    if (b->kernels->end) b->kernels->end();
    for (int part = 0; adds_later && part < (b->parts == 2 ? 2 : 1); part++)
        casc_ring_add(&s.ring, CASC_MATRIX_C, s.product.size, c[part], c[part], +1, to[part]);
    casc_lap(job->call, BLIS_CASC_PHASE_PRODUCTS, &since);
}

void casc_int8_multiply(casc_int8_t* job)
{
    casc_parallel(job->blocking.workers, job->blocking.moduli * strip_count(job), multiply_task,
                  job);
}
