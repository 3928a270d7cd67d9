# The tests under the sanitizers, and the fuzzers. Each has a build folder of its own.

.PHONY: sanitize fuzz fuzzers
PURPOSES_sanitize := fadbench figures test
PURPOSES_fuzz := fadbench fuzz

# Line numbers are all that a report needs, and full -g is very slow on the inlined kernels.
SANITIZED := -g1 -fno-omit-frame-pointer -fsanitize=address,undefined,float-cast-overflow \
             -fno-sanitize-recover=all

# GCC's UBSan obeys log_path only if it is linked statically, with ASan. Under the sanitizers GCC
# warns falsely of uninitialized arrays, so warnings are left to `make strict`.
sanitize: | need-compile ## run all tests under AddressSanitizer and UBSan
	@sh .make/sanitize.sh $(MAKE) BUILD=$(BUILD)/sanitize CC=gcc WERROR= \
	    CFLAGS='-O1 $(SANITIZED)' LDFLAGS='-static-libasan -static-libubsan' test

# A count of runs and a seed make a run repeatable. For a longer search, try -max_total_time=600.
FUZZ_FLAGS ?= -seed=1 -runs=20000
FUZZERS := $(patsubst harness/tests/fuzz/%_fuzz.c,$(BUILD)/fuzz-%, \
                      $(wildcard harness/tests/fuzz/*_fuzz.c))

fuzz: | need-fuzz ## fuzz each parser briefly, or as libFuzzer's FUZZ_FLAGS say
	$(MAKE) BUILD=$(BUILD)/fuzz CC=clang HARNESS_FLAGS='$(FUZZED)' fuzzers
	@sh .make/fuzz.sh $(BUILD)/fuzz $(FUZZ_FLAGS)

# The parsers are all in harness/, so the methods and libraries are compiled as usual.
FUZZED := -O1 $(SANITIZED) -fsanitize=fuzzer-no-link
fuzzers: $(FUZZERS)
$(FUZZERS): $(BUILD)/fuzz-%: $(BUILD)/harness/tests/fuzz/%_fuzz.o $(HARNESS_ARCHIVES)
	@$(LINK) $(FUZZED) -fsanitize=fuzzer $(HARNESS_LIBS)
