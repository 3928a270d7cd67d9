#include "harness/implementations/failing_input.h"

#include "harness/implementations/child.h"
#include "harness/implementations/user_code.h"
#include "harness/support/clock.h"
#include "harness/support/number.h"
#include "harness/support/progress.h"

#include <math.h>

enum { SEARCH_SECONDS = 30 };

typedef struct {
    const UserCodeFailure *failure;
    double slowest_success;
    double deadline;
} InputSearch;

/* Runs the code on these points. Waiting for the full time limit at every hang would be too slow,
 * so unless `with_full_limit`, a trial gets 0.5 s plus five times the slowest successful one. That
 * may mistake a slow input for one that hangs, so the last trial has the full limit. */
static bool succeeds(InputSearch *search, size_t first, size_t count, bool with_full_limit) {
    const UserCodeFailure *const failure = search->failure;
    const double start = clock_seconds();
    progress_show("looking for the input",
                  fmin(1, 1 - (search->deadline - start) / SEARCH_SECONDS));
    const double limit = with_full_limit || !failure->was_hang
                             ? child_time_limit()
                             : fmin(child_time_limit(), 0.5 + 5 * search->slowest_success);
    const bool succeeded = failure->succeeds(failure->state, count, failure->z + first, limit);
    if (succeeded) {
        search->slowest_success = fmax(search->slowest_success, clock_seconds() - start);
    }
    return succeeded;
}

/* From `first` on, tries 1, 2, 4, ... points until a batch fails, and then bisects that batch. This
 * order needs few failing trials, which are the slow ones. Returns whether it came down to a single
 * input, which is then at `first`. */
static bool narrow(InputSearch *search, size_t *first) {
    const size_t total = search->failure->count;
    size_t count = 1;
    while (succeeds(search, *first, count, false)) {
        *first += count;
        count = 2 * count < total - *first ? 2 * count : total - *first;
        if (count == 0 || clock_seconds() > search->deadline) {
            return false;
        }
    }
    while (count > 1 && clock_seconds() < search->deadline) {
        const size_t half = count / 2;
        const bool first_half_succeeds = succeeds(search, *first, half, false);
        *first += first_half_succeeds ? half : 0;
        count = first_half_succeeds ? count - half : half;
    }
    return count == 1;
}

ShortText failing_input_text(const Function *function, double complex z) {
    const ShortText x = short_text("x = %s", number_exact(creal(z)).text);
    return function->takes_y ? short_text("%s, y = %s", x.text, number_exact(cimag(z)).text) : x;
}

/* Code that fails on any input is probably called wrongly. Empty if no better way is found. */
static ShortText other_call_text(const UserCodeFailure *failure) {
    const UserCodeKind *const kind = user_code_kind_of(failure->name);
    const Probe probe = probe_without_results();
    ShortText hint;
    return kind->find_other_call != NULL &&
                   kind->find_other_call(failure->name, failure->function, &probe, &hint)
               ? short_text("; hint: %s", hint.text)
               : (ShortText){""};
}

void failing_input_report(const UserCodeFailure *failure) {
    const char *const name = failure->name;
    const char *const what = failure->what_happened;
    if (failure->count == 0) {
        fail("%.300s %s", name, what);
    }
    /* An ordinary input shows whether any input will do, and how long a healthy run takes. */
    const double start = clock_seconds();
    const double complex ordinary = probe_ordinary_input(failure->function);
    if (!failure->succeeds(failure->state, 1, &ordinary, child_time_limit())) {
        fail("%.300s %s; it fails on an ordinary input too, %s%s", name, what,
             failing_input_text(failure->function->function, ordinary).text,
             other_call_text(failure).text);
    }
    InputSearch search = {failure, clock_seconds() - start, clock_seconds() + SEARCH_SECONDS};
    for (size_t suspect = 0;
         suspect < failure->count && clock_seconds() < search.deadline && narrow(&search, &suspect);
         suspect++) {
        if (!succeeds(&search, suspect, 1, true)) {
            fail("%.300s %s; it fails on the input %s", name, what,
                 failing_input_text(failure->function->function, failure->z[suspect]).text);
        }
        if (!failure->was_hang) {
            break;
        }
    }
    fail("%.300s %s; no single input was found to cause it", name, what);
}
