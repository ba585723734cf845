# MPLAPACK's routines for mpreal and mpf_class, as a part of libblis-mpfr.

MPLAPACK_MPFR_OBJECT := obj/bindings/mplapack-mpfr/routines.o

# Without exceptions it needs no C++ library. One that an Mxerbla throws still passes through.
$(MPLAPACK_MPFR_OBJECT): $(BINDINGS)/mplapack-mpfr/routines.cpp config.mk $(HEADER)
	$(SAY) "CXX   bindings/mplapack-mpfr/routines.cpp"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CXX) -std=c++11 -O2 -Wall -Wextra -Wshadow -fPIC -fvisibility=hidden -fno-exceptions \
	    -funwind-tables -isystem include/blis $(USER_CFLAGS) -MMD -MP -c $< -o $@

lib/libblis-mpfr.a lib/libblis-mpfr.so.0: $(MPLAPACK_MPFR_OBJECT)
