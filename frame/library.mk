# blis.h, libblis.a and libblis.so: all of the installed BLIS, and the addon. libblis-noblas is the
# same without the BLAS and CBLAS, for the clients and for programs that have a BLAS of their own.

ADDON := $(SOURCE)/addon/cascade
ADDON_INCLUDES := $(addprefix -I,$(sort $(shell find $(ADDON) -type d)))
ADDON_OBJECTS := $(call objects,$(sort $(shell find $(ADDON) -name '*.c')))

HEADER := include/blis/blis.h
# A name of its own, so that the loader never mistakes the distribution's BLIS for this one.
SONAME := libblis-cascade.so.0
LIBS := $(if $(filter yes,$(STATIC)),lib/libblis.a) $(if $(filter yes,$(SHARED)),lib/libblis.so)
NOBLAS_SONAME := libblis-noblas.so.0

# For every shared library. OpenMP's threads outlive a call and BLIS's pools are never freed, so
# dlclose must leave the code in place.
SHARED_FLAGS = -shared -Wl,-soname,$(@F) -Wl,-z,nodelete

# How the project's own programs link to the library that was just built.
LINKED := $(lastword $(LIBS))
LINK_BLIS := -Llib -Wl,-rpath,$(CURDIR)/lib -lblis -lm

.PHONY: libs
libs: $(HEADER) $(LIBS)
all: $(subst libblis,libblis-noblas,$(LIBS))

$(HEADER): $(BLIS_HEADER) $(ADDON)/cascade.h $(wildcard $(ADDON)/include/*.h) config.mk \
    $(SOURCE)/frame/compose-header.sh
	$(SAY) "GEN   $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(SOURCE)/frame/compose-header.sh $(BLIS_HEADER) $(ADDON) >$@

$(ADDON_OBJECTS): PART_CFLAGS := -fPIC -fno-semantic-interposition $(ADDON_INCLUDES)

# Each library is the addon's objects and one archive.
lib/libblis.a lib/$(SONAME): obj/blis.a
lib/libblis-noblas.a lib/$(NOBLAS_SONAME): obj/blis-noblas.a

# BLIS gives a CPU that it does not know its generic kernels. In this copy it asks the addon instead.
obj/blis.a: $(BLIS_ARCHIVE)
	$(SAY) "AR    $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)cat $< >$@
ifneq ($(filter x86_64% aarch64%,$(TRIPLET)),)
	$(QUIET)$(AR) p $< bli_arch.o >obj/bli_arch.o
	$(QUIET)"$$($(CC) -print-prog-name=objcopy)" --redefine-sym bli_cpuid_query_id=casc_blis_detect obj/bli_arch.o
	$(QUIET)$(AR) rs $@ obj/bli_arch.o
endif

obj/blis-noblas.a: obj/blis.a $(SOURCE)/frame/drop-blas.sh
	$(SAY) "AR    $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)cat $< >$@
	$(QUIET)AR='$(AR)' NM="$$($(CC) -print-prog-name=nm)" $(SOURCE)/frame/drop-blas.sh $@

lib/libblis.a lib/libblis-noblas.a: $(ADDON_OBJECTS)
	$(SAY) "AR    $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)cat $(filter %.a,$^) >$@
	$(QUIET)$(AR) rs $@ $(ADDON_OBJECTS)

lib/$(SONAME) lib/$(NOBLAS_SONAME): $(ADDON_OBJECTS) $(SOURCE)/frame/exports.map $(SOURCE)/frame/replaceable.list
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) $(SHARED_FLAGS) -Wl,--version-script,$(SOURCE)/frame/exports.map \
	    -Wl,--dynamic-list,$(SOURCE)/frame/replaceable.list -Wl,--dynamic-list-data $(ADDON_OBJECTS) \
	    -Wl,--whole-archive $(filter %.a,$^) -Wl,--no-whole-archive $(ALL_LDFLAGS) -lm -o $@

lib/libblis.so: lib/$(SONAME)
lib/libblis-noblas.so: lib/$(NOBLAS_SONAME)
lib/libblis.so lib/libblis-noblas.so:
	$(QUIET)ln -sf $(^F) $@
