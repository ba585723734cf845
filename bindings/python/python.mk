# The Python package. lib/python has it ready to import: its compiled module, and links to its
# sources and to the libraries. An installed copy has links to the libraries installed with it.

PYTHON_SOURCES := $(wildcard $(addprefix $(BINDINGS)/python/blis_cascade/,*.py *.pyi py.typed))
PYTHON_OBJECTS := $(call objects,$(wildcard $(BINDINGS)/python/core/*.c))
PYTHON_LIBRARIES := $(NOBLAS_SONAME) $(if $(filter mpfr,$(CLIENTS)),libblis-mpfr.so.0)
PYTHON_PACKAGE := lib/python/blis_cascade
PYTHON_MODULE := $(PYTHON_PACKAGE)/_core$(PYTHON_SUFFIX)

$(PYTHON_OBJECTS): PART_CFLAGS := -O3 -fno-fast-math -fPIC -fvisibility=hidden -isystem $(PYTHON_INCLUDE)

$(PYTHON_MODULE): $(PYTHON_OBJECTS)
	$(SAY) "LINK  $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)$(CC) -shared $^ $(USER_CFLAGS) $(USER_LDFLAGS) -ldl -o $@

# The folder is newer than this whenever a source has been added or removed.
obj/python-links: $(BINDINGS)/python/blis_cascade config.mk | $(PYTHON_MODULE)
	$(QUIET)find $(PYTHON_PACKAGE) -type l -delete
	$(QUIET)ln -s $(PYTHON_SOURCES) $(addprefix ../../,$(PYTHON_LIBRARIES)) $(PYTHON_PACKAGE)
	$(QUIET)touch $@

.PHONY: python
python: $(PYTHON_MODULE) obj/python-links $(addprefix lib/,$(PYTHON_LIBRARIES))
all: python

INSTALL_LIST += $(call entries,code,$(PYTHON_MODULE),$(pythondir)/blis_cascade)
INSTALL_LIST += $(call entries,data,$(PYTHON_SOURCES),$(pythondir)/blis_cascade)
INSTALL_LIST += $(call entries,data,$(wildcard $(SOURCE)/examples/*.py),$(docdir)/examples)
INSTALL_LIST += $(foreach name,$(PYTHON_LIBRARIES),link $(libdir)/$(name) $(pythondir)/blis_cascade/$(name))
