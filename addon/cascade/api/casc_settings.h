// What the environment sets for every call, and the names of the engines.
#ifndef CASC_SETTINGS_H
#define CASC_SETTINGS_H

#include "casc_call.h"

// In the order of casc_engine_t.
static const char* const casc_engine_names[] = {"auto", "cascade", "direct", "int8"};

enum { CASC_ENGINE_COUNT = sizeof casc_engine_names / sizeof casc_engine_names[0] };

typedef enum { CASC_QUIET, CASC_TOTALS, CASC_EVERY_CALL } casc_verbosity_t;

typedef struct {
    casc_engine_t engine;
    size_t workspace_max;
    casc_verbosity_t verbosity;
    casc_call_t plain_call; // the kernels and the engine of a call without options
} casc_settings_t;

// The first call reads the variables.
const casc_settings_t* casc_settings(void);

#endif
