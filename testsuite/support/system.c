#include "system.h"

const solver_info_t solvers[SOLVER_COUNT] = {
    {"potrf", NULL, "n", "u", 1},       {"potrs", NULL, "nk", "u", 2},
    {"getrf", NULL, "mn", "", 1},       {"getrs", NULL, "nk", "A", 2},
    {"gesv", NULL, "nk", "", 2},        {"geqrf", NULL, "mn", "", 1},
    {"ormqr", "unmqr", "mnk", "sA", 2}, {"gels", NULL, "mnk", "", 3},
    {"gelss", NULL, "mnk", "", 3},      {"getri", NULL, "n", "", 1},
    {"potri", NULL, "n", "u", 1},       {"expm", NULL, "n", "", 2},
    {"syev", "heev", "n", "uv", 2},     {"gesvd", NULL, "mn", "vv", 3},
    {"sygv", "hegv", "n", "uv", 3},     {"gees", NULL, "n", "v", 3},
    {"geev", NULL, "n", "vv", 3}};

const char* solver_name(solver_t solver, element_t type)
{
    static char name[16];
    const solver_info_t* info = &solvers[solver];
    snprintf(name, sizeof name, "%s%s", element_types[type].prefix,
             is_complex_type(type) && info->complex_name ? info->complex_name : info->name);
    return name;
}

bool is_hermitian_solver(solver_t solver)
{
    return strchr(solvers[solver].parameters, 'u');
}

static void read_parameters(system_t* s, const char* given)
{
    const char* kinds = solvers[s->solver].parameters;
    for (int i = 0; given && kinds[i]; i++) {
        const char letter = given[i];
        if (kinds[i] == 's' && letter == 'r') s->side = BLIS_RIGHT;
        if (kinds[i] == 'u' && letter == 'u') s->uplo = BLIS_UPPER;
        if (kinds[i] == 'v') *(kinds[i + 1] == 'v' ? &s->wants_u : &s->wants_v) = letter == 'v';
        if (kinds[i] == 'A') s->trans = trans_of_letter(letter);
    }
}

// From the lower triangle. A diagonal above the sum of its row makes it positive definite.
static void make_hermitian(const matrix_t* a, bool definite)
{
    for (dim_t j = 0; j < a->n; j++) {
        long double sum = 0x1p-100;
        for (dim_t i = 0; i < a->m; i++) {
            if (i < j) memcpy(matrix_at(a, i, j), matrix_at(a, j, i), element_size(a->type));
            if (i < j && is_complex_type(a->type)) matrix_negate(a, i, j, 1);
            if (i == j && is_complex_type(a->type)) matrix_set(a, i, j, 1, (ddouble_t){0, 0}, 0);
            sum += matrix_magnitude(a, i, j);
        }
        int exp;
        const double head = (double)frexpl(sum, &exp);
        if (definite) matrix_set(a, j, j, 0, (ddouble_t){head, head * 0x1.3p-57}, exp + 1);
    }
}

static void scale_to_a_moderate_norm(const matrix_t* a)
{
    long double norm = 0;
    for (dim_t j = 0; j < a->n; j++) {
        long double sum = 0;
        for (dim_t i = 0; i < a->m; i++)
            sum += matrix_magnitude(a, i, j);
        norm = fmaxl(norm, sum);
    }
    if (norm > 0 && isfinite(norm)) matrix_scale_all(a, 2 - ilogbl(norm));
}

static void create_outputs(system_t* s, const char* storage)
{
    const solver_t solver = s->solver;
    const element_t type = s->a.type, of_vectors = solver == GEEV ? complex_type(type) : type;
    const dim_t n = s->a.n, least = bli_min(s->a.m, n);
    const bool x_is_square = solver == EXPM || solver == GEES,
               has_reals = solver == GELSS || (solver >= SYEV && solver < GEES);
    s->x = matrix_create(type, n,
                         x_is_square                         ? n
                         : solver == GELS || solver == GELSS ? s->b.n
                                                             : 0,
                         storage[x_is_square ? 1 : 2]);
    s->values = matrix_create(has_reals ? real_type(type) : of_vectors, least, 1, 'c');
    s->u = matrix_create(of_vectors, s->a.m, s->wants_u ? least : 0, storage[1]);
    s->v = matrix_create(of_vectors, n, s->wants_v ? least : 0, storage[solver == SYEV ? 1 : 2]);
    s->pivots = must_allocate((size_t)least * sizeof *s->pivots);
}

