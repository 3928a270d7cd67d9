/* Two implementations side by side: where the new one is better or worse, and how fast each is. */
#ifndef CHECKS_COMPARISON_H
#define CHECKS_COMPARISON_H

#include "harness/checks/changes.h"
#include "harness/timing/timing.h"

typedef struct {
    Sweep sweep; /* of the old implementation and then the new */
    double tolerance;
    const PointSet *timed_points; /* of which only those in both domains are used */
    unsigned rounds;

    /* Set by comparison_run. */
    Changes changes;
    size_t better, worse, mixed, same; /* numbers of regions */
    const char *why_untimed;           /* NULL if there are timings */
    Timing timings[2];
} Comparison;

/* The caller frees changes.items. */
void comparison_run(Comparison *comparison);

void comparison_write_text(FILE *out, const Comparison *comparison);
json_t *comparison_json(const Comparison *comparison);

#endif
