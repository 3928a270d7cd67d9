#include "harness/support/progress.h"

#include "harness/support/clock.h"

#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

static bool line_is_shown;
static double last_shown;

void progress_show(const char *activity, double fraction_done) {
    const double now = clock_seconds();
    if (now - last_shown < 0.1) {
        return;
    }
    last_shown = now;
    if (isatty(STDERR_FILENO)) {
        fprintf(stderr, "\r\033[K%s: %.0f%%", activity, 100 * fraction_done);
        line_is_shown = true;
    }
}

void progress_clear(void) {
    if (line_is_shown) {
        fputs("\r\033[K", stderr);
        line_is_shown = false;
    }
}
