# The clients that configure chose. Each adds to the target 'all' and to install.mk's INSTALL_LIST.

BINDINGS := $(SOURCE)/bindings

# $(call client_library,NAME,OBJECTS,LINKER,LIBRARIES) builds and installs libblis-NAME and its
# pkg-config file. An exports.map in the client's folder narrows its names. A program's run path does
# not serve its libraries' needs, so each has its own.
define client_library
lib/libblis-$(1).a: $(2)
	$$(SAY) "AR    $$@"
	$$(QUIET)mkdir -p $$(@D)
	$$(QUIET)rm -f $$@
	$$(QUIET)$$(AR) rcs $$@ $$^

lib/libblis-$(1).so.0: $(2) lib/libblis-noblas.so $(wildcard $(BINDINGS)/$(1)/exports.map)
	$$(SAY) "LINK  $$@"
	$$(QUIET)$(3) $$(SHARED_FLAGS) '-Wl,-rpath,$$$$ORIGIN' $$(addprefix -Xlinker --version-script=,$$(filter %.map,$$^)) \
	    $$(filter %.o,$$^) lib/libblis-noblas.so $$(USER_CFLAGS) $$(USER_LDFLAGS) $(4) -o $$@

lib/libblis-$(1).so: lib/libblis-$(1).so.0
	$$(QUIET)ln -sf $$(^F) $$@

INSTALL_LIST += template $(BINDINGS)/$(1)/blis-$(1).pc.in $$(pkgconfigdir)/blis-$(1).pc
ifeq ($(STATIC),yes)
all: lib/libblis-$(1).a
INSTALL_LIST += $$(call entries,data,lib/libblis-$(1).a,$$(libdir))
endif
ifeq ($(SHARED),yes)
all: lib/libblis-$(1).so
INSTALL_LIST += $$(call entries,code,lib/libblis-$(1).so.0,$$(libdir))
INSTALL_LIST += link $$(libdir)/libblis-$(1).so.0 $$(libdir)/libblis-$(1).so
endif
endef

include $(foreach client,$(CLIENTS),$(BINDINGS)/$(client)/$(client).mk)

ifeq ($(filter scalapack,$(CLIENTS)),)
.PHONY: check-mpi example-mpi bench-mpi
check-mpi example-mpi bench-mpi:
	@echo "$@ needs libscalapack-openmpi-dev: run './configure --get-deps=all'." >&2; exit 1
endif
