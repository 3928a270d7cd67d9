/* platform.h with nothing but POSIX, for macOS and the BSDs. docs/install.md says what is lost. */
#include "harness/platform/platform.h"

#include <errno.h>
#include <glib.h>
#include <sys/time.h>

static const char *own_executable = "";

/* The shell found the program in the same way. The path is absolute, so it outlives a chdir. */
void platform_start(const char *program_name) {
    const char *const path = g_find_program_in_path(program_name);
    own_executable = path != NULL ? path : program_name;
}

const char *platform_own_executable(void) {
    return own_executable;
}

const char *platform_cpu_model(void) {
    return NULL;
}

const char *platform_libm_version(void) {
    return NULL;
}

int platform_present_core(void) {
    return PLATFORM_ANY_CORE;
}

void platform_stay_on_core(int core) {
    (void)core;
}

const char *platform_library_holding(const void *address) {
    (void)address;
    return NULL;
}

void platform_each_exported_function(void *library, SymbolVisitor *visit, void *context) {
    (void)library;
    (void)visit;
    (void)context;
}

int platform_open_unnamed_file(const char *folder) {
    (void)folder;
    return -1;
}

bool platform_name_file(int descriptor, const char *path) {
    (void)descriptor;
    (void)path;
    errno = ENOTSUP;
    return false;
}

void platform_adopt_orphans(void) {
}

/* POSIX does not tell of it, so the alarm comes ten times a second. */
void platform_alarm_when_parent_ends(void) {
    const struct timeval period = {.tv_usec = 100000};
    setitimer(ITIMER_REAL, &(struct itimerval){period, period}, NULL);
}

/* No orphan was adopted, so there is no child that the caller does not know. */
bool platform_kill_adopted(void) {
    return true;
}
