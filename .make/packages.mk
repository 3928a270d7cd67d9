# A rule that lists need-PURPOSE after "|" stops, naming the packages, if any is missing.
# When `deps` is among the goals, every such rule waits for it, so `make -j deps test` is safe.

GOALS := $(filter-out deps,$(MAKECMDGOALS))
PACKAGES = CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' GOALS='$(strip $(GOALS) $(if $(WITH_MPI),MPI=1))' PLATFORM=$(PLATFORM) sh .make/packages.sh

PURPOSES_all := fadbench
PURPOSES_lib := compile
PURPOSES_install-lib := compile
PURPOSES_install := fadbench
PURPOSES_accuracy-report := fadbench figures
PURPOSES_test := fadbench figures test
PURPOSES_check := fadbench
PURPOSES_baseline := fadbench
PURPOSES_examples := fadbench figures examples
PURPOSES_test-install := fadbench figures dist test-install
PURPOSES_test-bindings := bindings
PURPOSES_test-flags := strict
PURPOSES_test-mpi := fadbench mpi
PURPOSES_test-emulated := fadbench emulation
PURPOSES_bench := fadbench bench
PURPOSES_strict := fadbench test bench mpi strict
PURPOSES_lint := fadbench test bench lint mpi
PURPOSES_lint-python := $(PURPOSES_lint)
PURPOSES_lint-shell := $(PURPOSES_lint)
PURPOSES_dist := dist
PURPOSES_tables := fadbench lint
PURPOSES_format := lint
purposes_of = $(or $(PURPOSES_$(1)),$(PURPOSES_test))

# fadbench installs without the tools for figures, but its report needs them.
.PHONY: deps
deps: ## install the packages that the other goals lack (alone: report and tests)
	@$(PACKAGES) install compile $(if $(WITH_MPI),mpi) $(if $(filter install,$(GOALS)),figures) \
	    $(foreach goal,$(or $(GOALS),test),$(call purposes_of,$(goal)))

# This comes before any other check, so that one message names all that the goals lack.
need-compile: FORCE | $(filter deps,$(MAKECMDGOALS))
	@$(PACKAGES) check compile $(foreach goal,$(or $(GOALS),all),$(PURPOSES_$(goal)))

need-%: FORCE | need-compile
	@$(PACKAGES) check $*
