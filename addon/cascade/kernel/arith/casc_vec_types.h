// The vector types of one instruction set. Its header defines CASC_LANES (doubles in a vector),
// CASC_TARGET (the attribute that enables it) and CASC_REGISTER (its asm constraint) first.
#ifndef CASC_VEC_TYPES_H
#define CASC_VEC_TYPES_H

#define CASC_INLINE static inline __attribute__((always_inline)) CASC_TARGET
#define CASC_KERNEL static CASC_TARGET
// For long sequences with many callers, which would otherwise take most of the time to compile.
#define CASC_OUTLINED static __attribute__((noinline, unused)) CASC_TARGET

// Register tiles are arrays, which stay in registers only if their loops are unrolled.
#ifdef __clang__
#define CASC_UNROLL _Pragma("clang loop unroll(full)")
#else
#define CASC_UNROLL _Pragma("GCC unroll 32")
#endif

enum { LANES = CASC_LANES, INT_LANES = 2 * CASC_LANES, VECTOR_BYTES = 8 * CASC_LANES };

typedef double vd __attribute__((vector_size(VECTOR_BYTES)));
typedef int64_t vl __attribute__((vector_size(VECTOR_BYTES))); // also the result of comparing vd
typedef uint64_t vul __attribute__((vector_size(VECTOR_BYTES)));
typedef float vf __attribute__((vector_size(VECTOR_BYTES)));
typedef int32_t vi __attribute__((vector_size(VECTOR_BYTES)));
typedef uint32_t vu __attribute__((vector_size(VECTOR_BYTES)));
typedef int16_t vs __attribute__((vector_size(VECTOR_BYTES)));
typedef uint16_t vus __attribute__((vector_size(VECTOR_BYTES)));
typedef uint8_t vb __attribute__((vector_size(VECTOR_BYTES)));

// A double-double in each lane, or the two words of any 16-byte element.
typedef struct {
    vd hi, lo;
} vdd;

#endif
