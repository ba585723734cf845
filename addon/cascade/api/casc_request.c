// Options in, and the report out.
#include "casc_request.h"
#include "casc_kernels.h"
#include "casc_members.h"

enum { MIN_BITS = 24 };

// The fields of the first release. No caller's struct is smaller.
#define FIRST_OPTS_SIZE (offsetof(casc_opts_t, cs_marks) + sizeof(inc_t))
#define FIRST_REPORT_SIZE                                                                          \
    (offsetof(casc_report_t, seconds) + BLIS_CASC_PHASE_SLOTS * sizeof(double))

const char* bli_casc_engine_name(casc_engine_t engine)
{
    return (unsigned)engine < CASC_ENGINE_COUNT ? casc_engine_names[engine] : "unknown";
}

const char* bli_casc_version(void)
{
    return BLIS_CASC_VERSION;
}

// A caller built against a later release may have fields that this one lacks. They must be at their
// defaults, or the call would silently do something else than it was asked to.
static void read_options(casc_request_t* request, const casc_opts_t* given)
{
    casc_opts_t* opts = &request->opts;
    if (given->size < FIRST_OPTS_SIZE || given->size > 4096) {
        casc_reject(request, BLIS_FAILURE, "opts", "was not initialised by bli_casc_opts()");
        return;
    }
    memcpy(opts, given, given->size < sizeof *opts ? given->size : sizeof *opts);
    for (size_t at = sizeof *opts; at < given->size; at++)
        if (((const char*)given)[at])
            casc_reject(request, BLIS_NOT_YET_IMPLEMENTED, "opts",
                        "sets a field that this version does not have");
    if ((unsigned)opts->engine >= CASC_ENGINE_COUNT)
        casc_reject(request, BLIS_FAILURE, "opts->engine", "is not a casc_engine_t value");
    if (opts->bits != 0 && opts->bits < MIN_BITS)
        casc_reject(request, BLIS_FAILURE, "opts->bits", "is neither 0 nor at least 24");
}

void casc_request_begin(casc_request_t* request, const casc_extras_t* extras, const char* name)
{
    static const casc_extras_t none;
    if (!extras) extras = &none;
    request->name = extras->name ? extras->name : name;
    request->report = extras->report;
    request->error = BLIS_SUCCESS;
    request->empty = false;
    request->type = NULL;
    request->env = casc_fpenv_enter();
    request->opts = (casc_opts_t){0};
    if (extras->opts) read_options(request, extras->opts);
    if (extras->report && extras->report->size < FIRST_REPORT_SIZE)
        casc_reject(request, BLIS_FAILURE, "report", "was not initialised by bli_casc_report()");

    const casc_opts_t* opts = &request->opts;
    const casc_settings_t* settings = casc_settings();
    request->verbosity = settings->verbosity;
    casc_call_t* call = &request->call;
    call->kernels = casc_kernels();
    call->cntx = extras->cntx;
    call->rntm = extras->rntm;
    call->engine = opts->engine ? opts->engine : settings->engine;
    call->bits = opts->bits;
    call->repair = !opts->no_repair;
    call->normwise = false;
    call->timed = opts->timed && extras->report;
    call->workspace_max = opts->workspace_max ? opts->workspace_max : settings->workspace_max;
    call->threads = 0;
    call->workspace = call->beyond_cap = 0;
    call->reports = extras->report || opts->marks;
    call->counts = settings->verbosity != CASC_QUIET;
    call->owns_marks = false;
    call->marks = opts->marks;
    call->largest = 0;
    // The seconds are filled in at the end.
    memset(&call->report, 0, offsetof(casc_report_t, seconds));
    call->report.engine = BLIS_CASC_ENGINE_DIRECT;
    call->report.sparse = false;
    memset(call->nanoseconds, 0, sizeof call->nanoseconds);
}

void casc_request_begin_any(casc_request_t* request, casc_arithmetic_t* arithmetic,
                            const casc_extras_t* extras, const char* name)
{
    casc_request_begin(request, extras, name);
    request->type = casc_type_of(BLIS_CASC_DD);
    if (!arithmetic) {
        casc_reject(request, BLIS_NULL_POINTER, "arithmetic", "is null");
    } else if (arithmetic->size != sizeof *arithmetic || arithmetic->element_size % 8 != 0 ||
               arithmetic->element_size - 1 > UINT16_MAX) {
        casc_reject(request, BLIS_FAILURE, "arithmetic", "has a wrong size or element_size");
    } else {
        casc_set_any_type(&request->any, arithmetic);
        request->type = &request->any;
    }
}

static void clear_marks(const casc_request_t* request)
{
    const casc_opts_t* opts = &request->opts;
    for (dim_t j = 0; opts->marks && j < request->marked.n; j++)
        for (dim_t i = 0; i < request->marked.m; i++)
            opts->marks[i * request->marked.rs + j * request->marked.cs] = 0;
}

void casc_request_start(casc_request_t* request, casc_shape_t shape)
{
    if (request->verbosity) request->record = casc_verbose_begin(request->name, shape);
}

err_t casc_request_finish(casc_request_t* request)
{
    casc_call_t* call = &request->call;
    casc_report_t* report = request->report;
    if (request->verbosity && request->error == BLIS_SUCCESS)
        casc_verbose_end(&request->record, &call->report, request->verbosity);
    if (call->owns_marks) free(call->marks);
    if (report && request->error == BLIS_SUCCESS) {
        for (int phase = 0; phase < BLIS_CASC_PHASE_SLOTS; phase++)
            call->report.seconds[phase] = (double)call->nanoseconds[phase] * 1e-9;
        call->report.size = report->size;
        memcpy(report, &call->report,
               report->size < sizeof *report ? report->size : sizeof *report);
    }
    casc_fpenv_leave(request->env);
    return request->error;
}

bool casc_request_start_on(casc_request_t* request, casc_matrix_t c)
{
    if (request->error != BLIS_SUCCESS) return false;
    casc_request_start(request, (casc_shape_t){c.m, c.n, c.n, c.m * c.n});
    if (!request->empty) clear_marks(request);
    return !request->empty;
}

static dim_t entries_of(const casc_product_t* product)
{
    if (product->update.c.uplo == BLIS_DENSE) return product->m * product->n;
    const int shift = casc_complex_shift(product);
    dim_t entries = 0;
    for (dim_t j = 0; j < product->n; j++)
        entries +=
            casc_max(
                casc_output_clip(&product->update, (casc_rect_t){0, product->m << shift, j, 1}).m,
                0) >>
            shift;
    return entries;
}

err_t casc_request_run(casc_request_t* request, casc_product_t* product,
                       casc_operation_fn* operation)
{
    if (request->error != BLIS_SUCCESS) return casc_request_finish(request);
    if (request->verbosity)
        casc_request_start(request, (casc_shape_t){product->m, product->n, product->k,
                                                   request->empty ? 0 : entries_of(product)});
    if (!request->empty) {
        clear_marks(request);
        operation(&request->call, product);
    }
    return casc_request_finish(request);
}
