# Each example is one C file that includes blis.h and links -lblis -lm. It fails if its result does.

EXAMPLES := $(patsubst $(SOURCE)/examples/%.c,bin/%,$(wildcard $(SOURCE)/examples/*.c))

obj/examples/binary128.o: PART_CFLAGS := $(QUADMATH_FLAGS)
bin/binary128: private EXAMPLE_LIBS := $(QUADMATH_LIBS)

$(EXAMPLES): bin/%: obj/examples/%.o $(LINKED)
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) $< $(ALL_LDFLAGS) $(LINK_BLIS) $(EXAMPLE_LIBS) -o $@

.PHONY: demo examples
demo: bin/demo
	$(QUIET)$(RUNNER) $<

examples: $(EXAMPLES)
	$(QUIET)for example in $^; do echo "== $$example"; $(RUNNER) $$example || exit; done

check: $(EXAMPLES)
