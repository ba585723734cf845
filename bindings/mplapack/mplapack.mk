# libblis-mplapack and its pkg-config file.

MPLAPACK_COMPILED := $(addprefix obj/bindings/mplapack/,dd.o qd.o binary128.o)
# The library does not export LAPACK's conventions, so this one has a copy of their object.
MPLAPACK_OBJECTS := $(MPLAPACK_COMPILED) obj/bindings/mplapack/float128.o obj/addon/cascade/fortran/casc_lapack.o
MPLAPACK_SONAME := libblis-mplapack.so.0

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

lib/libblis-mplapack.a: $(MPLAPACK_OBJECTS)
	$(SAY) "AR    $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)rm -f $@
	$(QUIET)$(AR) rcs $@ $^

# A program's run path does not serve its libraries' needs, so this one has its own.
lib/$(MPLAPACK_SONAME): $(MPLAPACK_OBJECTS) lib/libblis-noblas.so $(BINDINGS)/mplapack/exports.map
	$(SAY) "LINK  $@"
	$(QUIET)$(CXX) $(SHARED_FLAGS) '-Wl,-rpath,$$ORIGIN' -Wl,--version-script,$(filter %.map,$^) \
	    $(filter-out %.map,$^) $(USER_CFLAGS) $(USER_LDFLAGS) -lqd -o $@

lib/libblis-mplapack.so: lib/$(MPLAPACK_SONAME)
	$(QUIET)ln -sf $(MPLAPACK_SONAME) $@

INSTALL_LIST += template $(BINDINGS)/mplapack/blis-mplapack.pc.in $(pkgconfigdir)/blis-mplapack.pc
ifeq ($(STATIC),yes)
all: lib/libblis-mplapack.a
INSTALL_LIST += $(call entries,data,lib/libblis-mplapack.a,$(libdir))
endif
ifeq ($(SHARED),yes)
all: lib/libblis-mplapack.so
INSTALL_LIST += $(call entries,code,lib/$(MPLAPACK_SONAME),$(libdir))
INSTALL_LIST += link $(libdir)/$(MPLAPACK_SONAME) $(libdir)/libblis-mplapack.so
endif
