/* Says why an implementation has no error figure at all, and what to try. */
#ifndef ERRORS_NO_ERRORS_H
#define ERRORS_NO_ERRORS_H

#include "harness/errors/tally.h"

/* Writes the reason to standard error, if no point of the tally was graded. Returns whether it is
 * user code that gives no number even at an ordinary input, and so is probably called wrongly. */
bool no_errors_explain(const Implementation *implementation, const Tally *tally);

#endif
