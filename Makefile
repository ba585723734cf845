# Joins the cascade addon to an installed BLIS. Run ./configure first; 'make help' lists the targets.

ifeq ($(wildcard config.mk),)
$(error Run ./configure first)
endif
include config.mk
include $(SOURCE)/config/$(FAMILY)/make_defs.mk

VERSION := $(shell sed -n 's/^.define BLIS_CASC_VERSION "\(.*\)"/\1/p' $(SOURCE)/addon/cascade/cascade.h)

# Every core is used, unless -j says otherwise. Several goals may rely on their order, as 'clean all' does.
ifeq ($(MAKELEVEL)$(word 2,$(MAKECMDGOALS))$(filter -j%,$(shell echo "$$MAKEFLAGS")),0)
MAKEFLAGS += -j$(shell nproc 2>/dev/null || echo 1)
endif

# 'make V=1' prints the commands.
QUIET := $(if $(V),,@)
SAY := $(if $(V),@:,@echo)

# blis.h is a system header here, because its inline functions do not pass these warnings.
WARNINGS := -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
ALL_CFLAGS = -std=c99 $(CONFIG_CFLAGS) $(WARNINGS) $(THREAD_FLAGS) -isystem include/blis $(USER_CFLAGS)
# Whatever links BLIS's objects needs these.
BLIS_LDFLAGS := $(strip $(THREAD_FLAGS) $(LINK_FLAGS))
ALL_LDFLAGS = $(USER_CFLAGS) $(USER_LDFLAGS) $(BLIS_LDFLAGS)

# The objects of some source files.
objects = $(patsubst $(SOURCE)/%,obj/%.o,$(basename $(1)))

.PHONY: all clean distclean help
.DELETE_ON_ERROR:
.SECONDARY:
all: libs

include $(SOURCE)/frame/library.mk
include $(SOURCE)/testsuite/testsuite.mk
include $(SOURCE)/examples/examples.mk
include $(SOURCE)/bench/bench.mk
-include $(SOURCE)/bindings/bindings.mk
-include $(SOURCE)/frame/install.mk

# blis.h takes longer to compile than most files do, so the library and its tests start from a
# precompiled one. ccache does not cache what uses such a header, and so is given none.
PRECOMPILED := obj/precompiled.h
PRECOMPILED_USERS := $(ADDON_OBJECTS) $(SUPPORT_OBJECTS) $(ORACLE_OBJECTS) $(DRIVER_OBJECTS) $(UNIT_OBJECTS)
# GCC takes -fno-semantic-interposition from the header, whatever the command line says.
PRECOMPILED_FLAGS := -D_GNU_SOURCE -fPIC -fno-semantic-interposition
USES_CCACHE := $(findstring ccache,$(CC) $(realpath $(shell command -v $(firstword $(CC)))))

$(PRECOMPILED_USERS): private PART_CFLAGS += $(PRECOMPILED_FLAGS) -include $(PRECOMPILED)
$(PRECOMPILED_USERS): | $(PRECOMPILED)

$(PRECOMPILED): $(HEADER)
	$(SAY) "GEN   $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)rm -f $@.gch
	$(QUIET)echo '#include <blis.h>' >$@
	$(if $(USES_CCACHE),,$(QUIET)$(CC) $(ALL_CFLAGS) $(PRECOMPILED_FLAGS) -x c-header -c $@ -o $@.gch)

obj/%.o: $(SOURCE)/%.c config.mk $(HEADER)
	$(SAY) "CC    $*.c"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) $(ALL_CFLAGS) $(PART_CFLAGS) -MMD -MP -c $< -o $@

-include $(shell find obj -name '*.d' 2>/dev/null)

clean:
	rm -rf obj lib include bin dist results testsuite/*.x output.testsuite

distclean: clean
	rm -f config.mk

help:
	@echo 'all             libblis.so, libblis.a, blis.h and the clients that were configured'
	@echo 'demo            a product in which dgemm loses every digit'
	@echo 'examples        build and run every example'
	@echo 'example-mpi     solve a system across four ranks, or RANKS=n'
	@echo 'check           all tests; the last line counts them'
	@echo 'check-mpi       the tests of blis-scalapack, on 1, 2, 4 and 6 ranks of this machine'
	@echo 'tables          write the tables of the elementary functions again'
	@echo 'checkblis       the BLIS-style testsuite (checkblis-fast: on small sizes)'
	@echo 'testsuite       the same, with its output in output.testsuite'
	@echo 'figures         measure the figures of docs/performance.md, and write them there; FIGURES="rivals" picks some'
	@echo 'figures-page    write that page again from results/figures/, without measuring'
	@echo 'bench           the benchmark; BENCH="engines threads" picks tables, MATRICES="a.mtx" files'
	@echo 'bench-matmul    the intrinsic matmul of gfortran, with and without libblis-matmul'
	@echo 'bench-eigen     the time of a call through Eigen, over that of a direct call'
	@echo 'bench-mpi       blis-scalapack on one rank and two, and its traffic on up to 64'
	@echo 'accuracy        the accuracy experiments'
	@echo 'install         into $(prefix), under DESTDIR; uninstall undoes it'
	@echo 'dist, deb       a source tarball and a Debian package, in dist/'
	@echo 'clean           remove what was built (distclean: and config.mk)'
