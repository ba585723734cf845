# libblis-promoted.

PROMOTED_OBJECT := obj/bindings/promoted/promoted.o

$(PROMOTED_OBJECT): PART_CFLAGS := -fPIC $(addprefix -I$(ADDON)/,base include netlib)
$(eval $(call client_library,promoted,$(PROMOTED_OBJECT),$(CC),))
