# A header, with nothing to build.

INSTALL_LIST += $(call entries,data,$(BINDINGS)/eigen/blis_eigen.hpp,$(includedir)/blis)
