# Each example is one C file, and most link only -lblis -lm. It fails if its result does.

EXAMPLES := $(patsubst $(SOURCE)/examples/%.c,bin/%,$(wildcard $(SOURCE)/examples/*.c))

obj/examples/binary128.o: PART_CFLAGS := $(QUADMATH_FLAGS)
bin/binary128: private EXAMPLE_LIBS := $(QUADMATH_LIBS)
obj/examples/hilbert.o: PART_CFLAGS := -I$(SOURCE)/bindings/mpfr
obj/examples/hilbert.o: | needs-mpfr
bin/hilbert: $(MPFR_OBJECTS)
bin/hilbert: private EXAMPLE_LIBS := -lmpfr -lgmp

$(EXAMPLES): bin/%: obj/examples/%.o $(LINKED)
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) $(filter %.o,$^) $(ALL_LDFLAGS) $(LINK_BLIS) $(EXAMPLE_LIBS) -o $@

.PHONY: demo examples
demo: bin/demo
	$(QUIET)$(RUNNER) $<

examples: $(EXAMPLES)
	$(QUIET)for example in $^; do echo "== $$example"; $(RUNNER) $$example || exit; done

check: $(EXAMPLES)

# The manual's programs use these clients too, where they are configured.
check: $(filter python,$(CLIENTS)) $(if $(filter fortran,$(CLIENTS)),include/blis/blis_cascade.mod)
