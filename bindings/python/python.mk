# The Python package, with a link by which it finds the library that was installed with it.

PYTHON_PACKAGE := $(wildcard $(addprefix $(BINDINGS)/python/blis_cascade/,*.py py.typed))

MANIFEST += $(call entries,data,$(PYTHON_PACKAGE),$(pythondir)/blis_cascade)
MANIFEST += link $(libdir)/$(SONAME) $(pythondir)/blis_cascade/$(SONAME)
