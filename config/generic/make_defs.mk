# Any other little-endian CPU that has a binary128 type.
CONFIG_CFLAGS := -O2
CONFIG_NATIVE :=
