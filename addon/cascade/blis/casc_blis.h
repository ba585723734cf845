// All that the addon needs from BLIS's internals, in a form that does not change between versions.
#ifndef CASC_BLIS_H
#define CASC_BLIS_H

#include "casc_base.h"

// Version macros came only with 2.0, so a macro that each earlier series introduced stands for it.
#if defined(BLIS_VERSION_MAJOR)
#define CASC_BLIS_SERIES BLIS_VERSION_MAJOR
#elif defined(BLIS_VA_END)
#define CASC_BLIS_SERIES 1
#elif defined(BLIS_EXPORT_ADDON)
#define CASC_BLIS_SERIES 0
#endif
#if !defined(CASC_BLIS_SERIES) || CASC_BLIS_SERIES > 2
#error "The cascade addon supports BLIS 0.9, 1.x and 2.x"
#endif

// The number of threads that a runtime asks for; the global runtime's if it is null.
dim_t casc_blis_threads(const rntm_t* given);

// ---- The stock dgemm microkernel ----

// The sub-configuration to use when BLIS has `chosen` one and BLIS_ARCH_TYPE has this value, or is
// unset (null): BLIS's, unless that is a fallback to its generic kernels and the CPU can do better.
arch_t casc_blis_arch(arch_t chosen, const char* arch_type);

// The libblis that this project builds calls this in place of bli_cpuid_query_id, so that all of
// BLIS runs on that sub-configuration (frame/library.mk). BLIS may not be initialised yet.
arch_t casc_blis_detect(void);

// A microkernel, presented as if it stored tiles by columns. One that prefers rows computes the
// transposed tile from exchanged operands, and its MR and NR are exchanged to match.
typedef struct {
    const cntx_t* cntx;
    void_fp function;
    dim_t mr, nr, kc;
    bool prefers_rows;
    bool plain_panels; // it reads panels exactly mr and nr wide, with no element repeated
    size_t pack_bytes; // what dgemm's block of A and panel of B take
} casc_ukr_t;

// From the context, or from the default one if that is null.
casc_ukr_t casc_ukr_query(const cntx_t* given);

// One whole tile: c := a*b, by columns that are ld apart.
typedef struct {
    dim_t k;
    const double *a, *b;
    const double *next_a, *next_b;
    double* c;
    inc_t ld;
} casc_ukr_args_t;

void casc_ukr_call(const casc_ukr_t* ukr, const casc_ukr_args_t* args);

// c := beta*c + alpha*a*b, on the first m x n entries of a tile.
void casc_ukr_update(const casc_ukr_t* ukr, const casc_ukr_args_t* args, dim_t m, dim_t n,
                     double alpha, double beta);

// ---- The five loops ----

// What one thread sees at a node of the control tree.
typedef struct {
    dim_t i, m, j, n, p, k; // the block that the loops around it have selected
    char *a, *b;            // the pack buffers of this thread's teams
    char* scratch;          // this thread's own
    dim_t member, members;  // of the team that shares the node
} casc_node_t;

typedef void casc_node_fn(void* job, const casc_node_t* node);

// The tree NC -> KC -> pack B -> MC -> pack A -> macrokernel, for an m x n x k product. BLIS's own
// variants partition, and a team waits after it packs a buffer and after it uses it.
//
// The pack buffers are the caller's. A block of splits outgrows the blocks of BLIS's pools, and
// BLIS answers that by rebuilding the whole pool, which aborts if memory is short, and in 0.9 frees
// uninitialised pointers once the pool has had more than 80 blocks out.
typedef struct {
    const casc_ukr_t* ukr;
    dim_t m, n, k, mc, nc, kc;
    size_t a_bytes, b_bytes, scratch_bytes; // multiples of CASC_ALIGNMENT
    bool triangular;                        // the work in a block of C is uneven
    casc_node_fn *pack_b, *pack_a, *macrokernel;
    void* job;
    rntm_t rntm;   // set by casc_tree_share
    char* buffers; // casc_tree_bytes of them, aligned to CASC_ALIGNMENT
} casc_tree_t;

// Shares the loops among `threads` threads, in the ways that the runtime sets if they make that
// many.
void casc_tree_share(casc_tree_t* tree, const rntm_t* given, dim_t threads);

// The size of all the teams' pack buffers and all the threads' scratch areas.
size_t casc_tree_bytes(const casc_tree_t* tree);

// Runs the loops. Any thread may call it: it reads no setting of the thread that shared them out.
void casc_tree_run(const casc_tree_t* tree);

#endif
