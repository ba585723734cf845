# libblis-mplapack.

MPLAPACK_COMPILED := $(addprefix obj/bindings/mplapack/,dd.o td.o qd.o binary128.o)
MPLAPACK_OBJECTS := $(MPLAPACK_COMPILED) obj/bindings/mplapack/float128.o

# QD's arithmetic does not survive contraction, and objcopy cannot rename what link-time
# optimisation has yet to compile.
$(MPLAPACK_COMPILED): obj/%.o: $(SOURCE)/%.cpp config.mk $(HEADER)
	$(SAY) "CXX   $*.cpp"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CXX) -std=c++17 -O2 -Wall -Wextra -Wshadow -fPIC -fvisibility=hidden \
	    -isystem include/blis -I$(ADDON)/netlib \
	    $(USER_CFLAGS) -ffp-contract=off -fno-lto -MMD -MP -c $< -o $@

obj/bindings/mplapack/float128.o: obj/bindings/mplapack/binary128.o $(BINDINGS)/mplapack/respell.sh
	$(SAY) "GEN   $@"
	$(QUIET)NM="$$($(CC) -print-prog-name=nm)" OBJCOPY="$$($(CC) -print-prog-name=objcopy)" \
	    $(BINDINGS)/mplapack/respell.sh $< $@

$(eval $(call client_library,mplapack,$(MPLAPACK_OBJECTS),$(CXX),-lqd))
