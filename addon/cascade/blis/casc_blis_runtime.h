// BLIS's runtime object, for the other files of this folder.
#ifndef CASC_BLIS_RUNTIME_H
#define CASC_BLIS_RUNTIME_H

#include "casc_blis.h"

// A runtime for the tree, with ways that multiply to `threads`.
rntm_t casc_blis_runtime(const casc_tree_t* tree, const rntm_t* given, dim_t threads);

#endif
