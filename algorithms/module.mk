LIBRARY_OBJECTS := $(call objects,$(wildcard algorithms/libfaddeyeva/*.c))
METHOD_OBJECTS := $(call objects,$(wildcard algorithms/methods/*.c))
ALGORITHM_TEST_OBJECTS := $(call objects,$(wildcard algorithms/tests/*.c))

$(METHOD_OBJECTS): | need-fadbench
$(ALGORITHM_TEST_OBJECTS): | need-fadbench need-test

$(BUILD)/libfaddeyeva.a: $(LIBRARY_OBJECTS)
$(BUILD)/methods.a: $(METHOD_OBJECTS)

TEST_PROGRAMS += $(BUILD)/test-algorithms
$(BUILD)/test-algorithms: $(ALGORITHM_TEST_OBJECTS) $(TEST_SUPPORT_OBJECTS) $(BUILD)/methods.a \
                          $(BUILD)/libfaddeyeva.a $(BUILD)/libfaddeyeva-mpc.a
	@$(LINK) -lcriterion $(GSL_LIBS) $(REFERENCE_LIBS)
