# The benchmark and the accuracy experiments. `bench` writes only to results/. `figures` and `accuracy`
# also redraw the plots in docs/img/, and `figures` rewrites the tables of docs/performance.md.

BENCH_DIR := $(SOURCE)/bench
# The tables of `make bench`, and the names in figures.py that `make figures` measures: all by default.
BENCH = $(shell bin/bench --list)
FIGURES :=
# Matrix Market files for the table `matrices`.
MATRICES := $(wildcard $(SOURCE)/data/*.mtx)

RIVAL_FLAGS := -O3 $(CONFIG_NATIVE) -ffp-contract=off -fopenmp-simd
RIVAL_OBJECTS := $(call objects,$(wildcard $(BENCH_DIR)/rival_*.c))
BENCH_OBJECTS := $(call objects,$(addprefix $(BENCH_DIR)/,bench.c field.c race.c) $(wildcard $(BENCH_DIR)/table_*.c))
ACCURACY_OBJECTS := $(call objects,$(wildcard $(BENCH_DIR)/accuracy/*.c))
ifeq ($(HAVE_EIGEN_QD),yes)
QD_RIVALS := $(call objects,$(wildcard $(BENCH_DIR)/rival_*.cpp))
QD_LIBS := -lqd -lstdc++
endif

$(RIVAL_OBJECTS): PART_CFLAGS := $(TEST_INCLUDES) $(RIVAL_FLAGS)
$(BENCH_OBJECTS) $(ACCURACY_OBJECTS): PART_CFLAGS := $(TEST_INCLUDES) -I$(BENCH_DIR) $(QUADMATH_FLAGS)

# QD uses FMA only if it is told to.
obj/bench/%.o: $(BENCH_DIR)/%.cpp $(BENCH_DIR)/rivals.h $(BENCH_DIR)/rival_eigen.hpp $(HEADER)
	$(SAY) "CXX   bench/$*.cpp"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CXX) -Wall -Wextra $(RIVAL_FLAGS) -DNDEBUG $(EIGEN_FLAGS) -isystem include/blis \
	    '-DQD_FMS(a,b,c)=__builtin_fma(a,b,-(c))' -c $< -o $@

bin/bench: $(BENCH_OBJECTS) $(RIVAL_OBJECTS) $(QD_RIVALS) $(SUPPORT_OBJECTS) $(ORACLE_OBJECTS) $(MPFR_OBJECTS) $(LINKED)
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) $(filter %.o,$^) $(ALL_LDFLAGS) $(LINK_BLIS) $(QD_LIBS) $(QUADMATH_LIBS) -lmpfr -lgmp -ldl -o $@

bin/accuracy: $(ACCURACY_OBJECTS) obj/bench/rival_loops.o $(SUPPORT_OBJECTS) $(ORACLE_OBJECTS) $(LINKED)
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) $(filter %.o,$^) $(ALL_LDFLAGS) $(LINK_BLIS) -lmpfr -lgmp -o $@

.PHONY: bench figures figures-page accuracy
bench: bin/bench
	$(QUIET)PLOTS=results $(BENCH_DIR)/run.sh $< $(BENCH) -- $(MATRICES)

figures: bin/bench $(filter python,$(CLIENTS)) $(if $(filter scalapack,$(CLIENTS)),bin/bench-mpi) \
    $(if $(filter matmul,$(CLIENTS)),bin/bench-matmul lib/libblis-matmul.so.0)
	$(QUIET)$(BENCH_DIR)/figures.py $(FIGURES) -- $(MATRICES)

figures-page:
	$(QUIET)$(BENCH_DIR)/figures.py --no-measuring $(FIGURES)

accuracy: bin/accuracy bin/unsymmetric
	$(QUIET)$(BENCH_DIR)/run.sh $< sizes entries families
	$(QUIET)$(BENCH_DIR)/run.sh bin/unsymmetric ellipse | sed '/^[^#]/d'
