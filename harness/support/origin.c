#include "harness/support/origin.h"
#include "harness/platform/platform.h"

#include <mpc.h>
#include <stdio.h>
#include <sys/utsname.h>

#ifdef __clang__
#define COMPILER __VERSION__
#else
#define COMPILER "GCC " __VERSION__
#endif

static const char *program_name = "fadbench";

static void describe_cpu(char *text, size_t size) {
    struct utsname system;
    const char *const model = platform_cpu_model();
    snprintf(text, size, "%s%s%s", uname(&system) == 0 ? system.machine : "unknown",
             model != NULL ? " " : "", model != NULL ? model : "");
}

Origin origin_of_this_run(void) {
    Origin origin = {.version = FADBENCH_VERSION, .compiler = COMPILER, .flags = FADBENCH_FLAGS};
    describe_cpu(origin.cpu, sizeof origin.cpu);
    const char *const libm = platform_libm_version();
    snprintf(origin.libm, sizeof origin.libm, "%s", libm != NULL ? libm : "unknown");
    snprintf(origin.reference, sizeof origin.reference, "MPFR %s, MPC %s", mpfr_get_version(),
             mpc_get_version());
    return origin;
}

void origin_set_program_name(const char *name) {
    program_name = name;
}

const char *origin_program_name(void) {
    return program_name;
}
