# x86-64. Kernels enable AVX2 and AVX-512 for themselves and are chosen at run time, so the library
# runs on any x86-64 CPU. Aligned loops keep their speed from moving with unrelated changes.
CONFIG_CFLAGS := -O2 -falign-loops=32

# The benchmark's rivals are compiled for the machine that they run on.
CONFIG_NATIVE := -march=native
