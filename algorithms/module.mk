LIBRARY_OBJECTS := $(call objects,$(wildcard algorithms/libfaddeyeva/*.c))
METHOD_OBJECTS := $(call objects,$(wildcard algorithms/methods/*.c))
ALGORITHM_TEST_OBJECTS := $(call objects,$(wildcard algorithms/tests/*.c))
ERFCX_TAYLOR_OBJECT := $(call objects,algorithms/generators/erfcx_taylor.c)

$(METHOD_OBJECTS) $(ERFCX_TAYLOR_OBJECT): | need-fadbench
$(ALGORITHM_TEST_OBJECTS): | need-fadbench need-test

$(BUILD)/libfaddeyeva.a: $(LIBRARY_OBJECTS)
$(BUILD)/methods.a: $(METHOD_OBJECTS)

TEST_PROGRAMS += $(BUILD)/test-algorithms
$(BUILD)/test-algorithms: $(ALGORITHM_TEST_OBJECTS) $(TEST_SUPPORT_OBJECTS) $(ERFCX_TAYLOR_OBJECT) \
                          $(BUILD)/methods.a $(BUILD)/libfaddeyeva.a $(BUILD)/libfaddeyeva-mpc.a
	@$(LINK) -lcriterion $(GSL_LIBS) $(REFERENCE_LIBS)

# The table is kept in the tree so that libfaddeyeva builds without MPFR; a test compares the two.
.PHONY: erfcx-table
erfcx-table: $(BUILD)/print-erfcx-table | need-lint ## regenerate libfaddeyeva's erfcx table
	$< > $(BUILD)/erfcx_table.txt
	clang-format --assume-filename=erfcx_table.c < $(BUILD)/erfcx_table.txt > $(BUILD)/erfcx_table.c
	mv $(BUILD)/erfcx_table.c algorithms/libfaddeyeva/erfcx_table.c

programs: $(BUILD)/print-erfcx-table
$(BUILD)/print-erfcx-table: $(call objects,algorithms/generators/print_erfcx_table.c) \
                            $(ERFCX_TAYLOR_OBJECT)
	@$(LINK) $(REFERENCE_LIBS)
