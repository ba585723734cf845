#include "system.h"

const solver_info_t solvers[SOLVER_COUNT] = {
    {"potrf", NULL, "n", "u", 1},       {"potrs", NULL, "nk", "u", 2},
    {"getrf", NULL, "mn", "", 1},       {"getrs", NULL, "nk", "A", 2},
    {"gesv", NULL, "nk", "", 2},        {"geqrf", NULL, "mn", "", 1},
    {"ormqr", "unmqr", "mnk", "sA", 2}, {"gels", NULL, "mnk", "", 3},
    {"syev", "heev", "n", "uv", 2},     {"gesvd", NULL, "mn", "vv", 3}};

const char* solver_name(solver_t solver, element_t type)
{
    static char name[16];
    const solver_info_t* info = &solvers[solver];
    snprintf(name, sizeof name, "%s%s", element_types[type].prefix,
             type == TYPE_ZZ && info->complex_name ? info->complex_name : info->name);
    return name;
}

static bool is_hermitian(solver_t solver)
{
    return solver == POTRF || solver == POTRS || solver == SYEV;
}

static void read_parameters(system_t* s, const char* given)
{
    const char* kinds = solvers[s->solver].parameters;
    for (int i = 0; given && kinds[i]; i++) {
        const char letter = given[i];
        if (kinds[i] == 's' && letter == 'r') s->side = BLIS_RIGHT;
        if (kinds[i] == 'u' && letter == 'u') s->uplo = BLIS_UPPER;
        if (kinds[i] == 'v') *(i == 0 ? &s->wants_u : &s->wants_v) = letter == 'v';
        if (kinds[i] == 'A')
            s->trans = (trans_t)((strchr("th", letter) ? BLIS_TRANSPOSE : 0) |
                                 (strchr("ch", letter) ? BLIS_CONJ_NO_TRANSPOSE : 0));
    }
}

// From the lower triangle. A diagonal above the sum of its row makes it positive definite.
static void make_hermitian(const matrix_t* a, bool definite)
{
    for (dim_t j = 0; j < a->n; j++) {
        long double sum = 0x1p-100;
        for (dim_t i = 0; i < a->m; i++) {
            if (i < j) memcpy(matrix_at(a, i, j), matrix_at(a, j, i), element_size(a->type));
            if (i <= j && a->type == TYPE_ZZ) {
                ddouble_t* imag = matrix_pair(a, i, j, 1);
                *imag = i < j ? (ddouble_t){-imag->hi, -imag->lo} : (ddouble_t){0, 0};
            }
            sum += matrix_magnitude(a, i, j);
        }
        int exp;
        const double head = (double)frexpl(sum, &exp);
        if (definite) matrix_set(a, j, j, 0, (ddouble_t){head, head * 0x1.3p-57}, exp + 1);
    }
}

system_t system_create(system_spec_t spec)
{
    const solver_t solver = spec.solver;
    const char* storage = spec.storage ? spec.storage : "ccc";
    system_t s = {.solver = solver,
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
                        solver == ORMQR                     ? n
                        : strchr(solvers[solver].dims, 'k') ? spec.k
                                                            : 0,
                        storage[1]);
    if (solver == ORMQR) {
        m = s.side == BLIS_LEFT ? m : n;
        n = bli_min(spec.k, m);
    }
    const dim_t least = bli_min(m, n);
    s.a = matrix_create(spec.type, m, n, storage[0]);
    s.x = matrix_create(spec.type, n, solver == GELS ? spec.k : 0, storage[2]);
    s.values = matrix_create(solver >= SYEV ? real_type(spec.type) : spec.type, least, 1, 'c');
    s.u = matrix_create(spec.type, m, s.wants_u ? least : 0, storage[1]);
    s.v = matrix_create(spec.type, n, s.wants_v ? least : 0, storage[solver == SYEV ? 1 : 2]);
    s.pivots = must_allocate((size_t)least * sizeof *s.pivots);
    const family_t* family = family_named(spec.family ? spec.family : "uniform");
    family_fill(family, &s.a, false, spec.seed, element_types[spec.type].range);
    const matrix_t columns = matrix_transposed(s.b);
    family_fill(family, &columns, true, spec.seed, element_types[spec.type].range);
    if (is_hermitian(solver)) make_hermitian(&s.a, solver != SYEV);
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

err_t system_prepare(system_t* s)
{
    matrix_assign(&s->given_a, &s->a);
    matrix_assign(&s->given_b, &s->b);
    for (dim_t j = 0; is_hermitian(s->solver) && j < s->a.n; j++) {
        for (dim_t i = s->uplo == BLIS_LOWER ? 0 : j + 1; i < (s->uplo == BLIS_LOWER ? j : s->a.m);
             i++)
            memset(matrix_at(&s->given_a, i, j), 0xff, element_size(s->a.type));
        if (s->a.type == TYPE_ZZ)
            memset(matrix_pair(&s->given_a, j, j, 1), 0xff, sizeof(ddouble_t));
    }
    if (s->solver != POTRS && s->solver != GETRS && s->solver != ORMQR) return BLIS_SUCCESS;
    s->solver--;
    const err_t error = system_call(s);
    s->solver++;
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
                 lu = n * n * (m - n / 3) / 2, q = k * n * (2 * m - n);
    const double work[SOLVER_COUNT] = {lu / 2, q, lu,         q,      lu + q,
                                       2 * lu, q, 2 * lu + q, 2 * lu, 4 * lu};
    return work[s->solver] * (s->a.type == TYPE_ZZ ? 4 : 1);
}
