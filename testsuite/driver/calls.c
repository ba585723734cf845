#include "calls.h"
#include "oracle.h"
#include "ratios.h"

static system_spec_t system_of(int call)
{
    return (system_spec_t){.solver = (solver_t)((call - OP_COUNT) % SOLVER_COUNT),
                           .type = (element_t)(TYPE_DD + (call - OP_COUNT) / SOLVER_COUNT)};
}

listed_t listed_call(int call)
{
    listed_t listed;
    if (call < OP_COUNT) {
        const operation_t* o = &operations[call];
        listed = (listed_t){
            "", o->dims, o->parameters, o->matrices, is_complex_type(o->a), is_solve(call)};
        memcpy(listed.name, o->name, sizeof listed.name);
        return listed;
    }
    const system_spec_t spec = system_of(call);
    const solver_info_t* info = &solvers[spec.solver];
    listed = (listed_t){
        "", info->dims, info->parameters, info->matrices, is_complex_type(spec.type), true};
    memcpy(listed.name, solver_name(spec.solver, spec.type), sizeof listed.name);
    return listed;
}

const char* choices_for(char parameter, bool is_complex)
{
    return parameter_choices(is_complex ? OP_ZZGEMM : OP_DDGEMM, parameter);
}

static call_t form_for(effort_t effort)
{
    return effort.engine == BLIS_CASC_ENGINE_AUTO ? CALL_PLAIN : CALL_OPT;
}

static finding_t finding_of(double work, double seconds, double residual, bool sound)
{
    return (finding_t){2e-9 * work / fmax(seconds, 1e-9), residual,
                       sound && residual <= 1 ? PASSED : FAILED};
}

static finding_t try_problem(spec_t spec, effort_t effort)
{
    problem_t p = problem_create(spec);
    p.opts.engine = effort.engine;
    double best = INFINITY;
    bool succeeded = true;
    for (int r = 0; r < effort.repeats; r++) {
        matrix_assign(&p.c, &p.before);
        const double start = bli_clock();
        succeeded &= problem_call(&p, form_for(effort)) == BLIS_SUCCESS;
        best = fmin(best, bli_clock() - start);
    }
    const finding_t finding =
        finding_of(problem_work(&p), best, oracle_judge(&p, effort.max_terms).residual,
                   succeeded && problem_kept_the_rest(&p));
    problem_free(&p);
    return finding;
}

// Some families of data make singular matrices, with which there is nothing to solve.
static finding_t try_system(system_spec_t spec, effort_t effort)
{
    system_t s = system_create(spec);
    s.opts.engine = effort.engine;
    s.call = form_for(effort);
    double best = INFINITY;
    err_t error = BLIS_SUCCESS;
    for (int r = 0; r < effort.repeats; r++) {
        error = system_prepare(&s);
        const double start = bli_clock();
        if (error == BLIS_SUCCESS) error = system_call(&s);
        best = fmin(best, bli_clock() - start);
    }
    const bool singular = s.info > 0 && s.solver < SYEV && !is_hermitian_solver(s.solver);
    finding_t finding = {0, 0, SINGULAR};
    if (!singular || s.solver == GETRF)
        finding = finding_of(system_work(&s), best, judge_system(&s, effort.max_terms).residual,
                             error == BLIS_SUCCESS || singular);
    system_free(&s);
    return finding;
}

finding_t try_call(spec_t spec, effort_t effort)
{
    if (spec.op < OP_COUNT) return try_problem(spec, effort);
    const system_spec_t kind = system_of(spec.op);
    return try_system((system_spec_t){kind.solver, kind.type, spec.m, spec.n, spec.k,
                                      spec.parameters, spec.storage, spec.family, spec.seed},
                      effort);
}
