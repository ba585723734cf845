# The module. Its source is installed too, because a .mod file suits only one compiler.

FORTRAN_MODULE := include/blis/blis_cascade.f90 include/blis/blis_cascade.mod

FORTRAN_LISTS := $(addprefix $(SOURCE)/addon/cascade/include/casc_,blas_types.h blas_list.h lapack_list.h)

include/blis/blis_cascade.f90: $(FORTRAN_LISTS) $(wildcard $(BINDINGS)/fortran/*) config.mk
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) -E -P -DBLIS_EXPORT_ADDON= '-DCASC_DOES(...)=' '-DCASC_IS(...)=' $< | \
	    awk -v bits=$(BLAS_INT_BITS) -f $(BINDINGS)/fortran/module.awk $(BINDINGS)/fortran/blis_cascade.f90.in - >$@

# A compiler writes the module where it runs, and leaves an unchanged one with its old time.
include/blis/blis_cascade.mod: include/blis/blis_cascade.f90
	$(SAY) "FC    $<"
	$(QUIET)cd $(@D) && $(FC) -fsyntax-only $(<F) && touch $(@F)

all: $(FORTRAN_MODULE)
INSTALL_LIST += $(call entries,data,$(FORTRAN_MODULE),$(includedir)/blis)
