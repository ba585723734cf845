# The BLIS-style driver, the unit and property tests, and the targets that run them.

TESTS := $(SOURCE)/testsuite
TEST_INCLUDES := -D_GNU_SOURCE -I$(TESTS)/support -I$(TESTS)/oracle
SUPPORT_OBJECTS := $(call objects,$(wildcard $(TESTS)/support/*.c))
ORACLE_OBJECTS := $(call objects,$(wildcard $(TESTS)/oracle/*.c))
DRIVER_OBJECTS := $(call objects,$(wildcard $(TESTS)/driver/*.c))
UNIT_OBJECTS := $(call objects,$(wildcard $(TESTS)/unit/*.c $(TESTS)/unit/*/*.c))
# blis-mpfr's objects are tested and timed whether or not that client is built.
MPFR_OBJECTS := $(call objects,$(wildcard $(SOURCE)/bindings/mpfr/*.c))
TEST_INCLUDES += -I$(SOURCE)/bindings/mpfr

$(MPFR_OBJECTS): PART_CFLAGS := -fPIC
$(SUPPORT_OBJECTS) $(ORACLE_OBJECTS) $(DRIVER_OBJECTS): PART_CFLAGS := $(TEST_INCLUDES)
$(UNIT_OBJECTS): PART_CFLAGS := $(TEST_INCLUDES) -I$(TESTS)/unit $(ADDON_INCLUDES) $(QUADMATH_FLAGS)
$(ORACLE_OBJECTS) $(UNIT_OBJECTS) $(MPFR_OBJECTS): | needs-mpfr

.PHONY: needs-mpfr tables test-programs check checkblis checkblis-fast testsuite
needs-mpfr:
	@test $(HAVE_MPFR) = yes || \
	    { echo "The package libmpfr-dev is missing: run './configure --get-deps'." >&2; exit 1; }

testsuite/test_libblis.x: $(DRIVER_OBJECTS) $(SUPPORT_OBJECTS) $(ORACLE_OBJECTS) $(LINKED)
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) $(filter %.o,$^) $(ALL_LDFLAGS) $(LINK_BLIS) -lmpfr -lgmp -o $@

# Statically, to reach the addon's internal functions, and so that test_fortran_blas.c hears xerbla.
testsuite/test_unit.x: $(UNIT_OBJECTS) $(SUPPORT_OBJECTS) $(ORACLE_OBJECTS) $(MPFR_OBJECTS) lib/libblis.a
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) $^ $(ALL_LDFLAGS) -Wl,--wrap=xerbla_ $(QUADMATH_LIBS) -lmpfr -lgmp -lm -o $@

bin/make_function_tables: $(SOURCE)/frame/make_function_tables.c $(ADDON)/kernel/functions/casc_function_tables.h | needs-mpfr
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) -Wall -Wextra $(USER_CFLAGS) -I$(ADDON)/kernel/functions $< $(USER_LDFLAGS) -lmpfr -lgmp -o $@

tables: bin/make_function_tables
	$(RUNNER) $< >$(ADDON)/kernel/functions/casc_function_tables.c

test-programs: testsuite/test_libblis.x testsuite/test_unit.x bin/make_function_tables

# CHECK="units driver" picks parts, and RUNNER is a command to run the programs under.
check: test-programs libs
	$(QUIET)RUNNER='$(RUNNER)' $(TESTS)/check.sh $(CHECK)

checkblis: testsuite/test_libblis.x
	$(RUNNER) $< -g $(TESTS)/input.general -o $(TESTS)/input.operations

checkblis-fast: testsuite/test_libblis.x
	$(RUNNER) $< -g $(TESTS)/input.general.fast -o $(TESTS)/input.operations

testsuite: testsuite/test_libblis.x
	$(RUNNER) $< -g $(TESTS)/input.general -o $(TESTS)/input.operations >output.testsuite; \
	    status=$$?; tail -n 1 output.testsuite; exit $$status
