# The Python package, with a link by which it finds the library that was installed with it.

PYTHON_PACKAGE := $(wildcard $(addprefix $(BINDINGS)/python/blis_cascade/,*.py py.typed))

INSTALL_LIST += $(call entries,data,$(PYTHON_PACKAGE),$(pythondir)/blis_cascade)
INSTALL_LIST += link $(libdir)/$(SONAME) $(pythondir)/blis_cascade/$(SONAME)
