// What input.general and input.operations ask for.
#ifndef SETTINGS_H
#define SETTINGS_H

#include "calls.h"
#include "input.h"

typedef struct {
    int repeats;
    char storage[8];
    bool mix_storage;
    dim_t first, last, step;
    const family_t* families[INPUT_MAX_FIELDS];
    casc_engine_t engines[INPUT_MAX_FIELDS];
    int family_count, engine_count;
    double max_terms;
    uint64_t seed;
    bool stop_on_failure;
} general_t;

typedef struct {
    int call;
    int priority;       // its switch: 0 off, 1 on, 2 on to the exclusion of those at 1
    dim_t dims[3];      // m, n, k; -d stands for the problem size over d
    char parameters[8]; // '?' for every choice
} selection_t;

general_t read_general(const char* path);

// Returns the number of blocks, which keep the order of the file.
int read_operations(const char* path, selection_t selections[CALL_COUNT]);

#endif
