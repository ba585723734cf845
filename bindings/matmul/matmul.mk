# libblis-matmul, its pkg-config file, and its benchmark.

MATMUL_OBJECT := obj/bindings/matmul/matmul.o
MATMUL_SONAME := libblis-matmul.so.0

$(MATMUL_OBJECT): PART_CFLAGS := -fPIC

lib/libblis-matmul.a: $(MATMUL_OBJECT)
	$(SAY) "AR    $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(AR) rcs $@ $<

lib/$(MATMUL_SONAME): $(MATMUL_OBJECT) lib/libblis-noblas.so
	$(SAY) "LINK  $@"
	$(QUIET)$(CC) $(SHARED_FLAGS) '-Wl,-rpath,$$ORIGIN' $^ "$$($(FC) -print-file-name=libgfortran.so)" \
	    $(USER_CFLAGS) $(USER_LDFLAGS) -o $@

lib/libblis-matmul.so: lib/$(MATMUL_SONAME)
	$(QUIET)ln -sf $(MATMUL_SONAME) $@

bin/bench-matmul: $(SOURCE)/bench/matmul.f90
	$(SAY) "FC    bench/matmul.f90"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(FC) -std=f2008 -O2 -Wall -Wextra $< -o $@

.PHONY: bench-matmul
bench-matmul: bin/bench-matmul lib/$(MATMUL_SONAME)
	$(QUIET)$(SOURCE)/bench/matmul.sh $^

INSTALL_LIST += template $(BINDINGS)/matmul/blis-matmul.pc.in $(pkgconfigdir)/blis-matmul.pc
ifeq ($(STATIC),yes)
all: lib/libblis-matmul.a
INSTALL_LIST += $(call entries,data,lib/libblis-matmul.a,$(libdir))
endif
ifeq ($(SHARED),yes)
all: lib/libblis-matmul.so
INSTALL_LIST += $(call entries,code,lib/$(MATMUL_SONAME),$(libdir))
INSTALL_LIST += link $(libdir)/$(MATMUL_SONAME) $(libdir)/libblis-matmul.so
endif
