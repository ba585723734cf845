# libblis-mpfr, its headers and its pkg-config file. testsuite.mk lists its objects.

MPFR_SONAME := libblis-mpfr.so.0

lib/libblis-mpfr.a: $(MPFR_OBJECTS)
	$(SAY) "AR    $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)rm -f $@
	$(QUIET)$(AR) rcs $@ $^

lib/$(MPFR_SONAME): $(MPFR_OBJECTS) lib/libblis-noblas.so
	$(SAY) "LINK  $@"
	$(QUIET)$(CC) $(SHARED_FLAGS) '-Wl,-rpath,$$ORIGIN' $(filter %.o,$^) lib/libblis-noblas.so \
	    $(USER_CFLAGS) $(USER_LDFLAGS) -lmpfr -lgmp -o $@

lib/libblis-mpfr.so: lib/$(MPFR_SONAME)
	$(QUIET)ln -sf $(MPFR_SONAME) $@

INSTALL_LIST += $(call entries,data,$(wildcard $(BINDINGS)/mpfr/blis_*.h),$(includedir)/blis)
INSTALL_LIST += template $(BINDINGS)/mpfr/blis-mpfr.pc.in $(pkgconfigdir)/blis-mpfr.pc
ifeq ($(STATIC),yes)
all: lib/libblis-mpfr.a
INSTALL_LIST += $(call entries,data,lib/libblis-mpfr.a,$(libdir))
endif
ifeq ($(SHARED),yes)
all: lib/libblis-mpfr.so
INSTALL_LIST += $(call entries,code,lib/$(MPFR_SONAME),$(libdir))
INSTALL_LIST += link $(libdir)/$(MPFR_SONAME) $(libdir)/libblis-mpfr.so
endif
