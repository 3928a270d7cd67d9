# The tests that hold today's libraries and fadbench to release 1; see docs/compatibility.md.

RELEASE1 := harness/tests/release1
RELEASE1_BUILD := $(BUILD)/release1
RELEASE1_PROGRAMS := $(RELEASE1_BUILD)/old-headers $(RELEASE1_BUILD)/new-headers
RELEASE1_SONAMES := libfaddeyeva.so.0 libfaddeyeva-mpc.so.0

.PHONY: test-release1 test-release1-libraries test-release1-stored test-release1-commands
PURPOSES_test-release1 := fadbench figures test

# Release 1 ran only on Linux.
test: $(if $(filter elf,$(SYSTEM)),test-release1)
test-release1: $(addprefix test-release1-,libraries stored commands) ## run only the tests of compatibility

tidy/$(RELEASE1)/program.c: SOURCE_FLAGS += -I$(RELEASE1)/include
$(RELEASE1_BUILD)/old-headers: HEADER_FOLDERS := $(RELEASE1)/include
$(RELEASE1_BUILD)/new-headers: HEADER_FOLDERS := $(dir $(PUBLIC_HEADERS))
$(RELEASE1_PROGRAMS): $(RELEASE1)/program.c $(wildcard $(RELEASE1)/include/*.h) $(PUBLIC_HEADERS) \
                      $(LIB).so $(MPC_LIB).so
	@mkdir -p $(@D)
	@$(COMPILE) $(HEADER_FOLDERS:%=-I%) $(LDFLAGS) -o $@ $< $(filter %.so,$^) $(REFERENCE_LIBS)
programs: $(if $(filter elf,$(SYSTEM)),$(RELEASE1_PROGRAMS))

# A program asks for each library by the soname that it was linked with.
test-release1-libraries: $(RELEASE1_PROGRAMS)
	@set -e; for soname in $(RELEASE1_SONAMES); do \
	    readelf -d $< | grep -qF "[$$soname]" || \
	        { echo "FAIL release 1: no library has the soname $$soname" >&2; exit 1; }; \
	    ln -sf ../lib/$${soname%.0} $(RELEASE1_BUILD)/$$soname; done
	@set -e; for program in $^; do LD_LIBRARY_PATH=$(RELEASE1_BUILD) $$program; done
	@echo "release 1, libraries: done"

test-release1-stored test-release1-commands: test-release1-%: $(BUILD)/fadbench | need-test
	@CC='$(CC)' sh .make/test-release1.sh $* $<
test-release1-commands: | need-figures
