# The benchmark and the accuracy experiments. Tables go to results/, and plots to docs/.

BENCH_DIR := $(SOURCE)/bench
BENCH := cascade engines rivals small layouts shapes threads graded sparse data matrices level3 types bits wide vectors \
    cliffs solvers solver-types solver-threads rounded mpfr mpfr-calls
# Matrix Market files for the table `matrices`.
MATRICES := $(wildcard $(SOURCE)/data/*.mtx)

RIVAL_FLAGS := -O3 $(CONFIG_NATIVE) -ffp-contract=off -fopenmp-simd
RIVAL_OBJECTS := $(call objects,$(wildcard $(BENCH_DIR)/rival_*.c))
BENCH_OBJECTS := $(call objects,$(addprefix $(BENCH_DIR)/,bench.c race.c) $(wildcard $(BENCH_DIR)/table_*.c))
ACCURACY_OBJECTS := $(call objects,$(wildcard $(BENCH_DIR)/accuracy/*.c))
ifeq ($(HAVE_EIGEN_QD),yes)
QD_RIVALS := $(call objects,$(wildcard $(BENCH_DIR)/rival_*.cpp))
QD_LIBS := -lqd -lstdc++
endif

$(RIVAL_OBJECTS): PART_CFLAGS := $(TEST_INCLUDES) $(RIVAL_FLAGS)
$(BENCH_OBJECTS) $(ACCURACY_OBJECTS): PART_CFLAGS := $(TEST_INCLUDES) -I$(BENCH_DIR)

# QD uses FMA only if it is told to.
obj/bench/%.o: $(BENCH_DIR)/%.cpp $(BENCH_DIR)/rivals.h $(BENCH_DIR)/rival_eigen.hpp $(HEADER)
	$(SAY) "CXX   bench/$*.cpp"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CXX) -Wall -Wextra $(RIVAL_FLAGS) -DNDEBUG $(EIGEN_FLAGS) -isystem include/blis \
	    '-DQD_FMS(a,b,c)=__builtin_fma(a,b,-(c))' -c $< -o $@

bin/bench: $(BENCH_OBJECTS) $(RIVAL_OBJECTS) $(QD_RIVALS) $(SUPPORT_OBJECTS) $(ORACLE_OBJECTS) $(MPFR_OBJECTS) $(LINKED)
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) $(filter %.o,$^) $(ALL_LDFLAGS) $(LINK_BLIS) $(QD_LIBS) -lmpfr -lgmp -ldl -o $@

bin/accuracy: $(ACCURACY_OBJECTS) obj/bench/rival_loops.o $(SUPPORT_OBJECTS) $(ORACLE_OBJECTS) $(LINKED)
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) $(filter %.o,$^) $(ALL_LDFLAGS) $(LINK_BLIS) -lmpfr -lgmp -o $@

.PHONY: bench accuracy
bench: bin/bench
	$(QUIET)$(BENCH_DIR)/run.sh $< $(BENCH) -- $(MATRICES)

accuracy: bin/accuracy
	$(QUIET)$(BENCH_DIR)/run.sh $< sizes entries families
