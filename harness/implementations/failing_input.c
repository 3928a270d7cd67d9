#include "harness/implementations/failing_input.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/implementations/child.h"
#include "harness/support/clock.h"
#include "harness/support/number.h"
#include "harness/support/progress.h"

#include <math.h>

enum { SEARCH_SECONDS = 30 };

typedef struct {
    const UserCodeFailure *incident;
    double slowest_success;
    double deadline;
} Search;

/* Waiting out every hang in full would take too long, so most trials get a few times what the
 * slowest success took. That may mistake a slow input for one that hangs. */
static bool survives(Search *search, size_t first, size_t count, bool patiently) {
    const UserCodeFailure *const incident = search->incident;
    const double start = clock_seconds();
    progress_show("looking for the input",
                  fmin(1, 1 - (search->deadline - start) / SEARCH_SECONDS));
    const double limit = patiently || !incident->was_hang
                             ? child_time_limit()
                             : fmin(child_time_limit(), 0.5 + 5 * search->slowest_success);
    const bool survived = incident->survives(incident->state, count, incident->z + first, limit);
    if (survived) {
        search->slowest_success = fmax(search->slowest_success, clock_seconds() - start);
    }
    return survived;
}

/* Stretches double until one fails, since failures cost the most; that one is halved. Moves
 * `first` to the one suspect that is left, if there is one. */
static bool narrow(Search *search, size_t *first) {
    const size_t total = search->incident->count;
    size_t count = 1;
    while (survives(search, *first, count, false)) {
        *first += count;
        count = 2 * count < total - *first ? 2 * count : total - *first;
        if (count == 0 || clock_seconds() > search->deadline) {
            return false;
        }
    }
    while (count > 1 && clock_seconds() < search->deadline) {
        const size_t half = count / 2;
        const bool first_half_is_sound = survives(search, *first, half, false);
        *first += first_half_is_sound ? half : 0;
        count = first_half_is_sound ? count - half : half;
    }
    return count == 1;
}

void failing_input_report(const UserCodeFailure *incident) {
    const char *const name = incident->name;
    const char *const what = incident->what_happened;
    if (incident->count == 0) {
        fail("%.300s %s", name, what);
    }
    /* An ordinary input shows whether any input will do, and how long a healthy run takes. */
    const double complex ordinary = complex_of(0.75, 1.25);
    const double start = clock_seconds();
    if (!incident->survives(incident->state, 1, &ordinary, child_time_limit())) {
        fail("%.300s %s; it fails on an ordinary input too, x = 0.75, y = 1.25", name, what);
    }
    Search search = {incident, clock_seconds() - start, clock_seconds() + SEARCH_SECONDS};
    for (size_t suspect = 0; suspect < incident->count && clock_seconds() < search.deadline &&
                             narrow(&search, &suspect);
         suspect++) {
        if (!survives(&search, suspect, 1, true)) {
            fail("%.300s %s; it fails on the input x = %s, y = %s", name, what,
                 number_exact(creal(incident->z[suspect])).text,
                 number_exact(cimag(incident->z[suspect])).text);
        }
        if (!incident->was_hang) {
            break;
        }
    }
    fail("%.300s %s; no single input was found to cause it", name, what);
}
