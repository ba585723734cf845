# install and uninstall, the source tarball and the Debian package.

PACKAGE := blis-cascade

# Like prefix and the other directories in config.mk, these can be set on make's command line.
pkgconfigdir = $(libdir)/pkgconfig
cmakedir = $(libdir)/cmake/blis
docdir = $(sharedir)/doc/$(PACKAGE)
pythondir = $(sharedir)/$(PACKAGE)/python

TEMPLATES := $(SOURCE)/frame/package
DOCUMENTS := $(wildcard $(addprefix $(SOURCE)/,README.md LICENSE docs/*.* docs/*/*.* examples/*.[ch] examples/*/*.c))

# What an installation consists of, in the triples that install.sh describes. Clients add theirs.
entries = $(foreach file,$(2),$(1) $(file) $(3)/$(notdir $(file)))
INSTALL_LIST += $(call entries,data,$(HEADER) $(wildcard $(dir $(BLIS_HEADER))cblas.h),$(includedir)/blis)
ifeq ($(STATIC),yes)
INSTALL_LIST += $(call entries,data,lib/libblis.a lib/libblis-noblas.a,$(libdir))
endif
ifeq ($(SHARED),yes)
INSTALL_LIST += $(call entries,code,lib/$(SONAME),$(libdir)) link $(libdir)/$(SONAME) $(libdir)/libblis.so
INSTALL_LIST += $(call entries,code,lib/$(NOBLAS_SONAME),$(libdir))
INSTALL_LIST += link $(libdir)/$(NOBLAS_SONAME) $(libdir)/libblis-noblas.so
endif
INSTALL_LIST += template $(TEMPLATES)/blis-cascade.pc.in $(pkgconfigdir)/blis-cascade.pc
INSTALL_LIST += link $(pkgconfigdir)/blis-cascade.pc $(pkgconfigdir)/blis.pc
INSTALL_LIST += template $(TEMPLATES)/blis-noblas.pc.in $(pkgconfigdir)/blis-noblas.pc
INSTALL_LIST += template $(TEMPLATES)/blis-config.cmake.in $(cmakedir)/blis-config.cmake
INSTALL_LIST += template $(TEMPLATES)/blis-config-version.cmake.in $(cmakedir)/blis-config-version.cmake
INSTALL_LIST += data obj/LICENSE.BLIS $(docdir)/LICENSE.BLIS
INSTALL_LIST += $(foreach file,$(DOCUMENTS),data $(file) $(file:$(SOURCE)/%=$(docdir)/%))

# Without a shared library, every link needs what pkg-config --static would add.
ifeq ($(SHARED),yes)
PC_LIBS := -Wl,-rpath,$${libdir} -lm
else
PC_LIBS := -lm $(BLIS_LDFLAGS)
endif

TEMPLATE_NAMES := prefix libdir includedir VERSION BLIS_VERSION SONAME NOBLAS_SONAME SHARED STATIC BLIS_LDFLAGS PC_LIBS CLIENTS \
    SCALAPACK_LIBS
INSTALLER = DESTDIR='$(DESTDIR)' $(foreach name,$(TEMPLATE_NAMES),$(name)='$($(name))') $(SOURCE)/frame/install.sh

# The old file is removed first, because 'sudo make install' may have written it.
obj/LICENSE.BLIS: $(BLIS_NOTICE) config.mk
	$(SAY) "GEN   $@"
	$(QUIET)mkdir -p $(@D)
	$(QUIET)rm -f $@
	$(QUIET)$(SOURCE)/frame/blis-notice.sh '$(BLIS_NOTICE)' >$@

.PHONY: install uninstall dist deb
install: all obj/LICENSE.BLIS
	$(QUIET)$(INSTALLER) install $(INSTALL_LIST)
	$(SAY) 'Installed. pkg-config finds it with PKG_CONFIG_PATH=$(pkgconfigdir)'

uninstall:
	$(QUIET)$(INSTALLER) uninstall $(INSTALL_LIST)

dist:
	$(QUIET)$(SOURCE)/frame/make-dist.sh $(SOURCE) $(PACKAGE)-$(VERSION)

deb: all obj/LICENSE.BLIS
	$(QUIET)MAKE='$(MAKE)' CC='$(CC)' $(SOURCE)/frame/make-deb.sh $(VERSION) $(BLIS_VERSION) $(BLIS_ARCHIVE)
