/* GSL has one error handler for the whole process, so switching it around each call would race.
 * This one is installed once, and asks a flag that each thread has to itself. */
#include "algorithms/methods/shared/quiet_gsl.h"

#include <gsl/gsl_errno.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdlib.h>

static _Thread_local bool is_quiet;
static gsl_error_handler_t *earlier_handler;

/* Any other user of GSL in the process sees its errors handled as before. */
static void handle(const char *reason, const char *file, int line, int status) {
    if (is_quiet) {
        return;
    }
    if (earlier_handler == NULL) {
        gsl_stream_printf("ERROR", file, line, reason);
        abort();
    }
    earlier_handler(reason, file, line, status);
}

static void install(void) {
    earlier_handler = gsl_set_error_handler(handle);
}

void quiet_gsl_begin(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, install);
    is_quiet = true;
}

void quiet_gsl_end(void) {
    is_quiet = false;
}