system_t system_create(system_spec_t spec)
{
    static const double zero[MAX_LIMBS] __attribute__((aligned(16)));
    const solver_t solver = spec.solver;
    const char* storage = spec.storage ? spec.storage : "ccc";
    system_t s = {.solver = solver,
                  .cutoff = zero,
                  .condition = 1,
                  .side = BLIS_LEFT,
                  .uplo = BLIS_LOWER,
                  .trans = BLIS_NO_TRANSPOSE,
                  .wants_u = solver == GESVD,
                  .wants_v = solver >= SYEV,
                  .wants_rcond = true,
                  .call = CALL_OPT,
                  .opts = bli_casc_opts(),
                  .report = bli_casc_report()};
    read_parameters(&s, spec.parameters);
    dim_t m = solvers[solver].dims[0] == 'm' ? spec.m : spec.n, n = spec.n;
    s.b = matrix_create(spec.type, m,
                        solver == ORMQR || solver == SYGV   ? n
                        : strchr(solvers[solver].dims, 'k') ? spec.k
                                                            : 0,
                        storage[1]);
    if (solver == ORMQR) {
        m = s.side == BLIS_LEFT ? m : n;
        n = bli_min(spec.k, m);
    }
    s.a = matrix_create(spec.type, m, n, storage[0]);
    create_outputs(&s, storage);
    const family_t* family = family_named(spec.family ? spec.family : "uniform");
    family_fill(family, &s.a, false, spec.seed, element_types[spec.type].range);
    const matrix_t columns = matrix_transposed(s.b);
    family_fill(family, &columns, true, spec.seed, element_types[spec.type].range);
    if (is_hermitian_solver(solver)) make_hermitian(&s.a, solver < SYEV);
    if (solver == SYGV) make_hermitian(&s.b, true);
    if (solver == EXPM) scale_to_a_moderate_norm(&s.a);
    s.given_a = matrix_clone(&s.a);
    s.given_b = matrix_clone(&s.b);
    return s;
}

void system_free(system_t* s)
{
    matrix_t* all[] = {&s->a, &s->b, &s->given_a, &s->given_b, &s->x, &s->values, &s->u, &s->v};
    for (size_t i = 0; i < sizeof all / sizeof(matrix_t*); i++)
        matrix_free(all[i]);
    free(s->pivots);
}

static void keep_triangle(const matrix_t* x, uplo_t uplo)
{
    matrix_poison_outside(x, uplo);
    for (dim_t j = 0; is_complex_type(x->type) && j < x->n; j++)
        matrix_poison(x, j, j, 1);
}

err_t system_prepare(system_t* s)
{
    const solver_t solver = s->solver;
    matrix_assign(&s->given_a, &s->a);
    matrix_assign(&s->given_b, &s->b);
    if (is_hermitian_solver(solver)) keep_triangle(&s->given_a, s->uplo);
    if (solver == SYGV) keep_triangle(&s->given_b, s->uplo);
    s->solver = solver == POTRS || solver == POTRI   ? POTRF
                : solver == GETRS || solver == GETRI ? GETRF
                : solver == ORMQR                    ? GEQRF
                                                     : solver;
    const err_t error = s->solver == solver ? BLIS_SUCCESS : system_call(s);
    s->solver = solver;
    return error;
}

err_t system_run(system_t* s)
{
    const err_t error = system_prepare(s);
    return error == BLIS_SUCCESS ? system_call(s) : error;
}

double system_work(const system_t* s)
{
    const double m = (double)bli_max(s->a.m, s->a.n), n = (double)bli_min(s->a.m, s->a.n),
                 k = (double)(s->solver == ORMQR && s->side == BLIS_RIGHT ? s->b.m : s->b.n),
                 lu = n * n * (m - n / 3) / 2, solve = k * n * (2 * m - n);
    const double work[SOLVER_COUNT] = {
        [POTRF] = lu / 2,         [POTRS] = solve,  [GETRF] = lu,    [GETRS] = solve,
        [GESV] = lu + solve,      [GEQRF] = 2 * lu, [ORMQR] = solve, [GELS] = 2 * lu + solve,
        [GELSS] = 4 * lu + solve, [GETRI] = 2 * lu, [POTRI] = lu,    [EXPM] = 3 * lu,
        [SYEV] = 2 * lu,          [GESVD] = 4 * lu, [SYGV] = 4 * lu, [GEES] = 15 * lu,
        [GEEV] = 15 * lu};
    return work[s->solver] * (is_complex_type(s->a.type) ? 4 : 1);
}
