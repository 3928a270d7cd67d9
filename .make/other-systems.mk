# Tests of systems other than Debian 12 with glibc; docs/install.md says what each one shows.

.PHONY: test-systems test-posix test-debian13
PURPOSES_test-systems := other-systems
PURPOSES_test-posix := fadbench figures test
PURPOSES_test-debian13 := dist debian13

test-systems: | need-other-systems ## test libfaddeyeva with musl and MinGW, and link it as for macOS
	@MAKE='$(MAKE)' sh .make/test-systems.sh $(BUILD)

# The suites that start user code, write files or name the machine, and so use harness/platform/.
PLATFORM_SUITES := library|command|python|signatures|system_errors|hints|typing|timing|report_advice

test-posix: | need-compile ## test fadbench built with nothing that is special to Linux
	$(MAKE) BUILD=$(BUILD)/posix PLATFORM=posix run-test-harness \
	    TEST_FLAGS="--filter '@($(PLATFORM_SUITES))/*'"

test-debian13: dist | need-debian13 ## as root, run the README's commands in a new Debian 13
	@sh .make/test-debian13.sh $(BUILD)/$(RELEASE).tar.gz
