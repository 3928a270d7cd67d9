/* What the harness would like from the operating system beyond POSIX. linux.c provides all of it.
 * posix.c does without, so each function says what it returns then. */
#ifndef PLATFORM_PLATFORM_H
#define PLATFORM_PLATFORM_H

#include <stdbool.h>

/* Call it first in main, with argv[0]. */
void platform_start(const char *program_name);

/* A path by which this program can start a copy of itself. */
const char *platform_own_executable(void);

/* A name such as "AMD EPYC" or "glibc 2.36", or NULL if it is not known. Only for the main thread.
 */
const char *platform_cpu_model(void);
const char *platform_libm_version(void);

/* The core that this thread is running on, or PLATFORM_ANY_CORE if that is not known. */
enum { PLATFORM_ANY_CORE = -1 };
int platform_present_core(void);

/* Keeps this thread on that core, if it may; PLATFORM_ANY_CORE gives it back the cores that it had.
 * Only for the main thread. */
void platform_stay_on_core(int core);

/* The path of the shared library that holds this address, or NULL. */
const char *platform_library_holding(const void *address);

typedef struct {
    const char *symbol;
    /* For C++, such as "ns::f(double)" and "ns::f"; otherwise both are NULL. */
    const char *signature, *qualified_name;
} ExportedFunction;

/* Visits each function that a library from dlopen defines and exports; none, if its file cannot be
 * read. */
typedef void SymbolVisitor(void *context, const ExportedFunction *function);
void platform_each_exported_function(void *library, SymbolVisitor *visit, void *context);

/* Opens for writing a file in `folder` that has no name, and so vanishes however the program ends.
 * Returns its descriptor, or -1 if the file system cannot do this. */
int platform_open_unnamed_file(const char *folder);

/* Gives such a file a name. Sets errno if it returns false. */
bool platform_name_file(int descriptor, const char *path);

/* From now on, a descendant of this process whose parent ends becomes a child of this process, if
 * the system can do that. */
void platform_adopt_orphans(void);

/* From now on, this process is sent SIGALRM soon after its parent ends, and perhaps at other times.
 */
void platform_alarm_when_parent_ends(void);

/* Sends SIGKILL to every child that came in that way, and perhaps to the others. Sets errno if it
 * returns false. */
bool platform_kill_adopted(void);

#endif
