REFERENCE_OBJECTS := $(call objects,$(wildcard reference/*.c))
REFERENCE_TEST_OBJECTS := $(call objects,$(wildcard reference/tests/*.c))
TEST_SUPPORT_OBJECTS := $(call objects,$(wildcard reference/tests/support/*.c))
REFERENCE_LIBS := -lmpc -lmpfr -lgmp -lm
GSL_LIBS := -lgsl -lgslcblas

$(REFERENCE_OBJECTS): OPENMP :=
$(REFERENCE_OBJECTS): | need-fadbench
$(REFERENCE_TEST_OBJECTS) $(TEST_SUPPORT_OBJECTS): | need-fadbench need-test

$(BUILD)/libfaddeyeva-mpc.a: $(REFERENCE_OBJECTS)

TEST_PROGRAMS += $(BUILD)/test-reference
$(BUILD)/test-reference: $(REFERENCE_TEST_OBJECTS) $(TEST_SUPPORT_OBJECTS) \
                         $(BUILD)/libfaddeyeva-mpc.a
	@$(LINK) -lcriterion $(GSL_LIBS) $(REFERENCE_LIBS)
