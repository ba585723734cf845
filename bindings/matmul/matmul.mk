# libblis-matmul, and its benchmark.

MATMUL_OBJECT := obj/bindings/matmul/matmul.o
GFORTRAN_LIBRARY = $(shell $(FC) -print-file-name=libgfortran.so)

$(MATMUL_OBJECT): PART_CFLAGS := -fPIC
$(eval $(call client_library,matmul,$(MATMUL_OBJECT),$(CC),$$(GFORTRAN_LIBRARY)))

bin/bench-matmul: $(SOURCE)/bench/matmul.f90
	$(SAY) "FC    bench/matmul.f90"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(FC) -std=f2008 -O2 -Wall -Wextra $< -o $@

.PHONY: bench-matmul
bench-matmul: bin/bench-matmul lib/libblis-matmul.so.0
	$(QUIET)$(SOURCE)/bench/matmul.sh $^
