// What the CPU and the operating system let the kernels use.
#ifndef CASC_CPU_H
#define CASC_CPU_H

#include "casc_base.h"

typedef enum {
    CASC_AVX2 = 1, // with FMA
    CASC_AVX_VNNI = 2,
    CASC_AVX512F = 4, // with DQ, BW, VL and all of CASC_AVX2
    CASC_VNNI = 8,
    CASC_AMX = 16, // AMX-INT8 and VBMI, subject to casc_cpu_request_tiles
    CASC_SDOT = 32,
    CASC_I8MM = 64
} casc_feature_t;

unsigned casc_cpu_features(void);

// Asks the system, once, for the use of AMX's tiles in all threads, and returns its answer.
bool casc_cpu_request_tiles(void);

// AMD CPUs since Zen add in pipelines beside their multipliers, and are quick with subnormals.
bool casc_cpu_is_zen(void);

#endif
