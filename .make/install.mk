# What is installed: fadbench, its man page, and the libraries as others link them, in $(BUILD)/lib.

PREFIX ?= /usr/local
LIBDIR = $(PREFIX)/lib
PUBLIC_HEADERS := algorithms/libfaddeyeva/faddeyeva.h reference/faddeyeva_mpc.h
LIB := $(BUILD)/lib/libfaddeyeva
MPC_LIB := $(BUILD)/lib/libfaddeyeva-mpc
MPC_OBJECTS := $(filter-out $(BUILD)/reference/screen%,$(REFERENCE_OBJECTS))
RELEASE := faddeyeva-bench-$(VERSION)

.PHONY: lib install install-lib uninstall dist test-install test-bindings

all: lib $(MPC_LIB).a $(MPC_LIB).$(SHARED) $(BUILD)/fadbench.1

lib: $(LIB).a $(LIB).$(SHARED) ## build libfaddeyeva alone, which needs only a C compiler

# The folders travel in the environment, where no character needs quoting.
export PREFIX LIBDIR DESTDIR
RELEASE_FACTS = VERSION=$(VERSION) SOVERSION=$(SOVERSION) SYSTEM=$(SYSTEM)
INSTALLER = BUILD=$(BUILD) $(RELEASE_FACTS) sh .make/install.sh

install: all ## install fadbench, its man page and both libraries under PREFIX
	@$(INSTALLER) install libfaddeyeva libfaddeyeva-mpc fadbench

install-lib: lib ## install libfaddeyeva alone
	@$(INSTALLER) install libfaddeyeva

uninstall: ## remove the installed files
	@$(INSTALLER) uninstall libfaddeyeva libfaddeyeva-mpc fadbench

dist: | need-dist ## pack the last commit as a source tarball in build/
	@test -e .git || { echo "make dist needs a git checkout." >&2; exit 2; }
	@git diff --quiet HEAD || echo "Changes that are not committed are left out." >&2
	@mkdir -p $(BUILD)
	git archive --prefix=$(RELEASE)/ -o $(BUILD)/$(RELEASE).tar.gz HEAD

test-install: dist | need-test-install ## install the last commit, and use what was installed
	@sh .make/test-packages.sh
	@sh .make/test-install.sh $(BUILD)/$(RELEASE).tar.gz

test-bindings: lib | need-bindings ## use libfaddeyeva from CMake and from Fortran
	@$(RELEASE_FACTS) sh .make/test-bindings.sh $(BUILD)

$(BUILD)/fadbench.1: docs/fadbench.1.in .make/man.sh $(BUILD)/fadbench
	@sh .make/man.sh $(BUILD)/fadbench $(VERSION) < $< > $@

# A library's public names are the functions that its header declares.
$(LIB).names: $(filter %/faddeyeva.h,$(PUBLIC_HEADERS))
$(MPC_LIB).names: $(filter %/faddeyeva_mpc.h,$(PUBLIC_HEADERS))
$(LIB).names $(MPC_LIB).names:
	@mkdir -p $(@D)
	@sed -n 's/^[A-Za-z].*[ *]\(faddeyeva_[a-z0-9_]*\)(.*/\1/p' $< > $@

$(LIB).def $(MPC_LIB).def: %.def: %.names .make/system.mk algorithms/libfaddeyeva/VERSION
	@{ $(LIST_EXPORTS); } > $@

$(LIB).$(SHARED): $(LIBRARY_OBJECTS)
$(LIB).$(SHARED): NEEDED := -lm
$(MPC_LIB).$(SHARED): $(MPC_OBJECTS)
$(MPC_LIB).$(SHARED): NEEDED := $(REFERENCE_LIBS)
$(LIB).$(SHARED) $(MPC_LIB).$(SHARED): %.$(SHARED): %.def
	@$(CC) $(LINK_FLAGS) $(SHARED_FLAGS) -o $@ $(filter %.o,$^) $(NEEDED)

$(LIB).a: $(LIBRARY_OBJECTS)

# The reference's inner names, such as ball_add, have no prefix, so its archive hides them too.
$(MPC_LIB).a: $(MPC_LIB).o
$(MPC_LIB).o: %.o: %.def $(MPC_OBJECTS)
	@$(LINK_HIDDEN)
# Names cannot be hidden in the objects of link-time optimisation.
$(MPC_OBJECTS): EXACT_FLAGS += -fno-lto
