LIBRARY_OBJECTS := $(call objects,$(wildcard algorithms/libfaddeyeva/*.c \
                                             algorithms/libfaddeyeva/*/*.c))

# Each method is compiled as it stands, which is its scalar form, and for each vector instruction set.
VECTOR_ISAS := $(if $(filter x86_64%,$(MACHINE)),avx512 avx2) \
               $(if $(filter aarch64% arm64%,$(MACHINE)),neon)
METHOD_SOURCES := $(wildcard algorithms/methods/*.c)
METHOD_OBJECTS := $(call objects,$(METHOD_SOURCES) $(wildcard algorithms/methods/shared/*.c)) \
                  $(foreach isa,$(VECTOR_ISAS),$(METHOD_SOURCES:%.c=$(BUILD)/%-$(isa).o))
define compile_for_isa
$$(BUILD)/%-$(1).o: %.c $$(BUILD)/flags
	$$(call compile_object,-DCOMPILE_FOR_$(1))
endef
$(foreach isa,$(VECTOR_ISAS),$(eval $(call compile_for_isa,$(isa))))

ALGORITHM_TEST_OBJECTS := $(call objects,$(wildcard algorithms/tests/*.c))
GENERATOR_OBJECTS := $(call objects,$(addprefix algorithms/generators/,erfcx_taylor.c lattice_row.c))

$(LIBRARY_OBJECTS): OPENMP :=
$(METHOD_OBJECTS) $(GENERATOR_OBJECTS): | need-fadbench
$(ALGORITHM_TEST_OBJECTS): | need-fadbench need-test

$(BUILD)/libfaddeyeva.a: $(LIBRARY_OBJECTS)
$(BUILD)/methods.a: $(METHOD_OBJECTS)

TEST_PROGRAMS += $(BUILD)/test-algorithms
$(BUILD)/test-algorithms: $(ALGORITHM_TEST_OBJECTS) $(TEST_SUPPORT_OBJECTS) $(GENERATOR_OBJECTS) \
                          $(BUILD)/methods.a $(BUILD)/libfaddeyeva.a $(BUILD)/libfaddeyeva-mpc.a
	@$(LINK) -lcriterion $(GSL_LIBS) $(REFERENCE_LIBS)

# The tables are kept in the tree so that libfaddeyeva builds without MPFR; tests compare them.
GENERATORS := $(BUILD)/print_erfcx_table $(BUILD)/print_lattice $(BUILD)/print_real_tables \
              $(BUILD)/print_float_lattice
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
	$(BUILD)/print_real_tables > $(BUILD)/real_tables.txt
	clang-format --assume-filename=tables.c < $(BUILD)/real_tables.txt > $(BUILD)/real_tables.c
	mv $(BUILD)/real_tables.c algorithms/libfaddeyeva/real/tables.c
	$(BUILD)/print_float_lattice > $(BUILD)/float_lattice.inc
	mv $(BUILD)/float_lattice.inc algorithms/libfaddeyeva/single/lattice.inc
	mv $(BUILD)/erfcx_table.c algorithms/libfaddeyeva/
	mv $(BUILD)/lattice.inc algorithms/libfaddeyeva/fast/

.PHONY: test-emulated
ANSWERS := $(BUILD)/answer-aarch64 $(BUILD)/answer-x86_64
test-emulated: $(BUILD)/fadbench $(ANSWERS) ## test NEON and an old x86-64 under qemu
	@sh .make/test-emulated.sh $(BUILD)

$(BUILD)/answer-%: algorithms/tests/emulated/answer.c \
                   $(wildcard algorithms/libfaddeyeva/*.[ch] algorithms/libfaddeyeva/*/*.[ch]) \
                   | need-emulation
	@mkdir -p $(@D)
	$*-linux-gnu-gcc -I. -O2 $(EXACT_FLAGS) $(WARNINGS) -Werror -static -o $@ $(filter %.c,$^) -lm

.PHONY: test-flags
test-flags: lib | need-strict ## compile a copy of libfaddeyeva with other projects' flags
	@sh .make/test-flags.sh $(BUILD)
