/* What `check` does with the file that --baseline names. */
#ifndef CLI_CHECK_BASELINE_H
#define CLI_CHECK_BASELINE_H

#include "harness/checks/gate.h"
#include "harness/cli/arguments.h"

/* The stored entry of each of the sweep's implementations, in an array that the caller frees.
 * Fails if one is missing, or if the baseline was made on other points. */
const BaselineEntry **check_match_entries(const Arguments *arguments, const Sweep *sweep,
                                          const Baseline *stored);

/* --update. Returns the exit status. */
int check_update_baseline(const Arguments *arguments, const Sweep *sweep);

#endif
