# Headers, with nothing to build but their benchmark.

EIGEN_HEADERS := $(wildcard $(BINDINGS)/eigen/*.hpp)
INSTALL_LIST += $(call entries,data,$(EIGEN_HEADERS),$(includedir)/blis)

# The scalars of the benchmark, and what each is linked with.
EIGEN_SCALARS := dd zz qd q mpfr
bin/eigen-dd bin/eigen-zz bin/eigen-qd: private SCALAR_LIBS := -lqd
bin/eigen-q: private SCALAR_LIBS := $(QUADMATH_LIBS)
bin/eigen-mpfr: private SCALAR_LIBS := -lmpfr -lgmp
bin/eigen-mpfr: $(MPFR_OBJECTS)

bin/eigen-%: $(BENCH_DIR)/eigen.cpp $(EIGEN_HEADERS) $(LINKED)
	$(SAY) "CXX   $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CXX) -O2 -Wall -Wextra -DNDEBUG -DEIGEN_DONT_PARALLELIZE -DBLIS_CASC_WITH_MPFR -DSCALAR_$* \
	    $(EIGEN_FLAGS) -isystem include/blis -I$(BINDINGS)/eigen -I$(BINDINGS)/mpfr $< $(filter %.o,$^) $(ALL_LDFLAGS) $(LINK_BLIS) $(SCALAR_LIBS) -o $@

.PHONY: bench-eigen
bench-eigen: $(addprefix bin/eigen-,$(EIGEN_SCALARS))
	@echo '| Scalar | product | triangular solve | LLT | LU | inverse | QR | symmetric | general | SVD |'
	@echo '| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |'
	$(QUIET)for program in $^; do BLIS_NUM_THREADS=1 $$program || exit; done
