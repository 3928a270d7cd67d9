/* Matching the implementations of a check to the entries of a baseline file, and updating it.
 *
 * `entry_name` is the name given with --as, for a sweep of one implementation. If it is NULL, each
 * implementation's entry has the implementation's own name. */
#ifndef CHECKS_BASELINE_FILE_H
#define CHECKS_BASELINE_FILE_H

#include "harness/checks/baseline.h"
#include "harness/implementations/implementation_list.h"

/* Fails unless it was made for this function, precision, domain and part. */
void baseline_require_function(const Baseline *stored, const char *path, const FunctionSpec *spec);

/* Loads the file that an update would change. Returns false if it is missing or empty. */
bool baseline_load_for_update(Baseline *stored, const char *path);

/* Adds the built-in methods that the entries name, and fails on any other entry: a baseline is
 * data, so user code is never run merely because the file names it. */
void baseline_include_methods(const Baseline *stored, const char *path,
                              ImplementationList *implementations);

/* The stored entry of each of the sweep's implementations, in an array that the caller frees.
 * Fails if one is missing, or if the baseline was made on other points. */
const BaselineEntry **baseline_match_entries(const Baseline *stored, const char *path,
                                             const char *entry_name, const Sweep *sweep);

/* Runs the sweep and stores its errors in the file, whose other entries are kept. Returns a
 * baseline that only names the entries that were written; the caller frees it. */
Baseline baseline_update(const char *path, const char *entry_name, const Sweep *sweep);

#endif
