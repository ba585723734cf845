// Per-call options, the report of a call, and queries.
//
// Both structs begin with their own size, which their initialisers fill in. The library reads and
// writes no byte past that size, so it can append fields without breaking a compiled caller.
#ifndef CASC_OPTIONS_H
#define CASC_OPTIONS_H

typedef enum {
    BLIS_CASC_ENGINE_AUTO = 0, // BLIS_CASC_ENGINE if it is set, or else the cost model's choice
    BLIS_CASC_ENGINE_CASCADE,  // fixed-point splits on BLIS's dgemm microkernel
    BLIS_CASC_ENGINE_DIRECT,   // floating-point arithmetic in limbs
    BLIS_CASC_ENGINE_INT8      // integer residues and the Chinese remainder theorem
} casc_engine_t;

// The bits of an entry's mark.
enum {
    BLIS_CASC_FLAGGED = 1, // the cascade's bin 0 was zero in at least one block of k
    BLIS_CASC_REPAIRED = 2 // the error test passed the entry to the direct engine
};

// Zero is the default of every field but the size.
typedef struct {
    size_t size;
    casc_engine_t engine; // bli_ddgemm_casc ignores it
    int bits;             // 24 or more, if fewer than the type's will do for the error bound
    bool no_repair;       // no test, repair or balancing, and so no guarantee
    bool timed;           // fill in the report's seconds
    size_t workspace_max; // bytes; the default is BLIS_CASC_WORKSPACE_MAX, or 512 MiB
    // If not null, output entry (i, j) has its mark written to marks[i*rs_marks + j*cs_marks].
    unsigned char* marks;
    inc_t rs_marks, cs_marks;
    // gesv's rcond is to be that of A after its rows, and then its columns, have been scaled so
    // that their largest elements are near 1.
    bool equilibrated_rcond;
    // If this is not null, gesv's rcond is a fraction, and its power of two comes here. Not for a
    // stack.
    int64_t* rcond_exponent;
} casc_opts_t;

// The phases of a call, as indices of the report's seconds.
typedef enum {
    BLIS_CASC_PHASE_TEST,     // scanning the operands, and the error test
    BLIS_CASC_PHASE_CONVERT,  // cascading into splits, or reducing to residues
    BLIS_CASC_PHASE_PRODUCTS, // the microkernels; all of the direct engine's time
    BLIS_CASC_PHASE_ASSEMBLE, // bins or residues into C
    BLIS_CASC_PHASE_REPAIR,
    BLIS_CASC_PHASE_SLOTS = 8
} casc_phase_t;

// For a call that makes several products (trmm, trsm), engine, parts and sparse describe the
// largest.
typedef struct {
    size_t size;
    casc_engine_t engine;
    int parts;        // the cascade's splits, or the int8 engine's moduli
    bool balanced;    // the operands were rescaled along k
    dim_t flagged;    // output entries marked BLIS_CASC_FLAGGED
    dim_t repaired;   // output entries marked BLIS_CASC_REPAIRED
    size_t workspace; // the most bytes in use at once
    double predicted; // the cost model's time for one thread, in FP64 multiply-adds at peak rate
    double seconds[BLIS_CASC_PHASE_SLOTS]; // summed over threads
    bool sparse;                           // the direct engine skipped the zeros of an operand
} casc_report_t;

// casc_opts_t opts = bli_casc_opts();
BLIS_INLINE casc_opts_t bli_casc_opts(void)
{
    casc_opts_t opts;
    memset(&opts, 0, sizeof opts);
    opts.size = sizeof opts;
    return opts;
}

// casc_report_t report = bli_casc_report();
BLIS_INLINE casc_report_t bli_casc_report(void)
{
    casc_report_t report;
    memset(&report, 0, sizeof report);
    report.size = sizeof report;
    return report;
}

// The BLIS_CASC_VERSION that the library was built with.
BLIS_EXPORT_ADDON const char* bli_casc_version(void);

// "auto", "cascade", "direct" or "int8"; "unknown" for any other value.
BLIS_EXPORT_ADDON const char* bli_casc_engine_name(casc_engine_t engine);

// The kernels in use, such as "portable", "avx2", "vnni" or "amx". BLIS_CASC_ISA forces a set.
BLIS_EXPORT_ADDON const char* bli_casc_isa_name(void);

// The context of a call that is given none, and the name of its sub-configuration, such as "skx".
// It is BLIS's own, unless BLIS fell back to its generic kernels on a CPU that can run better ones.
BLIS_EXPORT_ADDON const cntx_t* bli_casc_context(void);
BLIS_EXPORT_ADDON const char* bli_casc_context_name(void);

// Returns the workspace that is kept between calls to the system. Running calls are not affected.
BLIS_EXPORT_ADDON void bli_casc_release_workspace(void);

#endif
