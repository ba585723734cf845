# libblis-mpfr and its headers. testsuite.mk lists its objects.

$(eval $(call client_library,mpfr,$(MPFR_OBJECTS),$(CC),-lmpfr -lgmp -lm))
INSTALL_LIST += $(call entries,data,$(wildcard $(BINDINGS)/mpfr/blis_*.h),$(includedir)/blis)
