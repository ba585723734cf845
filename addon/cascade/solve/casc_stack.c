// Threads take groups of as many matrices as a vector has lanes, and try the small kernels: on the
// group at once, and then on each matrix that is left. The calling thread gives the rest to the
// general algorithms, which have threads of their own.
#include "casc_stack.h"
#include "casc_kernels.h"
#include "casc_parallel.h"
#include "casc_product.h"

typedef struct {
    const casc_small_t* job;
    dim_t count, group;
    dim_t* info;
    char* rooms; // one for each worker, or null
    bool succeeded;
} run_t;

// Returns a bit for each matrix that is done, or is past the last.
static int try_group(void* context, dim_t group, int worker)
{
    const run_t* stack = context;
    const dim_t first = group * stack->group, count = casc_min(stack->group, stack->count - first);
    char* room = stack->rooms ? stack->rooms + (ptrdiff_t)worker * CASC_SMALL_ROOM : NULL;
    casc_small_t job = *stack->job;
    job.room = room;
    job.first = first;
    job.count = (unsigned char)count;
    unsigned done = (casc_try_small(&job) | ~0U << count) & CASC_TASK_DONE;
    job.count = 0;
    for (int i = 0; done != CASC_TASK_DONE && i < count; i++, job.first++)
        if (!(done >> i & 1)) done |= casc_try_small(&job) << i;
    return (int)done;
}

// The job for one matrix of the stack, with the descriptors that it points to.
typedef struct {
    casc_small_t job;
    casc_matrix_t x[3];
} member_t;

static void move_to(member_t* to, const casc_small_t* job, dim_t index)
{
    to->job = *job;
    const casc_matrix_t** matrices[] = {&to->job.a, &to->job.b, &to->job.c};
    for (int i = 0; i < 3 && *matrices[i]; i++) {
        to->x[i] = **matrices[i];
        if (to->x[i].at) to->x[i].at += index * job->steps[i];
        *matrices[i] = &to->x[i];
    }
    if (job->pivots) to->job.pivots += index * casc_min(job->a->m, job->a->n);
    if (job->rcond) to->job.rcond += index;
}

static casc_outcome_t run_alone(const casc_small_t* job)
{
    const casc_matrix_t a = *job->a;
    if (job->op == CASC_SMALL_POTRF) return casc_potrf(a);
    if (job->op == CASC_SMALL_GETRF) return casc_getrf(a, job->pivots);
    if (job->op == CASC_SMALL_SYEV) return casc_syev(a, *job->b, *job->c);
    if (job->op == CASC_SMALL_GESV) {
        casc_size_t rcond = casc_size(NAN, 0);
        const casc_outcome_t outcome =
            casc_gesv(a, *job->b, job->rcond ? &rcond : NULL, job->equilibrated);
        if (job->rcond) *job->rcond = casc_size_value(rcond);
        return outcome;
    }
    if (job->op == CASC_SMALL_POTRS) {
        casc_potrs(a, *job->b);
    } else if (job->op == CASC_SMALL_GETRS) {
        casc_getrs(job->transposed ? casc_transposed(a) : a, job->transposed, job->pivots, *job->b);
    } else {
        casc_product_t product;
        casc_set_product_of(&product, *job->c, *job->alpha, a, *job->b, *job->beta);
        job->c->type->multiply(a.call, &product);
    }
    return CASC_SOLVED;
}

static void finish_group(void* context, dim_t group, int done)
{
    run_t* stack = context;
    for (int i = 0; i < stack->group; i++) {
        if (done >> i & 1) continue;
        member_t member;
        move_to(&member, stack->job, group * stack->group + i);
        const casc_outcome_t outcome = run_alone(&member.job);
        stack->succeeded &= outcome == CASC_SOLVED;
        if (stack->info) stack->info[group * stack->group + i] = outcome;
    }
}

bool casc_run_stack(const casc_small_t* job, dim_t count, dim_t* info)
{
    const casc_matrix_t a = *job->a;
    run_t stack = {job, count, a.call->kernels->lanes, info, NULL, true};
    if (info) memset(info, 0, (size_t)count * sizeof *info);
    const double each = (double)a.m * (double)a.n * (double)(a.n + 10) * (double)a.type->size / 2;
    int workers = casc_workers_for(a.call, each * (double)count);
    casc_block_t rooms = {0};
    if (workers > 1) rooms = casc_allocate_beyond_cap(a.call, (size_t)workers * CASC_SMALL_ROOM);
    stack.rooms = rooms.at;
    if (!stack.rooms) workers = 1;
    casc_parallel_attempts(workers, casc_ceil_div(count, stack.group), try_group, finish_group,
                           &stack);
    casc_free(a.call, rooms);
    return stack.succeeded;
}
