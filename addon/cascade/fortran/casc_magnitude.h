// The magnitudes of real elements, which asum and amax need and no typed call does. They are found
// in integers, and so neither trap nor raise a flag.
#ifndef CASC_MAGNITUDE_H
#define CASC_MAGNITUDE_H

#include "casc_format.h"

// magnitude := |x|, normalised.
void casc_magnitude_of(const casc_format_t* format, const void* x, void* magnitude);

// Whether a > b, for two such magnitudes. As in IEEE 754, that is false if either is NaN.
bool casc_magnitude_exceeds(const casc_format_t* format, const void* a, const void* b);

#endif
