// The totals are atomic counters in a static table. So there is no lock for fork() to leave held,
// and nothing to free under a thread that is still calling at exit. Each line is one fprintf, which
// keeps the lines of different threads whole.
#include "casc_verbose.h"
#include "casc_fpenv.h"

#include <inttypes.h>
#include <pthread.h>
#include <time.h>
#include <unistd.h>

// Far more than the library has calls. Only the kinds in use are ever touched.
enum { MAX_KINDS = 1024 };

// A call is counted under its engine, or as sparse if the direct engine skipped zeros.
enum { SPARSE = CASC_ENGINE_COUNT, WAYS };

static int way_of(const casc_report_t* report)
{
    return report->sparse ? SPARSE : (int)report->engine;
}

static const char* way_name(int way)
{
    return way == SPARSE ? "sparse" : casc_engine_names[way];
}

typedef struct {
    const char* name; // null in a free slot; slots are taken in order
    int64_t nanoseconds, entries, repaired, calls[WAYS];
} kind_t;

static kind_t kinds[MAX_KINDS];

static int64_t now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (int64_t)time.tv_sec * 1000000000 + time.tv_nsec;
}

static const char* name_of(int slot)
{
    return slot < MAX_KINDS ? __atomic_load_n(&kinds[slot].name, __ATOMIC_RELAXED) : NULL;
}

// A child of fork() accounts for its own calls only.
static void forget(void)
{
    for (int slot = 0; name_of(slot); slot++)
        kinds[slot] = (kind_t){0};
}

static void watch_for_forks(void)
{
    pthread_atfork(NULL, NULL, forget);
}

static kind_t* kind_named(const char* name)
{
    for (int slot = 0; slot < MAX_KINDS; slot++) {
        const char* holder = name_of(slot);
        if (!holder && __atomic_compare_exchange_n(&kinds[slot].name, &holder, name, false,
                                                   __ATOMIC_RELAXED, __ATOMIC_RELAXED))
            holder = name;
        if (holder == name || strcmp(holder, name) == 0) return &kinds[slot];
    }
    return NULL;
}

static double percent(int64_t part, int64_t whole)
{
    return whole > 0 ? 100 * (double)part / (double)whole : 0;
}

casc_record_t casc_verbose_begin(const char* name, casc_shape_t shape)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    bli_pthread_once(&once, watch_for_forks);
    return (casc_record_t){name, shape, now()};
}

void casc_verbose_end(const casc_record_t* record, const casc_report_t* report,
                      casc_verbosity_t verbosity)
{
    const int64_t nanoseconds = now() - record->start;
    // Without marks, trsm may count an entry in each of the products that update it.
    const dim_t repaired = casc_min(report->repaired, record->shape.entries);
    kind_t* kind = kind_named(record->name);
    if (kind) {
        __atomic_fetch_add(&kind->nanoseconds, nanoseconds, __ATOMIC_RELAXED);
        __atomic_fetch_add(&kind->entries, record->shape.entries, __ATOMIC_RELAXED);
        __atomic_fetch_add(&kind->repaired, repaired, __ATOMIC_RELAXED);
        __atomic_fetch_add(&kind->calls[way_of(report)], 1, __ATOMIC_RELAXED);
    }
    if (verbosity < CASC_EVERY_CALL) return;
    char parts[32] = "";
    if (report->parts) snprintf(parts, sizeof parts, " in %d parts", report->parts);
    fprintf(stderr, "libblis: %s %ld x %ld x %ld: %.4f ms, %.2f%% repaired, %s%s%s\n", record->name,
            (long)record->shape.m, (long)record->shape.n, (long)record->shape.k,
            (double)nanoseconds * 1e-6, percent(repaired, record->shape.entries),
            way_name(way_of(report)), parts, report->balanced ? ", balanced" : "");
}

static int64_t total(const int64_t* counter)
{
    return __atomic_load_n(counter, __ATOMIC_RELAXED);
}

static void print_kind(const char* name, const kind_t* kind)
{
    // For each engine: a separator, a name, and a count of up to 19 digits.
    char engines[WAYS * 48] = "";
    int64_t calls = 0;
    for (int e = 0; e < WAYS; e++) {
        const int64_t count = total(&kind->calls[e]);
        const size_t used = strlen(engines);
        if (count > 0)
            snprintf(engines + used, sizeof engines - used, "%s%s %" PRId64, used ? ", " : "",
                     way_name(e), count);
        calls += count;
    }
    fprintf(stderr, "libblis: %-18s %10" PRId64 " %12.6f %8.2f%%  %s\n", name, calls,
            (double)total(&kind->nanoseconds) * 1e-9,
            percent(total(&kind->repaired), total(&kind->entries)), engines);
}

// At exit, or when the library is unloaded.
__attribute__((destructor)) static void print_totals(void)
{
    if (!name_of(0)) return;
    const casc_fpenv_t env = casc_fpenv_enter();
    fprintf(stderr, "libblis: process %-10ld %10s %12s %9s  engines (%s kernels)\n", (long)getpid(),
            "calls", "seconds", "repaired", bli_casc_isa_name());
    for (int slot = 0; name_of(slot); slot++)
        print_kind(name_of(slot), &kinds[slot]);
    casc_fpenv_leave(env);
}
