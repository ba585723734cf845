# libblis-mplapack.

MPLAPACK_COMPILED := $(addprefix obj/bindings/mplapack/,dd.o qd.o binary128.o)
# The library does not export LAPACK's conventions, so this one has a copy of their objects.
MPLAPACK_OBJECTS := $(MPLAPACK_COMPILED) obj/bindings/mplapack/float128.o \
    $(call objects,$(wildcard $(ADDON)/fortran/casc_lapack_*.c))

# QD's arithmetic does not survive contraction, and objcopy cannot rename what link-time
# optimisation has yet to compile.
$(MPLAPACK_COMPILED): obj/%.o: $(SOURCE)/%.cpp config.mk $(HEADER)
	$(SAY) "CXX   $*.cpp"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CXX) -std=c++11 -O2 -Wall -Wextra -Wshadow -fPIC -fvisibility=hidden \
	    -isystem include/blis -I$(ADDON)/fortran -I$(ADDON)/base \
	    $(USER_CFLAGS) -ffp-contract=off -fno-lto -MMD -MP -c $< -o $@

obj/bindings/mplapack/float128.o: obj/bindings/mplapack/binary128.o $(BINDINGS)/mplapack/respell.sh
	$(SAY) "GEN   $@"
	$(QUIET)NM="$$($(CC) -print-prog-name=nm)" OBJCOPY="$$($(CC) -print-prog-name=objcopy)" \
	    $(BINDINGS)/mplapack/respell.sh $< $@

$(eval $(call client_library,mplapack,$(MPLAPACK_OBJECTS),$(CXX),-lqd))
