/* What the harness needs from the operating system beyond POSIX. linux.c provides it. */
#ifndef PLATFORM_PLATFORM_H
#define PLATFORM_PLATFORM_H

#include <stdbool.h>
#include <stddef.h>

/* A path by which this program can start a copy of itself. */
const char *platform_own_executable(void);

/* Each writes a name, such as "AMD EPYC" or "glibc 2.36", or returns false if it is not known. */
bool platform_cpu_model(char *text, size_t size);
bool platform_libm_version(char *text, size_t size);

/* The core that this thread is running on, or PLATFORM_ANY_CORE if that is not known. */
enum { PLATFORM_ANY_CORE = -1 };
int platform_present_core(void);

/* Keeps this thread on that core, if it may; PLATFORM_ANY_CORE gives it back the cores that it had.
 * Only for the main thread. */
void platform_stay_on_core(int core);

/* The path of the shared library that holds this address, or NULL. */
const char *platform_library_holding(const void *address);

/* Visits the name of each function that a library from dlopen defines and exports; of none, if its
 * file cannot be read. */
typedef void SymbolVisitor(void *context, const char *name);
void platform_each_exported_function(void *library, SymbolVisitor *visit, void *context);

/* Opens for writing a file in `folder` that has no name, and so vanishes however the program ends.
 * Returns its descriptor, or -1 if the file system cannot do this. */
int platform_open_unnamed_file(const char *folder);

/* Gives such a file a name. Sets errno if it returns false. */
bool platform_name_file(int descriptor, const char *path);

/* From now on, a descendant of this process whose parent ends becomes a child of this process. */
void platform_adopt_orphans(void);

/* From now on, this process is sent the signal when its parent ends. */
void platform_signal_when_parent_ends(int number);

/* Sends SIGKILL to every child of this process. Sets errno if it returns false. */
bool platform_kill_children(void);

#endif
