# blis.h, libblis.a and libblis.so: all of the installed BLIS, and the addon.

ADDON := $(SOURCE)/addon/cascade
ADDON_INCLUDES := $(addprefix -I,$(sort $(shell find $(ADDON) -type d)))
ADDON_OBJECTS := $(call objects,$(sort $(shell find $(ADDON) -name '*.c')))

HEADER := include/blis/blis.h
# A name of its own, so that the loader never mistakes the distribution's BLIS for this one.
SONAME := libblis-cascade.so.0
LIBS := $(if $(filter yes,$(STATIC)),lib/libblis.a) $(if $(filter yes,$(SHARED)),lib/libblis.so)

# How the project's own programs link to the library that was just built.
LINKED := $(lastword $(LIBS))
LINK_BLIS := -Llib -Wl,-rpath,$(CURDIR)/lib -lblis -lm

.PHONY: libs
libs: $(HEADER) $(LIBS)

$(HEADER): $(BLIS_HEADER) $(ADDON)/cascade.h $(wildcard $(ADDON)/include/*.h) config.mk
	$(SAY) "GEN   $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(SOURCE)/frame/compose-header.sh $(BLIS_HEADER) $(ADDON) >$@

$(ADDON_OBJECTS): PART_CFLAGS := -fPIC -fno-semantic-interposition $(ADDON_INCLUDES)

lib/libblis.a: $(ADDON_OBJECTS) $(BLIS_ARCHIVE)
	$(SAY) "AR    $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)cat $(BLIS_ARCHIVE) >$@
	$(QUIET)$(AR) rs $@ $(ADDON_OBJECTS)

lib/$(SONAME): $(ADDON_OBJECTS) $(BLIS_ARCHIVE) $(SOURCE)/frame/exports.map
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) -shared -Wl,-soname,$(SONAME) -Wl,--version-script,$(SOURCE)/frame/exports.map \
	    $(ADDON_OBJECTS) -Wl,--whole-archive $(BLIS_ARCHIVE) -Wl,--no-whole-archive $(ALL_LDFLAGS) -lm -o $@

lib/libblis.so: lib/$(SONAME)
	$(QUIET)ln -sf $(SONAME) $@
