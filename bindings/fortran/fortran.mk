# The module. Its source is installed too, because a .mod file suits only one compiler.

FORTRAN_MODULE := include/blis/blis_cascade.f90 include/blis/blis_cascade.mod

include/blis/blis_cascade.f90: $(wildcard $(BINDINGS)/fortran/*) config.mk
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(BINDINGS)/fortran/compose-module.sh $(BLAS_INT_BITS) >$@

# A compiler writes the module where it runs, and leaves an unchanged one with its old time.
include/blis/blis_cascade.mod: include/blis/blis_cascade.f90
	$(SAY) "FC    $<"
	$(QUIET)cd $(@D) && $(FC) -fsyntax-only $(<F) && touch $(@F)

all: $(FORTRAN_MODULE)
INSTALL_LIST += $(call entries,data,$(FORTRAN_MODULE),$(includedir)/blis)
