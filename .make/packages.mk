# A rule that lists need-PURPOSE after "|" stops, naming the packages, if any is missing.
# When `deps` is among the goals, every such rule waits for it, so `make -j deps test` is safe.

GOALS := $(filter-out deps,$(MAKECMDGOALS))
PACKAGES = CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' GOALS='$(GOALS)' sh .make/packages.sh

PURPOSES_all := fadbench
PURPOSES_accuracy-report := fadbench figures
PURPOSES_test := fadbench figures test
PURPOSES_check := fadbench
PURPOSES_baseline := fadbench
PURPOSES_examples := fadbench figures examples
PURPOSES_test-mpi := fadbench mpi
PURPOSES_test-emulated := fadbench emulation
PURPOSES_bench := fadbench bench
PURPOSES_strict := fadbench test bench
PURPOSES_lint := fadbench test bench lint mpi
PURPOSES_format := lint
purposes_of = $(or $(PURPOSES_$(1)),$(PURPOSES_test))

deps: ## install the packages missing for the other goals (alone: for the report and tests)
	@$(PACKAGES) install compile $(if $(WITH_MPI),mpi) \
	    $(foreach goal,$(or $(GOALS),test),$(call purposes_of,$(goal)))

need-%: FORCE | $(filter deps,$(MAKECMDGOALS))
	@$(PACKAGES) check $*
