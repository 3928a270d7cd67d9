# Faddeyeva Bench. `make help` lists the targets; each source folder's rules are in its module.mk.

VERSION := $(shell cat algorithms/libfaddeyeva/VERSION)
BUILD ?= build
CFLAGS ?= -O2 -g
$(if $(filter 1,$(words $(BUILD))),,$(error BUILD must name one folder, without spaces))

include .make/system.mk

# Results must not depend on what the optimiser chooses to fuse or reorder, so these come last.
EXACT_FLAGS := -std=c11 -ffp-contract=off -fno-fast-math
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wdouble-promotion -Wformat=2 \
            -Wstrict-prototypes -Wmissing-prototypes -Wcast-qual -Wwrite-strings -Wundef -Wvla
SOURCE_FLAGS = -I. -D_XOPEN_SOURCE=700 $(OPENMP)
COMPILE = $(CC) $(SOURCE_FLAGS) $(CPPFLAGS) $(CFLAGS) $(EXACT_FLAGS) -fPIC $(WARNINGS) $(WERROR)
# Linking with one of these would add code that turns on flush-to-zero in the whole process.
FAST_MATH_FLAGS := -Ofast -ffast-math -funsafe-math-optimizations -mdaz-ftz
LINK_FLAGS = $(filter-out $(FAST_MATH_FLAGS),$(CFLAGS) $(LDFLAGS))
LINK = $(CC) $(LINK_FLAGS) -o $@ $^ $(OPENMP_LIBS)
define compile_object
@mkdir -p $(@D)
@echo "CC $(strip $< $(1))"
@$(COMPILE) $(1) -MMD -MP -c $< -o $@
endef
objects = $(patsubst %.c,$(BUILD)/%.o,$(1))

.DELETE_ON_ERROR:
.PHONY: all help accuracy-report test check baseline examples test-mpi bench strict programs \
        lint lint-python lint-shell lint-make layers all-headers format clean FORCE

all: $(BUILD)/fadbench ## build build/fadbench, its man page and both libraries

include .make/packages.mk reference/module.mk algorithms/module.mk harness/module.mk
include .make/install.mk .make/sanitize.mk .make/release1.mk .make/python.mk .make/other-systems.mk

help: ## list these targets
	@awk -F':.*## ' '/^[a-z-]+:.*## / { printf "  make %-17s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)
	@echo "Variables: CC CFLAGS CPPFLAGS LDFLAGS BUILD MPI=1 PLATFORM=posix PREFIX LIBDIR DESTDIR TEST_FLAGS"

# libcerf joins the report if it is installed.
accuracy-report: $(BUILD)/fadbench | need-figures ## grade every method; write results/ and reports/
	@if $< eval libcerf 0 0 > /dev/null; then \
	    set -- libcerf --beside --as "$(strip libcerf $(LIBCERF_VERSION))"; fi; $< report "$$@"

test: $(TEST_PROGRAMS:$(BUILD)/%=run-%) ## run the tests of the reference, methods and harness

run-test-%: $(BUILD)/test-% FORCE
	FADBENCH=$(BUILD)/fadbench FADBENCH_PLATFORM=$(PLATFORM) $< $(TEST_FLAGS)

