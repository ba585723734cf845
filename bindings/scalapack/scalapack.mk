# libblis-scalapack, with its tests, its example and its benchmark.

SCALAPACK_OBJECTS := $(call objects,$(wildcard $(BINDINGS)/scalapack/*.c))
MPI_TEST_OBJECTS := $(call objects,$(wildcard $(TESTS)/mpi/*.c))
MPI_BENCH_OBJECTS := $(call objects,$(wildcard $(BENCH_DIR)/mpi/*.c))
MPI_EXAMPLE_OBJECT := obj/examples/mpi/solve_across_ranks.o
LAUNCH := $(BINDINGS)/scalapack/launch.sh
RANKS := 4
BENCH_MPI := ranks blocks traffic model

$(SCALAPACK_OBJECTS): PART_CFLAGS := -fPIC -fno-semantic-interposition
$(eval $(call client_library,scalapack,$(SCALAPACK_OBJECTS),$(CC),$$(SCALAPACK_LIBS)))
INSTALL_LIST += $(call entries,data,$(BINDINGS)/scalapack/blis_scalapack.h,$(includedir)/blis)

# Only the benchmark calls MPI itself, to count what ScaLAPACK sends.
$(MPI_TEST_OBJECTS) $(MPI_EXAMPLE_OBJECT): PART_CFLAGS := $(TEST_INCLUDES) -I$(BINDINGS)/scalapack
$(MPI_BENCH_OBJECTS): PART_CFLAGS = $(TEST_INCLUDES) -I$(BINDINGS)/scalapack \
    $(patsubst -I%,-isystem %,$(shell mpicc --showme:compile))
bin/bench-mpi: private MPI_LIBS = $(shell mpicc --showme:link)
testsuite/test_mpi.x: private MPI_LIBS := -Wl,--wrap=bli_casc_gemm -lmpfr -lgmp

testsuite/test_mpi.x: $(MPI_TEST_OBJECTS) $(SUPPORT_OBJECTS) $(ORACLE_OBJECTS)
bin/bench-mpi: $(MPI_BENCH_OBJECTS) obj/testsuite/support/matrix.o
bin/solve_across_ranks: $(MPI_EXAMPLE_OBJECT)
testsuite/test_mpi.x bin/bench-mpi bin/solve_across_ranks: $(SCALAPACK_OBJECTS) $(LINKED)
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) $(filter %.o,$^) $(ALL_LDFLAGS) $(LINK_BLIS) $(SCALAPACK_LIBS) $(MPI_LIBS) -o $@

.PHONY: check-mpi example-mpi bench-mpi
check-mpi: testsuite/test_mpi.x bin/solve_across_ranks bin/bench-mpi
	$(QUIET)$(TESTS)/mpi/check.sh $(LAUNCH)

example-mpi: bin/solve_across_ranks
	$(QUIET)$(LAUNCH) $(RANKS) $<

bench-mpi: bin/bench-mpi
	$(QUIET)$(BENCH_DIR)/mpi/run.sh $(LAUNCH) $< $(BENCH_MPI)
