#include "casc_settings.h"
#include "casc_environment.h"
#include "casc_kernels.h"
#include "casc_workspace.h"

static casc_settings_t settings;
static bool ready;

static void read_settings(void)
{
    static const char* const levels[] = {"0", "1", "2"};
    settings.engine = (casc_engine_t)casc_environment_choice(
        "BLIS_CASC_ENGINE", casc_engine_names, CASC_ENGINE_COUNT, BLIS_CASC_ENGINE_AUTO);
    const size_t cap = casc_workspace_setting();
    settings.workspace_max = cap ? cap : CASC_DEFAULT_WORKSPACE;
    settings.verbosity = (casc_verbosity_t)casc_environment_choice("BLIS_CASC_VERBOSE", levels,
                                                                   CASC_EVERY_CALL + 1, CASC_QUIET);
    settings.plain_call.kernels = casc_kernels();
    settings.plain_call.engine = settings.engine;
    __atomic_store_n(&ready, true, __ATOMIC_RELEASE);
}

const casc_settings_t* casc_settings(void)
{
    static bli_pthread_once_t once = BLIS_PTHREAD_ONCE_INIT;
    if (!__atomic_load_n(&ready, __ATOMIC_ACQUIRE)) bli_pthread_once(&once, read_settings);
    return &settings;
}
