// What the unit and property tests share.
#ifndef UNIT_H
#define UNIT_H

#include "harness.h"
#include "oracle.h"

// The engines that a test forces in turn.
extern const casc_engine_t engines[3];

// Runs a problem, and expects success, the contract's bound, and nothing else written.
#define EXPECT_RIGHT(problem) expect_right(problem, __FILE__, __LINE__)
bool expect_right(problem_t* p, const char* file, int line);

// Between the two comes a call of `p` that is to be refused: with this code, with one line on
// standard error that begins with `start`, and with C untouched.
void capture_stderr(void);
void expect_refused(const problem_t* p, err_t returned, err_t code, const char* start);

// Ends a capture, and returns the start of what was printed, until the next.
const char* captured_stderr(void);

// A problem with random parameters and storage. `letters` is room for those.
spec_t random_spec(random_t* random, op_t op, int largest, char letters[12]);

// From the fewest bits to the most.
extern const element_t real_types[5];

// A gemm with one of the combinations of those for A, B and C.
enum { MIXED_COUNT = 5 * 5 * 5 };
problem_t random_mixed_problem(random_t* random, int combination, const char* family);

static inline pool_t* blis_pool(packbuf_t kind)
{
    return bli_pba_pool((dim_t)bli_packbuf_index(kind), bli_pba_query());
}

// Whether the int8 engine did more for one product than for another of its shape. Some instruction
// sets change to fewer moduli of two bytes; the portable kernels have one size, so counts compare.
static inline bool takes_more_moduli(casc_report_t x, casc_report_t y)
{
    return x.predicted > y.predicted &&
           (x.parts > y.parts || strcmp(bli_casc_isa_name(), "portable") != 0);
}

// The tables for residues that go with the kernels in use, those that the CPU is not given too.
// The list ends with null.
const struct casc_residue_kernels* const* residue_tables(void);

// A runtime with this many threads.
rntm_t threads(int count);

// Runs a function in a child process. Returns its exit status, or -1 if it hangs or is killed.
int in_child(int (*run)(void));

// Runs the current test again, alone in a new process whose environment has these assignments, such
// as "A=1 B=2", and expects it to pass. Returns all that it printed, until the next call.
const char* rerun(const char* assignments);

// Whether this is such a process.
bool is_rerun(void);

// How many times a phrase occurs in a text.
int occurrences(const char* text, const char* phrase);

static inline bool same_pair(ddouble_t x, ddouble_t y)
{
    return x.hi == y.hi && x.lo == y.lo;
}

#endif
