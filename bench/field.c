#include "field.h"

int enter_runner(field_t* field, runner_t runner)
{
    field->runner[field->count] = runner;
    return field->count++;
}

static int enter_problem(field_t* field, problem_t problem, runner_t (*runner)(problem_t*))
{
    field->problem[field->count] = problem;
    return enter_runner(field, runner(&field->problem[field->count]));
}

int enter_dgemm(field_t* field, spec_t spec)
{
    return enter_problem(field, dgemm_problem(spec), dgemm_runner);
}

int enter_base(field_t* field, spec_t spec)
{
    const int blis = enter_dgemm(field, spec);
    field->base = &field->runner[blis];
    if (openblas_routine("dgemm_"))
        field->openblas =
            &field->runner[enter_problem(field, dgemm_problem(spec), openblas_runner)];
    return blis;
}

int enter_plain(field_t* field, spec_t spec)
{
    return enter_problem(field, bench_problem(spec), plain_runner);
}

int enter_engine(field_t* field, spec_t spec, casc_engine_t engine)
{
    const int index = enter_problem(field, bench_problem(spec), library_runner);
    field->problem[index].opts.engine = engine;
    return index;
}

static void prepare_system(runner_t* runner)
{
    system_prepare(runner->context);
}

static void run_system(runner_t* runner)
{
    if (system_call(runner->context) != BLIS_SUCCESS) exit(EXIT_FAILURE);
}

int enter_system(field_t* field, system_t* system)
{
    return enter_runner(field, (runner_t){run_system, .prepare = prepare_system, .context = system,
                                          .in_place = true});
}

void run_field(field_t* field)
{
    race(field->runner, field->count);
    if (field->openblas)
        field->base->seconds = fmin(field->base->seconds, field->openblas->seconds);
    for (int r = 0; r < field->count; r++)
        problem_free(&field->problem[r]);
}
