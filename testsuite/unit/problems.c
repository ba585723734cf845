// Random problems, and what the tests expect of any problem.
#include "unit.h"
#include "casc_kernels.h"

#include <unistd.h>

const element_t real_types[5] = {TYPE_D, TYPE_DD, TYPE_Q, TYPE_TD, TYPE_QD};

spec_t random_spec(random_t* random, op_t op, int largest, char letters[12])
{
    spec_t spec = {
        .op = op, .parameters = letters, .storage = letters + 8, .seed = random_bits(random) >> 40};
    dim_t* dims[] = {&spec.m, &spec.n, &spec.k};
    for (int d = 0; d < 3; d++) {
        // Half of the dimensions are tiny, where the edge cases are.
        *dims[d] = random_int(random, 1, random_int(random, 0, 1) ? largest : 9);
        letters[8 + d] = STORAGE_SCHEMES[random_int(random, 0, 3)];
    }
    for (int i = 0; operations[op].parameters[i]; i++) {
        const char* choices = parameter_choices(OP_ZZGEMM, operations[op].parameters[i]);
        letters[i] = choices[random_int(random, 0, (int)strlen(choices) - 1)];
    }
    return spec;
}

problem_t random_mixed_problem(random_t* random, int combination, const char* family)
{
    char letters[12];
    spec_t spec = random_spec(random, OP_DDGEMM, 24, letters);
    if (random_int(random, 0, 5) == 0) spec.k += 250;
    spec.family = family;
    return problem_create_mixed(spec, real_types[combination / 25], real_types[combination / 5 % 5],
                                real_types[combination % 5]);
}

// The call's name, its parameters in the letters of input.operations, and its dimensions.
static void describe(const problem_t* p, char* text, size_t size)
{
    char name[64], letters[8] = "";
    if (p->call == CALL_VIEWS)
        snprintf(name, sizeof name, "%.16s on views (%s, %s, %s)", operations[p->op].name + 2,
                 element_types[p->a.type].prefix, element_types[p->b.type].prefix,
                 element_types[p->c.type].prefix);
    else
        snprintf(name, sizeof name, "%.16s", operations[p->op].name);
    const char* kinds = operations[p->op].parameters;
    for (int i = 0; kinds[i]; i++) {
        const trans_t trans = tolower(kinds[i]) == 'a' ? p->transa : p->transb;
        letters[i] =
            *(kinds[i] == 's'   ? &"lr"[p->side == BLIS_RIGHT]
              : kinds[i] == 'u' ? &"lu"[p->uplo == BLIS_UPPER]
              : kinds[i] == 'd' ? &"nu"[p->diag == BLIS_UNIT_DIAG]
                                : &"ntch"[bli_does_trans(trans) + 2 * bli_does_conj(trans)]);
    }
    snprintf(text, size, "%s %s %ld x %ld x %ld on %s", name, letters, (long)p->m, (long)p->n,
             (long)p->k, bli_casc_engine_name(p->report.engine));
}

bool expect_right(problem_t* p, const char* file, int line)
{
    const err_t error = problem_run(p);
    const verdict_t v = oracle_judge(p, 4e4);
    const bool kept = problem_kept_the_rest(p);
    if (error == BLIS_SUCCESS && v.residual <= 1 && kept) return true;
    char what[128];
    describe(p, what, sizeof what);
    return failure(file, line, "%s: code %d, residual %g at (%ld, %ld)%s", what, error, v.residual,
                   (long)v.i, (long)v.j, kept ? "" : ", wrote outside C");
}

static FILE* capture;
static int saved_stderr;

void capture_stderr(void)
{
    capture = tmpfile();
    saved_stderr = dup(STDERR_FILENO);
    if (!capture || saved_stderr < 0) abort();
    dup2(fileno(capture), STDERR_FILENO);
}

const char* captured_stderr(void)
{
    dup2(saved_stderr, STDERR_FILENO);
    close(saved_stderr);
    static char text[256];
    rewind(capture);
    text[fread(text, 1, sizeof text - 1, capture)] = '\0';
    fclose(capture);
    return text;
}

void expect_refused(const problem_t* p, err_t returned, err_t code, const char* start)
{
    const char* text = captured_stderr();
    const size_t length = strlen(text);
    const bool one_line = length > 0 && strchr(text, '\n') == text + length - 1;
    EXPECT(returned == code && one_line && strncmp(text, start, strlen(start)) == 0,
           "%s: expected %d and '%s', got %d and '%s'", operations[p->op].name, code, start,
           returned, text);
    EXPECT(matrix_same_bits(&p->c, &p->before), "%s changed its output", operations[p->op].name);
    matrix_assign(&p->c, &p->before);
}

const casc_residue_kernels_t* const* residue_tables(void)
{
    static const casc_residue_kernels_t* tables[4];
    const casc_residue_kernels_t* halves = tables[0] = casc_residue_kernels(casc_kernels(), 2);
    tables[1] = casc_residue_kernels(casc_kernels(), 1);
#ifdef __x86_64__
    if (halves == &casc_residues_vnni_halves) tables[2] = &casc_residues_vnni_paired;
    if (halves == &casc_residues_vnni_paired) tables[2] = &casc_residues_vnni_halves;
#else
    (void)halves;
#endif
    return tables;
}
