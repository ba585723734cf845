#include "settings.h"
#include "stock.h"

enum { MAX_SIZE = 1000000 };

static long integer_record(input_t* in, const char* what, long low, long high)
{
    input_expect(in, what, 1);
    return input_integer(in, 0, what, low, high);
}

// A word of at most `size` - 1 letters, all of them `allowed`.
static void letters_record(input_t* in, const char* what, const char* allowed, char* to,
                           size_t size)
{
    input_expect(in, what, 1);
    const char* word = in->field[0];
    if (word[strspn(word, allowed)] || strlen(word) >= size)
        input_fail(in, "%s: '%s' is not at most %zu of the letters '%s'", what, word, size - 1,
                   allowed);
    snprintf(to, size, "%s", word);
}

static void read_families(input_t* in, general_t* g)
{
    input_expect(in, "the families of data", 0);
    const bool all = in->count == 1 && strcmp(in->field[0], "all") == 0;
    g->family_count = all ? family_count : in->count;
    for (int f = 0; f < g->family_count; f++) {
        g->families[f] = all ? &families[f] : family_named(in->field[f]);
        if (!g->families[f])
            input_fail(in, "the families of data: '%s' is none (docs/testing.md lists them)",
                       in->field[f]);
    }
}

static void read_engines(input_t* in, general_t* g)
{
    input_expect(in, "the engines", 0);
    for (g->engine_count = 0; g->engine_count < in->count; g->engine_count++) {
        int e = BLIS_CASC_ENGINE_AUTO;
        while (strcmp(bli_casc_engine_name((casc_engine_t)e), in->field[g->engine_count]) != 0)
            if (++e > BLIS_CASC_ENGINE_INT8)
                input_fail(in, "the engines: '%s' is not auto, cascade, direct or int8",
                           in->field[g->engine_count]);
        g->engines[g->engine_count] = (casc_engine_t)e;
    }
}

general_t read_general(const char* path)
{
    input_t in = input_open(path);
    refuse_stock_input(&in);
    general_t g = {.repeats = (int)integer_record(&in, "the number of repeats", 1, 1000)};
    letters_record(&in, "the storage schemes", STORAGE_SCHEMES, g.storage, sizeof STORAGE_SCHEMES);
    g.mix_storage = integer_record(&in, "whether to mix storage schemes", 0, 1);
    g.first = integer_record(&in, "the first problem size", 0, MAX_SIZE);
    g.last = integer_record(&in, "the largest problem size", g.first, MAX_SIZE);
    g.step = integer_record(&in, "the step between sizes", 1, MAX_SIZE);
    read_families(&in, &g);
    read_engines(&in, &g);
    g.max_terms = 1000.0 * (double)integer_record(&in, "the oracle's effort", 1, INT32_MAX);
    g.seed = (uint64_t)integer_record(&in, "the seed", 0, INT32_MAX);
    char reaction[2];
    letters_record(&in, "the reaction to a failure", "ia", reaction, sizeof reaction);
    g.stop_on_failure = reaction[0] == 'a';
    if (input_next(&in)) input_fail(&in, "'%s' follows the last setting", in.field[0]);
    input_close(&in);
    return g;
}

static void read_block(input_t* in, selection_t* s)
{
    const listed_t listed = listed_call(s->call), *o = &listed;
    char what[64];
    snprintf(what, sizeof what, "the dimensions of %.16s", o->name);
    input_expect(in, what, (int)strlen(o->dims));
    for (int d = 0; d < in->count; d++)
        s->dims[o->dims[d] == 'm'   ? 0
                : o->dims[d] == 'n' ? 1
                                    : 2] = input_integer(in, d, what, -MAX_SIZE, MAX_SIZE);

    if (!o->parameters[0]) return;
    snprintf(what, sizeof what, "the parameters of %.16s", o->name);
    input_expect(in, what, 1);
    const char* given = in->field[0];
    if (strlen(given) != strlen(o->parameters))
        input_fail(in, "%s: '%s' does not have %zu letters", what, given, strlen(o->parameters));
    for (int i = 0; given[i]; i++) {
        // Conjugation is allowed on real operands too, where it changes nothing.
        const char* choices = choices_for(o->parameters[i], true);
        if (given[i] != '?' && !strchr(choices, given[i]))
            input_fail(in, "%s: '%c' is neither '?' nor one of '%s'", what, given[i], choices);
        s->parameters[i] = given[i];
    }
}

int read_operations(const char* path, selection_t selections[CALL_COUNT])
{
    input_t in = input_open(path);
    refuse_stock_input(&in);
    int count = 0;
    while (input_next(&in)) {
        if (in.count != 2)
            input_fail(&in, "expected a switch and an operation, such as '1 ddgemm'");
        int call = 0;
        for (listed_t listed = listed_call(0); strcmp(listed.name, in.field[1]) != 0;
             listed = listed_call(call))
            if (++call == CALL_COUNT) input_fail(&in, "'%s' is not an operation", in.field[1]);
        for (int s = 0; s < count; s++)
            if (selections[s].call == call) input_fail(&in, "%s has a block already", in.field[1]);
        selections[count] =
            (selection_t){.call = call, .priority = (int)input_integer(&in, 0, "the switch", 0, 2)};
        read_block(&in, &selections[count++]);
    }
    input_close(&in);
    return count;
}
