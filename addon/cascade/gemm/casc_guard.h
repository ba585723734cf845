// The guard makes a fixed-point engine keep the contract. Such an engine errs by a fraction of the
// scales of a row and a column, while the contract allows a fraction of that entry of |A||B|. So,
// before anything is written, a test finds the entries that the engine would get right. The guard
// balances the operands if that proves more, and widens the engine to the precision that suits
// most. The engine stores the entries for which that is enough, and the others are repaired by
// plain sums. Each entry of C has one author, and beta*C is neither lost nor added twice.
//
// To balance is to multiply each column of A by a power of two, and divide the matching row of B by
// it. The exponents of those powers are called tilts.
//
// casc_guard.c has that sequence. Its steps come from a table, called a proof: trial/ has the one
// for the fixed types, and any/ the one for any precision.
#ifndef CASC_GUARD_H
#define CASC_GUARD_H

#include "casc_product.h"

// The limits of one guarded product. The depth keeps the test's FP32 sums accurate.
enum { CASC_GUARD_MAX_SIDE = 4096, CASC_GUARD_MAX_DEPTH = 1 << 24 };

// A proof keeps its own state around this.
typedef struct {
    const struct casc_proof* proof;
    casc_call_t* call;
    casc_product_t product;
    bool untested; // the caller has asked for the engine, whatever its errors
    bool sampled;  // the test sees only some rows and columns, until the engine is widened
    bool tilted;   // the operands are balanced

    // What the last test has found.
    double cost;   // of the best way, in the proof's own unit
    bool hopeless; // that way is to repair every entry
    bool repairs;  // that way leaves some entries to repair
    int parts;     // of the engine
} casc_guard_t;

// The steps that return a bool without saying what it is return false if there is no memory.
typedef struct casc_proof {
    bool (*begin)(casc_guard_t* guard);
    bool (*test)(casc_guard_t* guard);
    // Returns whether it has found tilts that are worth a test: from `all` lines, or from a sample.
    bool (*tilt)(casc_guard_t* guard, bool all);
    // Null if the test has settled the engine's precision already.
    bool (*widen)(casc_guard_t* guard);
    bool (*run)(casc_guard_t* guard);
    void (*repair)(casc_guard_t* guard);
    void (*end)(casc_guard_t* guard); // even after a step has failed
    // Does a product by plain sums, if the other steps could not.
    void (*unguarded)(casc_call_t* call, const casc_product_t* product);
} casc_proof_t;

// Does a product in blocks of at most `side` elements each way. The caller has set the guard's
// proof and call, and nothing else.
void casc_guarded_run(casc_guard_t* guard, const casc_product_t* product, dim_t side);

// For a C that is B. Returns false, with C untouched, unless the engine does every entry at once.
bool casc_guarded_run_whole(casc_guard_t* guard, const casc_product_t* product);

// The report describes the largest of a call's products. Notes whether this is the one.
void casc_describe(casc_call_t* call, const casc_product_t* product, casc_engine_t engine);

#endif
