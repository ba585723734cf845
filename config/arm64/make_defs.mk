# AArch64. NEON is part of the base architecture, and needs no flag.
CONFIG_CFLAGS := -O2

# The benchmark's rivals are compiled for the machine that they run on.
CONFIG_NATIVE := -mcpu=native
