#include "harness/implementations/culprit.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/implementations/child.h"
#include "harness/support/clock.h"
#include "harness/support/number.h"
#include "harness/support/progress.h"

#include <math.h>

enum { SEARCH_SECONDS = 30 };

typedef struct {
    const Incident *incident;
    double time_limit; /* of one trial */
    double deadline;
} Search;

static bool survives(const Search *search, size_t first, size_t count) {
    const Incident *const incident = search->incident;
    progress_show("looking for the input",
                  1 - (search->deadline - clock_seconds()) / SEARCH_SECONDS);
    return incident->survives(incident->state, count, incident->z + first, search->time_limit);
}

/* Stretches double until one fails, since a trial that hangs costs the most; that one is halved. */
static bool find(const Search *search, size_t *culprit) {
    const size_t total = search->incident->count;
    size_t first = 0;
    size_t count = 1;
    while (survives(search, first, count)) {
        first += count;
        count = 2 * count < total - first ? 2 * count : total - first;
        if (count == 0 || clock_seconds() > search->deadline) {
            return false;
        }
    }
    bool seen_to_fail = true;
    while (count > 1 && clock_seconds() < search->deadline) {
        const size_t half = count / 2;
        seen_to_fail = !survives(search, first, half);
        first += seen_to_fail ? 0 : half;
        count = seen_to_fail ? half : count - half;
    }
    *culprit = first;
    return count == 1 && (seen_to_fail || !survives(search, first, 1));
}

void culprit_report(const Incident *incident) {
    const char *const name = incident->name;
    const char *const what = incident->what_happened;
    if (incident->count == 0) {
        fail("%.300s %s", name, what);
    }
    /* An ordinary input shows whether any input will do, and how long a healthy run takes. */
    const double complex ordinary = complex_of(0.75, 1.25);
    const double start = clock_seconds();
    if (!incident->survives(incident->state, 1, &ordinary, fmin(child_time_limit(), 5))) {
        fail("%.300s %s; it fails on an ordinary input too, x = 0.75, y = 1.25", name, what);
    }
    const Search search = {.incident = incident,
                           .time_limit =
                               fmin(child_time_limit(), 0.5 + 5 * (clock_seconds() - start)),
                           .deadline = clock_seconds() + SEARCH_SECONDS};
    size_t culprit = 0;
    if (!find(&search, &culprit)) {
        fail("%.300s %s; no single input was found to cause it", name, what);
    }
    fail("%.300s %s; it fails on the input x = %s, y = %s", name, what,
         number_exact(creal(incident->z[culprit])).text,
         number_exact(cimag(incident->z[culprit])).text);
}
