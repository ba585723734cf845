// test_libblis.x: runs the experiments that two input files describe, in the manner of BLIS's own
// testsuite. `resid` is the largest error over the contract's bound, so 1 or less passes.
#include "settings.h"

#include <unistd.h>

typedef struct {
    general_t general;
    listed_t listed; // the call that is being tried
    casc_engine_t engine;
    long passed, failed;
} run_t;

static bool goes_on(const run_t* run)
{
    return !(run->failed && run->general.stop_on_failure);
}

static void experiment(run_t* run, spec_t spec)
{
    static const char* const results[] = {"PASS", "FAILURE", "singular"};
    const listed_t* o = &run->listed;
    const finding_t found =
        try_call(spec, (effort_t){run->engine, run->general.repeats, run->general.max_terms});
    run->passed += found.result == PASSED;
    run->failed += found.result == FAILED;

    char name[64];
    snprintf(name, sizeof name, "blis_%.16s_%s%s%.*s", o->name, spec.parameters,
             spec.parameters[0] ? "_" : "", o->matrices, spec.storage);
    printf("%-32s", name);
    for (const char* d = o->dims; *d; d++)
        printf(" %5ld", (long)(*d == 'm' ? spec.m : *d == 'n' ? spec.n : spec.k));
    printf(" %8.2f   %8.2e   %s\n", found.gflops, found.residual, results[found.result]);
}

// A negative rule -d stands for the problem size over d.
static dim_t dimension(dim_t rule, dim_t size)
{
    return rule < 0 ? size / -rule : rule;
}

static void each_size(run_t* run, const selection_t* s, spec_t spec)
{
    const bool varies = s->dims[0] < 0 || s->dims[1] < 0 || s->dims[2] < 0;
    const general_t* g = &run->general;
    for (dim_t size = g->first; size <= (varies ? g->last : g->first) && goes_on(run);
         size += g->step) {
        spec.m = dimension(s->dims[0], size);
        spec.n = dimension(s->dims[1], size);
        spec.k = dimension(s->dims[2], size);
        experiment(run, spec);
    }
}

// Writes combination `index` of a letter from each of some sets. Returns false past the last.
static bool combination(const char* const* sets, int count, long index, char* to)
{
    for (int i = count - 1; i >= 0; i--) {
        const long size = (long)strlen(sets[i]);
        to[i] = sets[i][index % size];
        index /= size;
    }
    return index == 0;
}

static void each_combination(run_t* run, const selection_t* s, spec_t spec)
{
    const listed_t* o = &run->listed;
    const int count = (int)strlen(o->parameters),
              matrices = run->general.mix_storage ? o->matrices : 1;
    const char *schemes[] = {run->general.storage, run->general.storage, run->general.storage},
               *choices[4];
    char fixed[4][2] = {{0}}, parameters[5] = {0}, storage[4] = {0};
    for (int i = 0; i < count; i++) {
        fixed[i][0] = s->parameters[i];
        choices[i] =
            s->parameters[i] == '?' ? choices_for(o->parameters[i], o->is_complex) : fixed[i];
    }
    spec.parameters = parameters;
    spec.storage = storage;
    for (long scheme = 0; combination(schemes, matrices, scheme, storage); scheme++) {
        memset(storage + matrices, storage[0], (size_t)(3 - matrices));
        for (long choice = 0; combination(choices, count, choice, parameters); choice++)
            each_size(run, s, spec);
    }
}

static void run_operation(run_t* run, const selection_t* s)
{
    const int op = s->call;
    run->listed = listed_call(op);
    const general_t* g = &run->general;
    for (int e = 0; e < (op == OP_DDGEMM_CASC ? 1 : g->engine_count); e++) {
        run->engine = op == OP_DDGEMM_CASC ? BLIS_CASC_ENGINE_AUTO : g->engines[e];
        for (int f = 0; f < g->family_count && goes_on(run); f++) {
            // The solution of such a system need not be in range.
            if (run->listed.solves && g->families[f]->extreme) continue;
            printf("\n%% --- %s: %s data, engine %s ---\n%-32s", run->listed.name,
                   g->families[f]->name,
                   op == OP_DDGEMM_CASC ? "cascade" : bli_casc_engine_name(run->engine),
                   "% blis_<op>_<params>_<stor>");
            for (const char* d = run->listed.dims; *d; d++)
                printf(" %5c", *d);
            printf("   gflops   resid      result\n");
            each_combination(run, s,
                             (spec_t){.op = op, .family = g->families[f]->name, .seed = g->seed});
        }
    }
}

int main(int argc, char** argv)
{
    const char *general = "input.general", *listed = "input.operations";
    for (int option; (option = getopt(argc, argv, "g:o:h")) != -1 || optind < argc;) {
        if (option == 'g') {
            general = optarg;
        } else if (option == 'o') {
            listed = optarg;
        } else {
            fprintf(option == 'h' ? stdout : stderr,
                    "Usage: %s [-g input.general] [-o input.operations]\n", argv[0]);
            return option == 'h' ? 0 : 2;
        }
    }
    run_t run = {.general = read_general(general)};
    selection_t selections[CALL_COUNT];
    const int count = read_operations(listed, selections);
    int priority = 1;
    for (int s = 0; s < count; s++)
        if (selections[s].priority > priority) priority = selections[s].priority;

    bli_init();
    printf("%% BLIS %s (%s), cascade addon %s (%s)\n", bli_info_get_version_str(),
           bli_arch_string(bli_arch_query_id()), bli_casc_version(), bli_casc_isa_name());
    for (int s = 0; s < count; s++)
        if (selections[s].priority == priority) run_operation(&run, &selections[s]);
    if (run.passed + run.failed == 0) fprintf(stderr, "%s: no experiment is enabled\n", listed);
    printf("\n%ld passed, %ld failed\n", run.passed, run.failed);
    return run.failed || !run.passed;
}
