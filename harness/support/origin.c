#include "harness/support/origin.h"

#include <mpc.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#ifdef __clang__
#define COMPILER __VERSION__
#else
#define COMPILER "GCC " __VERSION__
#endif

static void describe_cpu(char *text, size_t size) {
    struct utsname system;
    snprintf(text, size, "%s", uname(&system) == 0 ? system.machine : "unknown");
    FILE *const file = fopen("/proc/cpuinfo", "r");
    if (file == NULL) {
        return;
    }
    char line[256];
    char model[60];
    while (fgets(line, sizeof line, file) != NULL) {
        if (sscanf(line, "model name : %59[^\n]", model) == 1) {
            const size_t used = strlen(text);
            snprintf(text + used, size - used, " %s", model);
            break;
        }
    }
    fclose(file);
}

Origin origin_of_this_run(void) {
    Origin origin = {.version = FADBENCH_VERSION,
                     .compiler = COMPILER,
                     .flags = FADBENCH_FLAGS,
                     .libm = "unknown"};
    describe_cpu(origin.cpu, sizeof origin.cpu);
#ifdef _CS_GNU_LIBC_VERSION
    confstr(_CS_GNU_LIBC_VERSION, origin.libm, sizeof origin.libm);
#endif
    snprintf(origin.reference, sizeof origin.reference, "MPFR %s, MPC %s", mpfr_get_version(),
             mpc_get_version());
    return origin;
}

/* glibc and musl have it, but declare it only among their GNU extensions. */
extern char *program_invocation_name;

const char *origin_program_name(void) {
    return program_invocation_name;
}
