# A header, with nothing to build.

MANIFEST += $(call entries,data,$(BINDINGS)/eigen/blis_eigen.hpp,$(includedir)/blis)
