# libblis-mplapack and its pkg-config file.

MPLAPACK_OBJECT := obj/bindings/mplapack/level3.o
MPLAPACK_SONAME := libblis-mplapack.so.0

$(MPLAPACK_OBJECT): $(BINDINGS)/mplapack/level3.cpp config.mk $(HEADER)
	$(SAY) "CXX   bindings/mplapack/level3.cpp"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CXX) -std=c++11 -O2 -Wall -Wextra -Wshadow -fPIC -fvisibility-inlines-hidden \
	    -isystem include/blis $(USER_CFLAGS) -MMD -MP -c $< -o $@

lib/libblis-mplapack.a: $(MPLAPACK_OBJECT)
	$(SAY) "AR    $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(AR) rcs $@ $<

# A program's run path does not serve its libraries' needs, so this one has its own.
lib/$(MPLAPACK_SONAME): $(MPLAPACK_OBJECT) lib/libblis-noblas.so
	$(SAY) "LINK  $@"
	$(QUIET)$(CXX) $(SHARED_FLAGS) '-Wl,-rpath,$$ORIGIN' $^ $(USER_CFLAGS) $(USER_LDFLAGS) -o $@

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
