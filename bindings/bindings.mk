# The clients that configure chose. Each adds to the target 'all' and to install.mk's INSTALL_LIST.

BINDINGS := $(SOURCE)/bindings
include $(foreach client,$(CLIENTS),$(BINDINGS)/$(client)/$(client).mk)
