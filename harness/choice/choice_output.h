/* What `choose` prints. There is a rating for each of the sweep's implementations, and they have
 * been through choice_sort. */
#ifndef CHOICE_CHOICE_OUTPUT_H
#define CHOICE_CHOICE_OUTPUT_H

#include "harness/choice/choice.h"
#include "harness/support/json.h"

void choice_write_text(FILE *out, const Sweep *sweep, const Rating *ratings,
                       const Requirement *requirement);
json_t *choice_json(const Sweep *sweep, const Rating *ratings, const Requirement *requirement);

/* Why it is ruled out, such as "gives no L"; or else its error, such as "0.25 in V". */
ShortText choice_reason_text(const Rating *rating, bool is_absolute);

/* Names on standard error those that qualify and cannot be ranked against the first. */
void choice_warn_of_unsteady_times(const Rating *ratings, size_t count);

#endif
