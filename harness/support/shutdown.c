#include "harness/support/shutdown.h"

#include "harness/support/clock.h"
#include "harness/support/memory.h"
#include "harness/support/staging.h"

#include <pthread.h>
#include <signal.h>
#include <stdlib.h>

static pthread_t main_thread;
static volatile sig_atomic_t defers_interrupt, was_interrupted;

void shutdown_defer_interrupt(void) {
    defers_interrupt = true;
}

bool shutdown_was_interrupted(void) {
    return was_interrupted;
}

static void on_signal(int number) {
    /* The main thread blocks signals while it renames its output files. Another thread passes the
     * signal on to it, so that the renaming cannot be cut short. */
    if (!pthread_equal(pthread_self(), main_thread)) {
        pthread_kill(main_thread, number);
        return;
    }
    /* timeout(1) sends each signal twice, which must count as once. */
    if (number == SIGINT && defers_interrupt) {
        static double first_time;
        first_time = was_interrupted ? first_time : clock_seconds();
        was_interrupted = true;
        if (clock_seconds() - first_time < 0.2) {
            return;
        }
    }
    staging_discard();
    signal(number, SIG_DFL);
    raise(number);
}

void shutdown_install_handlers(void) {
    main_thread = pthread_self();
    atexit(staging_discard);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        struct sigaction action;
        sigaction(endings[i], NULL, &action);
        if (action.sa_handler != SIG_IGN) { /* as under nohup */
            action = (struct sigaction){.sa_handler = on_signal, .sa_flags = SA_RESTART};
            sigaction(endings[i], &action, NULL);
        }
    }
}
