// Element by element: the matrices are cut into columns for their type's `map` or `function`. What
// only changes a sign or normalises is exact, and is done in integers.
#include "casc_check.h"
#include "casc_columns.h"
#include "casc_exact.h"
#include "casc_parallel.h"

// A task has TASK_LENGTH elements at most. Columns shorter than SHORT_COLUMN would leave lanes
// idle.
enum { TASK_LENGTH = 4096, SHORT_COLUMN = 8 };
// An element of two limbs takes about as long as this many FP64 multiply-adds at peak rate.
enum { WORK = 40, WORK_OF_FUNCTION = 400 };
enum { A, B, C, MATRICES };

typedef struct {
    casc_elementwise_t operation;
    casc_matrix_t x[MATRICES];
} job_t;

// Negates, normalises, or takes magnitudes, in a fixed type. A part's sign is the top bit of its
// last word. Once a number is normalised, its first part has the sign of the whole.
static void change_exactly(const job_t* job, casc_line_t to, casc_line_t from, dim_t count)
{
    const casc_format_t format = casc_format_of(job->x[A].type);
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

// A float is always normalised, and has its sign in its kind.
static void change_floats(casc_elementwise_t operation, casc_matrix_t to, casc_matrix_t from)
{
    for (dim_t i = 0; i < to.m; i++) {
        casc_assign(casc_item(to, i), casc_item(from, i));
        for (int part = 0; part <= to.type->is_complex; part++) {
            casc_float_t* x = (casc_float_t*)casc_at(casc_parts(to, part), i, 0);
            if (operation == BLIS_CASC_ABS) x->kind &= ~BLIS_CASC_FLOAT_NEGATIVE;
            if (operation == BLIS_CASC_NEGATE) x->kind ^= BLIS_CASC_FLOAT_NEGATIVE;
        }
    }
}

static void do_piece(void* context, dim_t task, int worker)
{
    static const casc_map_op_t table_ops[] = {
        [BLIS_CASC_ADD] = CASC_ADD,           [BLIS_CASC_SUBTRACT] = CASC_SUBTRACT,
        [BLIS_CASC_MULTIPLY] = CASC_MULTIPLY, [BLIS_CASC_DIVIDE] = CASC_DIVIDE,
        [BLIS_CASC_HYPOT] = CASC_HYPOT,       [BLIS_CASC_SQRT] = CASC_ROOT};
    (void)worker;
    const job_t* job = context;
    const dim_t m = job->x[C].m, pieces = casc_ceil_div(m, TASK_LENGTH),
                first = task % pieces * TASK_LENGTH;
    casc_matrix_t x[MATRICES];
    for (int v = 0; v < MATRICES; v++)
        x[v] = casc_part(job->x[v], first, casc_min(m - first, TASK_LENGTH), task / pieces, 1);
    if (job->operation >= BLIS_CASC_EXP)
        x[C].type->function(x[C].type,
                            &(casc_function_t){job->operation, casc_down(x[C], 0, 0),
                                               casc_down(x[A], 0, 0), casc_down(x[B], 0, 0),
                                               casc_count_of(x[C])});
    else if (job->operation > BLIS_CASC_SQRT && x[C].type->floats)
        change_floats(job->operation, x[C], x[A]);
    else if (job->operation > BLIS_CASC_SQRT)
        change_exactly(job, casc_down(x[C], 0, 0), casc_down(x[A], 0, 0), x[C].m);
    else
        casc_map(x[C], x[A], table_ops[job->operation], x[B]);
}

// Whether each column continues the one before it, in every matrix.
static bool are_joined(const job_t* job)
{
    bool joined = true;
    for (int v = 0; v < MATRICES; v++)
        joined &= job->x[v].cs == job->x[v].m * job->x[v].rs;
    return joined;
}

static void transpose(job_t* job)
{
    for (int v = 0; v < MATRICES; v++)
        job->x[v] = casc_transposed(job->x[v]);
}

// Columns follow the output's storage, unless they would be short. Those that are joined become
// one.
static void run(job_t* job)
{
    const casc_matrix_t* c = &job->x[C];
    if (casc_lies_by_rows(c)) transpose(job);
    if (c->n > 1 && are_joined(job))
        for (int v = 0; v < MATRICES; v++)
            job->x[v] = casc_part(job->x[v], 0, job->x[v].m * job->x[v].n, 0, 1);
    else if (c->m < SHORT_COLUMN && c->m < c->n)
        transpose(job);

    // A modulus is the hypotenuse of the two parts.
    if (job->operation == BLIS_CASC_ABS && job->x[A].type->is_complex) {
        job->operation = BLIS_CASC_HYPOT;
        job->x[B] = casc_parts(job->x[A], 1);
        job->x[A] = casc_parts(job->x[A], 0);
    }
    const double work = (double)c->m * (double)c->n * (double)c->type->bits / 106 *
                        (job->operation >= BLIS_CASC_EXP ? WORK_OF_FUNCTION : WORK);
    casc_parallel(casc_workers_for(c->call, work), c->n * casc_ceil_div(c->m, TASK_LENGTH),
                  do_piece, job);
}

static bool takes_complex(casc_elementwise_t operation)
{
    if (operation <= BLIS_CASC_EXP) return operation != BLIS_CASC_HYPOT;
    return operation == BLIS_CASC_LOG || operation == BLIS_CASC_POW ||
           (operation >= BLIS_CASC_SIN && operation <= BLIS_CASC_TAN) ||
           (operation >= BLIS_CASC_SINH && operation <= BLIS_CASC_TANH);
}

static casc_matrix_t check_operand(casc_request_t* request, const job_t* job, casc_arg_t arg)
{
    const casc_matrix_t x = casc_check_matrix(request, arg, job->x[C].m, job->x[C].n, CASC_READ);
    if (x.conj) casc_reject(request, BLIS_INVALID_TRANS, arg.names->trans, "cannot conjugate here");
    if (x.type->is_complex && !takes_complex(job->operation))
        casc_reject(request, BLIS_INVALID_DATATYPE, arg.names->view, "must be real");
    return x;
}

err_t bli_casc_elementwise(casc_elementwise_t operation, const casc_mat_t* a, const casc_mat_t* b,
                           const casc_mat_t* c, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    if (operation < BLIS_CASC_ADD || operation > BLIS_CASC_RINT)
        casc_reject(&request, BLIS_FAILURE, "operation", "is not a casc_elementwise_t value");
    const casc_arg_t output = casc_check_extended(&request, c, &casc_names_c);
    const casc_type_t* type = output.type;
    if (operation == BLIS_CASC_ABS && type->is_complex)
        casc_reject(&request, BLIS_INVALID_DATATYPE, "c", "must be real");
    if (operation == BLIS_CASC_ABS && a && casc_type_of(a->type) == type->complex_type)
        type = type->complex_type;
    const casc_arg_t first = casc_check_input(&request, a, &casc_names_a, type),
                     second = operation < BLIS_CASC_SQRT || operation == BLIS_CASC_POW ||
                                      operation == BLIS_CASC_ATAN2
                                  ? casc_check_input(&request, b, &casc_names_b, type)
                                  : first;

    job_t job;
    job.operation = operation;
    job.x[C] = casc_check_result(&request, output, 0);
    job.x[A] = check_operand(&request, &job, first);
    job.x[B] = check_operand(&request, &job, second);
    if (casc_request_start_on(&request, job.x[C])) run(&job);
    return casc_request_finish(&request);
}