# Each file holds libfaddeyeva's errors in one function: FUNCTION.json, or FUNCTION.single.json in float.
LIBRARY_BASELINES := $(wildcard results/baselines/*.json)

check: $(BUILD)/fadbench ## hold every built-in method and function to its baseline in results/
	$< check --built-in --baseline results/baseline.json
	$< check alg916 fast --baseline results/baseline.json --fail-on all
	@for file in $(LIBRARY_BASELINES); do \
	    echo "$$file"; $< check --baseline $$file --fail-on all || exit; done

baseline: $(BUILD)/fadbench ## accept the present errors as the baselines in results/
	$< check --baseline results/baseline.json --update
	for file in $(LIBRARY_BASELINES); do \
	    $< check fast --function $$(basename $$file .json | sed 's/\./ --precision /') \
	        --baseline $$file --update || exit; done

examples: $(BUILD)/fadbench | need-figures need-examples ## run the examples in the manual
	@sh .make/examples.sh $(BUILD) README.md docs/*.md

test-mpi: $(BUILD)/fadbench | need-mpi ## compare two local MPI ranks with one process
	$(MAKE) BUILD=$(BUILD)/mpi MPI=1 $(BUILD)/mpi/fadbench
	@sh .make/test-mpi.sh $(BUILD) $(BUILD)/mpi

bench: $(BENCH_PROGRAMS) ## measure the speed ratios that the manual quotes
	@set -e; for program in $^; do $$program; done

strict: | need-strict ## compile everything with GCC and with Clang, warnings as errors
	$(MAKE) BUILD=$(BUILD)/strict-gcc CC=gcc WERROR=-Werror programs
	$(MAKE) BUILD=$(BUILD)/strict-clang CC=clang WERROR=-Werror programs

programs: all $(TEST_PROGRAMS) $(BENCH_PROGRAMS) $(call objects,$(wildcard docs/examples/*.c))

# The examples include the headers as they are installed.
$(BUILD)/docs/%.o tidy/docs/%: SOURCE_FLAGS += $(addprefix -I,$(dir $(PUBLIC_HEADERS)))

C_FILES = $(shell find reference algorithms harness docs -name '*.[ch]')

lint: layers lint-python lint-shell lint-make all-headers $(patsubst %,tidy/%,$(filter %.c,$(C_FILES))) ## check layout and style
	@clang-format --dry-run --Werror $(C_FILES)

PYTHON_FILES = $(shell find reference algorithms harness docs -name '*.py' ! -path '*/build/*')

# Debian's own, which see Debian's NumPy. Tests need no type annotations.
lint-python: | need-lint
	@/usr/bin/python3 -m flake8 --max-line-length 100 $(PYTHON_FILES) $(wildcard algorithms/*/python/*/*.pyi)
	@/usr/bin/python3 -m mypy --strict --ignore-missing-imports --no-error-summary \
	    --cache-dir $(BUILD)/mypy $(foreach file,$(PYTHON_FILES),$(if $(findstring /tests/,$(file)),,$(file)))

lint-shell: | need-lint
	@shellcheck --external-sources --source-path=SCRIPTDIR .ci/run $(shell find .make harness -name '*.sh')

lint-make:
	@awk -f .make/make-3.81.awk $(filter-out %.d,$(MAKEFILE_LIST))

layers:
	@awk -f .make/layers.awk .make/layers $(filter-out docs/%,$(C_FILES))

# No two of the harness's headers may give one name different meanings. library_call_loops.h is
# left out: it is the body of library_call.c, which defines its macros and alone includes it.
all-headers: | need-fadbench need-test need-bench
	@printf '#include "%s"\n' $(filter-out %/library_call_loops.h,$(filter harness/%.h,$(C_FILES))) | \
	    $(COMPILE) $(HARNESS_INCLUDES) -Werror -fsyntax-only -x c -

tidy/%: FORCE | need-lint need-fadbench need-test need-bench
	@echo "clang-tidy $*"
	@clang-tidy --quiet $* -- $(SOURCE_FLAGS) $(CPPFLAGS) $(EXACT_FLAGS) -fno-caret-diagnostics

format: | need-lint ## lay out the source as lint wants it
	@clang-format -i $(C_FILES)

clean: ## remove build/
	rm -rf $(BUILD)

$(BUILD)/%.o: %.c $(BUILD)/flags
	$(call compile_object)

$(BUILD)/%.a:
	@mkdir -p $(@D) && rm -f $@
	@$(AR) rcs $@ $^

# Rewritten only when the compiler or a flag changes, which then rebuilds everything. The text is
# fixed here, since the recipe inherits the flags of whichever object asks for it first.
SETTINGS := $(COMPILE) $(HARNESS_FLAGS) $(MPI) $(PLATFORM)
$(BUILD)/flags: FORCE | need-compile
	@mkdir -p $(@D)
	@echo '$(SETTINGS)' | cmp -s - $@ || echo '$(SETTINGS)' > $@

-include $(shell find $(addprefix $(BUILD)/,reference algorithms harness) -name '*.d' 2>/dev/null)
