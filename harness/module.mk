WITH_MPI := $(filter 1,$(MPI))
HARNESS_SOURCES := $(filter-out harness/tests/% harness/benchmarks/% harness/cli/main.c \
                                harness/cluster/$(if $(WITH_MPI),alone,mpi).c harness/platform/%, \
                                $(wildcard harness/*/*.c harness/*/*/*.c)) \
                   harness/platform/$(PLATFORM).c
HARNESS_OBJECTS := $(call objects,$(HARNESS_SOURCES))
HARNESS_TEST_OBJECTS := $(call objects,$(wildcard harness/tests/*.c harness/tests/support/*.c) \
                                        harness/benchmarks/screen_audit.c algorithms/tests/grading.c)
HARNESS_ARCHIVES := $(BUILD)/harness.a $(BUILD)/methods.a $(BUILD)/libfaddeyeva.a \
                    $(BUILD)/libfaddeyeva-mpc.a
HARNESS_PACKAGES := glib-2.0 zlib fontconfig harfbuzz-subset
HARNESS_LIBS = $(shell pkg-config --libs $(HARNESS_PACKAGES)) \
               -ljansson -lmd4c-html $(if $(filter linux,$(PLATFORM)),-lelf -liberty) -ldl \
               $(GSL_LIBS) $(REFERENCE_LIBS) \
               $(if $(WITH_MPI),$(shell mpicc --showme:link))

# As system headers, so that our warnings do not apply to them.
HARNESS_INCLUDES = $(patsubst -I%,-isystem %,$(sort \
                        $(shell pkg-config --cflags-only-I $(HARNESS_PACKAGES))))
$(BUILD)/harness/%.o tidy/harness/%: SOURCE_FLAGS += $(HARNESS_INCLUDES)
$(BUILD)/harness/%.o: EXACT_FLAGS += $(HARNESS_FLAGS)

MPI_INCLUDES = $(addprefix -isystem ,$(shell mpicc --showme:incdirs))
$(BUILD)/harness/cluster/mpi.o tidy/harness/cluster/mpi.c: SOURCE_FLAGS += $(MPI_INCLUDES)
$(BUILD)/harness/cluster/mpi.o tidy/harness/cluster/mpi.c: | need-mpi
programs: $(BUILD)/harness/cluster/mpi.o $(BUILD)/harness/platform/posix.o

$(HARNESS_OBJECTS) $(BUILD)/harness/cli/main.o: | need-fadbench
$(HARNESS_TEST_OBJECTS): | need-fadbench need-test

# Stored results name the version and the flags that made them.
BUILD_FACTS = -DFADBENCH_VERSION='"$(VERSION)"' -DFADBENCH_FLAGS='"$(strip $(CFLAGS) $(EXACT_FLAGS))"'
$(BUILD)/harness/support/origin.o tidy/harness/support/origin.c: \
    SOURCE_FLAGS += $(BUILD_FACTS)
$(BUILD)/harness/support/origin.o: Makefile algorithms/libfaddeyeva/VERSION

# Templates and data are compiled in, so that fadbench runs without the source tree.
ASSETS := $(sort $(wildcard harness/*/data/* harness/*/templates/* harness/report/paper/*))
ASSETS := $(filter-out harness/tests/%,$(ASSETS))
$(BUILD)/assets.c: .make/embed.sh $(ASSETS) $(sort $(dir $(ASSETS)))
	@mkdir -p $(@D)
	@sh .make/embed.sh $(ASSETS) > $@

$(BUILD)/assets.o: $(BUILD)/assets.c $(BUILD)/flags
	@$(COMPILE) -c $< -o $@

$(BUILD)/harness.a: $(HARNESS_OBJECTS) $(BUILD)/assets.o

$(BUILD)/fadbench: $(BUILD)/harness/cli/main.o $(HARNESS_ARCHIVES)
	@$(LINK) $(HARNESS_LIBS)

TEST_PROGRAMS += $(BUILD)/test-harness
$(BUILD)/test-harness: $(HARNESS_TEST_OBJECTS) $(TEST_SUPPORT_OBJECTS) $(HARNESS_ARCHIVES)
	@$(LINK) -lcriterion $(HARNESS_LIBS)

run-test-harness: $(BUILD)/fadbench | need-figures

BENCH_MAINS := $(wildcard harness/benchmarks/*_vs_*.c)
BENCH_SHARED := $(call objects,$(filter-out $(BENCH_MAINS),$(wildcard harness/benchmarks/*.c)))
BENCH_PROGRAMS := $(BENCH_MAINS:harness/benchmarks/%.c=$(BUILD)/bench/%)
$(filter-out $(HARNESS_TEST_OBJECTS),$(BENCH_SHARED)) $(call objects,$(BENCH_MAINS)): | need-fadbench need-bench

# The plain loops get every liberty that a user would give them.
$(BUILD)/harness/benchmarks/plain_loops.o: EXACT_FLAGS := -std=c11 -ffp-contract=fast -O3 \
    -march=native $(if $(filter avx512,$(VECTOR_ISAS)),-mprefer-vector-width=512)

# Since FLINT 3, Arb is part of FLINT.
ARB_LIBS = $(if $(filter /%,$(shell $(CC) -print-file-name=libflint-arb.so)),-lflint-arb) -lflint

$(BENCH_PROGRAMS): $(BUILD)/bench/%: $(BUILD)/harness/benchmarks/%.o $(BENCH_SHARED) \
                                     $(HARNESS_ARCHIVES)
	@mkdir -p $(@D)
	@$(LINK) $(ARB_LIBS) -lcerf $(HARNESS_LIBS)

LIBCERF_VERSION = $(shell dpkg-query -W -f '$${source:Upstream-Version}' libcerf-dev 2> /dev/null)
$(BUILD)/harness/benchmarks/fast_vs_libcerf.o tidy/harness/benchmarks/fast_vs_libcerf.c: \
    SOURCE_FLAGS += -DLIBCERF_VERSION='"$(LIBCERF_VERSION)"'

$(BUILD)/harness/benchmarks/fast_vs_itself.o tidy/harness/benchmarks/fast_vs_itself.c: \
    SOURCE_FLAGS += -DSHARED_LIBRARY='"$(BUILD)/lib/libfaddeyeva.$(SHARED)"'
$(BUILD)/bench/fast_vs_itself: | lib
