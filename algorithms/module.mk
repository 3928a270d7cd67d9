LIBRARY_OBJECTS := $(call objects,$(wildcard algorithms/libfaddeyeva/*.c \
                                             algorithms/libfaddeyeva/*/*.c))
METHOD_OBJECTS := $(call objects,$(wildcard algorithms/methods/*.c))
ALGORITHM_TEST_OBJECTS := $(call objects,$(wildcard algorithms/tests/*.c))
GENERATOR_OBJECTS := $(call objects,$(addprefix algorithms/generators/,erfcx_taylor.c lattice_row.c))

$(LIBRARY_OBJECTS): private OPENMP :=
$(METHOD_OBJECTS) $(GENERATOR_OBJECTS): | need-fadbench
$(ALGORITHM_TEST_OBJECTS): | need-fadbench need-test

$(BUILD)/libfaddeyeva.a: $(LIBRARY_OBJECTS)
$(BUILD)/methods.a: $(METHOD_OBJECTS)

TEST_PROGRAMS += $(BUILD)/test-algorithms
$(BUILD)/test-algorithms: $(ALGORITHM_TEST_OBJECTS) $(TEST_SUPPORT_OBJECTS) $(GENERATOR_OBJECTS) \
                          $(BUILD)/methods.a $(BUILD)/libfaddeyeva.a $(BUILD)/libfaddeyeva-mpc.a
	@$(LINK) -lcriterion $(GSL_LIBS) $(REFERENCE_LIBS)

# The tables are kept in the tree so that libfaddeyeva builds without MPFR; tests compare them.
GENERATORS := $(BUILD)/print_erfcx_table $(BUILD)/print_lattice
programs: $(GENERATORS)
$(GENERATORS:$(BUILD)/%=$(BUILD)/algorithms/generators/%.o): | need-fadbench
$(GENERATORS): $(BUILD)/%: $(BUILD)/algorithms/generators/%.o $(GENERATOR_OBJECTS) \
                           $(BUILD)/libfaddeyeva-mpc.a
	@$(LINK) $(REFERENCE_LIBS)

.PHONY: tables
tables: $(GENERATORS) | need-lint ## regenerate libfaddeyeva's tables
	$(BUILD)/print_erfcx_table > $(BUILD)/erfcx_table.txt
	clang-format --assume-filename=erfcx_table.c < $(BUILD)/erfcx_table.txt > $(BUILD)/erfcx_table.c
	$(BUILD)/print_lattice > $(BUILD)/lattice.inc
	mv $(BUILD)/erfcx_table.c algorithms/libfaddeyeva/
	mv $(BUILD)/lattice.inc algorithms/libfaddeyeva/fast/

.PHONY: test-emulated
ANSWERS := $(BUILD)/answer-aarch64 $(BUILD)/answer-x86_64
test-emulated: $(BUILD)/fadbench $(ANSWERS) ## test NEON and an old x86-64 under qemu
	@sh .make/test-emulated.sh $(BUILD)

$(BUILD)/answer-%: algorithms/tests/emulated/answer.c $(wildcard algorithms/libfaddeyeva/fast/*) \
                   | need-emulation
	@mkdir -p $(@D)
	$*-linux-gnu-gcc -I. -O2 $(EXACT_FLAGS) $(WARNINGS) -Werror -static -o $@ $(filter %.c,$^) -lm
