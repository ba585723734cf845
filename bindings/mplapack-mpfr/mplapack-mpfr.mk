# MPLAPACK's routines for MPFR's and GMP's numbers, as a part of libblis-mpfr.

MPLAPACK_MPFR_OBJECTS := $(call objects,$(wildcard $(BINDINGS)/mplapack-mpfr/*.cpp))

# Without exceptions it needs no C++ library. One that an Mxerbla throws still passes through. The
# lists of routines are long and only pass arguments on, so they are compiled for size.
$(MPLAPACK_MPFR_OBJECTS): obj/%.o: $(SOURCE)/%.cpp config.mk $(HEADER)
	$(SAY) "CXX   $*.cpp"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CXX) -std=c++17 $(if $(filter %/gmp %/mpfr,$*),-Os,-O2) -Wall -Wextra -Wshadow -fPIC \
	    -fvisibility=hidden -fno-exceptions -funwind-tables -isystem include/blis -I$(ADDON)/netlib \
	    $(USER_CFLAGS) -MMD -MP -c $< -o $@

lib/libblis-mpfr.a lib/libblis-mpfr.so.0: $(MPLAPACK_MPFR_OBJECTS)
