// Arithmetic element by element: the views are cut into lines for the kernel `map`. What only
// changes a sign or normalises is exact, and is done in integers.
#include "casc_check.h"
#include "casc_exact.h"
#include "casc_parallel.h"

// A task has this many elements at most. Lines below the second length would leave lanes idle.
enum { TASK_LENGTH = 4096, SHORT_LINE = 8 };
// An element of two limbs takes about as long as this many FP64 multiply-adds at peak rate.
enum { WORK = 40 };
enum { A, B, C, VIEWS };

typedef struct {
    casc_product_t product; // first, since that is what a request passes on
    casc_elementwise_t operation;
    const casc_typed_kernels_t* kernels;
    dim_t length, lines, pieces; // tasks take pieces of a line
    casc_line_t line[VIEWS];
    ptrdiff_t to_next[VIEWS];
} job_t;

// A part's sign is the top bit of its last word. Once normalised, the first part has the sum's.
static void change_exactly(const job_t* job, casc_line_t to, casc_line_t from, dim_t count)
{
    const casc_format_t format = casc_format_of(job->product.a.type->id);
    const ptrdiff_t size = casc_format_bytes(&format), part_size = format.bits / 8;
    const bool normalises = format.parts > 1 && job->operation != BLIS_CASC_NEGATE;
    const uint64_t sign = (uint64_t)1 << 63, always = job->operation == BLIS_CASC_NEGATE ? sign : 0,
                   if_set = job->operation == BLIS_CASC_ABS ? sign : 0;
    for (dim_t i = 0; i < count << from.is_complex; i++) {
        const ptrdiff_t element = i >> from.is_complex, half = (i & from.is_complex) * size;
        const char* in = from.at + element * from.stride + half;
        char* out = to.at + element * to.stride + half;
        if (normalises) {
            casc_convert_element(&format, in, &format, out);
            in = out;
        }
        uint64_t word = 0;
        memcpy(&word, in + part_size - sizeof word, sizeof word);
        const uint64_t flip = always | (word & if_set);
        for (ptrdiff_t end = sizeof word; end <= size; end += sizeof word) {
            memcpy(&word, in + end - sizeof word, sizeof word);
            if ((end & (part_size - 1)) == 0) word ^= flip;
            memcpy(out + end - sizeof word, &word, sizeof word);
        }
    }
}

static void do_piece(void* context, dim_t task, int worker)
{
    static const casc_map_op_t kernel_ops[] = {
        [BLIS_CASC_ADD] = CASC_ADD,           [BLIS_CASC_SUBTRACT] = CASC_SUBTRACT,
        [BLIS_CASC_MULTIPLY] = CASC_MULTIPLY, [BLIS_CASC_DIVIDE] = CASC_DIVIDE,
        [BLIS_CASC_HYPOT] = CASC_HYPOT,       [BLIS_CASC_SQRT] = CASC_ROOT};
    (void)worker;
    const job_t* job = context;
    const dim_t first = task % job->pieces * TASK_LENGTH,
                count = casc_min(job->length - first, TASK_LENGTH);
    casc_line_t line[VIEWS];
    for (int v = 0; v < VIEWS; v++) {
        line[v] = job->line[v];
        line[v].at += task / job->pieces * job->to_next[v] + first * line[v].stride;
    }
    if (job->operation > BLIS_CASC_SQRT)
        change_exactly(job, line[C], line[A], count);
    else
        job->kernels->map(&(casc_map_t){kernel_ops[job->operation], line[C], line[A], line[B],
                                        count << line[C].is_complex});
}

// Lines follow the output's storage, unless they would be short. Those that continue each other in
// every view become one.
static void choose_lines(job_t* job)
{
    const casc_product_t* p = &job->product;
    const casc_output_t* c = &p->update.c;
    const casc_source_t views[VIEWS] = {p->a.source, p->b.source, {c->base, c->rs, c->cs}};
    bool down = labs(c->rs) <= labs(c->cs), joined = true;
    for (int v = 0; v < VIEWS; v++)
        joined &= down ? views[v].depth_stride == p->m * views[v].line_stride
                       : views[v].line_stride == p->n * views[v].depth_stride;
    if (!joined && casc_min(p->m, p->n) < SHORT_LINE) down = p->m >= p->n;

    job->length = joined ? p->m * p->n : down ? p->m : p->n;
    job->lines = p->m * p->n / job->length;
    job->pieces = (job->length + TASK_LENGTH - 1) / TASK_LENGTH;
    for (int v = 0; v < VIEWS; v++) {
        job->line[v] =
            (casc_line_t){(char*)views[v].base, down ? views[v].line_stride : views[v].depth_stride,
                          c->is_complex};
        job->to_next[v] = down ? views[v].depth_stride : views[v].line_stride;
    }
}

static void run(casc_call_t* call, casc_product_t* product)
{
    job_t* job = (job_t*)product;
    const casc_type_t* type = product->a.type;
    // A modulus is the hypotenuse of the two parts.
    if (job->operation == BLIS_CASC_ABS && product->a.view != CASC_REAL) {
        job->operation = BLIS_CASC_HYPOT;
        product->b.source.base += casc_type_size(type);
    }
    job->kernels = casc_kernels_of(call->kernels, type);
    choose_lines(job);
    const double work = (double)product->m * (double)product->n * WORK * (type->limbs - 1);
    casc_parallel(casc_workers_for(call, work), job->lines * job->pieces, do_piece, job);
}

static void check_operand(casc_request_t* request, job_t* job, casc_operand_t* operand,
                          casc_arg_t arg)
{
    casc_check_operand(request, operand, arg, CASC_BY_ROWS, job->product.m, &job->product);
    if (arg.is_complex && bli_does_conj(arg.x->trans))
        casc_reject(request, BLIS_INVALID_TRANS, arg.names->trans, "cannot conjugate here");
    if (arg.is_complex && job->operation == BLIS_CASC_HYPOT)
        casc_reject(request, BLIS_INVALID_DATATYPE, arg.names->view, "must be real");
}

// To the checks, each input is the left factor of a product with the identity.
err_t bli_casc_elementwise(casc_elementwise_t operation, const casc_mat_t* a, const casc_mat_t* b,
                           const casc_mat_t* c, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    if (operation < BLIS_CASC_ADD || operation > BLIS_CASC_NORMALISE)
        casc_reject(&request, BLIS_FAILURE, "operation", "is not a casc_elementwise_t value");
    const casc_arg_t output = casc_check_output(&request, c, &casc_names_c);
    casc_dt_t type = output.x->type;
    if (operation == BLIS_CASC_ABS && output.is_complex)
        casc_reject(&request, BLIS_INVALID_DATATYPE, "c", "must be real");
    if (operation == BLIS_CASC_ABS && a && casc_type_of(a->type) == output.type) type = a->type;
    const casc_arg_t first = casc_check_input(&request, a, &casc_names_a, type),
                     second = operation < BLIS_CASC_SQRT
                                  ? casc_check_input(&request, b, &casc_names_b, type)
                                  : first;
    job_t job;
    job.operation = operation;
    casc_begin_product(&request, &job.product, output, output.x->n);
    casc_check_scalars(&request, &job.product, casc_one(output.type, false), casc_zero,
                       CASC_BOTH_REAL);
    check_operand(&request, &job, &job.product.a, first);
    check_operand(&request, &job, &job.product.b, second);
    return casc_request_run(&request, &job.product, run);
}
