// Within list_types: enters the kernels of the type CASC_TYPE. It has no guard.
of[CASC_TYPE.id] = &TYPED(kernels);
#undef CASC_TYPE
